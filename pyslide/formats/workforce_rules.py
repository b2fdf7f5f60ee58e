"""Internal. Writes the rules of a rotating workforce instance as a rule file."""

import json
from collections.abc import Mapping
from typing import Any


def workforce_rules(data: Mapping[str, Any]) -> str:
    """The rules that rotating_workforce.mzn includes, as TOML."""
    shifts = data["shiftNames"]
    off = "Day off" if "Off" in shifts else "Off"
    runs = [
        ("days off", [off], data["minDaysOff"], data["maxDaysOff"]),
        ("work", shifts, data["minDaysWork"], data["maxDaysWork"]),
        *zip(shifts, ([shift] for shift in shifts), data["minDaysShift"], data["maxDaysShift"], strict=True),
    ]
    rules = [
        {"name": f"runs of {what}", "run": run, "min": low, "max": high} for what, run, low, high in runs
    ]
    for key, name, between in (("2", "from one day to the next", []), ("3", "across one day off", [off])):
        if rows := [[shifts[a - 1], *between, shifts[b - 1]] for a, b in data[f"forbiddenShifts{key}"]]:
            rules.append({"name": f"changes {name}", "forbid": rows})
    tables = [{"name": "rotation", "values": [*shifts, off], "circular": True}, *rules]
    return "\n[[rule]]\n".join(
        "".join(f"{key} = {json.dumps(value, ensure_ascii=False)}\n" for key, value in table.items())
        for table in tables
    )
