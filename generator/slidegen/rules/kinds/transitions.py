"""`transitions`: an automaton with counters. Its machine's state includes the counters' values."""

import itertools
import math
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace

from slidegen import names
from slidegen.automata.counters import Arc, CounterAutomaton
from slidegen.automata.machine import Machine
from slidegen.errors import GeneratorError, TooLargeError
from slidegen.rules import checks
from slidegen.rules.checked import CheckedRule, Found, Heading, Row
from slidegen.rules.context import Context
from slidegen.rules.expressions import Query, evaluate, read_expression
from slidegen.rules.model import Rule, Value

MAX_SETTINGS = 100_000
_ONLY_STATE = "start"

CounterTest = str | Callable[[Mapping[str, int]], bool]
CounterUpdate = str | int | Callable[[Mapping[str, int]], int]
_Setting = tuple[int, ...]
_Table = Mapping[_Setting, int]
"""A formula's value at each setting of the counters."""
_Place = tuple[str, _Setting] | None


@dataclass(frozen=True, kw_only=True)
class Transition:
    """In `state`, on these values and `when` the test passes: `set` counters, pay `cost`, go to `next`.

    Leaving out `state`, `on` or `when` makes it apply always; leaving out `next` keeps the state.
    """

    state: str | None = None
    on: Sequence[Value] | None = None
    when: CounterTest | None = None
    set: Mapping[str, CounterUpdate] = field(default_factory=dict)
    next: str | None = None
    cost: CounterUpdate | None = None


@dataclass(frozen=True)
class Automaton(Rule):
    """An automaton with counters accepts the sequence. It takes the first transition that applies."""

    transitions: Sequence[Transition]
    _: KW_ONLY
    start: str | None = None
    accept: Sequence[str] | None = None
    counters: Mapping[str, str | range] = field(default_factory=dict)
    initial: Mapping[str, int] = field(default_factory=dict)
    final: CounterTest | None = None


@dataclass
class _CounterMachine(Machine):
    """A state is a state's name and a setting of the counters, or None once it is stuck."""

    automaton: CounterAutomaton[_Table]
    final: _Table
    counts_costs: bool = False
    """Whether it adds up the costs of the transitions, in place of the one violation."""

    def kind(self, symbol: int) -> Hashable:
        return tuple(symbol in (arc.letters or ()) for arc in self.automaton.arcs)

    def begin(self, memory: None) -> Hashable:
        return self.automaton.states[0], tuple(first[()] for first in self.automaton.initial.values())

    def read(self, state: _Place, symbol: int) -> tuple[Hashable, int]:
        if state is None:
            return None, 0
        name, setting = state
        arcs = self.automaton.arcs_from(name, symbol)
        if arc := next((arc for arc in arcs if arc.guard is None or arc.guard[setting]), None):
            counters = zip(self.automaton.initial, setting, strict=True)
            updated = tuple(arc.updates[key][setting] if key in arc.updates else old for key, old in counters)
            if updated in self.final:
                return (arc.target or name, updated), arc.cost[
                    setting
                ] if self.counts_costs and arc.cost else 0
        return None, not self.counts_costs

    def finish(self, state: _Place) -> tuple[Hashable, int]:
        if state is None or self.counts_costs:
            return None, 0
        return None, not (state[0] in self.automaton.accepting and self.final[state[1]])


class _CheckedAutomaton(CheckedRule):
    def __init__(self, heading: Heading, machine: _CounterMachine, summary: str) -> None:
        super().__init__(heading)
        self._machine = machine
        self.summary = summary

    def machine(self) -> Machine:
        return self._machine

    def forbids(self) -> str | None:
        return None if any(arc.cost for arc in self._machine.automaton.arcs) else super().forbids()

    def violations(self, row: Row) -> Iterator[Found]:
        machine = self.machine()
        state = machine.begin(None)
        for at, symbol in enumerate(row.entries):
            state, units = machine.read(state, symbol)
            if units:
                yield Found((at, at), int(units))
        if machine.finish(state)[1]:
            yield Found(None)


class _Reader:
    """Checks the keys, and tabulates each formula."""

    def __init__(self, rule: Automaton, context: Context) -> None:
        self._context = context
        self._answers: dict[tuple[str, str], _Table] = {}
        self._ranges = _ranges(rule, context)
        self._settings = list(itertools.product(*self._ranges.values()))
        arcs = []
        for number, transition in enumerate(checks.items(rule.transitions, "transitions"), 1):
            with checks.place(f"transition {number}"):
                arcs.append(self._arc(transition))
        states = _states(rule, arcs)
        accept = states if rule.accept is None else checks.items(rule.accept, "accept")
        accepting = {checks.one_of(state, "state", states) for state in accept}
        final = self._table("final", True if rule.final is None else rule.final, "bool")
        self.machine = _CounterMachine(CounterAutomaton(states, accepting, self._initial(rule), arcs), final)

    def _initial(self, rule: Automaton) -> dict[str, _Table]:
        initial = {name: numbers[0] for name, numbers in self._ranges.items()}
        for name, value in checks.table(rule.initial, "initial").items():
            numbers = self._ranges[checks.one_of(name, "counter", self._ranges)]
            initial[name] = checks.integer(value, f"initial.{name}", numbers[0], numbers[-1])
        return {name: {(): value} for name, value in initial.items()}

    def _arc(self, transition: object) -> Arc[_Table]:
        if not isinstance(transition, Transition):
            raise GeneratorError(f"expected a transition, not {transition!r}")
        source, target = (
            None if name is None else checks.text(name, key)
            for key, name in (("state", transition.state), ("next", transition.next))
        )
        alphabet = self._context.alphabet
        on = alphabet.subset(alphabet.values if transition.on is None else transition.on, "on")
        guard = None if transition.when is None else self._table("when", transition.when, "bool")
        updates = {
            checks.one_of(name, "counter", self._ranges): self._table(f"set.{name}", update, "int")
            for name, update in checks.table(transition.set, "set").items()
        }
        cost = None if transition.cost is None else self._table("cost", transition.cost, "int")
        return Arc(source, on, target, updates, guard, cost)

    def _table(self, key: str, formula: object, result: str) -> _Table:
        if isinstance(formula, int):
            return dict.fromkeys(self._settings, formula)
        if callable(formula):
            return {
                setting: formula(dict(zip(self._ranges, setting, strict=True))) for setting in self._settings
            }
        with checks.place(key):
            text = checks.text(formula, "an expression")
            if (text, result) not in self._answers:
                expression = read_expression(text, self._context.scope)
                for name in self._context.scope.parameters.keys() & set(expression.tokens):
                    raise GeneratorError(
                        f"it uses the parameter {name!r}, but only min, max, weight and holds may"
                    )
                query = Query(result, list(self._ranges.items()) or [("slide_once", [0])])
                known = [*self._ranges, *self._context.alphabet.names] or ["true", "false"]
                values = evaluate(self._context.tabulate, expression, query, known)[1]
                self._answers[text, result] = dict(zip(self._settings, values, strict=True))
        return self._answers[text, result]


def _states(rule: Automaton, arcs: Sequence[Arc[_Table]]) -> list[str]:
    """The start first. A state that nothing leads to is taken for a misspelling."""
    sources = [arc.source for arc in arcs if arc.source]
    targets = [arc.target for arc in arcs if arc.target]
    start = next(iter(sources), _ONLY_STATE) if rule.start is None else checks.text(rule.start, "start")
    if sources and all(arc.source for arc in arcs):
        checks.one_of(start, "state", sources)
    states = list(dict.fromkeys([start, *targets]))
    for source in sources:
        if source not in states:
            raise GeneratorError(f"nothing leads to the state {source!r}; {names.suggestion(source, states)}")
    return states


def _ranges(rule: Automaton, context: Context) -> dict[str, range]:
    ranges = {}
    for name, numbers in checks.table(rule.counters, "counters").items():
        names.check_identifier(name, "the counter")
        if name in context.scope.names:
            raise GeneratorError(
                f"the counter {name!r} has the name of a value, group, attribute or parameter"
            )
        ranges[name] = checks.integer_range(numbers, f"counters.{name}")
    if (settings := math.prod(map(len, ranges.values()))) > MAX_SETTINGS:
        raise TooLargeError(f"its counters have {settings:,} settings, above the limit of {MAX_SETTINGS:,}")
    return ranges


def check(rule: Automaton, heading: Heading) -> list[CheckedRule]:
    machine = _Reader(rule, heading.context).machine
    parts: list[CheckedRule] = [
        _CheckedAutomaton(heading, machine, "automaton" + " with counters" * bool(rule.counters))
    ]
    if any(arc.cost for arc in machine.automaton.arcs):
        priced = replace(machine, counts_costs=True)
        parts.append(_CheckedAutomaton(replace(heading, weight=1), priced, "the costs of its transitions"))
    return parts
