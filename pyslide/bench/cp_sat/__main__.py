"""Internal. `python -m pyslide.bench.cp_sat MODEL DATA.json DEADLINE` solves one instance, and prints JSON.

The deadline is in seconds since the epoch, so that starting Python and building the model count.
"""

import json
import math
import signal
import sys
import time
from importlib import import_module
from pathlib import Path

from ortools.sat.python import cp_model

# Fewer workers leave out parts of CP-SAT's portfolio, so eight do better even on two cores.
WORKERS = 8
_STATUSES = {"OPTIMAL": "OPTIMAL_SOLUTION", "FEASIBLE": "SATISFIED", "INFEASIBLE": "UNSATISFIABLE"}


def main(name: str, data: str, deadline: str) -> None:
    started = time.monotonic()
    model, solver = cp_model.CpModel(), cp_model.CpSolver()
    cells = import_module(f"{__package__}.{name}").build(model, json.loads(Path(data).read_text()))
    statistics: dict[str, float] = {"flatTime": time.monotonic() - started}
    if mistake := model.validate():
        raise SystemExit(mistake)
    # From here CP-SAT keeps the deadline itself, and an interrupt could only lose its answer.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    solver.parameters.catch_sigint_signal = False
    solver.parameters.max_time_in_seconds = max(float(deadline) - time.time(), 0.001)
    solver.parameters.num_workers = WORKERS
    solver.parameters.random_seed = 1
    status = _STATUSES.get(solver.status_name(solver.solve(model)), "UNKNOWN")
    statistics |= {"solveTime": solver.wall_time, "failures": solver.num_conflicts}
    answer: dict[str, object] = {"status": status, "statistics": statistics, "solutions": []}
    if status in ("OPTIMAL_SOLUTION", "SATISFIED"):
        roster = [[next(v for v in cell if solver.boolean_value(cell[v])) for cell in row] for row in cells]
        answer["solutions"] = [{"roster": roster}]
        if model.has_objective():
            answer["objective"] = round(solver.objective_value)
            statistics["objectiveBound"] = math.ceil(solver.best_objective_bound - 1e-6)
    print(json.dumps(answer))


if __name__ == "__main__":
    main(*sys.argv[1:])
