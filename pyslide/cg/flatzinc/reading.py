"""Reads FlatZinc in its JSON form."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from pyslide.errors import InputError

_REQUIRED = ("variables", "arrays", "constraints", "output", "solve")


class Call(NamedTuple):
    """One constraint. An argument is a number, a Boolean, a variable's name, `{"set": ranges}`, or a list."""

    name: str
    arguments: list[Any]
    defines: str | None
    annotations: list[Any]


@dataclass(frozen=True)
class FlatZinc:
    variables: dict[str, dict[str, Any]]
    arrays: dict[str, list[Any]]
    calls: list[Call]
    output: list[str]
    method: str
    """satisfy, minimize or maximize."""
    objective: Any = None
    search: tuple[Any, ...] = ()


def read_flatzinc(path: Path) -> FlatZinc:
    try:
        content = json.loads(path.read_bytes())
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except ValueError as error:
        raise InputError(f"{path} is not FlatZinc in JSON form: {error}") from None
    if missing := [key for key in _REQUIRED if not isinstance(content, dict) or key not in content]:
        raise InputError(f'{path} is not FlatZinc in JSON form: it has no "{missing[0]}"')
    arrays = {name: array["a"] for name, array in content["arrays"].items()}
    calls = [
        Call(
            call["id"],
            [arrays.get(given, given) if isinstance(given, str) else given for given in call["args"]],
            call.get("defines"),
            call.get("ann", []),
        )
        for call in content["constraints"]
    ]
    variables = content["variables"]
    calls += [_alias(name, variable) for name, variable in variables.items() if "rhs" in variable]
    goal = content["solve"]
    search = tuple(goal.get("ann", ()))
    return FlatZinc(
        variables, arrays, calls, content["output"], goal["method"], goal.get("objective"), search
    )


def _alias(name: str, variable: dict[str, Any]) -> Call:
    kind = "set" if variable["type"].startswith("set") else variable["type"]
    return Call(f"{kind}_eq", [name, variable["rhs"]], name, [])
