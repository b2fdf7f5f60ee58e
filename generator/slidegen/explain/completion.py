"""Fills in the free entries of a sequence, or says which rules and entries make that impossible."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from slidegen.automata.dfa import Dfa
from slidegen.automata.search import common_word
from slidegen.errors import TooLargeError
from slidegen.explain.conflicts import smallest_conflict
from slidegen.explain.languages import language_of
from slidegen.explain.verdict import Verdict, judge_rows, read_sequence
from slidegen.names import in_a_row
from slidegen.render import render
from slidegen.rules import checks
from slidegen.rules.alphabet import FREE
from slidegen.rules.checked import NoAutomatonError, Row
from slidegen.rules.compiler import Options
from slidegen.rules.libraries import for_rule_set
from slidegen.rules.model import Value
from slidegen.rules.rule_set import RuleSet

MAX_LENGTH = 2_000
_STEPS_FOR_AN_AUTOMATON = 200_000
_STEPS_FOR_A_SEARCH = 200_000
# What the search for a conflict may spend. A call of the solver counts as a search that ran out.
_STEPS_IN_ALL = 16_000_000


@dataclass(frozen=True)
class Completion:
    """Rules and entries are numbered from 1. `str` gives it as text."""

    sequence: Sequence[Value] | None
    """One that keeps the hard rules, though it need not be the cheapest; None if there is none."""
    verdict: Verdict | None = None
    """On that sequence."""
    rules: Sequence[int] = ()
    entries: Sequence[int] = ()
    """With no sequence: these rules and these fixed entries conflict."""
    is_smallest: bool = True
    """False if the search for a smaller conflict ran out of its budget."""
    _titles: Mapping[int, str] = field(default_factory=dict, repr=False)
    _given: Sequence[object] = field(default=(), repr=False)

    def __str__(self) -> str:
        return "\n".join(self._lines())

    def _lines(self) -> Iterator[str]:
        if self.sequence is not None and self.verdict is not None:
            yield f"A completion: {in_a_row(self.sequence)}"
            yield from self.verdict._lines()
            return
        yield "There is no completion, because these conflict:"
        yield from (f"  {self._titles[rule]}" for rule in self.rules)
        yield from (f"  entry {entry} is {self._given[entry - 1]}" for entry in self.entries)
        if not self.is_smallest:
            yield "Note: the search for a smaller conflict stopped at its budget"


class _Demand(NamedTuple):
    is_rule: bool
    number: int


class _Search:
    def __init__(self, rules: RuleSet, given: Sequence[int | None]) -> None:
        self._rules = rules
        self._given = given
        self._hard = rules.hard_by_number()
        self._automata: dict[int, Dfa | None] = {}
        self._steps = 0
        self.word: list[int] = []
        self.demands = [_Demand(True, number) for number in self._hard]
        self.demands += [_Demand(False, at) for at, symbol in enumerate(given, 1) if symbol is not None]

    def attempt(self, demands: Sequence[_Demand]) -> set[_Demand] | None:
        """Only the rules that some word has broken take part in the search for the next."""
        wanted = set(demands)
        fixed = [symbol if (False, at) in wanted else None for at, symbol in enumerate(self._given, 1)]
        active: list[int] = []
        while (word := self._word(active, fixed)) is not None:
            broken = [number for number in self._hard if not self._keeps(number, word)]
            if not (missed := [number for number in broken if (True, number) in wanted]):
                self.word = word
                entries = (
                    _Demand(False, at) for at, symbol in enumerate(word, 1) if symbol == self._given[at - 1]
                )
                return {*entries, *(_Demand(True, number) for number in self._hard if number not in broken)}
            assert not set(missed) & set(active), "the search and the rules disagree"
            active += [number for number in missed if self._automaton(number)] or missed
        return None

    def _keeps(self, number: int, word: Sequence[int]) -> bool:
        if dfa := self._automaton(number):
            return dfa.accepts(word)
        row = Row(self._rules.context.horizon.before, word)
        return not any(part.violations_in_each([row])[0] for part in self._hard[number])

    def _automaton(self, number: int) -> Dfa | None:
        if number not in self._automata:
            self._automata[number] = None
            with suppress(NoAutomatonError, TooLargeError):
                self._automata[number] = language_of(self._hard[number], _STEPS_FOR_AN_AUTOMATON)
        return self._automata[number]

    def _word(self, numbers: Sequence[int], fixed: Sequence[int | None]) -> list[int] | None:
        if self._steps > _STEPS_IN_ALL:
            raise TooLargeError("the search is past its budget")
        automata = [dfa for number in numbers if (dfa := self._automaton(number))]
        if len(automata) == len(numbers):
            with suppress(TooLargeError):
                values = len(self._rules.context.alphabet)
                word, steps = common_word(automata, fixed, self._given, values, _STEPS_FOR_A_SEARCH)
                self._steps += steps + len(fixed) * sum(5 + dfa.size.states // 50 for dfa in automata)
                return word
        self._steps += _STEPS_FOR_A_SEARCH
        return self._solved(numbers, fixed)

    def _solved(self, numbers: Sequence[int], fixed: Sequence[int | None]) -> list[int] | None:
        context, alphabet = self._rules.context, self._rules.context.alphabet
        chosen = replace(self._rules, parts=[part for number in numbers for part in self._hard[number]])
        (library,) = for_rule_set(chosen, Options("direct")).files.values()
        domains = [None if symbol is None else alphabet.number(symbol) for symbol in fixed]
        question = render(
            "rules/completion.mzn.j2", name=chosen.name, values=alphabet.numbers, domains=domains
        )
        found = context.tabulate.first_solution(library + question)
        return None if found is None else list(map(alphabet.numbers.index, found))


def complete(rules: RuleSet, sequence: Sequence[Value | None]) -> Completion:
    """An entry that is None, or a question mark that is not a value, is free."""
    alphabet = rules.context.alphabet
    with checks.place("the sequence"):
        entries = checks.items(sequence, "it")
        checks.integer(len(entries), "its length", 0, MAX_LENGTH)
        entries = [None if entry == FREE and FREE not in alphabet.names else entry for entry in entries]
        given = read_sequence(alphabet, entries, free=None)
    rules.check_length(len(given))
    search = _Search(rules, given)
    if search.attempt(search.demands) is not None:
        (verdict,) = judge_rows(rules, [Row(rules.context.horizon.before, search.word)])
        return Completion([alphabet.values[symbol] for symbol in search.word], verdict)
    conflict, is_smallest = smallest_conflict(search.demands, search.attempt)
    return Completion(
        None,
        rules=[demand.number for demand in conflict if demand.is_rule],
        entries=[demand.number for demand in conflict if not demand.is_rule],
        is_smallest=is_smallest,
        _titles={part.number: str(part) for part in reversed(rules.parts)},
        _given=entries,
    )
