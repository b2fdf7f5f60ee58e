"""The measured size of each constraint of the catalogue."""

import tomllib
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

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
        return (
            f"Size: reified, {small} constraints for n = {SMALL} and {reified} for "
            f"n = {self.variables}; at the root, {root} for n = {self.variables}."
        )


@cache
def sizes() -> dict[str, Size]:
    text = files(__package__).joinpath("sizes.toml").read_text(encoding="utf-8")
    return {name: Size(*figures) for name, figures in tomllib.loads(text).items()}
