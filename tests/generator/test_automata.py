"""The compiled automata against the oracle, on every short sequence. No MiniZinc is needed for that."""

import itertools

from hypothesis import given
from hypothesis import strategies as st

from generator.seeding import seeded
from pyslide.check.strategies.random_rules import as_rules, rule_sets
from pyslide.reference import rule_sets as oracle
from slidegen.rules.alphabet import END, OTHER, START
from slidegen.rules.compiler import Options, compile_rules
from slidegen.rules.dfa import DEAD, Dfa, minimise
from slidegen.rules.meaning import read_rules


def walk(dfa, symbols):
    state = cost = 0
    for symbol in symbols:
        if dfa.move(state, symbol) == DEAD:
            return False, cost
        cost += dfa.costs[state][dfa.column_of[symbol]]
        state = dfa.move(state, symbol)
    return dfa.accepting[state], cost


def unrolled(group, word):
    overhang = max(meaning.machine.overhang for meaning in group.meanings)
    return [*word, END, *itertools.islice(itertools.cycle(word), overhang)]


@seeded(250)
@given(rule_sets(), st.data())
def test_automata_agree_with_the_rules_as_written(table, data):
    rules = read_rules(as_rules(table, expressions=False), None)
    hard, soft = compile_rules(rules, None, Options(data.draw(st.sampled_from(["fused", "separate"]))))
    values = [*table["values"], "stranger"]
    before = front = None
    if table.get("takes_before"):
        front = data.draw(st.lists(st.integers(0, len(values) - 2), max_size=5))
        before = [values[symbol] for symbol in front]
    lead = [] if front is None else [*front, START]
    symbols = range(len(values) - 1)
    words = [
        word for n in range(7 if len(symbols) == 2 else 5) for word in itertools.product(symbols, repeat=n)
    ]
    words += [
        word for n in range(4) for word in itertools.product([*symbols, OTHER], repeat=n) if OTHER in word
    ]
    words += data.draw(st.lists(st.lists(st.sampled_from(symbols), min_size=5, max_size=12), max_size=5))
    for word in words:
        x = [values[symbol] for symbol in word]
        assert sum(walk(g.dfa, lead + unrolled(g, word))[1] for g in soft.groups) == oracle.cost(
            table, x, before
        )
        if not hard.groups:
            continue
        allowed = oracle.allows(table, x, before)
        if table["circular"]:
            assert all(walk(group.dfa, unrolled(group, word))[0] for group in hard.groups) == allowed
            assert all(walk(group.ring.dfa, word)[0] for group in hard.groups) == allowed
        else:
            assert all(walk(group.dfa, [*lead, *word])[0] for group in hard.groups) == allowed


@seeded(150)
@given(st.data())
def test_minimising_keeps_the_behaviour_and_leaves_no_two_states_alike(data):
    size = data.draw(st.integers(1, 6))

    def rows(cells):
        return data.draw(st.lists(st.tuples(cells, cells), min_size=size, max_size=size))

    accepting = data.draw(st.lists(st.booleans(), min_size=size, max_size=size))
    dfa = Dfa(
        [0, 1, 0, 0, 0], rows(st.integers(DEAD, size - 1)), rows(st.sampled_from([0, 0, 0, 1])), accepting
    )
    minimal = minimise(dfa)
    words = [word for n in range(7) for word in itertools.product([0, 1], repeat=n)]

    def future(automaton, prefix):
        paid = walk(automaton, prefix)[1]
        outcomes = (walk(automaton, prefix + word) for word in words)
        return tuple(cost - paid if accepted else None for accepted, cost in outcomes)

    assert future(minimal, ()) == future(dfa, ())
    prefixes = {}
    for word in words:
        state = 0
        for symbol in word:
            state = minimal.move(state, symbol)
        prefixes.setdefault(state, word)
    prefixes.pop(DEAD, None)
    assert len(prefixes) == minimal.size.states
    # Costs paid at different moments make states differ, so the futures must show each step's cost too.
    steps = {
        (future(minimal, p), tuple(walk(minimal, p + w)[1] - walk(minimal, p)[1] for w in words))
        for p in prefixes.values()
    }
    assert len(steps) == minimal.size.states
