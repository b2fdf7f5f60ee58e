"""Internal. What a benchmark family is: a problem, its encodings, its instances and its verifier."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from pyslide.bench.solvers import CP_SOLVERS
from pyslide.errors import InputError
from pyslide.paths import library_path

Data = Mapping[str, Any]


@dataclass(frozen=True)
class Instance:
    group: str
    name: str
    data: Data
    satisfiable: bool | None = None
    """The published answer, if there is one."""
    best_known: int | None = None
    """The least objective that has been published. It need not be optimal."""

    @property
    def label(self) -> str:
        return f"{self.group}/{self.name}"


@dataclass(frozen=True)
class Encoding:
    name: str
    role: Literal["default", "variant", "baseline"]
    """The targets judge each default. A baseline runs with nothing of ours."""
    model: str
    """A file in the family's folder; for CP-SAT, a module of `pyslide.bench.cp_sat`."""
    rules: Callable[[Data], str] | None = None
    """The text of a rule file, to generate a library from."""
    posting: Callable[[Data], str] | None = None
    """MiniZinc text to add to the model, where the call of the generated rules depends on the instance."""
    model_data: Callable[[Data], Data] = lambda data: data
    solvers: tuple[str, ...] = CP_SOLVERS
    since: tuple[int, ...] = ()
    """The first MiniZinc that can run it."""


@dataclass(frozen=True)
class Family:
    name: str
    encodings: tuple[Encoding, ...]
    instances: Callable[[Path | None], list[Instance]]
    """From the folder of public data; our own instances if there is none."""
    faults: Callable[[Data, Data], Iterable[str]] | None
    """Given the data and a solution. A family with no verifier is only compiled."""
    picture: Callable[[Data, Data], str] | None = None
    compares_solvers: bool = False
    """Sets solvers side by side, each with its best model, and not encodings under one search."""
    models_of: str | None = None
    """Another family, whose folder this one shares."""

    @property
    def folder(self) -> Path:
        return model_folder(self.models_of or self.name)

    def encoding(self, name: str) -> Encoding:
        return next(encoding for encoding in self.encodings if encoding.name == name)


def model_folder(family: str) -> Path:
    # The models lie beside the library, in a checkout and in a wheel.
    return library_path().with_name("models") / family.replace("-", "_")


def stored_rules(family: str) -> Callable[[Data], str]:
    """The rules.toml of the family's folder, whatever the instance."""
    return lambda _: (model_folder(family) / "rules.toml").read_text(encoding="utf-8")


class MissingDataError(InputError):
    """The folder of public data lacks a family's instances."""


def public_files(folder: Path, pattern: str) -> list[Path]:
    """In the order of the numbers in their names."""
    found = sorted(folder.glob(pattern), key=lambda path: (path.parent, len(path.name), path.name))
    if not found:
        raise MissingDataError(
            f"{folder}: holds no {pattern}; docs/benchmarks.md shows the layout of public data"
        )
    return found
