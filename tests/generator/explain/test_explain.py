"""Explanations against brute force over the rules as written."""

import itertools
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from generator.seeding import seeded
from pyslide import InputError, rules
from pyslide.check.strategies.random_rules import as_rules, has_meaning, rule_sets
from pyslide.reference import rule_sets as oracle
from pyslide.rules import Count, Forbid, Holds, Regex, Rules, Run
from support import ROOT

NURSE = ROOT / "models" / "nurse" / "rules.toml"
SVG = "{http://www.w3.org/2000/svg}"


def allowed_by(table, numbers, length):
    chosen = table | {"rule": [table["rule"][number - 1] for number in numbers]}
    return [list(x) for x in itertools.product(table["values"], repeat=length) if oracle.allows(chosen, x)]


@seeded(120)
@given(rule_sets(soft=False, most=5), st.integers(0, 4))
def test_counts_samples_conflicts_and_redundancies(table, length):
    assume(has_meaning(table, length))
    found = rules.explain(as_rules(table, expressions=False), length, samples=100)
    assume(not found.left_out)
    numbers = range(1, len(table["rule"]) + 1)
    allowed = allowed_by(table, numbers, length)
    assert found.allowed == len(allowed) and sorted(found.samples) == sorted(allowed)
    if not allowed:
        assert not allowed_by(table, found.conflict, length)
        smaller = itertools.combinations(numbers, len(found.conflict) - 1)
        assert all(allowed_by(table, fewer, length) for fewer in smaller)
        return
    kept = set(numbers) - {one.rule for one in found.redundant}
    assert allowed_by(table, kept, length) == allowed
    assert all(allowed_by(table, kept - {number}, length) != allowed for number in kept)
    for one in found.redundant:
        assert set(one.implied_by) <= kept
        for n in range(5) if one.at_every_length else [length]:
            assert allowed_by(table, one.implied_by, n) == allowed_by(table, [*one.implied_by, one.rule], n)


@seeded(600)
@given(rule_sets(), st.data())
def test_a_verdict_counts_every_violation(table, data):
    x = data.draw(st.lists(st.sampled_from(table["values"]), max_size=16))
    x = x if has_meaning(table, len(x)) else x[: len(x) // 7 * 7]
    verdict = rules.judge(as_rules(table, expressions=False), x)
    assert (verdict.allowed, verdict.cost) == (oracle.allows(table, x), oracle.cost(table, x))
    for number, rule in enumerate(table["rule"], 1):
        found = [one for one in verdict.violations if one.rule == number and "costs of" not in one.title]
        assert len(found) == len(oracle.violations(table, rule, x))


def test_the_conflict_is_a_smallest_one_and_not_just_one_with_no_rule_to_spare():
    listed = [Forbid([0]), Forbid([1]), Forbid([2]), Regex("0 .*")]
    assert rules.explain(Rules("n", "0..2", listed), 4).conflict == [1, 4]


@pytest.mark.parametrize(
    ("rule", "around", "places"),
    [
        (Forbid([1, 1]), {}, [(1, 2), (2, 3)]),
        (Forbid([1, 1]), {"circular": True}, [(1, 2), (2, 3), (6, 1)]),
        (Forbid([0, 1]), {"before": [0]}, [(0, 1), (5, 6)]),
        (Count([1], window=3, step=3, min=2), {}, [(4, 6)]),
        (Count([1], max=3), {}, [(1, 6)]),
        (Run([1], min=2, max=2), {}, [(1, 3), (6, 6)]),
        (Run([1], max=3), {"circular": True}, [(6, 3)]),
        (Run([0], min=2), {"before": [1, 0]}, [(0, 0)]),
        (Regex("1* 0 1 .*"), {}, [(5, 5)]),
    ],
)
def test_a_violation_has_its_place(rule, around, places):
    verdict = rules.judge(Rules("n", [0, 1], [rule], **around), [1, 1, 1, 0, 0, 1])
    assert [(one.first, one.last) for one in verdict.breaches] == places


def test_the_default_length_is_one_that_the_rules_can_meet():
    found = rules.explain(Rules("n", [0, 1], [Count([1], min=20)]))
    assert (found.length, found.allowed) == (20, 1)


def test_a_rule_with_no_automaton_is_left_out_and_named():
    found = rules.explain(Rules("n", "0..99", [Forbid([0]), Holds("sum(w) < 9", window=3)]), 3)
    assert (found.allowed, found.left_out, found.samples) == (99**3, [2], [])
    assert "at most 970,299" in str(found) and "left out rule 2" in str(found)


def test_the_command_fails_on_a_violation_and_on_a_conflict(command):
    text = 'name = "n"\nvalues = [-1, 1]\n[[rule]]\nname = "calm"\nforbid = [-1, -1]\n'
    assert command("explain", "rules.toml", "--sequence", "-1,1,-1", rules=text).status == 0
    broken = command("explain", "rules.toml", "--sequence", "[1, -1, -1]")
    assert broken.status == 1 and re.search(r'"calm".*\n  broken at entries 2 to 3: -1 -1', broken.out)
    conflict = command("explain", "rules.toml", rules=f"{text}[[rule]]\nforbid = [1]")
    assert conflict.status == 1 and re.search(r"conflict:\n  rule 1 .*\n  rule 2 ", conflict.out)


def test_the_dot_file_is_the_automaton():
    spec = Rules("n", ["A", "B", "C"], [Run(["A"], min=2, max=3), Forbid(["B", "C"])])
    dot = rules.draw(spec, "dot")
    arrows = re.findall(r'(\d+) -> (\d+) \[label="(.*?)"', dot)
    moves = {(source, value): target for source, target, label in arrows for value in label.split(", ")}
    for x in itertools.product("ABC", repeat=5):
        state = "1"
        for value in x:
            state = moves.get((state, value))
        assert (f"  {state} [shape=doublecircle]" in dot) == rules.judge(spec, x).allowed


@pytest.mark.parametrize("only", [[2, 3], [1, 2, 3], None])
def test_the_picture_shows_every_state_and_arrow_and_nothing_overlaps(command, only):
    command(
        "explain", NURSE, "--svg=a.svg", "--dot=a.dot", "--sequence=Off", *(["--only", *only] if only else [])
    )
    root, dot = ElementTree.parse("a.svg").getroot(), Path("a.dot").read_text()
    boxes = {"state": [], "label": []}
    for group in root.iter(f"{SVG}g"):
        if group.get("class"):
            x, y = map(float, re.findall(r"[-\d.]+", group.get("transform")))
            shape = group[0].attrib
            width, height = (float(shape.get(key) or 2 * int(shape["r"])) for key in ("width", "height"))
            boxes[group.get("class")].append((x, y, width, height))
    assert (len(boxes["state"]), len(boxes["label"])) == (dot.count("circle]"), dot.count(" [label="))
    for one, other in itertools.combinations(boxes["state"] + boxes["label"], 2):
        assert any(2 * abs(one[at] - other[at]) >= one[at + 2] + other[at + 2] for at in (0, 1))


def test_names_stay_text_in_pictures():
    name = '"] <script>&amp; \\N --> */'
    spec = Rules("n", ["<a>", '"b"'], [Forbid(["<a>", "<a>"], name=name)])
    texts = [element.text for element in ElementTree.fromstring(rules.draw(spec)).iter(f"{SVG}text")]
    assert {"<a>", '"b"'} <= set(texts) and any(name in text for text in texts)
    dot = rules.draw(spec, "dot")
    assert r"\"] <script>&amp;amp; \\N --> */" in dot and r'[label="\"b\""' in dot


def test_too_large_a_picture_is_refused():
    with pytest.raises(InputError, match="draw fewer rules, or write DOT"):
        rules.draw(Rules("n", [0, 1], [Count([1], window=12, max=6)]))
