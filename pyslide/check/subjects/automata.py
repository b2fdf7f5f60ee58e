"""Internal. The constraints that take an automaton."""

import functools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from hypothesis import strategies as st

from pyslide.check.case import Assignment, Case, Subject, claimed_on_chuffed
from pyslide.check.model import literal
from pyslide.check.strategies.arguments import RANGES, Word, chance, matrix, results, subsets, words
from pyslide.reference import languages


@dataclass(frozen=True)
class _Reading:
    """A word and a deterministic automaton over its alphabet."""

    x: Word
    states: range
    d: dict[tuple[int, int], int]
    q0: int
    final: frozenset[int]
    shift: int | None
    """If not None, the call has an optional table, and adds this to each state."""

    def matrix(self, cells: Mapping[tuple[int, int], object]) -> str:
        """Indexed as the call's table is."""
        shift = self.shift or 0
        rows = f"{1 + shift}..{len(self.states) + shift}"
        return f"array2d({rows}, {self.x.alphabet.index_set}, {literal(list(cells.values()))})"

    @property
    def table(self) -> str:
        if self.shift is None:
            return self.matrix(self.d)
        cells = self.matrix({move: q + self.shift if q else "<>" for move, q in self.d.items()})
        return f"let {{ array[int, int] of opt int: d = {cells} }} in d"

    def __str__(self) -> str:
        shift = self.shift or 0
        return f"{self.x}, {self.table}, {self.q0 + shift}, {literal({q + shift for q in self.final})}"


@st.composite
def _readings(
    draw: st.DrawFn, size: int = 150, longest: int | None = None, shifts: Sequence[int] = (0, -1, 3)
) -> _Reading:
    alphabet = draw(st.sampled_from(RANGES))
    length = None if longest is None else draw(st.sampled_from(range(longest + 1)))
    states = range(1, draw(st.sampled_from([1, 2, 3, 3, 4])) + 1)
    d = {
        (state, value): 0 if draw(chance(15)) else draw(st.sampled_from(states))
        for state in states
        for value in alphabet.values
    }
    x = draw(words(alphabet, length=length, size=size))
    q0, final = draw(st.sampled_from(states)), frozenset(draw(subsets(states, 65)))
    shift = draw(st.sampled_from([None, None, None, *shifts]))
    # MiniZinc may take a table with no absent entry for a plain one, whose states start at 1.
    return _Reading(x, states, d, q0, final, shift if 0 in d.values() else shift and 0)


def _regular(r: _Reading) -> Case:
    return r.x.case(f"slide_regular({r})", lambda x, _: languages.accepts(x, r.d, r.q0, r.final), strong=True)


@st.composite
def _states(draw: st.DrawFn) -> Case:
    r = draw(_readings(size=80, shifts=[0]))
    place = draw(st.sampled_from(range(len(r.x.entries) + 1)))
    return r.x.case(
        f"state = slide_states({r.x}, {r.table}, {r.q0})[{place}]",
        lambda x, rest: rest["state"] == languages.states(x, r.d, r.q0)[place],
        draw(results("state", [0, *r.states])),
        strong=True,
    )


@st.composite
def _nfas(draw: st.DrawFn) -> Case:
    r = draw(_readings())
    d = {move: frozenset(draw(subsets(r.states, 45))) for move in r.d}
    return r.x.case(
        f"slide_nfa({r.x}, {matrix(d, r.x.alphabet)}, {r.q0}, {literal(r.final)})",
        lambda x, _: languages.nfa_accepts(x, d, r.q0, r.final),
        strong=True,
    )


@st.composite
def _costs(draw: st.DrawFn) -> Case:
    r = draw(_readings(size=80))
    prices = draw(st.sampled_from([(0, 1), (1, 2, 3), (-2, 0, 4), (10, 30), (0, 1, 50_000)]))
    costs = {move: draw(st.sampled_from(prices)) for move in r.d}
    likely = [sum(draw(st.sampled_from(prices)) for _ in r.x.entries) for _ in range(4)]

    def holds(x: list[int], rest: Assignment) -> bool:
        return languages.accepts(x, r.d, r.q0, r.final) and rest["cost"] == languages.run_cost(
            x, r.d, r.q0, costs
        )

    call = f"slide_cost_regular({r}, {r.matrix(costs)}, cost)"
    return r.x.case(call, holds, draw(results("cost", sorted(set(likely)))), strong=False)


@st.composite
def _distances(draw: st.DrawFn, name: str) -> Case:
    r = draw(_readings(size=40, longest=4))
    measure = languages.hamming_distance if name == "slide_hamming" else languages.edit_distance

    @functools.cache
    def distance(x: tuple[int, ...]) -> int | None:
        return measure(x, r.d, r.q0, r.final) if set(x) <= set(r.x.alphabet.values) else None

    return r.x.case(
        f"{name}({r}, distance)",
        lambda x, rest: rest["distance"] == distance(tuple(x)),
        draw(results("distance", [0, 1, 2, 3, len(r.x.entries) + len(r.states)])),
        strong=False,
    )


SUBJECTS = claimed_on_chuffed(
    Subject("slide_regular", _readings().map(_regular)),
    Subject("slide_states", _states(), examples=8),
    Subject("slide_nfa", _nfas(), examples=8),
    Subject("slide_cost_regular", _costs(), examples=8),
    Subject("slide_hamming", _distances("slide_hamming"), examples=8),
    Subject("slide_edit", _distances("slide_edit"), examples=8),
)
