"""Internal. Writes the rules of a rotating workforce instance as a rule file."""

from collections.abc import Mapping
from typing import Any

from pyslide.formats.toml import rule_file_text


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
    return rule_file_text({"name": "rotation", "values": [*shifts, off], "circular": True}, rules)
