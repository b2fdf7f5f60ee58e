"""The automaton of an Auto entry: a signature that yields letters, and states that read them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from slidegen.automata.counters import Arc, CounterAutomaton
from slidegen.catalog.fields import Fields, check_expression, names_in
from slidegen.errors import GeneratorError
from slidegen.names import check_identifier, suggestion

_SIGNATURES = ("holds", "compare", "cases", "classes", "alphabet")
_UPDATE = re.compile(r"\s*(\w+)\s*(\+?)=(?!=)(.*)", re.DOTALL)
# A semicolon inside a `let { ... }` does not end an update.
_BETWEEN_UPDATES = re.compile(r";(?![^{}]*\})")


@dataclass(frozen=True)
class Signature:
    kind: str
    source: str
    """The array that is read, or else how many letters there are."""
    expressions: Sequence[str]
    letters: Sequence[str]
    """The names of the letters 0, 1, and so on; none if the fixed arguments decide them."""
    window: Mapping[str, str] = field(default_factory=dict)

    def mentions(self, name: str) -> bool:
        return name in names_in(self.source, *self.expressions, *self.window.values())


@dataclass(frozen=True)
class Counter:
    name: str
    start: str
    updates: Sequence[str]
    """The different values that an arc can give it. The first leaves it alone."""
    choice: Sequence[Sequence[int]]
    """By state and letter, the number of the update."""
    gains: Sequence[Sequence[int]] | None
    """By state and letter, if every update adds a constant."""


@dataclass(frozen=True)
class Drawn:
    """The tables of an automaton with counters, for the templates. States are numbered from 1.

    State 1 is the start, and 0 stands for no arc.
    """

    states: Sequence[str]
    table: Sequence[Sequence[int]]
    accepting: Sequence[int]
    counters: Sequence[Counter]

    @property
    def can_reject(self) -> bool:
        return len(self.accepting) < len(self.states) or any(0 in row for row in self.table)

    @property
    def is_additive(self) -> bool:
        return all(counter.gains for counter in self.counters)


@dataclass(frozen=True)
class Computed:
    """States that depend on the fixed arguments: a tuple of integers, and expressions over it."""

    parts: Mapping[str, str]
    start: str
    next: str
    accept: str


@dataclass(frozen=True)
class Automaton:
    signature: Signature
    drawn: Drawn | None
    computed: Computed | None

    @property
    def counters(self) -> Sequence[Counter]:
        return self.drawn.counters if self.drawn else ()


def read_automaton(fields: Fields) -> Automaton:
    signature = _signature(fields)
    if "state" not in fields:
        if not signature.letters:
            raise GeneratorError("letters without names need a computed automaton: `state` is missing")
        return Automaton(signature, _drawn(fields, signature.letters), None)
    if not (parts := fields.named_expressions("state")):
        raise GeneratorError("`state` is empty")
    return Automaton(signature, None, Computed(parts, *map(fields.expression, ("start", "next", "accept"))))


def _signature(fields: Fields) -> Signature:
    kinds = [kind for kind in _SIGNATURES if kind in fields]
    if len(kinds) != 1:
        raise GeneratorError(f"an automaton needs exactly one signature: {', '.join(_SIGNATURES)}")
    kind = kinds[0]
    source = fields.expression("reads" if kind in ("classes", "alphabet") else "length")
    if kind == "holds":
        return Signature(kind, source, [fields.expression(kind)], ["no", "yes"])
    if kind == "compare":
        if len(sides := fields.expressions(kind)) != 2:
            raise GeneratorError("`compare` must list two expressions")
        return Signature(kind, source, sides, ["<", "=", ">"])
    if kind == "alphabet" or (kind == "classes" and not fields.is_table(kind)):
        return Signature(kind, source, [fields.expression(kind)], [])
    named = fields.named_expressions(kind)
    if "other" in named or not named:
        raise GeneratorError(f"`{kind}` must name some letters, but not `other`, which is what they leave")
    window = fields.named_expressions("window") if kind == "cases" else {}
    return Signature(kind, source, list(named.values()), ["other", *named], window)


def _drawn(fields: Fields, letters: Sequence[str]) -> Drawn:
    starts = fields.named_expressions("counters")
    arcs: dict[tuple[str, str], Arc[str]] = {}
    for text in fields.texts("arcs"):
        try:
            _add_arc(arcs, text, letters, starts)
        except GeneratorError as error:
            raise GeneratorError(f"in the arc {text!r}, {error}") from error
    if not arcs:
        raise GeneratorError("`arcs` is missing")
    states = list(dict.fromkeys(str(name) for arc in arcs.values() for name in (arc.source, arc.target)))
    accepting = fields.texts("accept") if "accept" in fields else states
    for name in accepting:
        if name not in states:
            raise GeneratorError(f"`accept` names the state {name!r}; {suggestion(name, states)}")
    named_first = sorted(arcs.values(), key=lambda arc: arc.letters is None)
    return _tabulated(CounterAutomaton(states, accepting, starts, named_first), letters)


def _tabulated(automaton: CounterAutomaton[str], letters: Sequence[str]) -> Drawn:
    number: dict[str | None, int] = {name: position for position, name in enumerate(automaton.states, 1)}
    grid = automaton.grid(letters)
    return Drawn(
        automaton.states,
        [[number[arc.target] if arc else 0 for arc in row] for row in grid],
        sorted({number[name] for name in automaton.accepting}),
        [_counter(name, start, grid) for name, start in automaton.initial.items()],
    )


def _add_arc(
    arcs: dict[tuple[str, str], Arc[str]], text: str, letters: Sequence[str], counters: Mapping[str, str]
) -> None:
    head, _, tail = text.partition(":")
    if len(words := re.sub(r"\s*,\s*", ",", head).split()) != 3:
        raise GeneratorError("expected STATE LETTERS STATE, and then any updates after a colon")
    source, labels, target = words
    for state in (source, target):
        check_identifier(state, "the state")
    updates: dict[str, str] = {}
    for update in filter(str.strip, _BETWEEN_UPDATES.split(tail)):
        if not (match := _UPDATE.fullmatch(update)):
            raise GeneratorError("expected COUNTER = VALUE or COUNTER += VALUE")
        name, adds, value = match[1], match[2], check_expression(match[3], "an update")
        if name not in counters or name in updates:
            raise GeneratorError(f"{name} must be one of `counters`, and be updated once")
        simple = re.fullmatch(r"\w+(\[\w+\])?", value)
        updates[name] = f"{name} + {value if simple else f'({value})'}" if adds else value
    for letter in labels.split(","):
        if letter not in (*letters, "*"):
            raise GeneratorError(f"{letter!r} is no letter; {suggestion(letter, [*letters, '*'])}")
        if (source, letter) in arcs:
            raise GeneratorError(f"the state {source} already has an arc for {letter}")
        arcs[source, letter] = Arc(source, None if letter == "*" else [letter], target, updates)


def _counter(name: str, start: str, grid: Sequence[Sequence[Arc[str] | None]]) -> Counter:
    cells = [[arc.updates.get(name, name) if arc else name for arc in row] for row in grid]
    updates = list(dict.fromkeys([name, *(cell for row in cells for cell in row)]))
    gain = {name: 0}
    for update in updates:
        if constant := re.fullmatch(rf"{name} \+ ([0-9]{{1,9}})", update):
            gain[update] = int(constant[1])
    gains = [[gain[cell] for cell in row] for row in cells] if len(gain) == len(updates) else None
    return Counter(name, start, updates, [[updates.index(cell) + 1 for cell in row] for row in cells], gains)
