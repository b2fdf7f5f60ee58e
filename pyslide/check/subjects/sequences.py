"""Internal. Sliding counts and sums, stretch, and lexicographic order."""

import dataclasses
import itertools
import operator

from hypothesis import strategies as st

from pyslide.check.case import Assignment, Case, Subject, Variable, claimed_on_chuffed
from pyslide.check.model import literal
from pyslide.check.strategies.arguments import (
    ALPHABETS,
    RANGES,
    Alphabet,
    Word,
    chance,
    results,
    subsets,
    words,
)
from pyslide.reference.sequences import stretch, sums_within


@st.composite
def _totals(draw: st.DrawFn, x: Word, terms: list[int], *, wanted: bool) -> list[Variable]:
    if not wanted:
        return []
    possible = {sum(choice) for choice in itertools.combinations_with_replacement(terms, len(x.entries))}
    return [draw(results("total", sorted(total for total in possible if abs(total) <= 1_000_000) or [0]))]


@st.composite
def _amongs(draw: st.DrawFn, *, with_total: bool) -> Case:
    alphabet = draw(st.sampled_from(ALPHABETS))
    x = draw(words(alphabet, size=80 if with_total else 150))
    k = draw(st.sampled_from([1, 2, 3, 3, 4, 4, 5]))
    low = draw(st.sampled_from([0, 0, 1, 1, 1, 2, -1]))
    up = low + draw(st.sampled_from([0, 1, 1, 2, 2, 5, -1]))
    counted = draw(subsets(alphabet.values, 50))
    members = ", ".join(str(value) if alphabet.kind == "bool" else alphabet.show(value) for value in counted)
    totals = draw(_totals(x, [0, 1], wanted=with_total))

    def holds(values: list[int], rest: Assignment) -> bool:
        bits = [int(value in counted) for value in values]
        return sums_within(low, up, k, bits) and rest.get("total", sum(bits)) == sum(bits)

    call = f"slide_among({low}, {up}, {k}, {x}, {{{members}}}{', total' * with_total})"
    return x.case(call, holds, *totals, strong=not with_total)


@st.composite
def _optional_amongs(draw: st.DrawFn) -> Case:
    """An entry is absent where its variable has one chosen value."""
    alphabet = draw(st.sampled_from(RANGES[:5]))
    x = draw(words(alphabet, size=80))
    missing = draw(st.sampled_from(alphabet.values))
    k, low = draw(st.sampled_from([1, 2, 3])), draw(st.sampled_from([0, 0, 1]))
    up = low + draw(st.sampled_from([0, 1]))
    counted = draw(subsets([0, *alphabet.values], 70))
    totals = draw(_totals(x, [0, 1], wanted=draw(chance(50))))

    def holds(values: list[int], rest: Assignment) -> bool:
        bits = [int(value != missing and value in counted) for value in values]
        return sums_within(low, up, k, bits) and rest.get("total", sum(bits)) == sum(bits)

    entries = f"[if v = {missing} then <> else v endif | v in [{missing} | i in 1..0] ++ {x.cells}]"
    call = f"slide_among({low}, {up}, {k}, {entries}, {literal(set(counted))}{', total' * len(totals)})"
    return x.case(call, holds, *totals, strong=False)


@st.composite
def _sums(draw: st.DrawFn, *, with_total: bool) -> Case:
    # A sum of unbounded entries can crash MiniZinc 2.9 or stall Chuffed; tests/library has fixed cases.
    usable = [alphabet for alphabet in ALPHABETS if alphabet.declared != "int"]
    alphabet = draw(st.sampled_from([*usable, Alphabet([0, 3, 11], 20, declared="0..29")]))
    x = draw(words(alphabet, size=80 if with_total else 150))
    k = draw(st.sampled_from([1, 2, 2, 3, 3, 4]))
    possible = sorted({sum(window) for window in itertools.product(alphabet.values, repeat=k)})
    low, up = sorted(draw(st.sampled_from(possible)) for _ in range(2))
    totals = draw(_totals(x, list(alphabet.values), wanted=with_total))
    return x.case(
        f"slide_sum({low}, {up}, {k}, {x}{', total' * with_total})",
        lambda values, rest: (
            sums_within(low, up, k, values) and rest.get("total", sum(values)) == sum(values)
        ),
        *totals,
        strong=not with_total and alphabet.declared is None,
    )


@st.composite
def _stretches(draw: st.DrawFn, name: str, ends: str) -> Case:
    alphabet = draw(st.sampled_from(RANGES))
    x = draw(words(alphabet))
    shortest = [draw(st.sampled_from([1, 1, 1, 2, 2, 2, 3, 0, 9])) for _ in alphabet.values]
    longest = [low + draw(st.sampled_from([0, 1, 1, 2, 2, 3, 50, -1])) for low in shortest]
    limits = dict(zip(alphabet.values, zip(shortest, longest, strict=True), strict=True))
    changes = (
        draw(subsets(list(itertools.permutations(alphabet.values, 2)), 70)) if draw(chance(50)) else None
    )
    arguments = [str(x), *(f"array1d({alphabet.index_set}, {literal(side)})" for side in (shortest, longest))]
    if changes is not None:
        arguments.append(alphabet.table(changes, 2))
    return x.case(
        f"{name}({', '.join(arguments)})",
        lambda values, _: stretch(values, limits, changes, ends),
        strong=ends != "circular",
    )


@st.composite
def _orders(draw: st.DrawFn, name: str) -> Case:
    alphabet = draw(st.sampled_from(ALPHABETS))
    length = draw(st.sampled_from([0, 1, 2, 3, 3, 4]))
    x = draw(words(alphabet, length=length, size=18))
    y = draw(
        words(alphabet, length=max(0, length + draw(st.sampled_from([0, 0, 0, 1, -1]))), size=18, name="y")
    )
    if draw(chance(15)):
        y = dataclasses.replace(x, entries=draw(st.permutations(x.entries)), variables=[])
    compare = operator.lt if name == "slide_lex_less" else operator.le
    return x.case(
        f"{name}({x}, {y})",
        lambda values, rest: compare(values, y.values(rest)),
        *y.variables,
        strong=bool(y.variables) and not y.repeats,
    )


SUBJECTS = claimed_on_chuffed(
    Subject("slide_among", _amongs(with_total=False)),
    Subject("slide_among_total", _amongs(with_total=True), examples=8),
    Subject("slide_among_optional", _optional_amongs(), examples=6),
    Subject("slide_sum", _sums(with_total=False), examples=8),
    Subject("slide_sum_total", _sums(with_total=True), examples=8),
    Subject("stretch", _stretches("stretch", "closed"), examples=8),
    Subject("stretch_open", _stretches("stretch_open", "open"), examples=8),
    Subject("stretch_circular", _stretches("stretch_circular", "circular"), examples=8),
    Subject("slide_lex_less", _orders("slide_lex_less"), examples=8),
    Subject("slide_lex_lesseq", _orders("slide_lex_lesseq"), examples=8),
)
