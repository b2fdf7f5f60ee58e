"""Completions and smallest conflicts against brute force."""

import itertools

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from generator.seeding import seeded
from pyslide import rules
from pyslide.check.strategies.random_rules import as_rules, has_meaning, rule_sets
from pyslide.reference import rule_sets as oracle
from pyslide.rules import Count, Forbid, Holds, Rules, Run
from slidegen.explain import completion
from slidegen.rules.kinds import KINDS


def check_against_brute_force(table, given, spec):
    found = rules.complete(spec, given)
    demands = [("rule", number) for number in range(1, len(table["rule"]) + 1)]
    demands += [("entry", at) for at, value in enumerate(given, 1) if value != "?"]

    def met_by(x):
        return {
            (kind, at)
            for kind, at in demands
            if (
                x[at - 1] == given[at - 1]
                if kind == "entry"
                else not oracle.violations(table, table["rule"][at - 1], x)
            )
        }

    met = {frozenset(met_by(x)) for x in itertools.product(table["values"], repeat=len(given))}
    if found.sequence is not None:
        assert met_by(found.sequence) == set(demands) and found.verdict.allowed
        return
    conflict = {*(("rule", n) for n in found.rules), *(("entry", n) for n in found.entries)}
    assert found.is_smallest and not any(conflict <= one for one in met)
    assert all(
        any(set(fewer) <= one for one in met) for fewer in itertools.combinations(demands, len(conflict) - 1)
    )


@seeded(120)
@given(rule_sets(soft=False, most=4, kinds=sorted(set(KINDS) - {"sum"})), st.data())
def test_a_completion_is_right_and_a_conflict_is_a_smallest_one(table, data):
    length = data.draw(st.sampled_from([0, 3, 4, 5, 7] if len(table["values"]) == 2 else [1, 3, 4, 5]))
    assume(has_meaning(table, length))
    given = [data.draw(st.sampled_from([*table["values"], "?", "?"])) for _ in range(length)]
    check_against_brute_force(table, given, as_rules(table, expressions=False))


@pytest.mark.parametrize("given", [[1, "?", 0], [1, 0, "?"]])
def test_the_solver_gives_the_same_answers(monkeypatch, given):
    monkeypatch.setattr(completion, "_STEPS_FOR_AN_AUTOMATON", 0)
    table = {"values": [0, 1], "rule": [{"run": [1], "min": 2}]}
    check_against_brute_force(table, given, as_rules(table))


def test_a_rule_with_no_automaton_is_still_kept():
    spec = Rules("n", ["Work", "Off"], [Count(["Off"], window=28, min=8), Run(["Off"], max=1)])
    found = rules.complete(spec, ["Work"] * 13 + [None] * 15).sequence
    assert found == ["Work"] * 13 + ["Off", "Work"] * 7 + ["Off"]
    wide = Rules("n", "0..99", [Holds("sum(w) = 200", window=3), Forbid([99])])
    assert rules.complete(wide, [4, "?", "?"]).sequence == [4, 98, 98]


def test_values_that_hold_a_space_print_with_commas():
    assert str(rules.complete(Rules("n", ["Rye", "Nut cake"]), ["Nut cake", "?"])).endswith(": Nut cake, Rye")


def test_the_command_fails_only_on_a_conflict(command):
    text = 'name = "n"\nvalues = ["D", "N", "Off"]\n[[rule]]\nforbid = ["N", "*", "D"]\n'
    done = command("explain", "rules.toml", "--sequence", "N", "?", "N", rules=text)
    assert (done.status, done.out) == (0, "A completion: N D N\n")
    stuck = command("explain", "rules.toml", "--sequence", "Off,N,?,D")
    assert stuck.status == 1 and stuck.out.endswith("(no N * D)\n  entry 2 is N\n  entry 4 is D\n")
