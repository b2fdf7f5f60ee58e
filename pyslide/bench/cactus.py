"""Internal. Cactus plots: how many instances each encoding solves within a given time."""

import math

from pyslide.bench.comparison import compares_encodings, grouped, side_by_side
from pyslide.bench.results import Record
from pyslide.pictures.svg import COLOURS, Drawing

_WIDTH, _HEIGHT = 230, 140
_ACROSS, _DOWN = _WIDTH + 55, _HEIGHT + 72
_LEGEND_WIDTH = 150
_GRID = "#DDDDDD"

_Style = tuple[str, dict[str, str | float]]


def cactus_plot(records: list[Record]) -> str | None:
    """A row for each family, and in it a panel for each solver. None if no encodings were compared."""
    records = list(filter(compares_encodings, records))
    if not records:
        return None
    families = grouped(records, lambda record: record.family)
    solvers = list(dict.fromkeys(record.solver for record in records))
    drawing = Drawing(len(solvers) * _ACROSS + _LEGEND_WIDTH + 20, len(families) * _DOWN + 5)
    for row, (family, runs) in enumerate(families.items()):
        top = row * _DOWN + 36
        styles = _styles(runs)
        for solver, own in grouped(runs, lambda record: record.solver).items():
            left = solvers.index(solver) * _ACROSS + 45
            drawing.text(left, top - 20, f"{family}, {solver}", font_weight="bold", font_size=12)
            _panel(drawing, left, top, side_by_side(own), styles)
        for index, (encoding, (colour, stroke)) in enumerate(styles.items()):
            x, y = len(solvers) * _ACROSS + 15, top + 8 + 17 * index
            drawing.line([(x, y), (x + 26, y)], colour, **stroke)
            drawing.text(x + 32, y + 4, encoding)
    return str(drawing)


def _styles(records: list[Record]) -> dict[str, _Style]:
    """Ours are solid, and the baselines dashed."""
    roles = {record.encoding: record.role for record in records}
    dashed: dict[str, str | float] = {"stroke_width": 1.5, "stroke_dasharray": "4 3"}
    ours_first = sorted(roles, key=lambda encoding: roles[encoding] == "baseline")
    return {
        encoding: (
            COLOURS[(index + 2) % len(COLOURS)],
            dashed if roles[encoding] == "baseline" else {"stroke_width": 2},
        )
        for index, encoding in enumerate(ours_first)
    }


def _panel(
    drawing: Drawing, left: int, top: int, compared: dict[str, list[Record]], styles: dict[str, _Style]
) -> None:
    runs = [run for own in compared.values() for run in own]
    if not runs:
        return
    count = len(runs) // len(compared)
    latest = max(run.time_limit for run in runs)
    earliest = min(latest / 10, *(run.seconds * 0.8 for run in runs))

    def at(seconds: float, solved: int) -> tuple[float, float]:
        share = math.log(seconds / earliest) / math.log(latest / earliest)
        return left + _WIDTH * share, top + _HEIGHT * (1 - solved / count)

    digits = (1, 2, 5) if latest / earliest < 300 else (1,)
    for tick in (digit * 10.0**power for power in range(-3, 6) for digit in digits):
        if earliest <= tick <= latest:
            drawing.line([at(tick, 0), at(tick, count)], _GRID)
            drawing.text(at(tick, 0)[0], top + _HEIGHT + 14, f"{tick:g}", "middle")
    for solved in range(0, count + 1, math.ceil(count / 5)):
        drawing.line([at(earliest, solved), at(latest, solved)], _GRID)
        drawing.text(left - 6, at(earliest, solved)[1] + 4, str(solved), "end")
    drawing.text(left, top - 6, f"solved, of {count}", fill="#555555")
    drawing.text(left + _WIDTH / 2, top + _HEIGHT + 28, "seconds, with compiling", "middle", fill="#555555")
    for encoding, own in compared.items():
        times = sorted(run.seconds for run in own if run.decided)
        steps = [at(seconds, index + rise) for index, seconds in enumerate(times) for rise in (0, 1)]
        colour, stroke = styles[encoding]
        drawing.line([at(earliest, 0), *steps, at(latest, len(times))], colour, **stroke)
