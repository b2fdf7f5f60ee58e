"""What single keys mean where the random rule sets do not reach, and what draws a warning."""

import itertools
from pathlib import Path

import pytest

from pyslide import InputError, rules
from pyslide.rules import Allow, Automaton, Count, Forbid, Holds, Regex, Rest, Rules, Run, Sum, Transition
from support import all_solutions, flatzinc, matrix

ODD = ["6-14", "14-22", "on-call", "Früh", "day off"]


@pytest.mark.parametrize("name", ODD)
@pytest.mark.parametrize("spelling", ["{}", "'{}'"])
def test_an_odd_name_means_its_value(name, spelling):
    written = spelling.format(name)
    spec = Rules("n", ODD, [Holds(f"w[1] = {written} -> w[2] != {written}", window=2), Regex(f"{written} .")])
    assert sorted(rules.explain(spec, 2, samples=9).samples) == sorted(
        [name, other] for other in ODD if other != name
    )


@pytest.mark.parametrize(
    "rule",
    [Holds("w[1] = 14 - 22", window=1), Holds("w[1] = 30-14-22", window=1), Regex("N+"), Regex("[1-2]")],
)
def test_a_name_that_could_be_something_else_is_refused_with_how_to_write_it(rule):
    with pytest.raises(InputError, match="write the value in single quotes"):
        rules.judge(Rules("n", ["14-22", "N", "N+", "1-2"], [rule]), [])


@pytest.mark.parametrize(
    ("rule", "warning"),
    [
        (Holds("w[1] = A \\/ w[1] != A", window=2), "forbids nothing"),
        (Holds("w[1] > 5", window=1), "forbids everything"),
        (Count(["A"], window=3, max=3), "forbids nothing"),
        (Count(["A"], window=3, min=4, weight=2), "charges for everything"),
        (Count(["A"], min=0), "forbids nothing"),
        (Run(["A"], min=1), "forbids nothing"),
        (Run(["A", "B"], max=0), "forbids everything"),
        (Regex(".*"), "forbids nothing"),
        (Forbid(["*", "*"]), "forbids everything"),
        (Forbid(["A", "*"]), None),
        (Run(["A"], min=2), None),
        (Count(["A"], max=300), None),
        (Regex(". . .*"), None),
    ],
)
@pytest.mark.parametrize("circular", [False, True])
def test_a_rule_with_no_effect_or_no_solution_draws_a_warning(tmp_path, rule, warning, circular):
    found = rules.generate(Rules("n", ["A", "B"], [rule], circular=circular), tmp_path).warnings
    assert [text.rpartition(") ")[2] for text in found] == [warning] * bool(warning)


def test_before_is_never_ignored_silently(tmp_path):
    listed = [Forbid([0, 0]), Automaton([Transition(on=[0])]), Count([0], max=1)]
    generated = rules.generate(Rules("n", [0, 1], listed, takes_before=True), tmp_path)
    assert [text.partition(":")[0] for text in generated.warnings] == ["rule 2"]
    assert generated.report.startswith("rule 2, rule 3: a rule about the whole sequence looks at x alone")
    assert "rule 2, rule 3" in rules.judge(Rules("n", [0, 1], listed), [0], before=[1]).notes[0]
    assert rules.generate(Rules("n", [0, 1], listed[2:], before=[0]), tmp_path).warnings


def test_a_month_that_continues_cannot_end_in_a_trap():
    rule = Holds("(w[1] = N /\\ w[2] != N) -> (w[2] = Off /\\ w[3] = Off)", window=3)
    for continues in (False, True):
        spec = Rules("n", ["D", "N", "Off"], [rule], continues=continues)
        assert rules.judge(spec, ["Off", "N", "D"]).allowed != continues
        assert rules.judge(spec, ["Off", "N", "Off"]).allowed


def test_a_wide_window_is_tabulated_over_the_entries_that_it_reads(tmp_path):
    rule = Holds("exists(k in 0..2)(w[7*k+6] = Off /\\ w[7*k+7] = Off)", window=21, step=7)
    sizes = []
    for takes_before in (False, True):
        spec = Rules("n", ["Day", "Late", "Night", "Off"], [rule], takes_before=takes_before)
        generated = rules.generate(spec, tmp_path)
        assert f"windows: {4**21 - 15**3 * 4**15:,} allowed" in generated.report and not generated.warnings
        sizes.append(int(generated.report.split("; ")[1].split()[0]))
    assert sizes[0] < 40 and sizes[1] < 3 * sizes[0]


def test_a_wide_count_or_sum_stays_a_sum(toolchain, solver, tmp_path):
    listed = [Count(["Off"], window=28, min=8), Sum("hours", window=7, max=48)]
    spec = Rules("n", ["A", "B", "C", "Off"], listed, attributes={"hours": [8, 10, 12, 0]})
    assert not rules.generate(spec, tmp_path).warnings
    model = 'include "n.mzn"; array[1..28] of var 1..4: x; constraint n(x);'
    text = flatzinc(toolchain, solver, model, include=[tmp_path])
    assert text.count("constraint ") < 150


def test_rest_counts_across_free_days_and_times_give_minutes():
    times = {"E": "07:00-15:00", "N": "21:30-07:30"}
    spec = Rules("n", ["E", "N", "Off"], [Rest("23:45"), Sum("minutes", max=1079)], times=times)
    assert [(one.rule, one.first, one.last) for one in rules.judge(spec, ["N", "Off", "E"]).violations] == [
        (1, 1, 3),
        (2, 1, 3),
    ]
    assert rules.judge(spec, ["E", "N"], only=[1]).allowed


def test_an_attribute_follows_the_order_of_the_file_or_its_names():
    for amounts in ([70, 0, 20], {"0": 0, "2": 20, "Top": 70}):
        listed = [Sum("a", max=0, weight=1, per_unit=True), Holds("a[w[1]] = 20", window=1, weight=1000)]
        spec = Rules("n", [7, 0, 2], listed, groups={"Top": [7]}, attributes={"a": amounts})
        assert rules.judge(spec, [7, 2, 2]).cost == 1110


def test_a_file_builds_on_another(tmp_path):
    (tmp_path / "base").mkdir()
    (tmp_path / "base" / "all.toml").write_text(
        'name = "base"\nvalues = [0, 1]\nparameters = ["p"]\n[groups]\nOn = [1]\n'
        '[[rule]]\nname = "long"\nrun = ["On"]\nmax = 5\n[[rule]]\ncount = [0]\nmin = "p"\n'
    )
    (tmp_path / "own.toml").write_text(
        'extends = "base/all.toml"\nname = "own"\nparameters = ["q"]\n[groups]\nNone = [0]\n'
        '[[rule]]\nforbid = ["None"]\n[[rule]]\nname = "long"\nrun = ["On"]\nmax = "q"\n'
    )
    listed = [Run(["On"], max="q", name="long"), Count([0], min="p"), Forbid(["None"])]
    expected = Rules("own", [0, 1], listed, parameters=["p", "q"], groups={"On": [1], "None": [0]})
    assert rules.load(tmp_path / "own.toml") == expected


def test_a_cyclic_sequence_needs_whole_weeks_to_have_weekends(toolchain, tmp_path):
    spec = Rules("n", [0, 1], [rules.Weekends([1], max=1)], circular=True)
    with pytest.raises(InputError, match="rule 1: a cyclic sequence must be whole weeks"):
        rules.judge(spec, [0] * 8)
    rules.generate(spec, tmp_path)
    with pytest.raises(AssertionError, match="whole weeks"):
        flatzinc(
            toolchain,
            "gecode",
            'include "n.mzn"; array[1..8] of var 0..1: x; constraint n(x);',
            include=[tmp_path],
        )


@pytest.mark.cross_section
@pytest.mark.parametrize(
    ("options", "calls", "expected"),
    [
        ("--arity 2", "slide_2(x, [| 1, 1 |]), cardpath_2(1, x, [| 1, 2 |])", [0, 1]),
        ("--name n --arity 2 --holds w[1]<w[2]", "n(x), n_count(x)", [0, 1]),
        ("--name n --arity 2 --holds w[1]<=w[2] --values 1..2", "n(x), n_count(x)", [1, 2]),
        ("rules.toml", "n(x, [2], 1), n(x, 2), n_cost(x, 3)", [0, 1, -6]),
    ],
)
def test_fixed_arguments_work_in_assert_and_output(command, toolchain, options, calls, expected):
    text = """name = "n"\nvalues = [1, 2]\nparameters = ["p"]\ntakes_before = true
        [[rule]]\nrun = [1]\nmax = "p"\n[[rule]]\nforbid = [1]\nweight = "-p"\n[[rule]]\nregex = "1 .*" """
    library = Path(command("generate", *options.split(), "-o", "out", rules=text).out.split()[-1]).name
    model = f"""include "{library}"; array[1..3] of var 1..2: x = [1, 1, 2]; var 1..1: y :: add_to_output;
        constraint let {{ array[int] of int: x = [1, 1, 2]; array[int] of int: found = [{calls}] }} in
          assert(found = {expected}, show(found));
        array[int] of int: shown :: output_only :: add_to_output = [{calls.replace("x", "fix(x)")}];"""
    assert all_solutions(toolchain, "gecode", model, include=["out"])[0]["shown"] == expected


ROWS = [[1, 1, 2], [1, 2, 2], [2, 2, 1], [2, 1, 1], [2, 2, 3], [2, 3, 1], [3, 1, 1], [1, 1, 1]]


@pytest.mark.parametrize(
    ("call", "listed"),
    [
        (f"slide(x, {matrix(ROWS)})", [Allow(ROWS)]),
        ("slide_among(1, 2, 4, x, {1, 3})", [Count([1, 3], window=4, min=1, max=2)]),
        ("slide_sum(5, 6, 3, x)", [Sum("itself", window=3, min=5, max=6)]),
        ("stretch(x, [2, 1, 1], [3, 2, 6])", [Run([1], min=2, max=3), Run([2], max=2)]),
        ("stretch_open(x, [3, 1, 1], [4, 6, 6])", [Run([1], min=3, max=4, ends="open")]),
        ("slide_run_rule(x, {1, 2}, 2, 3, [])", [Run([1, 2], min=2, max=3)]),
    ],
)
def test_minizinc_and_python_build_automata_of_one_language(toolchain, call, listed):
    automaton = rules.automaton(Rules("n", "1..3", listed, attributes={"itself": [1, 2, 3]}))
    target = {(source, value): to for source, value, to in automaton.transitions}

    def accepts(word):
        state = 0
        for value in word:
            state = target.get((state, value))
        return state in automaton.accepting

    model = f'include "slide.mzn"; array[1..6] of var 1..3: x; constraint {call};'
    assert "regular" in flatzinc(toolchain, "gecode", model)
    expected = [list(word) for word in itertools.product([1, 2, 3], repeat=6) if accepts(word)]
    assert expected and sorted(one["x"] for one in all_solutions(toolchain, "gecode", model)) == expected
