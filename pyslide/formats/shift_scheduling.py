"""Internal. Reads the shift scheduling files of Curtois and Qu."""

import re
from itertools import product
from pathlib import Path
from typing import Any

from pyslide.errors import InputError
from pyslide.formats.text import MOST_CELLS, File, Line, distinct_names, read_text

_REQUIRED = ("HORIZON", "SHIFTS", "STAFF", "COVER")
_SECTIONS = (*_REQUIRED, "DAYS_OFF", "SHIFT_ON_REQUESTS", "SHIFT_OFF_REQUESTS")
# The fields of a person's line after the name and the limits on shifts.
_CONTRACT = (
    "most_minutes",
    "least_minutes",
    "longest_work",
    "shortest_work",
    "shortest_rest",
    "most_weekends",
)


def read_shift_scheduling(path: File) -> dict[str, Any]:
    """The data of models/shift_scheduling.

    People, days and shifts are numbered from 1, in the file's order, and the day off is the shift after
    the last. `wish[p][d][s]` is the penalty for the requests that giving p the shift s on day d refuses.
    """
    sections = _sections(Path(path))
    horizon, *others = sections["HORIZON"]
    if others:
        raise others[0].error("SECTION_HORIZON takes one line")
    horizon.at_most(1)
    days = horizon.number(0, "the number of days", 1)
    shifts, staff = distinct_names(sections["SHIFTS"], "shift"), distinct_names(sections["STAFF"], "person")
    if len(staff) * days * len(shifts) > MOST_CELLS:
        raise horizon.error(f"staff times days times shifts is over the limit of {MOST_CELLS:,}")
    return {
        "staff": len(staff),
        "days": days,
        "shifts": len(shifts),
        **_shifts(sections["SHIFTS"], shifts),
        **_contracts(sections["STAFF"], shifts, days),
        "leave": _leave(sections["DAYS_OFF"], staff, days),
        "wish": _wishes(sections, staff, days, shifts),
        **_cover(sections["COVER"], days, shifts),
    }


def _sections(path: Path) -> dict[str, list[Line]]:
    sections: dict[str, list[Line]] = {name: [] for name in _SECTIONS}
    current = None
    for place, text in enumerate(read_text(path).split("\n"), 1):
        # A spreadsheet may change the separator, quote fields, and pad a line with empty ones.
        fields = [field.strip().strip('"') for field in re.split(r"[,;\t]", text.rstrip(',;\t "'))]
        line = Line(path, place, fields)
        if not any(fields) or fields[0].startswith("#"):
            continue
        if fields[0].upper().startswith("SECTION_"):
            names = [f"SECTION_{name}" for name in _SECTIONS]
            current = sections[_SECTIONS[line.part([fields[0].upper()]).choice(0, "a section", names)]]
        elif current is None:
            raise line.error("expected SECTION_HORIZON; is this a shift scheduling file?")
        else:
            current.append(line)
    for name in _REQUIRED:
        if not sections[name]:
            raise InputError(f"{path}: SECTION_{name} is missing or empty")
    return sections


def _shifts(lines: list[Line], shifts: list[str]) -> dict[str, Any]:
    minutes, cannot_follow = [], []
    for line in lines:
        line.at_most(3)
        minutes.append(line.number(1, "the length of the shift"))
        later = line.part(line.fields[2].split("|") if len(line.fields) == 3 else [])
        cannot_follow.append({1 + later.choice(i, "a shift", shifts) for i in range(len(later.fields))})
    return {"minutes": [*minutes, 0], "cannot_follow": cannot_follow}


def _contracts(lines: list[Line], shifts: list[str], days: int) -> dict[str, Any]:
    data: dict[str, Any] = {name: [] for name in (*_CONTRACT, "most_shifts")}
    for line in lines:
        line.at_most(2 + len(_CONTRACT))
        for index, name in enumerate(_CONTRACT, 2):
            data[name].append(line.number(index, f"field {index + 1} ({name.replace('_', ' ')})"))
        most = [days] * len(shifts)
        for limit in filter(None, line.fields[1].split("|")):
            pair = line.part(limit.split("=", 1))
            most[pair.choice(0, "a shift", shifts)] = pair.number(1, "the limit in SHIFT=LIMIT")
        data["most_shifts"].append(most)
    return data


def _leave(lines: list[Line], staff: list[str], days: int) -> list[set[int]]:
    leave: list[set[int]] = [set() for _ in staff]
    for line in lines:
        person = line.choice(0, "the person", staff)
        leave[person] |= {1 + line.number(i, "a day off", 0, days - 1) for i in range(1, len(line.fields))}
    return leave


def _wishes(
    sections: dict[str, list[Line]], staff: list[str], days: int, shifts: list[str]
) -> list[list[list[int]]]:
    wish = [[[0] * (len(shifts) + 1) for _ in range(days)] for _ in staff]
    for section, wanted in (("SHIFT_ON_REQUESTS", True), ("SHIFT_OFF_REQUESTS", False)):
        for line in sections[section]:
            line.at_most(4)
            penalties = wish[line.choice(0, "the person", staff)][line.number(1, "the day", 0, days - 1)]
            named, weight = line.choice(2, "the shift", shifts), line.number(3, "the weight")
            for shift in range(len(penalties)):
                if (shift == named) != wanted:
                    penalties[shift] += weight
    return wish


def _cover(lines: list[Line], days: int, shifts: list[str]) -> dict[str, Any]:
    columns = {"need": "the requirement", "under": "the weight for under", "over": "the weight for over"}
    data = {name: [[0] * len(shifts) for _ in range(days)] for name in columns}
    seen = set()
    for line in lines:
        line.at_most(5)
        day, shift = line.number(0, "the day", 0, days - 1), line.choice(1, "the shift", shifts)
        if (day, shift) in seen:
            raise line.error(f"the cover of shift {shifts[shift][:20]} on day {day} is given twice")
        seen.add((day, shift))
        for index, (name, what) in enumerate(columns.items(), 2):
            data[name][day][shift] = line.number(index, what)
    for day, shift in product(range(days), range(len(shifts))):
        if (day, shift) not in seen:
            raise lines[-1].error(f"SECTION_COVER lacks shift {shifts[shift][:20]} on day {day}")
    return data
