import dataclasses
import enum
from collections import deque
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import pyslide

Shift = enum.Enum("Shift", ["Day", "Night"])
# Its values are neither MiniZinc's numbers for the members, nor in their order.
Level = enum.IntEnum("Level", {"Low": 2, "High": 0})
Ward = enum.StrEnum("Ward", ["East", "West"])


@dataclasses.dataclass
class Wish:
    level: Level
    weight: Level


def shown(write, declarations, *data):
    model = write("m.mzn", declarations + ' output ["\\(v)"];')
    return pyslide.solve(model, *data).outputs[0]


@pytest.mark.cross_section
def test_enums_sets_and_floats(write):
    declarations = """enum Shift; enum Level = {Low, High};
    array[1..2] of Level: levels; int: number; set of Shift: shifts; set of int: numbers;
    float: big; float: tiny;
    string: v = "\\(levels) \\(number) \\(card(shifts)) \\(min(shifts)) \\(numbers) "
      ++ "\\(big = 1.0e20 /\\ tiny = 1.5e-9)";"""
    data = {
        "Shift": Shift,
        "levels": [Level.High, Level.Low],
        "number": Level.Low,
        "shifts": frozenset([Shift.Night]),
        "numbers": frozenset([Level.Low, 3]),
        "big": 1e20,
        "tiny": 1.5e-9,
    }
    assert shown(write, declarations, data) == '"[High, Low] 2 1 Night 2..3 true"'


@pytest.mark.parametrize(
    ("kind", "value", "text"),
    [
        ("record(Level: level, int: weight)", Wish(Level.High, Level.High), "(level: High, weight: 0)"),
        ("array[1..1] of tuple(int, Level)", [(Level.Low, Level.Low)], "[(2, Low)]"),
        ("tuple(Ward, string)", (Ward.West, Ward.West), '(West, "west")'),
        ("array[1..2] of float", deque([Decimal("0.5"), Fraction(1, 4)]), "[0.5, 0.25]"),
        ("array[1..2] of int", {4: "a", 7: "b"}.keys(), "[4, 7]"),
        ("set of int", {4: "a", 7: "b"}.keys(), "{4,7}"),
        ("array[1..2, 1..1] of float", np.array([[1e22], [2]]), "[1e+22, 2.0]"),
        ("array[1..3] of opt int", [None, np.int8(1), -(2**31)], "[<>, 1, -2147483648]"),
        ("set of int", range(2, 5), "2..4"),
    ],
)
def test_other_usual_values(write, kind, value, text):
    assert (
        shown(write, f"enum Level = {{Low, High}}; enum Ward = {{East, West}}; {kind}: v;", {"v": value})
        == text
    )


@pytest.mark.cross_section
def test_a_json_file_may_have_exponents_and_its_strings_stay(write):
    declarations = 'array[1..3] of float: f; string: s; string: v = s ++ "\\(f = [1.5, -2000.0, 0.01])";'
    data = write("d.json", '{"s": "1e+5 ", "f": [1.5E+00, -2e+3, 1e-2]}')
    assert shown(write, declarations, data) == '"1e+5 true"'


def test_a_number_that_minizinc_would_cut_short_is_refused(write):
    for data, name in (({"v": 2**31}, "data argument 1"), (write("d.json", '{"v": 2147483648}'), "d.json")):
        with pytest.raises(pyslide.InputError, match=f"{name}: MiniZinc would misread 2147483648"):
            shown(write, "int: v;", data)
    assert shown(write, "float: v;", {"v": 0.12345678901234}) == "0.12345678901234"
