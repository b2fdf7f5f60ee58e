"""The few ways in which the search talks to HiGHS."""

from typing import Any

import highspy
import numpy as np

from pyslide.cg.arrays import Columns, Flags, Floats

Status = highspy.HighsModelStatus


def new_program(low: Floats, high: Floats, **options: Any) -> highspy.Highs:
    """A program with constraints that have these limits, and no variables yet."""
    program = highspy.Highs()  # type: ignore[no-untyped-call]
    for name, value in {"output_flag": False, "threads": 1, **options}.items():
        program.setOptionValue(name, value)
    nothing = np.zeros(0, np.int32)
    program.addRows(len(low), low, high, 0, nothing, nothing, np.zeros(0))
    return program


def add_variables(program: highspy.Highs, cost: Floats, low: Floats, high: Floats, entries: Columns) -> None:
    starts, rows = entries.starts[:-1].astype(np.int32), entries.row.astype(np.int32)
    program.addCols(len(cost), cost, low, high, len(rows), starts, rows, entries.value)


def set_limits(program: Any, low: Floats, high: Floats) -> None:
    program.changeRowsBounds(len(low), np.arange(len(low), dtype=np.int32), low, high)


def make_whole(program: highspy.Highs, whole: Flags) -> None:
    chosen = np.flatnonzero(whole).astype(np.int32)
    program.changeColsIntegrality(len(chosen), chosen, np.ones(len(chosen), np.uint8))


def run(program: highspy.Highs, seconds: float) -> Status:
    # HiGHS measures its limit from the first run of a program.
    program.setOptionValue("time_limit", program.getRunTime() + max(seconds, 0.01))
    program.run()
    return program.getModelStatus()
