"""Every predicate and function of slide.mzn has a form for fixed arguments, which agrees with the oracles."""

import itertools
import json
import re

import pytest

from pyslide.check.model import literal
from pyslide.check.sampling import draw_cases
from pyslide.check.subjects import subjects_of
from pyslide.paths import library_path
from support import run_minizinc

SUBJECTS = [subject for family in ("windows", "automata", "sequences") for subject in subjects_of(family)]


def fixed_calls(case):
    """The call on each assignment, with the oracle's verdict."""
    for values in itertools.islice(itertools.product(*(one.values for one in case.variables)), 0, None, 2):
        given = {one.name: value for one, value in zip(case.variables, values, strict=True)}
        texts = {
            one.name: f"to_enum({one.declared}, {value})" if one.is_enum else literal(value)
            for one, value in zip(case.variables, values, strict=True)
        }
        yield (
            re.sub(r"\w+", lambda word, texts=texts: texts.get(word[0], word[0]), case.call),
            case.holds(given),
        )


def on_each_release(subject):
    """MiniZinc 2.6 crashes on the comprehension that makes the optional entries, once it is fixed."""
    marks = () if subject.name == "slide_among_optional" else pytest.mark.cross_section
    return pytest.param(subject, marks=marks, id=subject.name)


@pytest.mark.parametrize("subject", [on_each_release(subject) for subject in SUBJECTS])
def test_a_parameter_has_the_oracles_value(toolchain, subject):
    cases = draw_cases(subject, 14, seed=0)
    calls, verdicts = zip(*(pair for case in cases for pair in fixed_calls(case)), strict=True)
    declarations = "".join({f"{item};" for case in cases for item in case.declarations})
    model = f"""include "slide.mzn"; {declarations} array[int] of bool: verdicts = [{", ".join(calls)}];
        output [show(verdicts)];"""
    finished = run_minizinc(toolchain, "gecode", model)
    assert finished.returncode == 0, finished.stderr[-2000:]
    found = json.loads(finished.stdout.splitlines()[0])
    assert [call for call, ours, right in zip(calls, found, verdicts, strict=True) if ours != right] == []
    assert set(verdicts) == {False, True}


T, D = "[| 1, 2 | 2, 2 | 2, 1 |]", "[| 1, 2 | 1, 0 |], 1"
OPTIONAL = "[| 1, 2 | 1, <> |], 1"
CALLS = [
    *(f"slide{form}(x, {T}, 1)" for form in ("", "_circular", "_decomposed", "_intersection", "_automaton")),
    f"slide(array2d(1..2, 1..2, x), {T})",
    f"cardpath(x, {T}) = 2",
    f"cardpath(2, x, {T})",
    f"cardpath_circular(2, x, {T}, 1)",
    "slide_among(1, 1, 2, x, {2}, 2)",
    "slide_sum(3, 4, 2, x)",
    *(f"stretch{form}(x, [1, 2], [2, 3])" for form in ("", "_open", "_circular")),
    *(f"slide_regular(x, {d}, 1..2)" for d in (D, OPTIONAL)),
    f"slide_states(x, {D})[4] = 2",
    "slide_nfa(x, [| {1}, {1, 2} | {}, {} |], 1, {2})",
    f"slide_cost_regular(x, {D}, 1..2, [| 0, 1 | 0, 0 |], 1)",
    *(f"slide_{name}(x, {D}, 1..2, 1)" for name in ("hamming", "edit")),
    *(f"slide_lex_{name}(x, reverse(x))" for name in ("less", "lesseq")),
]


def test_every_subjects_predicate_is_called():
    names = {call.partition("(")[0] for call in CALLS}
    assert {re.sub("_(total|2d|optional)$", "", subject.name) for subject in SUBJECTS} == names


@pytest.mark.cross_section
def test_output_agrees_with_the_constraint(toolchain):
    calls = f"[{', '.join(CALLS)}]"
    model = f"""include "slide.mzn"; array[1..4] of var 1..2: x; array[int] of var bool: posted = {calls};
        output ["\\(x) \\(posted) \\({calls})\\n"];"""
    finished = run_minizinc(toolchain, "gecode", model, "-a")
    lines = re.findall(r"^\[.*?\] (\[.*?\]) (\[.*?\])$", finished.stdout, re.MULTILINE)
    assert len(lines) == 16, finished.stderr[-2000:]
    assert all(posted == shown for posted, shown in lines)


@pytest.mark.cross_section
def test_a_solution_checker_may_call_them(toolchain, tmp_path):
    checker = tmp_path / "rows.mzc.mzn"
    # MiniZinc runs a checker without the model's -I.
    file = (library_path() / "slide_checker.mzn").as_posix()
    checker.write_text(f'include "{file}"; array[1..3] of int: x; output ["<\\(cardpath(x, {T}))>"];')
    finished = run_minizinc(toolchain, "gecode", "array[1..3] of var 2..2: x :: add_to_output;", checker)
    assert "<2>" in finished.stdout, finished.stderr


def test_a_long_row_does_not_overflow_the_stack(toolchain):
    calls = [call for call in CALLS if "array2d" not in call]
    model = f"""include "slide.mzn"; array[int] of int: x = [i mod 2 + 1 | i in 1..10000];
        output [show([{", ".join(calls)}][1])];"""
    assert run_minizinc(toolchain, "gecode", model).stdout.startswith("true")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (f"slide([1], {T}, 0)", "slide: `step` must be at least 1"),
        ("slide_sum(0, 1, 0, [1])", "slide_sum: `k` must be at least 1"),
        ("slide_regular([1], [| 3 |], 1, {1})", "slide_regular: `d` must be made of states in 1..1"),
        ("slide_regular([1], [| 3, <> |], 1, {1})", "`d` must be made of states in 1..1, but holds 3"),
        ("stretch([1], [1], [1, 2])", "stretch: `longest` must be indexed like `shortest`"),
    ],
)
def test_a_bad_argument_is_named(toolchain, call, message):
    assert (
        message
        in run_minizinc(toolchain, "gecode", f'include "slide.mzn"; bool: b = {call}; constraint b;').stderr
    )
