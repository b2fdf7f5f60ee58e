"""Judges every row of a roster, each after its own past and with its own parameters."""

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from pyslide.errors import InputError
from pyslide.formats.roster import Roster
from pyslide.generation.tabulation import Tabulator
from pyslide.pictures import Picture, draw_roster
from slidegen.automata.dfa import counted
from slidegen.explain.verdict import Verdict, judge_rows, row_of
from slidegen.rules import checks
from slidegen.rules.model import Rules, Value
from slidegen.rules.rule_set import read_excerpt


@dataclass(frozen=True)
class RosterVerdict:
    """`str` gives it as text, with a line for each violation."""

    roster: Roster
    verdicts: Sequence[Verdict]
    """One for each row."""
    notes: Sequence[str] = field(default=(), repr=False)

    @property
    def allowed(self) -> bool:
        return all(verdict.allowed for verdict in self.verdicts)

    @property
    def cost(self) -> int:
        return sum(verdict.cost for verdict in self.verdicts)

    def draw(self, path: str | os.PathLike[str] | None = None, *, off: object = "Off") -> Picture:
        """The roster, with the days of each violation outlined."""
        violations = [verdict.violations for verdict in self.verdicts]
        return draw_roster(self.roster.rows, path, off=off, names=self.roster.names, violations=violations)

    def __str__(self) -> str:
        return "\n".join(self._lines())

    def _lines(self) -> Iterator[str]:
        roster = self.roster
        for name, verdict in zip(roster.names, self.verdicts, strict=True):
            for violation in verdict.violations:
                yield f"{name}: {violation.title} is {violation.describe('day', 'days', roster.days)}"
        broken = sum(not verdict.allowed for verdict in self.verdicts)
        size = (
            f"{counted(len(roster.rows), 'row')} of {counted(max(map(len, roster.rows), default=0), 'day')}"
        )
        if broken:
            yield f"The roster is not allowed: a hard rule is broken in {broken:,} of its {size}."
        else:
            yield f"The roster is allowed: {size}."
        if any(violation.weight is not None for verdict in self.verdicts for violation in verdict.violations):
            yield f"Cost: {self.cost:,}"
        yield from (f"Note: {note}" for note in self.notes)


def judge_roster(
    rules: Rules,
    roster: Roster,
    tabulate: Tabulator,
    *,
    before: Sequence[Value] | None,
    previous: Roster | None,
    only: Sequence[int] | None,
    parameters: Mapping[str, int],
) -> RosterVerdict:
    pasts = _pasts(roster, previous)
    if previous is not None and rules.circular:
        raise InputError("nothing comes before a cyclic sequence, so it has no previous roster")
    rows_by_setting: dict[tuple[tuple[str, int], ...], list[int]] = {}
    for at in range(len(roster.rows)):
        own = {name: value for name, column in roster.columns.items() if (value := column[at]) is not None}
        rows_by_setting.setdefault(tuple({**parameters, **own}.items()), []).append(at)
    verdicts: dict[int, Verdict] = {}
    for setting, members in rows_by_setting.items():
        rule_set = read_excerpt(rules, tabulate, before, only, dict(setting))
        rows = []
        for at in members:
            with checks.place(roster.names[at]):
                rows.append(row_of(rule_set, roster.rows[at], pasts[at]))
        verdicts.update(zip(members, judge_rows(rule_set, rows), strict=True))
    notes = list({note: None for verdict in verdicts.values() for note in verdict.notes})
    if previous is not None and (
        new := [n for n, past in zip(roster.names, pasts, strict=True) if past is None]
    ):
        notes.append(f"the previous roster has no row for {', '.join(new)}")
    if roster.skipped:
        lines = f"line{'s' * (len(roster.skipped) > 1)} {', '.join(map(str, roster.skipped))}"
        notes.append(f"read as a title or header: {lines}")
    return RosterVerdict(roster, [verdicts[at] for at in range(len(roster.rows))], notes)


def _pasts(roster: Roster, previous: Roster | None) -> list[Sequence[Value] | None]:
    if previous is None:
        return [None] * len(roster.rows)
    past_of: dict[str, Sequence[Value]] = {}
    for name, row in zip(previous.names, previous.rows, strict=True):
        if past_of.setdefault(name.casefold(), row) is not row:
            raise InputError(f"the previous roster has two rows for {name}")
    return [past_of.get(name.casefold()) for name in roster.names]
