"""One run of the solver, from the FlatZinc file to the verdict."""

import math
import sys
import time
from collections.abc import Sequence

from pyslide.cg.conflicts import find_conflict
from pyslide.cg.fallback import solve_completely
from pyslide.cg.flatzinc.reading import FlatZinc, read_flatzinc
from pyslide.cg.master.decomposition import Decomposition
from pyslide.cg.model.constraints import Model
from pyslide.cg.model.definitions import complete
from pyslide.cg.options import Options, parse_options
from pyslide.cg.outcomes import Infeasible, Unsupported
from pyslide.cg.preparing import prepare
from pyslide.cg.report import Report
from pyslide.cg.rows.building import Builder
from pyslide.cg.search.team import Team, searching
from pyslide.cg.stopping import Stop, Stopped
from pyslide.errors import InputError, ToolError

_POLL_SECONDS = 0.02
# With so many variables that link the master's constraints, a complete solver may find what we do not.
_MUCH_LOGIC, _PATIENCE_SECONDS = 1000, 10


def main(arguments: Sequence[str] | None = None) -> int:
    options = parse_options(arguments)
    try:
        with Stop(options.deadline) as stop:
            flatzinc = read_flatzinc(options.file)
            report = Report(flatzinc, options)
            try:
                is_complete = _solve(flatzinc, options, report, stop)
            except Unsupported as reason:
                report.finish(solve_completely(flatzinc, options, report, stop, str(reason)))
            else:
                refuted = is_complete and not report.found
                report.finish(is_complete, find_conflict(flatzinc, options, stop) if refuted else ())
    except (InputError, ToolError) as error:
        print(f"Error: slide-cg: {error}", file=sys.stderr)
        return 1
    return 0


def _solve(flatzinc: FlatZinc, options: Options, report: Report, stop: Stop) -> bool:
    """Says whether the search is complete."""
    if not report.optimises and (options.count > 1 or (options.all_solutions and not options.count)):
        raise Unsupported("more than one solution is asked for")
    try:
        with stop.interrupting():
            model, problem, network = prepare(flatzinc, Builder(options.megabytes, options.processes))
    except Infeasible:
        return True
    except Stopped:
        return False
    report.statistics |= {
        "rows": len(problem.twin),
        "subproblems": len(set(problem.twin.tolist())),
        "edges": network.edges,
        "masterConstraints": len(problem.low),
        "initTime": round(time.monotonic() - options.start, 3),
    }
    with searching(problem, network, options.processes, options.seed, options.deadline) as team:
        del network
        return _follow(team, model, problem, report, stop)


def _follow(team: Team, model: Model, problem: Decomposition, report: Report, stop: Stop) -> bool:
    """Reports what the searchers find, until they are done or time is up. Says whether they are done."""
    board, taken = team.board, math.inf
    # Checking a solution takes time from the search, so it waits longer for a large model.
    checking_seconds, next_check = 0.0, 0.0
    now, patience = time.monotonic(), math.inf
    if problem.extras.shared.sum() > _MUCH_LOGIC:
        patience = now + min(_PATIENCE_SECONDS, (stop.deadline - now) / 5)
    while True:
        is_last = board.is_closed or stop.is_due(margin=2 * checking_seconds + _POLL_SECONDS)
        bound = board.bound
        if board.cost < taken and board.cost <= problem.worst and (is_last or time.monotonic() > next_check):
            started, solution = time.monotonic(), board.best()
            assert solution is not None
            values = complete(model, problem.decisions(solution))
            taken, report.bound = solution.cost, min(bound, solution.cost)
            if fault := report.solution(dict(zip(report.flatzinc.variables, values, strict=False))):
                raise Unsupported(f"a solution of its linear form breaks {fault}")
            checking_seconds = time.monotonic() - started
            next_check = started + 6 * checking_seconds
        report.bound = bound
        report.progress()
        if report.found and not report.optimises:
            return False
        if is_last or report.has_enough:
            return bound >= min(report.cost, problem.worst + 1)
        if math.isinf(board.cost) and time.monotonic() > patience:
            raise Unsupported("it has much logic between its rows, and no solution was found in good time")
        team.wait(_POLL_SECONDS)
