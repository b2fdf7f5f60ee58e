"""Internal. What a benchmark family is: a problem, its encodings, its instances and its verifier."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from pyslide.errors import InputError
from pyslide.paths import library_path

Data = Mapping[str, Any]

# Each search of a solver counts as a solver of its own.
SOLVERS = ("gecode", "chuffed", "chuffed-free")


@dataclass(frozen=True)
class Instance:
    group: str
    name: str
    data: Data
    satisfiable: bool | None = None
    """The published answer, if there is one."""

    @property
    def label(self) -> str:
        return f"{self.group}/{self.name}"


@dataclass(frozen=True)
class Encoding:
    name: str
    role: Literal["default", "variant", "baseline"]
    """The targets judge each default. A baseline runs with nothing of ours."""
    model: str
    """A file in the family's folder."""
    rules: Callable[[Data], str] | None = None
    """The text of a rule file, to generate a library from."""
    model_data: Callable[[Data], Data] = lambda data: data
    gecode_only: bool = False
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

    @property
    def folder(self) -> Path:
        return model_folder(self.name)

    def encoding(self, name: str) -> Encoding:
        return next(encoding for encoding in self.encodings if encoding.name == name)


def model_folder(family: str) -> Path:
    # The models lie beside the library, in a checkout and in a wheel.
    return library_path().with_name("models") / family.replace("-", "_")


def public_files(folder: Path, pattern: str) -> list[Path]:
    """In the order of the numbers in their names."""
    found = sorted(folder.glob(pattern), key=lambda path: (path.parent, len(path.name), path.name))
    if not found:
        raise InputError(f"{folder}: holds no {pattern}; docs/benchmarks.md shows the layout of public data")
    return found
