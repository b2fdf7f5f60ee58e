import json

import pytest

from pyslide.install.classic_flatzinc import to_json
from support import flatzinc

EVERY_KIND_OF_ITEM = r"""include "regular.mzn";
array[1..4] of var {-3, 1, 2, 5}: x; var bool: b; var -1.5..2.5e3: f; var set of 1..3: s; var int: free;
var 2..2: fixed;
constraint :: "a \"name\": with = (odd) 1..2, é; :: signs" sum(x) - free <= -2;
constraint regular(x, 2, 2, [| 1, 2 | 2, 0 |], 1, {2});
constraint (x[1] in {-3, 5}) = b /\ card(s) = x[2] /\ 0.25 * f <= x[3] /\ x[4] = [5, -3, 1][card(s)];
"""


@pytest.mark.parametrize(
    ("goal", "flags"),
    [
        ("solve satisfy;", []),
        ("solve :: seq_search([int_search(x, input_order, indomain_min)]) maximize free;", ["--keep-paths"]),
    ],
)
def test_the_json_is_what_minizinc_would_write(toolchain, goal, flags, write):
    model = write("m.mzn", EVERY_KIND_OF_ITEM + goal)

    def compiled(form):
        return flatzinc(toolchain, "gecode", "", model, "--fzn-format", form, *flags, include=[])

    assert to_json(compiled("fzn")) == json.loads(compiled("json"))
