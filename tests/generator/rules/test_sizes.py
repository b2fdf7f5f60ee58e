"""What the generator reports, and what it does past each budget."""

import itertools
from dataclasses import replace

import pytest

from pyslide import InputError, rules
from pyslide.bench import generator_targets
from pyslide.rules import Count, Forbid, Holds, Regex, Rules, Run
from support import ROOT, all_solutions


def test_the_papers_sliding_rules_fuse_into_26_states(tmp_path):
    nurse = rules.load(ROOT / "models" / "nurse" / "rules.toml")
    generated = rules.generate(replace(nurse, rules=nurse.rules[:3]), tmp_path)
    assert "windows: 28 allowed of 64" in generated.report
    assert "before minimising; 26 states, 55 transitions after" in generated.report
    assert "strength: domain consistent" in generated.report and not generated.warnings


def test_wide_windows_are_never_listed(tmp_path):
    wide = [
        Count([1, 2, 3], window=14, max=2),
        Forbid([0] * 14),
        Holds("exists(i in 1..14)(w[i] = 9)", window=14),
    ]
    generated = rules.generate(Rules("n", "0..9", wide), tmp_path)
    assert f"windows: {10**14 - 9**14:,} allowed of {10**14:,}" in generated.report
    assert not generated.warnings


def test_past_the_budget_rules_are_split_into_named_groups(toolchain, solver, tmp_path):
    spec = Rules("n", "0..2", [Count([0], window=4, max=2), Run([1], max=1), Count([2], window=4, max=1)])
    (warning,) = rules.generate(spec, tmp_path, budget=30).warnings
    assert "budget of 30 transitions" in warning and "2 groups: (rule 1, rule 2); (rule 3)" in warning
    model = 'include "n.mzn"; array[1..4] of var 0..2: x; var bool: b; constraint b <-> n(x);'
    found = sorted(
        (one["x"], one["b"]) for one in all_solutions(toolchain, solver, model, include=[tmp_path])
    )
    assert found == [
        (list(x), x.count(0) <= 2 and x.count(2) <= 1 and (1, 1) not in itertools.pairwise(x))
        for x in itertools.product(range(3), repeat=4)
    ]
    assert not rules.generate(spec, tmp_path, budget=20, encoding="fused").warnings


def test_a_long_cycle_is_unrolled_unless_the_option_says_otherwise(tmp_path):
    spec = Rules("n", "0..1", [Count([1], window=5, min=2, max=3)], circular=True)
    strengths = {
        encoding: rules.generate(spec, tmp_path, encoding=encoding).report.rpartition("strength: ")[2]
        for encoding in ("auto", "fused", "unrolled")
    }
    assert strengths["auto"].startswith("domain consistent up to ")
    assert strengths["fused"] == "domain consistent"
    assert strengths["unrolled"] == "domain consistent on the cycle cut open"


@pytest.mark.cross_section
@pytest.mark.parametrize("circular", [False, True])
def test_rules_with_no_automaton_keep_their_meaning(toolchain, solver, tmp_path, circular):
    wide = {"holds": "sum(w) != 99", "window": 3}
    listed = [Holds(**wide, step=2), Holds(**wide, weight=5), Count([0], min=50_000, weight=1)]
    before = [] if circular else [99, 0]
    spec = Rules("n", "0..99", listed, circular=circular, before=before)
    assert len(rules.generate(spec, tmp_path).warnings) == 2
    model = """include "n.mzn"; array[1..4] of var {0, 99}: x; var bool: b; var 0..99: cost;
        constraint b <-> n(x); constraint cost = n_cost(x);"""
    found = all_solutions(toolchain, solver, model, include=[tmp_path])
    assert len(found) == 16
    for one in found:
        line = one["x"] + one["x"][:2] if circular else before + one["x"]
        broken = [sum(line[at : at + 3]) == 99 for at in range(4)]
        assert (one["b"], one["cost"]) == (not any(broken[::2]), 5 * sum(broken) + 1)
    x = [0, 0, 99, 99]
    assert rules.judge(spec, x).cost == next(one["cost"] for one in found if one["x"] == x)


@pytest.mark.parametrize(
    "rule",
    [
        Regex(".* 1 .{40}", name="huge"),
        Holds(lambda w: True, window=14, name="huge"),
    ],
)
def test_an_impossible_size_is_refused_by_name(rule, tmp_path):
    with pytest.raises(InputError, match=r'^rule 2 "huge": its .*(too large|more than)'):
        rules.generate(Rules("n", "0..9", [Run([1], max=3), rule]), tmp_path / "out")
    assert not (tmp_path / "out").exists()


@pytest.mark.sweep
def test_every_target_can_be_measured(capsys):
    generator_targets.main()
    rows = [line.split(" | ") for line in capsys.readouterr().out.splitlines()[2:]]
    assert len(rows) == 5 and all(float(row[-1].rstrip(" |")) > 1 for row in rows)
