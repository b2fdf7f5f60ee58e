"""Internal. A machine is the one definition of a rule: it reads a sequence and counts the breaches.

The hard automaton, the cost automaton, the ring and the explanations all come from it.
"""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import reduce
from typing import Any

from slidegen.rules.alphabet import END, OTHER, START, Alphabet
from slidegen.rules.dfa import DEAD, Dfa, unfold


@dataclass(frozen=True)
class Horizon:
    """What lies around the sequence."""

    alphabet: Alphabet
    circular: bool = False
    before: Sequence[int] = ()
    takes_before: bool = False


class Machine(ABC):
    """The defaults suit a rule about the whole sequence, which neither looks back nor wraps."""

    blank: Hashable = None
    """The memory when nothing came before."""
    overhang = 0
    """How many entries of a ring must be read a second time."""

    @abstractmethod
    def kind(self, symbol: int) -> Hashable:
        """The same for symbols that the rule does not tell apart."""

    def remember(self, memory: Any, symbol: int) -> Hashable:
        """Reads a value that came before the sequence."""
        unchanged: Hashable = memory
        return unchanged

    @abstractmethod
    def begin(self, memory: Any) -> Hashable:
        """The state in front of the first entry."""

    @abstractmethod
    def read(self, state: Any, symbol: int) -> tuple[Hashable, int]:
        """The next state, and the breaches that this entry completes."""

    @abstractmethod
    def finish(self, state: Any) -> tuple[Hashable, int]:
        """What is still undecided on a ring, or None; and the breaches that the end completes."""

    def wrap(self, state: Any, symbol: int) -> tuple[Hashable, int]:
        """As `finish`, for an entry of a ring that comes a second time."""
        return None, 0

    def span(self, symbols: Sequence[int], position: int) -> tuple[int, int] | None:
        """The first and last positions of the breach found at `position`; None for the whole sequence."""
        return None

    def effort(self, state: Any) -> int:
        """What a step from this state costs the generator, against the simplest one."""
        return 1

    def strict(self) -> "Machine":
        """One that may miscount after a first breach, and so needs fewer states."""
        return self


class _Phase(Enum):
    BEFORE = auto()
    INSIDE = auto()
    AFTER = auto()


_Place = tuple[_Phase, Hashable]


def automaton_of(
    machine: Machine, horizon: Horizon, weight: int | None, limit: int, *, listed_only: bool
) -> Dfa:
    """Reads `[before, START,] x[, END, overhang]`.

    START comes if the horizon takes `before`. END comes on a ring, and with a weight, where it carries
    the cost of the ending. With no weight, a breach is a missing transition.
    """
    if weight is None:
        machine = machine.strict()
    reads_end = horizon.circular or weight is not None

    def advance(phase: _Phase, state: Hashable, symbol: int) -> tuple[_Phase, Hashable, int] | None:
        if symbol == START:
            return (_Phase.INSIDE, machine.begin(state), 0) if phase is _Phase.BEFORE else None
        if symbol == END:
            return (_Phase.AFTER, *machine.finish(state)) if phase is _Phase.INSIDE and reads_end else None
        if symbol == OTHER and listed_only:
            return None
        if phase is _Phase.BEFORE:
            return phase, machine.remember(state, symbol), 0
        if phase is _Phase.INSIDE:
            return phase, *machine.read(state, symbol)
        return (phase, None, 0) if state is None else (phase, *machine.wrap(state, symbol))

    def step(place: _Place, symbol: int) -> tuple[_Place, int] | None:
        outcome = advance(*place, symbol)
        if outcome is None or (weight is None and outcome[2]):
            return None
        return outcome[:2], outcome[2] * (weight or 0)

    def accepts(place: _Place) -> bool:
        if reads_end:
            return place == (_Phase.AFTER, None)
        return place[0] is _Phase.INSIDE and not machine.finish(place[1])[1]

    start: _Place = (_Phase.BEFORE, machine.blank)
    if not horizon.takes_before:
        start = (_Phase.INSIDE, _first_state(machine, horizon))
    kinds = [(machine.kind(symbol),) if symbol >= 0 else symbol for symbol in horizon.alphabet.symbols]
    return unfold(start, kinds, step, accepts, limit, lambda place: machine.effort(place[1]))


def close_ring(marked: Dfa, limit: int) -> Dfa:
    """From an automaton for `x, END, overhang`, one that reads x once.

    Beside its own state it carries an echo: where the entries so far would lead each state after END.
    """
    after = list(dict.fromkeys(marked.move(state, END) for state in range(len(marked.moves))))
    index_of = {state: index for index, state in enumerate(after)}
    for state in after:
        for target in () if state == DEAD else marked.moves[state]:
            if index_of.setdefault(target, len(after)) == len(after):
                after.append(target)
    echoes, number_of = [tuple(after)], {tuple(after): 0}
    next_echo: dict[tuple[int, int], int] = {}

    def step(place: tuple[int, int], symbol: int) -> tuple[tuple[int, int], int] | None:
        state, echo = place
        if symbol == END or (target := marked.move(state, symbol)) == DEAD:
            return None
        if (echo, symbol) not in next_echo:
            led = tuple(marked.move(waiting, symbol) for waiting in echoes[echo])
            next_echo[echo, symbol] = number_of.setdefault(led, len(echoes))
            if next_echo[echo, symbol] == len(echoes):
                echoes.append(led)
        return (target, next_echo[echo, symbol]), 0

    def accepts(place: tuple[int, int]) -> bool:
        # A ring shorter than the overhang goes round several times.
        waiting, echo = marked.move(place[0], END), echoes[place[1]]
        while waiting != echo[index_of[waiting]]:
            waiting = echo[index_of[waiting]]
        return waiting != DEAD and marked.accepting[waiting]

    seen: set[int] = set()

    def effort(place: tuple[int, int]) -> int:
        known = place[1] in seen
        seen.add(place[1])
        return 1 if known else 1 + len(after) // 16

    kinds = [*marked.column_of]
    kinds[END] = END
    return unfold((0, 0), kinds, step, accepts, limit, effort)


def breach_positions(machine: Machine, horizon: Horizon, symbols: Sequence[int]) -> Iterator[int]:
    """Where each breach is found, from 0. Positions go on past the end, as a ring comes round again."""
    state = _first_state(machine, horizon)
    for position, symbol in enumerate(symbols):
        state, breaches = machine.read(state, symbol)
        yield from [position] * breaches
    position = len(symbols)
    state, breaches = machine.finish(state)
    yield from [position] * breaches
    while state is not None:
        state, breaches = machine.wrap(state, symbols[position % len(symbols)])
        yield from [position] * breaches
        position += 1


def _first_state(machine: Machine, horizon: Horizon) -> Hashable:
    return machine.begin(reduce(machine.remember, horizon.before, machine.blank))
