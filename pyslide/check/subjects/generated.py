"""Internal. The stand-alone libraries of `pyslide generate`: arities, expressions and random rule sets."""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from hypothesis import strategies as st

from pyslide.check.case import Assignment, Case, Subject
from pyslide.check.strategies.arguments import ALPHABETS, Alphabet, chance, results, tables, words
from pyslide.check.strategies.random_rules import VALUES, Table, as_rules, rows_for, rule_sets, window_tests
from pyslide.driver.toolchain import Toolchain
from pyslide.generation.library import write_stand_alone
from pyslide.generation.tabulation import Tabulator
from pyslide.reference import rule_sets as oracle
from pyslide.reference.sequences import windows
from slidegen.rules import libraries
from slidegen.rules.compiler import Options
from slidegen.rules.libraries import Library


def _name(*recipe: object) -> str:
    """Cases share a folder, so each library is named after what it holds."""
    return "drawn_" + hashlib.sha256(repr(recipe).encode()).hexdigest()[:8]


def _standing_alone(case: Case, name: str, make: Callable[[Tabulator], Library]) -> Case:
    def generate(toolchain: Toolchain, folder: Path) -> None:
        write_stand_alone(make(Tabulator(toolchain.executable)), folder)

    return replace(case, includes=[f"{name}.mzn"], generate=generate)


@st.composite
def _alphabets(draw: st.DrawFn, values: Sequence[Any], *, wide: bool = True) -> Alphabet:
    """The shapes that a sequence over these values can have. A stranger may equal one of the markers."""
    named = isinstance(values[0], str)
    numbers = list(range(1, len(values) + 1)) if named else list(values)
    strangers = [numbers[0] - 1, numbers[-1] + 1, numbers[-1] + 2]
    shapes = [Alphabet(numbers, stranger) for stranger in strangers]
    if wide:
        shapes += [Alphabet(numbers, 999_999, declared="0..1000000"), Alphabet(numbers, -7, declared="int")]
    if numbers == [0, 1]:
        shapes += [Alphabet(numbers, kind="bool")] * 2
    if values in (["Red", "Green", "Blue"], [1, 2, 3]):
        shapes += [Alphabet(numbers, kind="enum")] * 2
    return draw(st.sampled_from(shapes))


def _spelled(values: Sequence[Any], numbers: Sequence[int]) -> list[Any]:
    names = dict(enumerate(values, 1)) if isinstance(values[0], str) else {}
    return [names.get(number, number) for number in numbers]


@st.composite
def _arities(draw: st.DrawFn) -> Case:
    alphabet = draw(st.sampled_from(ALPHABETS))
    k = draw(st.integers(1, 3))
    rows = draw(tables(alphabet, k))
    x = draw(words(alphabet, size=60))
    table = alphabet.table(rows, k)
    if draw(chance(50)):
        case = x.case(
            f"slide_{k}({x}, {table})", lambda word, _: set(windows(word, k)) <= set(rows), strong=True
        )
    else:
        case = x.case(
            f"cardpath_{k}(n, {x}, {table})",
            lambda word, rest: rest["n"] == sum(window in rows for window in windows(word, k)),
            draw(results("n", range(-1, 5))),
            strong=True,
        )
    return _standing_alone(case, f"slide_{k}", lambda _: libraries.for_arities([k]))


@st.composite
def _expressions(draw: st.DrawFn, *, listed: bool) -> Case:
    values = draw(st.sampled_from([values for values in VALUES if listed or isinstance(values[0], int)]))
    k, step, circular = draw(st.integers(1, 4)), draw(st.sampled_from([1, 1, 2, 3])), draw(chance(30))
    test = draw(window_tests(values, k))
    # With no values given, a wide domain makes it warn, which the harness takes for a fault.
    x = draw(words(draw(_alphabets(values, wide=listed)), size=60))
    name = _name(values, k, step, circular, test, listed)

    def verdicts(word: list[int]) -> list[bool]:
        found = oracle.windows(_spelled(values, word), k, step, circular)
        return [(not listed or all(value in values for value in window)) and test(window) for window in found]

    if draw(chance(50)):
        case = x.case(f"{name}({x})", lambda word, _: all(verdicts(word)), strong=listed or not circular)
    else:
        n = draw(results("n", range(5)))
        case = x.case(
            f"n = {name}_count({x})", lambda word, rest: rest["n"] == sum(verdicts(word)), n, strong=False
        )
    given = values if listed else None
    return _standing_alone(
        case,
        name,
        lambda tabulate: libraries.for_expression(
            name, k, test.text, given, step=step, circular=circular, tabulate=tabulate, options=Options()
        ),
    )


def _claims_domain_consistency(table: Table, options: Options) -> bool:
    """Python functions give the same automata as the expressions do, with no call of MiniZinc."""
    if "parameters" in table:
        return False
    library = libraries.for_rules(as_rules(table, expressions=False), Tabulator(), options)
    return library.report[-1].endswith("strength: domain consistent")


@st.composite
def _rule_sets(
    draw: st.DrawFn, tables: st.SearchStrategy[Table], *, soft: bool, encodings: Sequence[str]
) -> Case:
    table = draw(tables)
    options = Options(draw(st.sampled_from(encodings)))
    values, name = table["values"], _name(table, options)
    alphabet = draw(_alphabets(values))
    x = draw(rows_for(table, alphabet))
    before = None
    if table.get("takes_before") and draw(chance(75)):
        before = draw(words(alphabet, length=draw(st.sampled_from([1, 2, 3, 8])), size=3, name="b"))
    arguments = f"{x}, {before}" if before else str(x)
    arguments += "".join(f", {value}" for value in table.get("arguments", {}).values())
    others = list(before.variables) if before else []

    def read(word: list[int], rest: Assignment) -> tuple[list[Any], list[Any] | None]:
        return _spelled(values, word), _spelled(values, before.values(rest)) if before else None

    if soft:
        sample = {v.name: draw(st.sampled_from(v.values)) for v in [*x.variables, *others]}
        paid = oracle.cost(table, *read(x.values(sample), sample))
        case = x.case(
            f"{name}_cost({arguments}) = n",
            lambda word, rest: oracle.cost(table, *read(word, rest)) == rest["n"],
            *others,
            draw(results("n", [paid, paid + 1, 0])),
            strong=False,
        )
    else:
        strong = _claims_domain_consistency(table, options) and not (before and before.repeats)
        case = x.case(
            f"{name}({arguments})",
            lambda word, rest: oracle.allows(table, *read(word, rest)),
            *others,
            strong=strong,
        )
    return _standing_alone(
        case, name, lambda tabulate: libraries.for_rules(as_rules(table, name), tabulate, options)
    )


SUBJECTS = [
    Subject("arity", _arities(), examples=4, sweep_examples=12),
    Subject("expression", _expressions(listed=True), examples=5, sweep_examples=16),
    Subject("expression_on_domains", _expressions(listed=False), examples=4, sweep_examples=12),
    Subject(
        "rules",
        _rule_sets(rule_sets(soft=False, circular=False), soft=False, encodings=["auto"]),
        examples=6,
    ),
    Subject(
        "ring_rules",
        _rule_sets(rule_sets(soft=False, circular=True, most=2), soft=False, encodings=["fused"]),
        examples=3,
        sweep_examples=16,
    ),
    Subject(
        "split_rules",
        _rule_sets(rule_sets(soft=False), soft=False, encodings=["auto", "unrolled", "separate", "direct"]),
        examples=4,
        sweep_examples=16,
    ),
    Subject(
        "rule_costs", _rule_sets(rule_sets(), soft=True, encodings=["auto", "separate", "direct"]), examples=5
    ),
    Subject(
        "rules_with_parameters",
        _rule_sets(rule_sets(soft=False, parameters=True), soft=False, encodings=["auto"]),
        examples=3,
        sweep_examples=16,
    ),
    Subject(
        "costs_with_parameters",
        _rule_sets(rule_sets(parameters=True), soft=True, encodings=["auto"]),
        examples=3,
        sweep_examples=16,
    ),
]
