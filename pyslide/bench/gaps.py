"""Internal. A plot of how far each solver's roster is from the best known."""

import math

from pyslide.bench.comparison import grouped
from pyslide.bench.results import Record
from pyslide.bench.solver_comparison import by_trial, label, trial_of
from pyslide.bench.solvers import SOLVERS
from pyslide.pictures.svg import COLOURS, Drawing

_LEFT, _TOP, _HEIGHT, _STEP = 84, 62, 200, 52
_GRID = "#DDDDDD"
# The axis is logarithmic between these gaps. One line below stands for no gap, and one above for no roster.
_POWERS = range(-3, 3)
_LINES = ("best known", *(f"+{100 * 10.0**power:,g}%" for power in _POWERS), "no roster")


def gap_plot(records: list[Record]) -> str | None:
    """Of the shift scheduling instances that have a minute each. None if none was run."""
    runs = [
        run for run in records if (run.family, run.group) == ("shift-scheduling", "minute") and run.best_known
    ]
    if not runs:
        return None
    trials = grouped(runs, trial_of)
    solvers = [solver for solver in SOLVERS if by_trial(runs, solver)]
    right = _LEFT + _STEP * max(len(trials), 7)
    drawing = Drawing(right + 15, _TOP + _HEIGHT + 45)
    limits = " or ".join(dict.fromkeys(f"{run.time_limit:g}" for run in runs))
    title = f"Shift scheduling: the penalty after {limits} s. Lower is better."
    drawing.text(_LEFT, 18, title, font_weight="bold", font_size=12)
    for line, text in enumerate(_LINES):
        drawing.line([(_LEFT, _height(line)), (right, _height(line))], _GRID)
        drawing.text(_LEFT - 8, _height(line) + 4, text, "end")
    centre = {trial: _LEFT + _STEP * (index + 0.5) for index, trial in enumerate(trials)}
    for trial, (first, *_) in trials.items():
        drawing.text(centre[trial], _TOP + _HEIGHT + 20, label(first), "middle")
    drawing.text((_LEFT + right) / 2, _TOP + _HEIGHT + 36, "instance", "middle", fill="#555555")
    for index, solver in enumerate(solvers):
        colour, aside = COLOURS[(index + 2) % len(COLOURS)], 11 * (index - (len(solvers) - 1) / 2)
        drawing.add("rect", x=_LEFT + 110 * index, y=31, width=10, height=10, fill=colour)
        drawing.text(_LEFT + 110 * index + 15, 40, solver)
        for trial, run in by_trial(runs, solver).items():
            drawing.add("circle", cx=centre[trial] + aside, cy=_height(_line_of(run.gap)), r=4.5, fill=colour)
    return str(drawing)


def _line_of(gap: float | None) -> float:
    if gap is None:
        return len(_LINES) - 1
    return 0 if gap <= 0 else min(max(1 + math.log10(gap) - _POWERS[0], 0.5), len(_POWERS))


def _height(line: float) -> float:
    return _TOP + _HEIGHT * (1 - line / (len(_LINES) - 1))
