"""Each file that the reference names can be included in place of slide.mzn."""

import re

import pytest

from support import ROOT, all_solutions

pytestmark = pytest.mark.cross_section

NEVER_TWO_TWOS = "[| 1, 2 | 1, 0 |], 1, 1..2"
# The names are public, so none may leave this list.
CALLS = {
    "slide/windows.mzn": "slide(x, [| 1, 1, 2 | 1, 2, 1 | 2, 1, 1 |])",
    "slide/cardpaths.mzn": "cardpath(1, x, [| 1, 2 | 2, 1 |])",
    "slide/sums.mzn": "slide_among(1, 2, 3, x, {2}, 2)",
    "slide/stretches.mzn": "stretch(x, [1, 2], [2, 3])",
    "slide/contract_rules.mzn": "slide_run_rule(x, {2}, 2, 3, [])",
    "slide/automata.mzn": f"slide_regular(x, {NEVER_TWO_TWOS})",
    "slide/distances.mzn": f"slide_hamming(x, {NEVER_TWO_TWOS}, 1)",
    "slide/order.mzn": "slide_lex_less(x[1..2], x[3..4])",
}


def test_the_reference_names_these_files():
    reference = (ROOT / "docs" / "predicates.md").read_text(encoding="utf-8")
    assert re.findall(r'^`include "(.*)";`$', reference, re.MULTILINE) == list(CALLS)


@pytest.mark.parametrize("context", ["{}", "not {}"])
@pytest.mark.parametrize("file", CALLS)
def test_a_file_alone_gives_the_solutions_of_the_whole_library(toolchain, solver, file, context):
    def rows(included):
        model = f'include "{included}"; array[1..4] of var 1..2: x; constraint {context.format(CALLS[file])};'
        return sorted(solution["x"] for solution in all_solutions(toolchain, solver, model))

    alone = rows(file)
    assert 0 < len(alone) < 16
    assert alone == rows("slide.mzn")
