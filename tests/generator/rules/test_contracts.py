"""Generated libraries against the oracle on rows of weeks, which the harness cannot enumerate."""

from hypothesis import given
from hypothesis import strategies as st

from generator.seeding import seeded
from pyslide import rules
from pyslide.check.strategies.random_rules import as_rules, has_meaning, rule_sets
from pyslide.reference import rule_sets as oracle
from support import all_solutions, matrix

ROWS = 24


@seeded(8)
@given(table=st.booleans().flatmap(lambda given: rule_sets(parameters=given)), data=st.data())
def test_variables_fixed_arguments_and_judging_all_agree(toolchain, tmp_path_factory, table, data):
    folder, values = tmp_path_factory.mktemp("library"), table["values"]
    rules.generate(as_rules(table, "n"), folder, encoding=data.draw(st.sampled_from(["auto", "direct"])))
    length = data.draw(st.sampled_from([n for n in (3, 7, 9, 14, 15, 1) if has_meaning(table, n)]))
    random = data.draw(st.randoms(use_true_random=True))
    rows = [random.choices(values, [random.random() ** 3 for _ in values], k=length) for _ in range(ROWS)]
    before = random.choices(values, k=random.randint(0, 10)) if table.get("takes_before") else None
    number = {value: at if isinstance(value, str) else value for at, value in enumerate(values, 1)}
    rest = "" if before is None else f", {[number[value] for value in before]}"
    rest += "".join(f", {value}" for value in table.get("arguments", {}).values())
    cells = matrix([map(number.get, row) for row in rows])
    model = f"""include "n.mzn"; array[int, int] of int: rows = {cells};
        var 1..{ROWS}: k :: add_to_output;
        array[1..{length}] of var {set(number.values())}: x;
        constraint forall(i in 1..{length})(x[i] = rows[k, i]);
        var bool: holds :: add_to_output = n(x{rest});
        var int: cost :: add_to_output = n_cost(x{rest});
        array[int] of bool: fixed_holds :: add_to_output = [n(row(rows, r){rest}) | r in 1..{ROWS}];
        array[int] of int: fixed_costs :: add_to_output = [n_cost(row(rows, r){rest}) | r in 1..{ROWS}];"""
    profile = data.draw(st.sampled_from(["cp", "chuffed", "mip"]))
    flags = ("-D", f'slide_profile="{profile}"') * (profile != "cp")
    expected = [(oracle.allows(table, row, before), oracle.cost(table, row, before)) for row in rows]
    found = sorted(
        all_solutions(toolchain, "gecode", model, *flags, include=[folder]), key=lambda one: one["k"]
    )
    assert [(one["holds"], one["cost"]) for one in found] == expected
    assert list(zip(found[0]["fixed_holds"], found[0]["fixed_costs"], strict=True)) == expected
    at_root = all_solutions(
        toolchain,
        "gecode",
        f"{model} constraint n(x{rest});".replace(f"= n(x{rest})", "= true"),
        *flags,
        include=[folder],
    )
    assert sorted(one["k"] for one in at_root) == [k for k, (holds, _) in enumerate(expected, 1) if holds]
    judged = rules.judge_roster(as_rules(table), rows, before=before, parameters=table.get("arguments"))
    assert [(verdict.allowed, verdict.cost) for verdict in judged.verdicts] == expected
