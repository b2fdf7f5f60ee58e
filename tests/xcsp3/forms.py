"""Checks that a form of a constraint has exactly the solutions that a plain Python test accepts."""

from dataclasses import dataclass
from itertools import product
from types import SimpleNamespace

from pyslide.xcsp3 import convert
from support import all_solutions

# A case declares only the variables that it names. Each is an XCSP3 domain, its values and a length.
VARIABLES = {
    "x": ("0..2", [0, 1, 2], 4),
    "y": ("0..2", [0, 1, 2], 3),
    "b": ("0 1", [0, 1], 4),
    "c": ("0 1", [0, 1], 4),
    "n": ("-2 0..1", [-2, 0, 1], 3),
    "far": ("-5000 0 9000", [-5000, 0, 9000], 3),
    "s": ("red green blue", ["red", "green", "blue"], 4),
    "k": ("-1..3", [-1, 0, 1, 2, 3], 1),
    "l": ("0..2", [0, 1, 2], 1),
}


@dataclass
class Form:
    names: str
    xml: str
    holds: object


def element(tag, attributes="", /, **parts):
    inner = "".join(f"<{name.rstrip('_')}>{text}</{name.rstrip('_')}>" for name, text in parts.items())
    return f"<{tag} {attributes}>{inner}</{tag}>"


def check(form, toolchain, solver, folder):
    names = form.names.split()
    declarations, choices = [], []
    for name in names:
        domain, values, length = VARIABLES[name]
        kind = "symbolic" if isinstance(values[0], str) else "integer"
        tag, size = ("var", "") if length == 1 else ("array", f'size="[{length}]"')
        declarations.append(f'<{tag} id="{name}" type="{kind}" {size}>{domain}</{tag}>')
        choices.append(values if length == 1 else list(product(values, repeat=length)))
    path = folder / "form.xml"
    path.write_text(element("instance", variables="".join(declarations), constraints=form.xml))

    def plain(value):
        return (
            tuple(map(plain, value))
            if isinstance(value, list)
            else value["e"]
            if isinstance(value, dict)
            else value
        )

    expected = [
        c for c in product(*choices) if form.holds(SimpleNamespace(**dict(zip(names, c, strict=True))))
    ]
    # MiniZinc warns of a model with no solution, and 2.6 warns of its own Gecode library.
    flags = ["-Werror"] if expected and toolchain.version >= (2, 7) else []
    solutions = all_solutions(toolchain, solver, convert(path), *flags)
    found = [tuple(plain(solution[name]) for name in names) for solution in solutions]
    assert sorted(found) == sorted(expected)
