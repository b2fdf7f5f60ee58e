"""Writes solutions, statistics and verdicts as MiniZinc expects them from a solver."""

import json
import sys
from collections.abc import Mapping
from typing import Any

from pyslide.cg.flatzinc.reading import FlatZinc

COMPLETE, UNSATISFIABLE, UNKNOWN = "==========", "=====UNSATISFIABLE=====", "=====UNKNOWN====="


def print_solution(flatzinc: FlatZinc, solution: Mapping[str, Any]) -> None:
    def shown(given: Any) -> str:
        if not isinstance(given, str):
            return literal(given)
        value = solution[given]
        return literal(bool(value) if flatzinc.variables[given]["type"] == "bool" else value)

    lines = []
    for name in flatzinc.output:
        if (entries := flatzinc.arrays.get(name)) is None:
            lines.append(f"{name} = {shown(name)};")
        else:
            lines.append(f"{name} = array1d(1..{len(entries)}, [{', '.join(map(shown, entries))}]);")
    write(*lines, "----------")


def print_statistics(statistics: Mapping[str, Any]) -> None:
    write(*(f"%%%mzn-stat: {name}={literal(value)}" for name, value in statistics.items()), "%%%mzn-stat-end")


def literal(value: Any) -> str:
    """A number, Boolean, string or set of FlatZinc's JSON form, as MiniZinc text."""
    if not isinstance(value, dict):
        return json.dumps(value, ensure_ascii=False)
    ranges = [entry if isinstance(entry, list) else [entry, entry] for entry in value["set"]]
    return " union ".join(f"{low}..{high}" for low, high in ranges) or "{}"


def write(*lines: str) -> None:
    sys.stdout.buffer.write("".join(f"{line}\n" for line in lines).encode())
    sys.stdout.buffer.flush()
