"""`allow` and `forbid`: windows that match a row, whose cells are values, groups or the wildcard."""

from collections.abc import Sequence
from dataclasses import dataclass

from slidegen.automata.diagram import RowsTest, WindowTest
from slidegen.automata.symbols import OTHER
from slidegen.errors import GeneratorError
from slidegen.names import in_a_row
from slidegen.rules import checks, patterns
from slidegen.rules.checked import Call, CheckedRule, Heading
from slidegen.rules.model import Value, WindowRule
from slidegen.rules.windows import WindowedRule, Windows, read_windows


@dataclass(frozen=True)
class Allow(WindowRule):
    """Each window is one of these."""

    allow: Sequence[Sequence[Value]]


@dataclass(frozen=True)
class Forbid(WindowRule):
    """No window is this one, or any of these."""

    forbid: Sequence[Value] | Sequence[Sequence[Value]]


class CheckedRows(WindowedRule):
    def __init__(
        self,
        heading: Heading,
        windows: Windows,
        rows: Sequence[Sequence[frozenset[int]]],
        summary: str,
        *,
        allowed: bool,
    ) -> None:
        super().__init__(heading, windows)
        self._rows = rows
        self._allowed = allowed
        self._test = RowsTest(rows, allowed=allowed)
        self.summary = summary
        self.has_plain_call = len(rows) * self.width <= patterns.MAX_CELLS

    def test(self) -> WindowTest:
        return self._test

    def patterns(self) -> Sequence[patterns.Pattern] | None:
        if self._allowed or self.windows.spacing.period > 1:
            return None
        return patterns.of_rows([[cell - {OTHER} for cell in row] for row in self._rows])

    def call(self) -> Call:
        rows = [[None if OTHER in cell else cell for cell in row] for row in self._rows]
        return rows_call(self, "allow" if self._allowed else "forbid", rows)


def rows_call(rule: WindowedRule, macro: str, rows: Sequence[Sequence[frozenset[int] | None]]) -> Call:
    """None stands for anything."""
    cells = [[None if cell is None else rule.alphabet.numbers_of(cell) for cell in row] for row in rows]
    return Call(macro, {"rows": cells, "width": rule.width, "fronts": rule.viable_fronts()}, rule.options)


def check(rule: Allow | Forbid, heading: Heading) -> list[CheckedRule]:
    if isinstance(rule, Allow):
        key, listed = "allow", checks.items(rule.allow, "allow")
    else:
        key, listed = "forbid", checks.items(rule.forbid, "forbid")
        listed = listed if any(map(checks.is_list, listed)) else [listed]
    rows = [
        list(map(heading.context.alphabet.cell, checks.items(row, f"each row of {key}"))) for row in listed
    ]
    for number, row in enumerate(rows, 1):
        if not row:
            raise GeneratorError(f"{key} must list at least one value")
        if len(row) != len(rows[0]):
            raise GeneratorError(f"row {number} of {key} has {len(row)} values, but row 1 has {len(rows[0])}")
    windows = read_windows(rule, heading, len(rows[0]) if rows else None)
    few = " or ".join(map(in_a_row, listed)) if 1 <= len(rows) <= 3 else ""
    if key == "allow":
        summary = f"{windows} is {few or f'one of {len(rows)} rows'}"
    else:
        summary = f"no {few}" if few else f"none of {len(rows)} rows"
        summary += f", in {windows}" * (windows.spacing.period > 1)
    return [CheckedRows(heading, windows, rows, summary, allowed=key == "allow")]
