"""The predicates and cost functions of slide.mzn for each kind of contract rule."""

from collections.abc import Sequence
from typing import Any

from hypothesis import strategies as st

from pyslide.check.case import Assignment, Case, Subject
from pyslide.check.strategies.arguments import Alphabet, chance, results, words
from pyslide.check.strategies.random_rules import Table, rows_for, rule_sets
from pyslide.reference import rule_sets as oracle

KINDS = ("count", "sum", "run", "blocks", "weekends", "forbid", "allow", "rest")


def _set(numbers: Sequence[int]) -> str:
    return f"{{{', '.join(map(str, numbers))}}}"


def _arguments(table: Table, kind: str) -> str:
    """Those after `before`."""
    rule, values = table["rule"][0], table["values"]

    def members(names: Sequence[Any]) -> str:
        if "*" in names:
            return "-infinity..infinity"
        return _set([value for name in names for value in table["groups"].get(name, [name])])

    if kind in ("forbid", "allow"):
        rows = [rule["forbid"]] if kind == "forbid" else rule["allow"]
        cells = ", ".join(members([cell]) for row in rows for cell in row)
        return f"array2d(1..{len(rows)}, 1..{rule['window']}, [{cells}]), {_options(table, kind)}"
    if kind == "rest":
        hours = [times.split("-") for times in table["times"].values()]
        shifts = f"{values[0]}..{values[len(hours) - 1]}"
        starts, ends = (f"array1d({shifts}, {[60 * int(pair[end]) for pair in hours]})" for end in (0, 1))
        return f"{starts}, {ends}, {60 * rule['rest']}, {_options(table, kind)}"
    amounts = f"array1d({values[0]}..{values[-1]}, {table['attributes']['load']})"
    limits = f"{rule.get('min', '-infinity')}, {rule.get('max', 'infinity')}"
    return f"{amounts if kind == 'sum' else members(rule[kind])}, {limits}, {_options(table, kind)}"


def _options(table: Table, kind: str) -> str:
    rule = table["rule"][0]
    given = {key: rule[key] for key in ("window", "step", "shortest") if key in rule}
    if kind in ("forbid", "allow"):
        del given["window"]
    if "starts" in rule:
        given["starts"] = _set([oracle.WEEK.index(day) + 1 for day in rule["starts"]])
    if "starts" in rule or kind == "weekends":
        given["first_day"] = oracle.WEEK.index(table["first_day"]) + 1
    flags = {
        "cyclic": table["circular"],
        "continues": table.get("continues"),
        "open_ends": rule.get("ends") == "open",
        **{key: rule.get(key) for key in ("per_unit", "paid_before")},
    }
    given |= {name: "" for name, is_set in flags.items() if is_set}
    return f"[{', '.join(f'slide_rule_{name}({value})' for name, value in given.items())}]"


@st.composite
def _cases(draw: st.DrawFn, kind: str, *, soft: bool) -> Case:
    table = draw(rule_sets(soft=soft, most=1, kinds=[kind], values=[[0, 1], [1, 2, 3]]))
    values, rule = table["values"], table["rule"][0]
    if soft:
        rule["weight"] = 1
    if kind == "blocks":
        table["continues"] = False
    stranger = values[-1] + 2
    shapes = [Alphabet(values, stranger), Alphabet(values, stranger, declared="-1000000..1000000")]
    alphabet = draw(st.sampled_from([*shapes, Alphabet(values, kind="bool" if 0 in values else "enum")]))
    x = draw(rows_for(table, alphabet))
    has_past = not table["circular"] and kind != "blocks" and draw(chance(70))
    length = draw(st.sampled_from([0, 1, 2, 3, 4, 8])) if has_past else 0
    before = draw(words(alphabet, length=length, size=draw(st.sampled_from([1, 1, 3])), name="b"))
    arguments = f"{x}, {f'{before}, ' * has_past}{_arguments(table, kind)}"
    # To a predicate a later entry may be any value, unless its amounts list them or it reads the enum.
    knows_values = kind == "sum" or (kind in ("forbid", "allow", "rest") and alphabet.kind == "enum")
    meaning = table if knows_values else table | {"values": [*values, stranger]}

    def charge(word: list[int], rest: Assignment) -> int:
        distances = oracle.violations(meaning, rule, word, before.values(rest))
        return sum(distances) if rule.get("per_unit") else len(distances)

    if not soft:
        call = f"slide_{kind}_rule({arguments})"
        return x.case(call, lambda word, rest: not charge(word, rest), *before.variables, strong=False)
    sample = {v.name: draw(st.sampled_from(v.values)) for v in [*x.variables, *before.variables]}
    paid = charge(x.values(sample), sample)
    return x.case(
        f"slide_{kind}_rule_cost({arguments}) = n",
        lambda word, rest: charge(word, rest) == rest["n"],
        *before.variables,
        draw(results("n", [paid, paid + 1, 0])),
        strong=False,
    )


SUBJECTS = [
    Subject(f"slide_{kind}_rule{'_cost' * soft}", _cases(kind, soft=soft), examples=3, sweep_examples=20)
    for kind in KINDS
    for soft in (False, True)
]
