"""The exact method: every edge of a network becomes a variable of one integer program, which HiGHS solves."""

import time
from collections.abc import Callable
from typing import Any

import numpy as np

from pyslide.cg.arrays import Columns, Floats, Integers, spread, starts_of
from pyslide.cg.master.decomposition import Decomposition, Solution
from pyslide.cg.outcomes import Unsupported
from pyslide.cg.search import highs
from pyslide.cg.search.completion import completed
from pyslide.cg.search.duality import least_cost
from pyslide.cg.search.network import Network


class Flow:
    """As many units flow through each row's graph as the row has in `counts`. Only single rows may have
    resources."""

    def __init__(self, problem: Decomposition, network: Network, counts: Integers, seed: int) -> None:
        self.problem, self.network, self.counts = problem, network, counts[network.rows]
        labels, extras, resources = problem.labels, problem.extras, problem.resources
        nothing = np.zeros(0, np.int64)
        label = np.concatenate([nothing, *network.label])
        first_node = len(problem.low) + starts_of(np.array(network.nodes[:-1], np.int64))
        leaves = np.concatenate([nothing, *(first_node[t] + nodes for t, nodes in enumerate(network.source))])
        enters = np.concatenate(
            [nothing, *(first_node[t + 1] + nodes for t, nodes in enumerate(network.target[:-1]))]
        )
        owner, entry = spread(labels.entries.starts, label)
        user, resource = np.nonzero(resources.amount[label])
        resource_row = first_node[-1] + labels.row[label[user]] * resources.limit.shape[1] + resource
        entries = Columns.of(
            np.concatenate((labels.entries.row[entry], leaves, enters, resource_row)),
            np.concatenate((owner, np.arange(len(leaves)), np.arange(len(enters)), user)),
            np.concatenate(
                (
                    labels.entries.value[entry],
                    np.ones(len(leaves)),
                    -np.ones(len(enters)),
                    resources.amount[label[user], resource],
                )
            ),
            len(label),
        )
        supply = np.zeros(first_node[-1] - first_node[0])
        supply[: len(self.counts)] = self.counts
        self.program = highs.new_program(
            np.concatenate((problem.low, supply, np.zeros(resources.limit.size))),
            np.concatenate((problem.high, supply, resources.limit.ravel())),
            mip_rel_gap=0.0,
            mip_abs_gap=0.5,
            random_seed=seed,
        )
        capacity = counts[labels.row[label]].astype(float)
        highs.add_variables(self.program, labels.cost[label], 0 * capacity, capacity, entries)
        highs.add_variables(self.program, extras.cost, extras.low, extras.high, extras.entries)
        highs.make_whole(self.program, np.concatenate((capacity > 0, extras.whole)))

    def solve(
        self, cutoff: float, deadline: float, found: Callable[[Solution], None], stop: Callable[[], bool]
    ) -> float:
        """Looks for solutions that cost less than `cutoff`. Gives a bound on those that this network has."""
        program, offset = self.program, self.problem.offset
        if not program.getNumCol():
            solution = self._solution(np.zeros(0))
            if solution is not None:
                found(solution)
            return np.inf if solution is None else solution.cost
        best = [cutoff]

        def take(values: Any) -> None:
            if (solution := self._solution(np.array(values))) is not None:
                best[0] = min(best[0], solution.cost)
                found(solution)

        program.setOptionValue("objective_bound", float(cutoff - offset - 0.5))
        program.cbMipImprovingSolution.subscribe(lambda event: take(event.data_out.mip_solution))
        program.cbMipInterrupt.subscribe(lambda event: event.interrupt(stop()))
        status = highs.run(program, deadline - time.monotonic())
        if status in (highs.Status.kInfeasible, highs.Status.kObjectiveBound):
            return best[0]
        if status == highs.Status.kOptimal:
            take(program.getSolution().col_value)
            if program.getObjectiveValue() + offset < best[0] - 0.5:
                raise Unsupported("rounding errors spoil its integer program")
            return best[0]
        if status not in (highs.Status.kTimeLimit, highs.Status.kInterrupt):
            raise Unsupported(f"HiGHS ended with the status {program.modelStatusToString(status)!r}")
        info = program.getInfo()
        if info.mip_node_count <= 0 or not np.isfinite(bound := info.mip_dual_bound):
            return -np.inf
        return min(best[0], least_cost(bound + offset - 1e-6 * abs(bound) - 1e-3))

    def _solution(self, values: Floats) -> Solution | None:
        """Follows each unit of the flow."""
        network = self.network
        node = np.repeat(np.arange(len(self.counts)), self.counts)
        paths = np.empty((len(node), len(network.source)), np.int64)
        for t, source in enumerate(network.source):
            flow, values = np.rint(values[: len(source)]).astype(np.int64), values[len(source) :]
            edges, units = (
                np.repeat(np.arange(len(source)), np.maximum(flow, 0)),
                np.argsort(node, kind="stable"),
            )
            if not np.array_equal(source[edges], node[units]):
                return None
            paths[units, t], node[units] = network.label[t][edges], network.target[t][edges]
        return completed(self.problem, paths, values, np.inf)
