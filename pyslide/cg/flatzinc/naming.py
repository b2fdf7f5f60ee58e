"""Names each constraint of the FlatZinc in the model's own terms."""

import re
from functools import cache
from pathlib import Path

from pyslide.cg.flatzinc.reading import Call, FlatZinc

UNNAMED = "constraints with no name (compile with -g --keep-paths to see their lines)"
_NOTES = ("mzn_expression_name", "mzn_constraint_name", "mzn_path")
_PLACE = re.compile(r"([^|]+)\|(\d+)\|(\d+)\|")
_NAMED_ITEM = re.compile(r'constraint\s*::\s*"((?:[^"\\]|\\.)*)"[\s(]*\Z')


def constraint_names(flatzinc: FlatZinc) -> list[str]:
    """The string annotation, or else the file and line of the item that it comes from."""
    return [_name(call) for call in flatzinc.calls]


def _name(call: Call) -> str:
    texts = {
        note["id"]: given["string"] if isinstance(given := note["args"][0], dict) else given
        for note in call.annotations
        if isinstance(note, dict) and note.get("id") in _NOTES
    }
    if name := texts.get("mzn_expression_name") or texts.get("mzn_constraint_name"):
        return str(name)
    place = _PLACE.match(texts.get("mzn_path", ""))
    return _item_name(place[1], int(place[2]), int(place[3])) if place else UNNAMED


@cache
def _item_name(file: str, line: int, column: int) -> str:
    """The compiler drops the name from what a function posts, so it is read from the model."""
    try:
        lines = Path(file).read_text("utf-8", "replace").split("\n")[:line]
    except OSError:
        lines = []
    named = _NAMED_ITEM.search("\n".join([*lines[-4:-1], *(last[: column - 1] for last in lines[-1:])]))
    return named[1] if named else f"{file}:{line}"
