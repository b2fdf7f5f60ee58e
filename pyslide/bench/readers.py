"""Internal. Reads NSPLib's nurse scheduling files and CSPLib's car sequencing files as model data."""

import argparse
import csv
import re
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from pyslide import files
from pyslide.bench.dzn import to_dzn
from pyslide.errors import InputError

SIZE_LIMIT = 2_000_000
LARGEST_NUMBER = 1_000_000
_STATUSES = {"SAT": True, "UNSAT": False, "UNKNOWN": None, "": None}


class _Numbers:
    """The whole numbers of a file, in order. A line that starts with # or % is a comment."""

    def __init__(self, path: Path) -> None:
        self._path = path
        # Old DOS editors end a file with Ctrl-Z.
        lines = files.read_text(path, SIZE_LIMIT).removesuffix("\x1a").split("\n")
        self._words = (
            (number, word)
            for number, line in enumerate(lines, 1)
            if not line.lstrip().startswith(("#", "%"))
            for word in line.split()
        )
        self._line = 1

    def error(self, message: str) -> InputError:
        return InputError(f"{self._path}:{self._line}: {message}")

    def take(self, what: str, low: int = 0, high: int = LARGEST_NUMBER) -> int:
        self._line, word = next(self._words, (self._line, ""))
        if not word:
            raise self.error(f"the file ends before {what}")
        if not re.fullmatch(r"[0-9]{1,18}", word) or not low <= int(word) <= high:
            expected = low if low == high else f"a whole number from {low} to {high:,}"
            raise self.error(f"{what} must be {expected}, not {word[:20]!r}")
        return int(word)

    def finish(self) -> None:
        self._line, word = next(self._words, (self._line, ""))
        if word:
            raise self.error(f"{word[:20]!r} follows the end of the instance; check the sizes at the top")


def read_nsplib(path: Path) -> dict[str, Any]:
    """The data of models/nurse. The preferences are read and, as in the paper, dropped."""
    numbers = _Numbers(path)
    nurses = numbers.take("the number of nurses", 1)
    days = numbers.take("the number of days", 1)
    shifts = numbers.take("the number of shifts (day, evening, night, off)", 4, 4)
    cover = []
    for day in range(1, days + 1):
        cover.append([numbers.take(f"the cover of day {day}") for _ in range(shifts - 1)])
        numbers.take(f"the cover of the free shift on day {day}", 0, 0)
    for nurse in range(1, nurses + 1):
        for _ in range(days * shifts):
            numbers.take(f"a preference of nurse {nurse}")
    numbers.finish()
    return {"nurses": nurses, "days": days, "cover": cover}


def read_csplib(path: Path) -> dict[str, Any]:
    """The data of models/car_sequencing. The file's class 0 is the model's class 1."""
    numbers = _Numbers(path)
    cars = numbers.take("the number of cars", 1)
    options = range(1, numbers.take("the number of options", 1) + 1)
    classes = numbers.take("the number of classes", 1)
    most = [numbers.take(f"the capacity of option {option}") for option in options]
    block = [numbers.take(f"the block size of option {option}", 1) for option in options]
    demand, needs = [], []
    for index in range(classes):
        numbers.take("the next class number", index, index)
        demand.append(numbers.take(f"the demand of class {index}"))
        needs.append([numbers.take(f"option {option} of class {index}", 0, 1) for option in options])
    numbers.finish()
    if sum(demand) != cars:
        raise numbers.error(f"the demands add up to {sum(demand)}, but there are {cars} cars")
    sizes = {"cars": cars, "options": len(options), "classes": classes}
    return sizes | {"most": most, "block": block, "demand": demand, "needs": needs}


def read_answers(path: Path) -> dict[str, bool | None]:
    """Whether each file is known to have a solution, from a table with the columns `file` and `status`."""
    lines = files.read_text(path, SIZE_LIMIT).split("\n")
    first = next((line for line in lines if line.strip()), "")
    table = csv.reader(lines, delimiter=max(",;\t", key=first.count), skipinitialspace=True)
    try:
        rows = [(table.line_num, [cell.strip() for cell in row]) for row in table if "".join(row).strip()]
    except csv.Error as error:
        raise InputError(f"{path}:{table.line_num}: {error}") from error
    header = [name.lower() for name in rows[0][1]] if rows else []
    if not {"file", "status"} <= set(header):
        raise InputError(f"{path}: the first row must name the columns file and status")
    answers = {}
    for line, row in rows[1:]:
        cells = dict(zip(header, row, strict=False))
        status = cells.get("status", "")
        if status.upper() not in _STATUSES:
            raise InputError(f"{path}:{line}: status must be SAT, UNSAT or UNKNOWN, not {status[:20]!r}")
        answers[cells.get("file", "")] = _STATUSES[status.upper()]
    return answers


def convert_command(read: Callable[[Path], dict[str, Any]], description: str | None) -> int:
    """The command line of the reader scripts in models/."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("file", type=Path)
    parser.add_argument("-o", "--output", type=Path, metavar="DATA.dzn", help="default: standard output")
    arguments = parser.parse_args()
    try:
        text = to_dzn(read(arguments.file))
        if arguments.output is None:
            print(text, end="")
        elif arguments.output.resolve() == arguments.file.resolve():
            raise InputError(f"{arguments.output}: the output would replace the input")
        else:
            files.write_text(arguments.output, text)
    except InputError as error:
        print(f"{parser.prog}: {error}", file=sys.stderr)
        return 2
    return 0
