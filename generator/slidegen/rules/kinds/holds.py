"""`holds`: each window satisfies an expression."""

import itertools
from collections.abc import Callable, Sequence
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from slidegen.automata.diagram import TruthTable, WindowTest
from slidegen.errors import GeneratorError, TooLargeError
from slidegen.rules import checks, truth_tables
from slidegen.rules.checked import Call, CheckedRule, Found, Heading, NoAutomatonError, Row
from slidegen.rules.expressions import Expression, Scope, read_expression
from slidegen.rules.kinds.rows import rows_call
from slidegen.rules.model import WindowRule
from slidegen.rules.windows import WindowedRule, Windows, read_windows

MAX_COMPLETIONS = 20_000
"""Of one window that overhangs the end, where they have to be listed."""
_FEW_ROWS = 8


@dataclass(frozen=True)
class Holds(WindowRule):
    """Each window satisfies a MiniZinc expression over `w[1..window]`, or a function of a tuple."""

    holds: str | Callable[[tuple[Any, ...]], bool]


class _FunctionHolds(WindowedRule):
    def __init__(
        self, heading: Heading, windows: Windows, function: Callable[[tuple[Any, ...]], bool]
    ) -> None:
        super().__init__(heading, windows)
        self.summary = f"a Python function holds in {windows}"
        self._truth = truth_tables.of_function(function, self.alphabet, self.width)

    def test(self) -> WindowTest:
        return self._truth


class ExpressionHolds(WindowedRule):
    """Tabulated if it can be. Otherwise MiniZinc judges the windows that matter."""

    def __init__(self, heading: Heading, windows: Windows, expression: Expression) -> None:
        super().__init__(heading, windows)
        self.summary = f"{expression.text} in {windows}"
        self.needs_parameters = bool(expression.parameters)
        self.has_plain_call = expression.is_plain
        self._expression = expression
        self._reading = truth_tables.Reading(self.context.tabulate, expression, self.alphabet, self.width)
        self._truth: TruthTable | None = None
        self._obstacle: Exception = NoAutomatonError("it uses parameters")
        try:
            if not self.needs_parameters:
                self._truth = self._reading.truth_table()
        except TooLargeError as error:
            self._obstacle = error
        if self._truth is None:
            _ = self._on_variables

    def test(self) -> TruthTable:
        if self._truth is None:
            raise type(self._obstacle)(str(self._obstacle))
        return self._truth

    def negated(self, heading: Heading) -> "ExpressionHolds":
        """For its automaton only."""
        opposite = copy(self)
        CheckedRule.__init__(opposite, heading)
        opposite.__dict__.pop("diagram", None)
        opposite._truth = self._truth and replace(self._truth, wanted=False)
        return opposite

    @cached_property
    def _on_variables(self) -> Expression:
        tabulate, alphabet = self.context.tabulate, self.alphabet
        expression = truth_tables.check_on_variables(tabulate, self._expression, alphabet)
        if expression.is_plain:
            return expression
        fixed = truth_tables.check_on_fixed_entries(tabulate, self._expression, alphabet)
        reads_alike = fixed.on_booleans == expression.on_booleans and set(fixed.includes) <= set(
            expression.includes
        )
        return replace(expression, needs_solver=fixed.needs_solver or not reads_alike)

    def call(self) -> Call | None:
        # A few clauses prune more than arithmetic does. A hard rule need not ask about unlisted values.
        if self._truth and self.weight is None and self.has_plain_call:
            rows = self.diagram.failing_rows(_FEW_ROWS)
            if rows is not None:
                every = len(self.alphabet)
                return rows_call(
                    self, "forbid", [[c if len(c) < every else None for c in row] for row in rows]
                )
        try:
            expression = self._on_variables
        except GeneratorError:
            return None  # It calls something that MiniZinc has only for fixed arguments.
        arguments: dict[str, object] = {"expression": expression, "width": self.width, "fronts": None}
        if self._truth is not None:
            arguments["fronts"] = self.viable_fronts()
        elif self.horizon.continues:
            self._check_completions()
            arguments["stand_ins"] = self.alphabet.numbers_of(self._reading.stand_ins)
            arguments["read"] = [at + 1 for at in self._reading.offsets]
        return Call("holds", arguments, self.options)

    def violations_in_each(self, rows: Sequence[Row]) -> list[list[Found]]:
        if self._truth is not None:
            return super().violations_in_each(rows)
        found = [[(span, tuple(window)) for span, window in self.windows_of(row)] for row in rows]
        completions = {window: self._completions(window) for windows in found for _, window in windows}
        asked = list({whole for wholes in completions.values() for whole in wholes})
        verdicts = truth_tables.verdicts_on(self.context.tabulate, self._on_variables, self.alphabet, asked)
        passing = set(itertools.compress(asked, verdicts))
        return [
            [
                Found(span) if len(window) == self.width else self.dead_end(span)
                for span, window in windows
                if passing.isdisjoint(completions[window])
            ]
            for windows in found
        ]

    def _completions(self, front: tuple[int, ...]) -> list[tuple[int, ...]]:
        if len(front) == self.width:
            return [front]
        self._check_completions()
        stand_ins, read = self._reading.stand_ins, self._reading.offsets
        choices = [stand_ins if at in read else stand_ins[:1] for at in range(len(front), self.width)]
        return [front + rest for rest in itertools.product(*choices)]

    def _check_completions(self) -> None:
        if len(self._reading.stand_ins) ** len(set(self._reading.offsets) - {0}) > MAX_COMPLETIONS:
            raise GeneratorError(
                f"with continues, a window at the end has over {MAX_COMPLETIONS:,} completions to try; "
                "state the rule with sum, count or forbid"
            )


def read_window_expression(text: str, scope: Scope, width: int) -> Expression:
    if scope.alphabet is not None and "w" in (*scope.alphabet.names, *scope.alphabet.groups):
        raise GeneratorError("a value is named 'w', which in an expression is the window; rename the value")
    expression = read_expression(text, scope)
    truth_tables.check_indices(expression, width)
    return expression


def check(rule: Holds, heading: Heading) -> list[CheckedRule]:
    windows = read_windows(rule, heading)
    if callable(rule.holds):
        return [_FunctionHolds(heading, windows, rule.holds)]
    text = checks.text(rule.holds, "holds")
    with checks.place("holds"):
        return [
            ExpressionHolds(
                heading, windows, read_window_expression(text, heading.context.scope, windows.width)
            )
        ]
