"""The program of the registered entry `slide-cg`: turns classic FlatZinc into JSON, and runs the solver.

An entry could ask MiniZinc for JSON by `inputType`. But every MiniZinc on the machine reads the user's
entries, and one older than 2.8 would warn of that key on each run, whatever the solver.
"""

import json
import re
import runpy
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

_STRING = r'"(?:[^"\\]|\\.)*"'
_NAME = r"(?:[A-Za-z_]\w*|'[^']*')"
_NUMBER = r"[-+]?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?"
_TOKEN = re.compile(
    rf"(?P<string>{_STRING})|(?P<name>{_NAME})(?P<call>\()?|(?P<close>\))|(?P<next>::)"
    rf"|(?P<set>\{{[^}}]*\}}|{_NUMBER}\.\.{_NUMBER}(?: union {_NUMBER}\.\.{_NUMBER})*)"
    rf"|{_NUMBER}(?:,{_NUMBER})*(?![.\d])"
)
_DECLARATION = re.compile(
    rf"(?P<type>[^:]*): (?P<name>{_NAME})(?P<annotations>(?:{_STRING}|[^\"=])*)(?:= (?P<value>.*))?"
)
_SOLVE = re.compile(
    rf"solve (?P<annotations>.*?) *(?P<method>satisfy|minimize|maximize) ?(?P<goal>{_NAME}|{_NUMBER})?"
)


def to_json(flatzinc: str) -> dict[str, Any]:
    """Reads FlatZinc as MiniZinc prints it, one item on a line, into the form of its JSON."""
    model: dict[str, Any] = {"variables": {}, "arrays": {}, "constraints": [], "output": [], "version": "1.0"}
    for line in flatzinc.split("\n"):
        item = line.rstrip().removesuffix(";")
        if item.startswith("constraint "):
            call, *annotations = _values(item.removeprefix("constraint "))
            model["constraints"].append(call | _annotated(annotations))
        elif item.startswith("solve ") and (goal := _SOLVE.fullmatch(item)):
            model["solve"] = {"method": goal["method"], **_annotated(_annotations(goal["annotations"]))}
            if goal["goal"]:
                model["solve"]["objective"] = _values(goal["goal"])[0]
        elif item and not item.startswith(("predicate ", "%")):
            _declare(item, model)
    return model


def _declare(item: str, model: dict[str, Any]) -> None:
    parts = _DECLARATION.fullmatch(item)
    if parts is None:
        raise ValueError(f"not a FlatZinc item: {item[:80]}")
    annotations = _annotations(parts["annotations"])
    if any(_name_of(annotation) in ("output_var", "output_array") for annotation in annotations):
        model["output"].append(parts["name"])
    declared = _annotated(annotations)
    is_array = item.startswith("array ")
    if parts["value"]:
        declared["a" if is_array else "rhs"] = _values(parts["value"])[0]
    if is_array:
        declared.pop("introduced", None)
    else:
        declared |= _type(parts["type"].removeprefix("var "))
    model["arrays" if is_array else "variables"][parts["name"]] = declared


def _type(text: str) -> dict[str, Any]:
    if text in ("int", "bool", "float", "set of int"):
        return {"type": text}
    domain = _ranges(text.removeprefix("set of "))
    is_float = any(isinstance(low, float) for low, _ in domain)
    kind = "set of int" if text.startswith("set of ") else "float" if is_float else "int"
    return {"type": kind, "domain": domain}


def _annotations(text: str) -> list[Any]:
    return _values(text.strip().removeprefix("::"))


def _name_of(annotation: Any) -> Any:
    return annotation.get("id") if isinstance(annotation, dict) else annotation


def _annotated(annotations: list[Any]) -> dict[str, Any]:
    """JSON has fields of their own for some annotations."""
    fields: dict[str, Any] = {}
    for annotation in annotations:
        name = _name_of(annotation)
        if name == "defines_var":
            fields["defines"] = annotation["args"][0]
        elif name == "is_defined_var":
            fields["defined"] = True
        elif name == "var_is_introduced":
            fields["introduced"] = True
        elif name not in ("output_var", "output_array"):
            fields.setdefault("ann", []).append(annotation)
    return fields


def _values(text: str) -> list[Any]:
    """The expressions between the `::` of the text."""
    values: list[Any] = json.loads(f"[{_TOKEN.sub(_as_json, text)}]", strict=False)
    return values


def _as_json(token: re.Match[str]) -> str:
    match token.lastgroup:
        case "name":
            return token[0] if token[0] in ("true", "false") else f'"{token[0]}"'
        case "call":
            return f'{{"id": "{token["name"]}", "args": ['
        case "close":
            return "]}"
        case "next":
            return ","
        case "string":
            return f'{{"string": {token[0]}}}'
        case "set":
            return json.dumps({"set": _ranges(token[0])})
    return token[0]


def _ranges(text: str) -> list[list[Any]]:
    ranges: list[list[Any]] = []
    for part in filter(None, re.split(r",| union ", text.strip("{} "))):
        low, _, high = part.partition("..")
        first, last = json.loads(f"[{low}, {high or low}]")
        if ranges and isinstance(first, int) and first == ranges[-1][1] + 1:
            ranges[-1][1] = last
        elif first <= last:
            ranges.append([first, last])
    return ranges


def main(words: list[str]) -> None:
    started = time.monotonic()
    with tempfile.TemporaryDirectory(prefix="pyslide-") as scratch:
        converted = Path(scratch, "model.fzn.json")
        converted.write_text(json.dumps(to_json(Path(words[-1]).read_text("utf-8", "replace"))), "utf-8")
        if "-t" in words:
            limit = words.index("-t") + 1
            words[limit] = str(max(1, int(words[limit]) - round(1000 * (time.monotonic() - started))))
        sys.argv[1:] = [*words[:-1], str(converted)]
        runpy.run_module("pyslide.cg", run_name="__main__", alter_sys=True)


if __name__ == "__main__":
    main(sys.argv[1:])
