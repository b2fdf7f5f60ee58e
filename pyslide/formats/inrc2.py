"""Internal. Reads the text files of the Second International Nurse Rostering Competition (INRC-II)."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from pyslide.errors import InputError
from pyslide.formats.text import MOST_CELLS, File, Line, distinct_names, read_text

_WEEKDAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
# The fields of a contract's line and of a nurse's history, after the name.
_CONTRACT = (
    "least_shifts",
    "most_shifts",
    "shortest_work",
    "longest_work",
    "shortest_rest",
    "longest_rest",
    "most_weekends",
    "whole_weekends",
)
_HISTORY = ("past_shifts", "past_weekends", "last_shift", "last_shift_run", "last_work_run", "last_rest_run")


def read_inrc2(scenario: File, history: File, *weeks: File) -> dict[str, Any]:
    """The data of models/inrc2, from a scenario, the history before its first week, and each week's file.

    Nurses, days, shifts and skills are numbered from 1, in the order of the files.
    """
    ward = _Scenario(Path(scenario))
    if len(weeks) != ward.weeks:
        raise InputError(f"{scenario}: has {ward.weeks} weeks, but {len(weeks)} week files are given")
    data = ward.data | _history(Path(history), ward)
    data |= {"least_cover": [], "best_cover": [], "unwanted": [[] for _ in ward.nurses]}
    for week in weeks:
        _add_week(Path(week), ward, data)
    return data


def read_inrc2_roster(scenario: File, *solutions: File) -> list[list[int]]:
    """The `roster` of models/inrc2, from a solution file for each week."""
    ward = _Scenario(Path(scenario))
    off = len(ward.shifts) * len(ward.skills) + 1
    roster = [[off] * 7 * len(solutions) for _ in ward.nurses]
    for week, path in enumerate(solutions):
        lines = _Lines(Path(path))
        lines.heading("SOLUTION")
        lines.take("the week and the scenario").choice(1, "the scenario", [ward.name])
        # The organisers' own files go on with notes of the solver, so the rest is not read.
        for line in lines.counted("ASSIGNMENTS"):
            row = roster[line.choice(0, "the nurse", ward.nurses)]
            day = 7 * week + line.choice(1, "the day", _WEEKDAYS)
            if row[day] != off:
                raise line.error("this nurse already has a shift on this day")
            shift, skill = line.choice(2, "the shift", ward.shifts), line.choice(3, "the skill", ward.skills)
            row[day] = shift * len(ward.skills) + skill + 1
    return roster


class _Lines:
    """The lines of a file that are not blank, in order. Brackets, commas and = only separate fields."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._lines = (
            Line(path, place, fields)
            for place, text in enumerate(read_text(path).split("\n"), 1)
            if (fields := re.findall(r"[^\s(),=]+", text))
        )

    def take(self, what: str) -> Line:
        if line := next(self._lines, None):
            return line
        raise InputError(f"{self._path}: the file ends before {what}")

    def heading(self, name: str) -> Line:
        line = self.take(name)
        if line.fields[0] != name:
            raise line.error(f"expected {name}, not {line.fields[0][:20]!r}")
        return line

    def section(self, name: str, size: int) -> list[Line]:
        self.heading(name)
        return self._body(name, size)

    def counted(self, name: str, least: int = 0) -> list[Line]:
        """A section whose heading gives the number of its lines."""
        return self._body(name, self.heading(name).number(1, f"the number of {name}", least))

    def finish(self) -> None:
        if line := next(self._lines, None):
            raise line.error(
                f"{line.fields[0][:20]!r} follows the last section; check the number of its lines"
            )

    def _body(self, name: str, size: int) -> list[Line]:
        return [self.take(f"line {number} of {name}") for number in range(1, size + 1)]


class _Scenario:
    def __init__(self, path: Path) -> None:
        lines = _Lines(path)
        self.name = lines.heading("SCENARIO").word(1, "the name of the scenario")
        self.weeks = lines.heading("WEEKS").number(1, "the number of weeks", 1)
        self.skills = distinct_names(lines.counted("SKILLS", 1), "skill")
        shifts = lines.counted("SHIFT_TYPES", 1)
        self.shifts = distinct_names(shifts, "shift")
        successions = lines.section("FORBIDDEN_SHIFT_TYPES_SUCCESSIONS", len(shifts))
        contracts = lines.counted("CONTRACTS", 1)
        nurses = lines.counted("NURSES", 1)
        self.nurses = distinct_names(nurses, "nurse")
        lines.finish()
        if len(nurses) * 7 * self.weeks * len(shifts) * len(self.skills) > MOST_CELLS:
            raise InputError(f"{path}: nurses times days times duties is over the limit of {MOST_CELLS:,}")
        self.data: dict[str, Any] = {
            "nurses": len(nurses),
            "days": 7 * self.weeks,
            "shifts": len(shifts),
            "skills": len(self.skills),
            "cannot_follow": [
                _listed(line, 1, "shift", self.shifts)
                for line in _one_each(successions, "shift", self.shifts)
            ],
            "shortest_run": [line.number(1, "the shortest run") for line in shifts],
            "longest_run": [line.number(2, "the longest run") for line in shifts],
            "has_skills": [_listed(line, 2, "skill", self.skills) for line in nurses],
            **_contracts(contracts, nurses),
        }


def _one_each(lines: list[Line], what: str, names: list[str]) -> list[Line]:
    """As many lines as names, put in the order of the names."""
    distinct_names(lines, what)
    return sorted(lines, key=lambda line: line.choice(0, f"the {what}", names))


def _listed(line: Line, start: int, what: str, names: Sequence[str]) -> set[int]:
    """The numbers of the names that follow their count."""
    count = line.number(start, f"the number of {what}s", 0, len(names))
    line.at_most(start + 1 + count)
    return {1 + line.choice(start + 1 + index, f"a {what}", names) for index in range(count)}


def _contracts(contracts: list[Line], nurses: list[Line]) -> dict[str, Any]:
    names = distinct_names(contracts, "contract")
    own = [contracts[line.choice(1, "the contract", names)] for line in nurses]
    data: dict[str, Any] = {
        name: [line.number(index, name.replace("_", " ")) for line in own]
        for index, name in enumerate(_CONTRACT[:-1], 1)
    }
    return data | {_CONTRACT[-1]: [line.number(len(_CONTRACT), "whole weekends", 0, 1) == 1 for line in own]}


def _history(path: Path, ward: _Scenario) -> dict[str, Any]:
    lines = _Lines(path)
    lines.heading("HISTORY")
    lines.take("the week and the scenario").choice(1, "the scenario", [ward.name])
    data: dict[str, Any] = {name: [] for name in _HISTORY}
    for line in _one_each(lines.section("NURSE_HISTORY", len(ward.nurses)), "nurse", ward.nurses):
        line.at_most(1 + len(_HISTORY))
        for index, name in enumerate(_HISTORY, 1):
            if name == "last_shift":
                data[name].append(1 + line.choice(index, "the last shift", [*ward.shifts, "None"]))
            else:
                data[name].append(line.number(index, name.replace("_", " ")))
        rested = data["last_shift"][-1] > len(ward.shifts)
        ended = ("last_shift_run", "last_work_run") if rested else ("last_rest_run",)
        if any(data[name][-1] for name in ended):
            raise line.error(f"the runs of work and of rest do not fit the last shift, {line.fields[3][:20]}")
    lines.finish()
    return data


def _add_week(path: Path, ward: _Scenario, data: dict[str, Any]) -> None:
    lines = _Lines(path)
    lines.heading("WEEK_DATA")
    lines.take("the scenario").choice(0, "the scenario", [ward.name])
    needs: dict[tuple[int, int], Line] = {}
    for line in lines.section("REQUIREMENTS", len(ward.shifts) * len(ward.skills)):
        line.at_most(2 + 2 * len(_WEEKDAYS))
        duty = line.choice(0, "the shift", ward.shifts), line.choice(1, "the skill", ward.skills)
        if needs.setdefault(duty, line) is not line:
            raise line.error("this shift and skill are given twice")
    shifts, skills = range(len(ward.shifts)), range(len(ward.skills))
    for day, weekday in enumerate(_WEEKDAYS):
        for field, name in enumerate(("least_cover", "best_cover"), 2 + 2 * day):
            what = f"the {name.replace('_', ' ')} on {weekday}"
            data[name].append([[needs[s, k].number(field, what) for k in skills] for s in shifts])
    unwanted: list[list[set[int]]] = [[set() for _ in _WEEKDAYS] for _ in ward.nurses]
    for line in lines.counted("SHIFT_OFF_REQUESTS"):
        line.at_most(3)
        shift = line.choice(1, "the shift", ["Any", *ward.shifts])
        asked = unwanted[line.choice(0, "the nurse", ward.nurses)][line.choice(2, "the day", _WEEKDAYS)]
        asked.update([shift] if shift else range(1, len(ward.shifts) + 1))
    lines.finish()
    for row, week in zip(data["unwanted"], unwanted, strict=True):
        row += week
