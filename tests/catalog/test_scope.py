"""Which constraints the catalogue has, and what including it costs."""

import inspect

import pytest

from pyslide.paths import library_path
from pyslide.reference.catalog import checker_of
from slidegen.catalog.coverage import left_open, missing, paper_categories, paper_constraints
from slidegen.catalog.entries import CATEGORIES, catalog, themes
from support import ROOT, run_minizinc

CORE = """
    alldifferent global_cardinality global_cardinality_with_costs element cumulative cumulative_by_time
    cycle diffn disjunctive minimum_weight_alldifferent nvalue sort
"""
SLIDING = """
    change smooth among_seq sliding_sum element domain_constraint link_set_to_booleans global_contiguity
    int_value_precede precedence relaxed_sliding_sum sliding_distribution stretch_circuit
"""
# The paper's automata that have no counter, and whose signatures share no variable.
INDEPENDENT = """
    and or nand nor xor imply equivalent clause_and clause_or arith arith_or cond_lex_cost
    consecutive_groups_of_ones elementn global_contiguity in in_interval not_in in_same_partition
    increasing_global_cardinality increasing_nvalue int_value_precede int_value_precede_chain lex_between
    lex_different lex_equal lex_greater lex_greatereq lex_less lex_lesseq pattern stretch_path
    stretch_path_partition two_orth_are_in_contact two_orth_do_not_overlap
"""


def test_the_paper_has_its_stated_totals():
    sizes = {category: len(names) for category, names in paper_categories().items()}
    assert len(paper_constraints()) == 313
    assert [sizes[category] for category in CATEGORIES] == [19 + 41 + 30, 33, 21, 89, 45, 33, 17, 14, 2]


def test_the_promised_constraints_are_there():
    promised = {*CORE.split(), *SLIDING.split()}
    promised.update(paper_constraints(), left_open() - {"visible"})
    assert promised - catalog().keys() == set()
    assert len(left_open() - paper_constraints()) == 68
    assert missing().keys().isdisjoint(catalog())


@pytest.mark.parametrize("category", CATEGORIES)
def test_each_template_builds_two_constraints_of_its_category(category):
    built = {name for name, entry in catalog().items() if entry.category == category}
    assert len(built.intersection(paper_categories()[category])) >= 2


def test_independent_automata_claim_domain_consistency():
    assert [name for name in INDEPENDENT.split() if not catalog()[name].domain_consistent] == []


def test_each_entry_has_an_example_and_a_checker_with_its_arguments():
    for name, entry in catalog().items():
        assert entry.example, name
        assert len(inspect.signature(checker_of(name)).parameters) == len(entry.arguments), name


def test_the_rest_of_the_library_never_includes_the_catalogue():
    others = [
        path for path in library_path().rglob("*.mzn") if "slide_catalog" not in str(path.relative_to(ROOT))
    ]
    assert others
    assert [path for path in others if 'include "slide_catalog' in path.read_text(encoding="utf-8")] == []


@pytest.mark.cross_section
@pytest.mark.parametrize("theme", themes(), ids=lambda theme: theme.name)
def test_a_theme_works_alone(toolchain, theme):
    calls = "".join(f"constraint cat_{entry.name}({entry.example});\n" for entry in theme.public)
    finished = run_minizinc(toolchain, "gecode", f'include "slide_catalog/{theme.name}.mzn";\n{calls}')
    assert finished.stdout.strip() == "----------", finished.stdout + finished.stderr
    assert [line for line in finished.stderr.splitlines() if line and "overrides a global" not in line] == []
