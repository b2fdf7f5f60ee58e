"""Internal. Which constraints the reification paper treats, and in which categories."""

import tomllib
from functools import cache
from importlib.resources import files


@cache
def paper_categories() -> dict[str, list[str]]:
    """The names in each category. A constraint may be in two."""
    text = files(__package__).joinpath("paper.toml").read_text(encoding="utf-8")
    return {category: names.split() for category, names in tomllib.loads(text).items()}


def paper_constraints() -> set[str]:
    return {name for names in paper_categories().values() for name in names}


def categories_of(name: str) -> list[str]:
    return [
        category for category, names in paper_categories().items() if name in names and category != "Other"
    ]
