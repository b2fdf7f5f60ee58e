"""The cost functions of the contract rules, where a solver's own fault could reach them."""

from support import all_solutions


def test_a_cost_can_be_compared_under_a_condition_with_no_repair(toolchain, solver):
    model = """include "slide.mzn"; var 0..1: last; var bool: b;
        constraint slide_sum_rule_cost(
          [0, 0, last], array1d(0..1, [0, 5]), 0, 0, [slide_rule_window(2), slide_rule_cyclic()]) = 0 -> b;"""
    found = {(solution["last"], solution["b"]) for solution in all_solutions(toolchain, solver, model)}
    assert found == {(0, True), (1, False), (1, True)}
