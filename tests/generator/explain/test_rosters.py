"""`pyslide explain --roster`, as a ward manager uses it."""

from pathlib import Path
from xml.etree import ElementTree

RULES = """name = "n"\nvalues = ["D", "N", "Off"]\nparameters = ["most"]
[[rule]]\nname = "rest"\nforbid = ["N", "D"]
[[rule]]\nname = "nights"\nrun = ["N"]\nmax = "most"\nweight = 10\nper_unit = true
"""


def explain(command, roster, *flags):
    Path("r.csv").write_text(roster, encoding="utf-8")
    return command("explain", "rules.toml", "--roster", "r.csv", *flags, rules=RULES)


def test_each_violation_names_the_person_the_rule_and_the_days(command):
    done = explain(command, "Ann,D,N,D,Off\nBo,N,N,N,N\nCy,D,D,D,D\n", "-D", "most = 2")
    ann, bo, summary, cost = done.out.splitlines()
    assert ann.startswith('Ann: rule 1 "rest"') and ann.endswith("at days 2 to 3: N D")
    assert bo.startswith('Bo: rule 2 "nights"') and bo.endswith("days 1 to 4: N N N N, at a cost of 20")
    assert (done.status, cost) == (1, "Cost: 20") and "1 of its 3 rows" in summary
    assert explain(command, "Bo,N,N,N,N\n", "-D", "most = 2").status == 0


def test_a_missing_parameter_or_cell_is_named(command):
    assert "there is no value for most" in explain(command, "Ann,D,D\n").err
    done = explain(command, "Ann,D,,D\n", "-D", "most=1")
    assert done.status == 2 and "r.csv:1: Ann, day 2: the cell is empty" in done.err
    assert explain(command, "Ann,N,,D\n", "-D", "most=1", "--blank", "Off").status == 0


def test_each_person_has_their_own_limit_and_past(command):
    Path("last.csv").write_text("bo,D,N\nAnn,N,N\n", encoding="utf-8")
    roster = "name,most,1,2\nAnn,1,N,Off\nBo,,D,D\nCy,,D,D\n"
    out = explain(command, roster, "-D", "most = 5", "--previous", "last.csv").out
    assert "the last 2 before the start and day 1: N N N, at a cost of 20" in out
    assert 'Bo: rule 1 "rest"' in out and "no row for Cy" in out


def test_the_picture_marks_each_violation_and_keeps_names_as_text(command):
    for _ in range(2):
        assert explain(command, "<b>&,N,D,N,N\n", "-D", "most=1", "--svg", "r.svg").out.endswith(
            "wrote r.svg\n"
        )
    elements = list(ElementTree.parse("r.svg").getroot().iter())
    tips = [element.text for element in elements if element.tag.endswith("title")]
    assert [tip.split('"')[1] for tip in tips] == ["rest", "nights"]
    assert "<b>&" in [element.text for element in elements]


def test_what_solve_writes_is_judged(command):
    command("generate", "rules.toml", "-o", "out", rules=RULES)
    Path("m.mzn").write_text(
        """include "n.mzn"; enum S = {D, N, Off}; array[1..2, 1..4] of var S: x;
        constraint forall(p in 1..2)(n(x[p, ..], 1) /\\ x[p, p] = N /\\ x[p, p + 1] = N);
        solve minimize sum(p in 1..2)(n_cost(x[p, ..], 1));"""
    )
    assert command("solve", "m.mzn", "-I", "out", "--csv", "r.csv").status == 0
    done = command("explain", "rules.toml", "--roster", "r.csv", "-D", "most = 1")
    assert done.status == 0 and "2 rows of 4 days" in done.out and "Cost: 20" in done.out
