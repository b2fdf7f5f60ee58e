"""Internal. The automaton with counters, as a machine whose state includes the counters' values."""

import itertools
import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from slidegen import names
from slidegen.errors import GeneratorError
from slidegen.rules import checks
from slidegen.rules.alphabet import Alphabet
from slidegen.rules.expressions import Query, Tabulate, evaluate, read_expression
from slidegen.rules.machine import Machine
from slidegen.rules.model import Automaton, Transition

MAX_SETTINGS = 100_000
_ONLY_STATE = "start"
_Place = tuple[str, int] | None


@dataclass(frozen=True)
class _Move:
    """`applies` and `leads_to` have an entry for each setting of the counters."""

    state: str | None
    symbols: frozenset[int]
    applies: Sequence[int]
    leads_to: Sequence[int | None]
    next: str | None


class CounterMachine(Machine):
    """A state is a state's name and the number of a setting of the counters, or None once it is stuck."""

    def __init__(self, rule: Automaton, alphabet: Alphabet, tabulate: Tabulate) -> None:
        self._alphabet = alphabet
        self._tabulate = tabulate
        self._answers: dict[tuple[str, str], list[int]] = {}
        self._ranges = _ranges(rule, alphabet)
        self._settings = {setting: at for at, setting in enumerate(itertools.product(*self._ranges.values()))}
        transitions = checks.items(rule.transitions, "transitions")
        self._moves = []
        for number, transition in enumerate(transitions, 1):
            with checks.place(f"transition {number}"):
                self._moves.append(self._move(transition))
        states = self._states(rule)
        accept = states if rule.accept is None else checks.items(rule.accept, "accept")
        self._accept = {checks.one_of(state, "state", states) for state in accept}
        self._start = (states[0], self._settings[self._initial(rule)])
        with checks.place("final"):
            self._final = self._table(True if rule.final is None else rule.final, "bool")

    def kind(self, symbol: int) -> Hashable:
        return tuple(symbol in move.symbols for move in self._moves)

    def begin(self, memory: None) -> Hashable:
        return self._start

    def read(self, state: _Place, symbol: int) -> tuple[Hashable, int]:
        if state is not None:
            name, setting = state
            for move in self._moves:
                if move.state in (None, name) and symbol in move.symbols and move.applies[setting]:
                    target = move.leads_to[setting]
                    return (None, 1) if target is None else ((move.next or name, target), 0)
        return None, state is not None

    def finish(self, state: _Place) -> tuple[Hashable, int]:
        return None, state is not None and not (state[0] in self._accept and self._final[state[1]])

    def span(self, symbols: Sequence[int], position: int) -> tuple[int, int] | None:
        return (position, position) if position < len(symbols) else None

    def _states(self, rule: Automaton) -> list[str]:
        """The start first. A state that nothing leads to is taken for a misspelling."""
        sources = [move.state for move in self._moves if move.state]
        targets = [move.next for move in self._moves if move.next]
        start = next(iter(sources), _ONLY_STATE) if rule.start is None else checks.text(rule.start, "start")
        if sources and all(move.state for move in self._moves):
            checks.one_of(start, "state", sources)
        states = list(dict.fromkeys([start, *targets]))
        for source in sources:
            if source not in states:
                raise GeneratorError(
                    f"nothing leads to the state {source!r}; {names.suggestion(source, states)}"
                )
        return states

    def _initial(self, rule: Automaton) -> tuple[int, ...]:
        initial = {name: numbers[0] for name, numbers in self._ranges.items()}
        for name, value in checks.table(rule.initial, "initial").items():
            numbers = self._ranges[checks.one_of(name, "counter", self._ranges)]
            initial[name] = checks.integer(value, f"initial.{name}", numbers[0], numbers[-1])
        return tuple(initial.values())

    def _move(self, transition: object) -> _Move:
        if not isinstance(transition, Transition):
            raise GeneratorError(f"expected a transition, not {transition!r}")
        state, target = (
            None if name is None else checks.text(name, key)
            for key, name in (("state", transition.state), ("next", transition.next))
        )
        on = self._alphabet.subset(self._alphabet.values if transition.on is None else transition.on, "on")
        with checks.place("when"):
            applies = self._table(True if transition.when is None else transition.when, "bool")
        columns = dict(zip(self._ranges, map(list, zip(*self._settings, strict=True)), strict=True))
        for name, update in checks.table(transition.set, "set").items():
            checks.one_of(name, "counter", self._ranges)
            with checks.place(f"set.{name}"):
                columns[name] = self._table(update, "int")
        settings = zip(*columns.values(), strict=True) if columns else [()]
        return _Move(state, on, applies, [self._settings.get(setting) for setting in settings], target)

    def _table(self, formula: object, result: str) -> list[int]:
        """Its value at each setting of the counters."""
        if isinstance(formula, int):
            return [formula] * len(self._settings)
        if callable(formula):
            return [formula(dict(zip(self._ranges, setting, strict=True))) for setting in self._settings]
        text = checks.text(formula, "an expression")
        if (text, result) not in self._answers:
            query = Query(result, list(self._ranges.items()) or [("slide_once", [0])])
            expression = read_expression(text, self._alphabet)
            known = [*self._ranges, *self._alphabet.names] or ["true", "false"]
            self._answers[text, result] = evaluate(self._tabulate, expression, query, known)[1]
        return self._answers[text, result]


def _ranges(rule: Automaton, alphabet: Alphabet) -> dict[str, range]:
    ranges = {}
    for name, numbers in checks.table(rule.counters, "counters").items():
        names.check_identifier(name, "the counter")
        if name in alphabet.names:
            raise GeneratorError(f"the counter {name!r} has the name of a value")
        ranges[name] = checks.integer_range(numbers, f"counters.{name}")
    if (settings := math.prod(map(len, ranges.values()))) > MAX_SETTINGS:
        raise checks.TooLargeError(
            f"its counters have {settings:,} settings, above the limit of {MAX_SETTINGS:,}"
        )
    return ranges
