"""What sets of hard rules allow, as automata that read the sequence once and nothing else."""

from collections.abc import Sequence
from contextlib import suppress
from functools import reduce
from itertools import count

from slidegen.automata.dfa import DEAD, Dfa, minimise, product
from slidegen.automata.machine import automaton_of, close_cycle
from slidegen.automata.symbols import all_symbols
from slidegen.automata.words import some_word
from slidegen.errors import TooLargeError
from slidegen.rules.checked import CheckedRule, NoAutomatonError
from slidegen.rules.compiler import MAX_STEPS
from slidegen.rules.rule_set import RuleSet

MAX_WORK = 3_000_000
"""Transitions built in all, while looking for conflicts and redundant rules."""


def language_of(parts: Sequence[CheckedRule], steps: int = MAX_STEPS) -> Dfa:
    """Of the parts of one hard rule. Raises `NoAutomatonError` or `TooLargeError`."""

    def of_part(part: CheckedRule) -> Dfa:
        dfa = minimise(automaton_of(part.machine(), part.horizon, None, steps, listed_only=True))
        return minimise(close_cycle(dfa, steps)) if part.horizon.circular else dfa

    return reduce(lambda first, second: minimise(product(first, second, steps)), map(of_part, parts))


class Languages:
    """`rules` holds, by number, the hard rules that fit in the automaton `whole`. The rest are `left_out`."""

    def __init__(self, rule_set: RuleSet) -> None:
        self._values = len(rule_set.context.alphabet)
        self.anything = self.whole = self._over_listed_values([[0] * self._values], [True])
        self.rules: dict[int, CheckedRule] = {}
        self.left_out: dict[int, str] = {}
        self._alone: dict[int, Dfa] = {}
        self._products: dict[tuple[int, int], tuple[Dfa, Dfa]] = {}
        self._work = 0
        hard = rule_set.hard_by_number()
        for at, parts in hard.items():
            try:
                self._alone[at] = language_of(parts)
            except (NoAutomatonError, TooLargeError) as error:
                self.left_out[at] = f"{parts[0].label}: {error}"
        for at in sorted(self._alone, key=lambda at: self._alone[at].size.transitions):
            try:
                self.whole = self._and(self.whole, at)
                self.rules[at] = hard[at][0]
            except TooLargeError:
                self.left_out[at] = f"{hard[at][0].label}: too large to fuse with the other rules"
        self._work = 0

    def of_every_rule(self) -> Dfa:
        for reason in self.left_out.values():
            raise TooLargeError(f"{reason}, so there is no one automaton")
        return self.whole

    def breaking(self, rule: int) -> Dfa:
        """Accepts what the rule does not."""
        dfa = self._alone[rule]
        sink = len(dfa.targets)
        rows = [[dfa.target(state, symbol) for symbol in range(self._values)] for state in range(sink)]
        successors = [[sink if target == DEAD else target for target in row] for row in rows]
        accepting = [not accepts for accepts in dfa.accepting]
        return self._over_listed_values([*successors, [sink] * self._values], [*accepting, True])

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

    def _over_listed_values(self, successors: Sequence[Sequence[int]], accepting: Sequence[bool]) -> Dfa:
        column_of = [min(symbol, self._values) for symbol in range(len(all_symbols(self._values)))]
        costs = [(0,) * (self._values + 1)] * len(successors)
        return minimise(Dfa(column_of, [(*row, DEAD) for row in successors], costs, accepting))
