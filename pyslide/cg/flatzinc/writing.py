"""Writes FlatZinc back as a MiniZinc model that any solver takes."""

from collections.abc import Mapping
from typing import Any

from pyslide.cg.flatzinc.printing import literal
from pyslide.cg.flatzinc.reading import FlatZinc
from pyslide.paths import library_path


def as_minizinc(flatzinc: FlatZinc) -> str:
    """The variables are renamed, since MiniZinc would introduce the same names again."""
    names = {name: f"v{number}" for number, name in enumerate(flatzinc.variables)}

    def text(given: Any) -> str:
        if isinstance(given, list):
            return f"[{', '.join(map(text, given))}]"
        if isinstance(given, str):
            return text(flatzinc.arrays[given]) if given in flatzinc.arrays else names.get(given, given)
        if isinstance(given, dict) and "id" in given:
            return f"{given['id']}({', '.join(map(text, given['args']))})"
        return literal(given["string"] if isinstance(given, dict) and "string" in given else given)

    lines = [(library_path() / "solvers" / "slide-cg" / "slide_cg_meanings.mzn").read_text(encoding="utf-8")]
    for name, variable in flatzinc.variables.items():
        kind = variable["type"]
        if "domain" in variable:
            kind = "set of " * kind.startswith("set") + literal({"set": variable["domain"]})
        introduced = " :: var_is_introduced" if variable.get("introduced") else ""
        lines.append(f"var {kind}: {names[name]} :: add_to_output{introduced};")
    lines += [f"constraint {call.name}({', '.join(map(text, call.arguments))});" for call in flatzinc.calls]
    search = "".join(f":: {text(note)} " for note in flatzinc.search if _is_standard_search(note))
    objective = "" if flatzinc.method == "satisfy" else f" {text(flatzinc.objective)}"
    return "\n".join([*lines, f"solve {search}{flatzinc.method}{objective};\n"])


def _is_standard_search(annotation: Any) -> bool:
    name = annotation.get("id") if isinstance(annotation, dict) else None
    if name == "seq_search":
        return all(map(_is_standard_search, annotation["args"][0]))
    return name in ("int_search", "bool_search", "set_search", "float_search")


def solution_of(flatzinc: FlatZinc, output: Mapping[str, Any]) -> dict[str, Any]:
    """A solution of the written model, under the FlatZinc's names."""
    return {name: output[f"v{number}"] for number, name in enumerate(flatzinc.variables)}
