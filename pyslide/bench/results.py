"""Internal. The results file: a line of JSON that names the format, then a line for each run."""

import json
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any

from pyslide import files
from pyslide.errors import InputError

FORMAT = "pyslide-bench"
VERSION = 1
SIZE_LIMIT = 100_000_000
LARGEST_FIGURE = 1e18

DECIDED = ("solved", "unsatisfiable", "compiled")
STATUSES = (*DECIDED, "timeout", "wrong", "error")


@dataclass(frozen=True)
class Record:
    family: str
    group: str
    instance: str
    encoding: str
    role: str
    solver: str
    time_limit: float
    fingerprint: str
    """Of the code and data that ran, so that resuming never keeps a stale result."""
    machine: str
    tools: str
    status: str
    seconds: float
    compile_seconds: float | None = None
    solve_seconds: float | None = None
    cpu_seconds: float | None = None
    peak_megabytes: float | None = None
    failures: int | None = None
    objective: float | None = None
    message: str = ""
    bound: float | None = None
    """The solver proved that no solution has a smaller objective."""
    best_known: float | None = None

    @property
    def key(self) -> tuple[str, ...]:
        return self.family, self.group, self.instance, self.encoding, self.solver

    @property
    def decided(self) -> bool:
        return self.status in DECIDED

    @property
    def faulty(self) -> bool:
        return self.status in ("wrong", "error")

    @property
    def verified_objective(self) -> float | None:
        return None if self.faulty else self.objective

    @property
    def gap(self) -> float | None:
        """How far the solution is above the best known, as a share of that."""
        found = self.verified_objective
        return None if found is None or not self.best_known else found / self.best_known - 1

    @property
    def charged_seconds(self) -> float:
        return self.seconds if self.decided else self.time_limit


class Results:
    """The latest record of each run. A line cut short by an interruption is dropped."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.records: dict[tuple[str, ...], Record] = {}
        self._is_tidy = False
        if path.exists():
            self._read()

    def add(self, record: Record) -> None:
        if not self._is_tidy:
            header = {"format": FORMAT, "version": VERSION}
            lines = [header, *map(asdict, self.records.values())]
            files.write_text(self.path, "".join(json.dumps(line) + "\n" for line in lines))
            self._is_tidy = True
        self.records[record.key] = record
        try:
            with self.path.open("a", encoding="utf-8") as file:
                file.write(json.dumps(asdict(record)) + "\n")
        except OSError as error:
            raise InputError(f"{self.path}: cannot write it: {error.strerror}") from error

    def _read(self) -> None:
        lines = files.read_text(self.path, SIZE_LIMIT).split("\n")
        has_header = False
        for number, line in enumerate(lines, 1):
            if not line.strip():
                continue
            try:
                entry = json.loads(line)
            except (ValueError, RecursionError):
                if has_header and number == len(lines):
                    break
                entry = None
            place = f"{self.path}:{number}"
            if has_header:
                record = _record(entry, place)
                self.records[record.key] = record
            else:
                _check_header(entry, place)
                has_header = True


def _check_header(header: Any, place: str) -> None:
    if not isinstance(header, dict) or header.get("format") != FORMAT:
        raise InputError(f"{place}: not a results file of pyslide bench")
    if header.get("version") != VERSION:
        raise InputError(f"{place}: has version {header.get('version')!r}; this pyslide reads {VERSION}")


def _record(entry: Any, place: str) -> Record:
    if not isinstance(entry, dict):
        raise InputError(f"{place}: not the record of a run")
    for field in fields(Record):
        kind: Any = field.type
        value = entry.get(field.name)
        if not (isinstance(value, kind) or (isinstance(value, int) and isinstance(0.0, kind))):
            raise InputError(f"{place}: {field.name} is missing or has the wrong type")
        if isinstance(value, int | float) and not abs(value) < LARGEST_FIGURE:
            raise InputError(f"{place}: {field.name} is out of range")
    if entry["status"] not in STATUSES:
        raise InputError(f"{place}: status must be one of {', '.join(STATUSES)}")
    if not (entry["seconds"] > 0 and entry["time_limit"] > 0):
        raise InputError(f"{place}: seconds and time_limit must be positive")
    return Record(**{field.name: entry.get(field.name) for field in fields(Record)})  # type: ignore[arg-type]
