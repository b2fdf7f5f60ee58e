"""The constraints that describe a language: regular, mdd and stretch."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from pyslide.xcsp3.document import Element, Unsupported, excerpt
from pyslide.xcsp3.expressions import Writer, fixed_set
from pyslide.xcsp3.model import grid
from pyslide.xcsp3.reader import Reader, tuples
from pyslide.xcsp3.tables import value_of
from pyslide.xcsp3.terms import Term, Values, all_symbolic, constant, domain_of, interval, is_symbolic

MAX_ALPHABET = 10_000

_TRANSITION = re.compile(r"\s*([^\s,]+)\s*,\s*(\{[^{}]*\}|[^\s,]+)\s*,\s*([^\s,]+)\s*")


@dataclass(frozen=True)
class Alphabet:
    """The index set of an array that has an entry for each value."""

    values: Sequence[int]
    index_set: str
    listed: str | None = None
    """The name of the array of values, if they lie so far apart that they are numbered from 1."""

    def letter(self, value: int) -> int:
        return value if self.listed is None else self.values.index(value) + 1

    def word(self, scope: Sequence[Term], write: Writer) -> str:
        if self.listed is None:
            return write.array(scope)
        each, rank = write.model.names.shared("v"), write.model.names.shared("i")
        letter = f"sum({rank} in {self.index_set})({rank} * bool2int({each} = {self.listed}[{rank}]))"
        return f"[{letter} | {each} in {write.array(scope)}]"


def regular(element: Element, read: Reader, write: Writer) -> list[str]:
    """Also an mdd, which is an automaton from its root to its terminal."""
    scope = read.terms(element.one("list"))
    symbolic = all_symbolic(map(is_symbolic, scope))
    predicate, alphabet, arguments = write.model.once(_automaton, element, symbolic, write)
    return [f"{predicate}({alphabet.word(scope, write)}, {arguments})"]


def stretch(element: Element, read: Reader, write: Writer) -> list[str]:
    scope, values = read.terms(element.one("list")), read.terms(element.one("values"))
    widths = [fixed_set([width]) for width in read.matching(element.one("widths"), len(values))]
    symbolic = all_symbolic(map(is_symbolic, [*scope, *values]))
    alphabet = _alphabet(Values.union(map(domain_of, scope)), write)
    limits = dict.fromkeys(alphabet.values, (1, len(scope)))
    for value, width in zip(map(constant, values), widths, strict=True):
        if value is None or not width or width.symbolic:
            raise Unsupported("needs fixed values, and a range such as 1..3 for each")
        if value in limits:
            limits[value] = max(limits[value][0], width.low), min(limits[value][1], width.high)
    # A value that no run can hold is excluded, so that the limits left are in order.
    each = write.model.names.shared("v")
    excluded = [value for value, (shortest, longest) in limits.items() if shortest > longest]
    limits |= dict.fromkeys(excluded, (1, 1))
    arguments = [alphabet.word(scope, write)]
    arguments += [
        f"array1d({alphabet.index_set}, {list(ends)})" for ends in zip(*limits.values(), strict=True)
    ]
    if patterns := element.optional("patterns"):
        arguments.append(_changes(patterns, alphabet, symbolic, write))
    return [
        *(
            f"forall({each} in {write.array(scope)})({each} != {write.literal(v, symbolic)})"
            for v in excluded
        ),
        f"stretch({', '.join(arguments)})",
    ]


def _changes(patterns: Element, alphabet: Alphabet, symbolic: bool, write: Writer) -> str:
    with patterns.blamed():
        write.model.spend(len(patterns.text()) // 4)
        pairs = [
            [value_of(w.strip(), symbolic, write) for w in t.split(",")] for t in tuples(patterns.text())
        ]
        if any(len(pair) != 2 for pair in pairs):
            raise Unsupported("needs pairs of values")
    known = set(alphabet.values)
    rows = [
        [write.literal(alphabet.letter(v), symbolic) for v in pair] for pair in pairs if known >= set(pair)
    ]
    kind = alphabet.index_set if symbolic else "int"
    value = grid(rows) if rows else "array2d(1..0, 1..2, [])"
    return write.model.define("changes", f"array[int, int] of {kind}", value)


def _alphabet(values: Values, write: Writer) -> Alphabet:
    if values.symbolic:
        return Alphabet(range(1, len(write.variables.symbols) + 1), write.enum)
    if not 0 < len(values) <= MAX_ALPHABET:
        raise Unsupported(f"has {len(values):,} values; it needs from 1 to the limit of {MAX_ALPHABET:,}")
    if values.high - values.low < 1000 + len(values):
        return Alphabet(range(values.low, values.high + 1), f"{values.low}..{values.high}")
    listed = write.model.define("values", "array[int] of int", str(list(values)))
    return Alphabet(list(values), f"1..{len(values)}", listed)


def _automaton(element: Element, symbolic: bool, write: Writer) -> tuple[str, Alphabet, str]:
    """The predicate, its alphabet, and its arguments after the sequence."""
    transitions = _transitions(element.one("transitions"), symbolic, write)
    start, final = _mdd_ends(transitions) if element.tag == "mdd" else _regular_ends(element)
    states = [start, *(state for source, _, target in transitions for state in (source, target)), *final]
    number = {state: at for at, state in enumerate(dict.fromkeys(states), 1)}
    labels = Values.union([Values((), symbolic), *(label for _, label, _ in transitions)])
    alphabet = _alphabet(labels if labels.ranges or symbolic else Values.of([0]), write)
    write.model.spend(len(number) * len(alphabet.values) + sum(len(label) for _, label, _ in transitions))
    targets = defaultdict(set)
    for source, label, target in transitions:
        for value in label:
            targets[source, value].add(number[target])
    deterministic = all(len(reached) == 1 for reached in targets.values())

    def entry(state: str, value: int) -> str:
        reached = targets.get((state, value), set())
        return str(min(reached, default=0)) if deterministic else write.set(Values.of(reached))

    rows = grid((entry(state, value) for value in alphabet.values) for state in number)
    index_sets = f"1..{len(number)}, {alphabet.index_set}"
    kind = f"array[{index_sets}] of {'int' if deterministic else 'set of int'}"
    table = write.model.define("next", kind, f"array2d({index_sets}, {rows})")
    accepting = write.set(Values.of(number[state] for state in final))
    return "slide_regular" if deterministic else "slide_nfa", alphabet, f"{table}, 1, {accepting}"


def _transitions(element: Element, symbolic: bool, write: Writer) -> list[tuple[str, Values, str]]:
    found = []
    with element.blamed():
        for text in tuples(element.text()):
            match = _TRANSITION.fullmatch(text)
            if match is None:
                raise Unsupported(f"has {excerpt(text)} where (state,value,state) is expected")
            words = match[2].strip("{}").replace(",", " ").split()
            if symbolic:
                label = Values.of({value_of(word, True, write) for word in words} - {0}, symbolic=True)
            else:
                label = Values.joining(map(interval, words))
            found.append((match[1], label, match[3]))
    return found


def _regular_ends(element: Element) -> tuple[str, list[str]]:
    start = element.one("start")
    if len(start.text().split()) != 1 or "%" in start.text():
        raise start.error("needs the name of one state")
    final = element.one("final")
    if "%" in final.text():
        raise final.error("needs the names of states")
    return start.text(), final.text().split()


def _mdd_ends(transitions: Sequence[tuple[str, Values, str]]) -> tuple[str, list[str]]:
    sources = {source for source, _, _ in transitions}
    targets = {target for _, _, target in transitions}
    roots, terminals = sources - targets, targets - sources
    if len(roots) != 1 or not terminals:
        raise Unsupported(f"needs one root and a terminal, but has {len(roots)} and {len(terminals)}")
    return roots.pop(), sorted(terminals)
