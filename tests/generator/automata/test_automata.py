"""The compiled automata against the oracle, on every short sequence. No MiniZinc is needed for that."""

import itertools

from hypothesis import given
from hypothesis import strategies as st

from generator.seeding import seeded
from pyslide.check.strategies.random_rules import as_rules, has_meaning, rule_sets
from pyslide.reference import rule_sets as oracle
from slidegen.automata.dfa import DEAD, Dfa, minimise
from slidegen.automata.symbols import END, OTHER, PAD, START
from slidegen.rules.compiler import Options, compile_side
from slidegen.rules.rule_set import read_rules


def walk(dfa, symbols):
    state = cost = 0
    for symbol in symbols:
        if dfa.target(state, symbol) == DEAD:
            return False, cost
        cost += dfa.costs[state][dfa.column_of[symbol]]
        state = dfa.target(state, symbol)
    return dfa.accepting[state], cost


def spelled(side, group, front, word, *, ends):
    """As the generated library hands it to the automaton."""
    lead = [] if front is None else [*front, START]
    if side.padded:
        lead = [PAD] * (-len(front) % group.period) + [START, *lead]
    return [*lead, *word, *([END, *itertools.islice(itertools.cycle(word), group.overhang)] if ends else [])]


def having_automata(table, *sides):
    numbers = {rule.number for side in sides for group in side.plan.groups for rule in group.rules}
    return table | {"rule": [rule for number, rule in enumerate(table["rule"], 1) if number in numbers]}


@seeded(400)
@given(rule_sets(), st.data())
def test_automata_agree_with_the_rules_as_written(table, data):
    rules = read_rules(as_rules(table, expressions=False), None)
    options = Options(data.draw(st.sampled_from(["unrolled", "separate"])))
    hard = compile_side(rules.hard, options, listed_only=True)
    soft = compile_side(rules.soft, options, listed_only=False)
    table, cyclic = having_automata(table, hard, soft), table["circular"]
    values = [*table["values"], "stranger"]
    before = front = None
    if table.get("takes_before"):
        front = data.draw(st.lists(st.integers(0, len(values) - 2), max_size=10))
        before = [values[symbol] for symbol in front]
    symbols = range(len(values) - 1)
    words = [
        word for n in range(7 if len(symbols) == 2 else 5) for word in itertools.product(symbols, repeat=n)
    ]
    words += [
        word for n in range(4) for word in itertools.product([*symbols, OTHER], repeat=n) if OTHER in word
    ]
    random = data.draw(st.randoms(use_true_random=True))
    words += [random.choices(symbols, k=length) for length in [7, 8, 9, 13, 14, 15] * 8]
    for word in words:
        if not has_meaning(table, len(word)):
            continue
        x = [values[symbol] for symbol in word]
        paid = (walk(g.dfa, spelled(soft, g, front, word, ends=True))[1] for g in soft.plan.groups)
        assert sum(paid) == oracle.cost(table, x, before)
        if not hard.plan.groups:
            continue
        allowed = oracle.allows(table, x, before)
        assert (
            all(walk(g.dfa, spelled(hard, g, front, word, ends=cyclic))[0] for g in hard.plan.groups)
            == allowed
        )
        if all(group.closed for group in hard.plan.groups):
            assert all(walk(group.closed.dfa, word)[0] for group in hard.plan.groups) == allowed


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
            state = minimal.target(state, symbol)
        prefixes.setdefault(state, word)
    prefixes.pop(DEAD, None)
    assert len(prefixes) == minimal.size.states
    # Costs paid at different moments make states differ, so the futures must show each step's cost too.
    steps = {
        (future(minimal, p), tuple(walk(minimal, p + w)[1] - walk(minimal, p)[1] for w in words))
        for p in prefixes.values()
    }
    assert len(steps) == minimal.size.states
