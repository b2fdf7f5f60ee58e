"""Converts a whole instance."""

from pathlib import Path

from pyslide.xcsp3 import constraints, declarations, document, goal
from pyslide.xcsp3.expressions import Writer
from pyslide.xcsp3.model import Model
from pyslide.xcsp3.reader import Reader
from pyslide.xcsp3.variables import Variables

TITLE = "Converted from XCSP3 by pyslide."


def convert(path: Path) -> str:
    """The MiniZinc model of an XCSP3 file, which may be compressed with lzma or xz.

    Raises `InputError`, with the name and the line, for anything that it cannot translate.
    """
    return translate(Path(path))[0]


def translate(path: Path) -> tuple[str, Variables]:
    """The model, and the variables, whose `as_declared` gives its solutions the instance's own names."""
    instance = document.read(path)
    if instance.tag != "instance":
        raise instance.error("is not an XCSP3 <instance>")
    instance.choice("format", "XCSP3")
    instance.choice("type", "CSP", "COP")
    model = Model()
    variables = Variables(instance.one("variables"), model)
    read, write = Reader(variables, model), Writer(variables, model)
    with instance.blamed():
        declarations.declare_variables(write)
        model.heading("")
        if body := instance.optional("constraints"):
            constraints.post_all(body, read, write)
        solve = goal.solve_item(instance, read, write)
        model.heading("")
        model.add(solve)
        declarations.declare_output(write)
    instance.refuse_unread()
    return model.text(TITLE), variables
