"""Internal. What sets of hard rules allow, as automata that read the sequence once and nothing else."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import count

from slidegen.rules.checks import TooLargeError
from slidegen.rules.compiler import MAX_STEPS
from slidegen.rules.dfa import DEAD, Dfa, minimise, product
from slidegen.rules.machine import automaton_of, close_ring
from slidegen.rules.meaning import Meaning, RuleSet
from slidegen.rules.words import some_word

MAX_WORK = 3_000_000
"""Transitions built in all, while looking for conflicts and redundant rules."""


class Languages:
    """`rules` holds the hard rules that fit in one automaton, `whole`. The rest are `left_out`."""

    def __init__(self, rule_set: RuleSet) -> None:
        self._horizon = rule_set.horizon
        self._values = len(rule_set.horizon.alphabet)
        self.anything = self.whole = self._over_listed_values([[0] * self._values], [True])
        self.rules: dict[int, Meaning] = {}
        self.left_out: dict[int, str] = {}
        self._alone: dict[int, Dfa] = {}
        self._products: dict[tuple[int, int], tuple[Dfa, Dfa]] = {}
        self._work = 0
        for at, meaning in enumerate(rule_set.meanings):
            if meaning.weight is None:
                try:
                    self._alone[at] = self._automaton(meaning)
                except TooLargeError as error:
                    self.left_out[at] = f"{meaning.label}: {error}"
        for at in sorted(self._alone, key=lambda at: self._alone[at].size.transitions):
            try:
                self.whole = self._and(self.whole, at)
                self.rules[at] = rule_set.meanings[at]
            except TooLargeError:
                self.left_out[at] = f"{rule_set.meanings[at].label}: too large to fuse with the other rules"
        self._work = 0

    def breaking(self, rule: int) -> Dfa:
        """Accepts what the rule does not."""
        dfa = self._alone[rule]
        sink = len(dfa.moves)
        rows = [[dfa.move(state, symbol) for symbol in range(self._values)] for state in range(sink)]
        moves = [[sink if target == DEAD else target for target in row] for row in rows]
        accepting = [not accepts for accepts in dfa.accepting]
        return self._over_listed_values([*moves, [sink] * self._values], [*accepting, True])

    def under(self, start: Dfa, rules: Sequence[int]) -> Dfa:
        """What `start` accepts and these rules allow."""
        for rule in sorted(rules, key=lambda at: self._alone[at].size.transitions):
            start = self._and(start, rule)
        return start

    def smallest_conflict(self, start: Dfa, rules: Sequence[int], length: int) -> tuple[list[int], bool]:
        """Some of the rules that, like all of them, allow nothing of `start`; and whether no fewer do."""
        needed = list(rules)
        with suppress(TooLargeError):
            for rule in reversed(rules):
                others = [other for other in needed if other != rule]
                if some_word(self.under(start, others), length) is None:
                    needed = others
            for size in count():
                if size == len(needed):
                    return needed, True
                if (found := self._conflict_within(size, start, rules, length)) is not None:
                    return sorted(found), True
        return needed, False

    def _conflict_within(self, size: int, start: Dfa, rules: Sequence[int], length: int) -> list[int] | None:
        """Any conflict has a rule that a given sequence breaks, so only those rules are tried."""
        self._spend(length * (1 + len(rules)) // 4 + start.size.transitions)
        if (word := some_word(start, length)) is None:
            return []
        untried = list(rules)
        for rule in rules if size else ():
            if not self._alone[rule].accepts(word):
                untried.remove(rule)
                found = self._conflict_within(size - 1, self._and(start, rule), untried, length)
                if found is not None:
                    return [rule, *found]
        return None

    def _and(self, dfa: Dfa, rule: int) -> Dfa:
        # The entry holds on to `dfa`, so that its id is not used again.
        if (id(dfa), rule) not in self._products:
            self._spend(0)
            try:
                unfolded = product(dfa, self._alone[rule], MAX_STEPS)
            except TooLargeError:
                self._work += MAX_STEPS
                raise
            self._work += 20 + unfolded.size.transitions
            self._products[id(dfa), rule] = dfa, minimise(unfolded)
        return self._products[id(dfa), rule][1]

    def _spend(self, work: int) -> None:
        self._work += work
        if self._work > MAX_WORK:
            raise TooLargeError("past the budget")

    def _automaton(self, meaning: Meaning) -> Dfa:
        if meaning.machine is None:
            raise TooLargeError(meaning.obstacle)
        dfa = minimise(automaton_of(meaning.machine, self._horizon, None, MAX_STEPS, listed_only=True))
        return minimise(close_ring(dfa, MAX_STEPS)) if self._horizon.circular else dfa

    def _over_listed_values(self, moves: Sequence[Sequence[int]], accepting: Sequence[bool]) -> Dfa:
        column_of = [min(symbol, self._values) for symbol in range(len(self._horizon.alphabet.symbols))]
        costs = [(0,) * (self._values + 1)] * len(moves)
        return minimise(Dfa(column_of, [(*row, DEAD) for row in moves], costs, accepting))
