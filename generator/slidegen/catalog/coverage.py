"""Which constraints the reification paper treats, in which categories, and which this library lacks."""

import tomllib
from functools import cache
from importlib.resources import files
from typing import Any

# The paper's abbreviations, in plain words.
CATEGORY_WORDS = {
    "Auto": "an automaton that reads the arguments",
    "Sort": "a test on a sorted copy",
    "Conj": "a conjunction of other constraints",
    "PFD": "a function of the other arguments",
    "GenPat": "a test on values computed from the arguments",
    "Logic": "a formula of comparisons",
    "QLogic": "a formula over all items or pairs of items",
    "RIC": "one integer constraint that solvers reify",
    "RSC": "set constraints that solvers reify",
    "Other": "the reified form of another constraint",
}


def _read(name: str) -> dict[str, Any]:
    return tomllib.loads(files(__package__).joinpath(name).read_text(encoding="utf-8"))


@cache
def paper_categories() -> dict[str, list[str]]:
    """The names in each category. A constraint may be in two."""
    return {category: names.split() for category, names in _read("paper.toml").items()}


def paper_constraints() -> set[str]:
    return {name for names in paper_categories().values() for name in names}


def left_open() -> set[str]:
    """The constraints for which the paper found no reification."""
    return set(_read("beyond.toml")["open"].split())


def missing() -> dict[str, str]:
    """The catalogue's constraints that have no entry, each with its reason."""
    return dict(_read("beyond.toml")["missing"])


def categories_of(name: str) -> list[str]:
    return [
        category for category, names in paper_categories().items() if name in names and category != "Other"
    ]
