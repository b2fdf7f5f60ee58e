"""The baselines are strong only if their automata are minimal."""

from pyslide.bench.families import car_sequencing, nurse
from pyslide.bench.minimal_automaton import minimal_automaton


def test_equivalent_and_dead_states_go():
    # Counts ones up to 6 and round again. A two leads to a state that never accepts.
    def step(state, symbol):
        return "dead" if symbol == 2 or state == "dead" else (state + 1) % 6

    automaton = minimal_automaton(0, 2, step, lambda state: state in (0, 3))
    assert automaton == {"transitions": [[2, 0], [3, 0], [1, 0]], "accepting": {1}}


def test_an_empty_language_has_one_rejecting_state():
    assert car_sequencing.automaton(0, 2, 1) == {"transitions": [[0, 0]], "accepting": set()}


def test_the_nurses_sliding_rules_have_few_states():
    assert len(nurse.automaton(counts_weeks=False)["transitions"]) == 26
