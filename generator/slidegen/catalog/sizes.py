"""The measured size of each constraint of the catalogue, and the words for it."""

import math
import tomllib
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

SMALL = 30
# Each word, with the power of the number of variables up to which it is used.
_GROWTH = {"constant": 0.3, "linear": 1.2, "a little over linear": 1.6, "quadratic": 2.4}


@dataclass(frozen=True)
class Size:
    """Numbers of FlatZinc constraints."""

    small: int
    """Reified, on SMALL variables."""
    variables: int
    reified: int
    root: int

    @property
    def growth(self) -> str:
        power = math.log(max(1, self.reified) / max(1, self.small), self.variables / SMALL)
        return next((word for word, most in _GROWTH.items() if power <= most), "cubic")

    def __str__(self) -> str:
        small, reified, root = (f"{int(float(f'{n:.2g}')):,}" for n in (self.small, self.reified, self.root))
        return (
            f"Size: {self.growth}. Reified, {small} constraints for n = {SMALL} and {reified} for "
            f"n = {self.variables}; at the root, {root} for n = {self.variables}."
        )


@cache
def sizes() -> dict[str, Size]:
    text = files(__package__).joinpath("sizes.toml").read_text(encoding="utf-8")
    return {name: Size(*figures) for name, figures in tomllib.loads(text).items()}
