"""The measured size of each constraint of the catalogue."""

import tomllib
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

SMALL, LARGE = 30, 300


@dataclass(frozen=True)
class Size:
    """Numbers of FlatZinc constraints."""

    small: int
    """Reified, on SMALL variables."""
    variables: int
    reified: int
    root: int

    def __str__(self) -> str:
        small, reified, root = (f"{int(float(f'{n:.2g}')):,}" for n in (self.small, self.reified, self.root))
        text = (
            f"Size: reified, {small} constraints for n = {SMALL} and {reified} for "
            f"n = {self.variables}; at the root, {root} for n = {self.variables}."
        )
        return text if self.variables == LARGE else f"{text} For n = {LARGE} it is too slow to compile."


@cache
def sizes() -> dict[str, Size]:
    return {name: Size(*figures) for name, figures in _read("sizes.toml").items()}


@cache
def growth_reasons() -> dict[str, str]:
    """Why a constraint grows faster than its variables, for those that do."""
    return {
        name: reason for reason, names in _read("growth.toml")["reasons"].items() for name in names.split()
    }


def costly() -> list[str]:
    """Those that are too slow to compile on LARGE variables."""
    return str(_read("growth.toml")["costly"]).split()


def size_in_words(name: str) -> str:
    return " ".join(str(part) for part in (sizes().get(name), growth_reasons().get(name)) if part)


def _read(name: str) -> dict[str, Any]:
    return tomllib.loads(files(__package__).joinpath(name).read_text(encoding="utf-8"))
