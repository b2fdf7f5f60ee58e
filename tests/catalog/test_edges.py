"""Every constraint at the edges that random cases reach only now and then."""

import re
from dataclasses import replace

import pytest

from pyslide.check.harness import faults_in
from pyslide.check.model import model_text
from pyslide.check.subjects.catalog.cases import case_of_sizes, random_case, takes_wide_domains
from pyslide.check.trial import CONTEXTS, trials_of
from slidegen.catalog.entries import themes
from support import run_minizinc

pytestmark = [pytest.mark.sweep, pytest.mark.parametrize("theme", themes(), ids=lambda theme: theme.name)]
ROOT_AND_REIFIED = [context for context in CONTEXTS if context.name in ("root", "equivalent")]


def faults(toolchain, solver, cases):
    return [str(fault) for fault in faults_in(toolchain, solver, cases, ROOT_AND_REIFIED)]


def test_collections_of_no_item_and_of_one(toolchain, solver, theme):
    include = f"slide_catalog/{theme.name}.mzn"
    sizes = [(0, 0), (0, 2), (1, 1), (2, 0)]
    cases = [case_of_sizes(entry, include, n, m) for entry in theme.public for n, m in sizes]
    assert faults(toolchain, solver, {case.call: case for case in cases}.values()) == []


def declared_as(domain, theme, seeds):
    def widened(case):
        variables = [replace(v, declared=domain) if type(v.values[0]) is int else v for v in case.variables]
        return replace(case, variables=variables, domain_consistent=False)

    include = f"slide_catalog/{theme.name}.mzn"
    entries = [entry for entry in theme.public if takes_wide_domains(entry)]
    return [widened(random_case(entry, include, seed)) for entry in entries for seed in seeds]


@pytest.mark.parametrize("domain", ["-1000000..1000000", "int"])
def test_wide_and_unbounded_domains(toolchain, theme, domain):
    assert faults(toolchain, "gecode", declared_as(domain, theme, [1])) == []


def test_a_wide_domain_is_never_written_out(toolchain, theme):
    cases = declared_as("-1000000..1000000", theme, [1, 2])
    trials = [trial for case in cases for trial in trials_of(case, CONTEXTS[:2]) if trial.solutions]
    model = model_text(trials, hide_domains=True)
    flat = run_minizinc(toolchain, "gecode", model, "-c", "-O-", "--output-fzn-to-stdout").stdout
    assert "picked" in flat
    listings = [line[-200:] for line in flat.splitlines() if line.count(",") > 6000]
    culprits = {trials[int(n) - 1].constraint for line in listings for n in re.findall(r"_t(\d+)", line)}
    assert not listings, "\n".join(sorted(culprits))
