"""Internal. The automaton of a set of rules as a list of moves, for the example models that count them."""

from typing import NamedTuple

from pyslide.generation.tabulation import Tabulator
from slidegen.automata.dfa import DEAD, Dfa
from slidegen.automata.symbols import MARKERS
from slidegen.explain.languages import Languages
from slidegen.rules.model import Rules
from slidegen.rules.rule_set import read_rules

MIP_SOLVER = "coin-bc"


class Move(NamedTuple):
    source: int
    shift: int
    """The place of a value, from 1."""
    target: int


def automaton_of(rules: Rules) -> Dfa:
    return Languages(read_rules(rules, Tabulator(None))).whole


def moves_of(dfa: Dfa) -> list[Move]:
    return [
        Move(state, symbol + 1, target)
        for state in range(len(dfa.moves))
        for symbol in range(len(dfa.column_of) - len(MARKERS))
        if (target := dfa.move(state, symbol)) != DEAD
    ]
