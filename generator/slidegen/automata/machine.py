"""A machine reads a sequence and counts violations. It unfolds to an automaton that bans or prices them."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import reduce
from typing import Any

from slidegen.automata.dfa import DEAD, Dfa, unfold
from slidegen.automata.symbols import END, OTHER, PAD, START, all_symbols


@dataclass(frozen=True)
class Horizon:
    """What lies around the sequence."""

    values: int
    """How many are listed."""
    circular: bool = False
    before: Sequence[int] = ()
    takes_before: bool = False
    continues: bool = False


class Machine(ABC):
    """The defaults suit a rule about the whole sequence, which neither looks back nor wraps."""

    blank: Hashable = None
    """The memory when nothing came before."""
    overhang = 0
    """How many entries of a cyclic sequence must be read a second time."""
    period = 1
    """It must know the length of what came before, modulo this."""

    @abstractmethod
    def kind(self, symbol: int) -> Hashable:
        """The same for symbols that the rule does not tell apart."""

    def pad(self, memory: Any) -> Hashable:
        """Passes over one place in front of the values that came before."""
        unchanged: Hashable = memory
        return unchanged

    def can_begin(self, memory: Any) -> bool:
        return True

    def remember(self, memory: Any, symbol: int) -> Hashable:
        """Reads a value that came before the sequence."""
        unchanged: Hashable = memory
        return unchanged

    @abstractmethod
    def begin(self, memory: Any) -> Hashable:
        """The state in front of the first entry."""

    @abstractmethod
    def read(self, state: Any, symbol: int) -> tuple[Hashable, int]:
        """The next state, and the violations that this entry completes."""

    @abstractmethod
    def finish(self, state: Any) -> tuple[Hashable, int]:
        """What is still undecided on a cycle, or None; and the violations that the end completes."""

    def wrap(self, state: Any, symbol: int) -> tuple[Hashable, int]:
        """As `finish`, for an entry of a cyclic sequence that comes a second time."""
        return None, 0

    def effort(self, state: Any) -> int:
        """What a step from this state costs the generator, against the simplest one."""
        return 1

    def strict(self) -> "Machine":
        """One that may miscount after a first violation, and so needs fewer states."""
        return self


class _Phase(Enum):
    PADDING = auto()
    BEFORE = auto()
    INSIDE = auto()
    AFTER = auto()


_Place = tuple[_Phase, Hashable]


def automaton_of(
    machine: Machine,
    horizon: Horizon,
    weight: int | None,
    limit: int,
    *,
    listed_only: bool,
    padded: bool = False,
) -> Dfa:
    """Reads `[PAD*, START,] [before, START,] x[, END, overhang]`.

    `before` comes if the horizon takes it. If `padded`, its length and the padding's add up to a multiple of
    the machine's period. END comes on a cyclic sequence, and with a weight, where it carries the cost of the
    ending. With no weight, a violation is a missing transition.
    """
    if weight is None:
        machine = machine.strict()
    reads_end = horizon.circular or weight is not None

    def advance(phase: _Phase, state: Hashable, symbol: int) -> tuple[_Phase, Hashable, int] | None:
        if phase is _Phase.PADDING:
            if symbol == PAD:
                return phase, machine.pad(state), 0
            return (_Phase.BEFORE, state, 0) if symbol == START else None
        if symbol == START:
            begins = phase is _Phase.BEFORE and machine.can_begin(state)
            return (_Phase.INSIDE, machine.begin(state), 0) if begins else None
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

    start: _Place = (_Phase.PADDING if padded else _Phase.BEFORE, machine.blank)
    if not horizon.takes_before:
        start = (_Phase.INSIDE, _first_state(machine, horizon))
    kinds = [(machine.kind(symbol),) if symbol >= 0 else symbol for symbol in all_symbols(horizon.values)]
    return unfold(start, kinds, step, accepts, limit, lambda place: machine.effort(place[1]))


def close_cycle(marked: Dfa, limit: int) -> Dfa:
    """From an automaton for `x, END, overhang`, one that reads x once.

    Beside its own state it carries an echo: where the entries so far would lead each state after END.
    """
    after = list(dict.fromkeys(marked.target(state, END) for state in range(len(marked.targets))))
    index_of = {state: index for index, state in enumerate(after)}
    for state in after:
        for target in () if state == DEAD else marked.targets[state]:
            if index_of.setdefault(target, len(after)) == len(after):
                after.append(target)
    echoes, number_of = [tuple(after)], {tuple(after): 0}
    next_echo: dict[tuple[int, int], int] = {}

    def step(place: tuple[int, int], symbol: int) -> tuple[tuple[int, int], int] | None:
        state, echo = place
        if symbol == END or (target := marked.target(state, symbol)) == DEAD:
            return None
        if (echo, symbol) not in next_echo:
            led = tuple(marked.target(waiting, symbol) for waiting in echoes[echo])
            next_echo[echo, symbol] = number_of.setdefault(led, len(echoes))
            if next_echo[echo, symbol] == len(echoes):
                echoes.append(led)
        return (target, next_echo[echo, symbol]), 0

    def accepts(place: tuple[int, int]) -> bool:
        # A cycle shorter than the overhang goes round several times.
        waiting, echo = marked.target(place[0], END), echoes[place[1]]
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


def _first_state(machine: Machine, horizon: Horizon) -> Hashable:
    memory = machine.blank
    for _ in range(-len(horizon.before) % machine.period):
        memory = machine.pad(memory)
    return machine.begin(reduce(machine.remember, horizon.before, memory))
