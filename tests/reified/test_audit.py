"""Each standard global and its negation split all assignments, with the unreified global as the truth."""

import re

import pytest

from pyslide.check.audit.instances import INSTANCES
from pyslide.check.audit.runner import Auditor, Verdict
from pyslide.check.audit.table import HEADING, RELEASE, findings_on, global_names, row
from pyslide.driver.toolchain import SOLVERS
from pyslide.paths import library_path
from support import ROOT

BY_LABEL = {instance.label: instance for instance in INSTANCES}
# One for each way in which a reified form reaches a model. The differential tests add the rest.
SAMPLE = [
    "bounded_dpath (sizes implied)",
    "circuit (other indices)",
    "cost_regular",
    "maximum",
    "maximum_arg",
    "minimum (floats)",
    "neural_net (floats, relu)",
    "piecewise_linear (floats)",
    "piecewise_linear (floats, with gaps)",
    "regular",
    "regular_nfa (set alphabet)",
    "seq_precede_chain (sets)",
    "sliding_among",
    "sliding_among (Booleans)",
    "table (Booleans)",
    "table (optional)",
]


@pytest.fixture(scope="module")
def auditor(toolchain):
    return Auditor(toolchain)


@pytest.fixture(scope="module")
def documented_rows():
    page = (ROOT / "docs/reified-globals.md").read_text("utf-8")
    return {line.split("`")[1]: line for line in page.partition(HEADING)[2].splitlines(keepends=True)}


def faults(findings):
    """A form that is beyond repair must still fail, or else the mark is stale."""
    return {
        (instance.label, solver): finding
        for (instance, solver), finding in findings.items()
        if (finding.verdict is Verdict.RIGHT) == instance.beyond_repair
    }


@pytest.mark.cross_section
def test_sample_is_right(auditor, solver):
    findings = {
        (instance, solver): auditor.finding(instance, solver, library_path())
        for instance in map(BY_LABEL.get, SAMPLE)
        if instance.since <= auditor.toolchain.version and (solver == "gecode" or not instance.needs_floats)
    }
    assert faults(findings) == {}


@pytest.mark.sweep
@pytest.mark.parametrize("name", sorted({instance.name for instance in INSTANCES}))
def test_global_is_right_and_its_row_is_current(toolchain, pytestconfig, documented_rows, name):
    solvers = pytestconfig.getoption("solvers").split(",")
    # Gecode 6.2 replaces dozens of the standard files, and so hides the reified forms behind them.
    auditor = Auditor(toolchain, standard_only=(toolchain.solver("gecode").library / "regular.mzn").exists())
    findings = findings_on(auditor, name, solvers, library_path())
    if not findings:
        pytest.skip(f"{name} is not in {toolchain}")
    assert faults(findings) == {}
    if toolchain.version == RELEASE and solvers == list(SOLVERS):
        assert documented_rows[name] == row(auditor, name, findings), "run `make audit-table`"


def test_table_has_a_row_for_each_global(documented_rows):
    assert list(documented_rows) == global_names()


def test_labels_are_distinct():
    assert len(BY_LABEL) == len(INSTANCES)


@pytest.mark.cross_section
def test_every_installed_global_has_an_instance(toolchain):
    folder = toolchain.share_folder / "std"
    fronts = re.findall(r'^include "(.+)"', (folder / "globals.mzn").read_text("utf-8"), re.MULTILINE)
    text = "".join((folder / front).read_text("utf-8") for front in fronts)
    names = set(re.findall(r"^(?:predicate|function[^:]*:)\s+(?!fzn_)(\w+)", text, re.MULTILINE))
    internal = re.compile(r".*_(reif|helper|total)|.*_weak(_\w+)?|arg_sort_(int|float)")
    audited = {instance.name for instance in INSTANCES}
    assert len(names) > 100
    assert {name for name in names - audited if not internal.fullmatch(name)} == set()


@pytest.mark.parametrize(
    ("body", "verdict"),
    [
        ("b <-> x[1] != x[2] /\\ x[1] != x[3] /\\ x[2] != x[3]", Verdict.RIGHT),
        ("b <-> x[1] != x[2]", Verdict.WRONG),
        ("b -> x[1] != x[2] /\\ x[1] != x[3] /\\ x[2] != x[3]", Verdict.WRONG),
        ('abort("planted")', Verdict.ABORTS),
    ],
)
def test_planted_fault_is_found(auditor, tmp_path, body, verdict):
    planted = f"predicate fzn_all_different_int_reif(array[int] of var int: x, var bool: b) = {body};"
    (tmp_path / "fzn_all_different_int_reif.mzn").write_text(planted)
    assert auditor.finding(BY_LABEL["all_different"], "gecode", tmp_path).verdict is verdict
