"""The part of a problem that a narrow network leaves open, as a small problem of its own."""

from dataclasses import replace

import numpy as np

from pyslide.cg.arrays import Columns, Flags, Integers, starts_of
from pyslide.cg.master.decomposition import Decomposition, Extras, Labels, Resources, Solution
from pyslide.cg.search.network import Network
from pyslide.cg.search.pricing import Pricer


class Subproblem:
    """It keeps only the rows, layers, labels and constraints in which something can still change."""

    def __init__(self, whole: Decomposition, pricer: Pricer, current: Solution) -> None:
        """The network has the paths of the current solution for its rows."""
        network, labels = pricer.network, whole.labels
        self._current, self._rows = current, network.rows
        used = network.used_labels(len(labels.row))
        varying = used & (np.bincount(labels.cell, used)[labels.cell] > 1)
        open_layers = [t for t, label in enumerate(network.label) if varying[label].any()] or [0]
        self._layers = slice(open_layers[0], open_layers[-1] + 1)
        self._labels = np.unique(np.concatenate(network.label[self._layers]))
        renamed = np.zeros(len(labels.row), np.int64)
        renamed[self._labels] = np.arange(len(self._labels))
        self.paths = renamed[current.paths[self._rows, self._layers]]
        """The current solution's."""

        constant = labels.uses(current.paths) * ~varying
        given = labels.entries.times(constant, len(whole.low))
        self.constraints, self._extras = _open_parts(whole, varying)
        row = np.searchsorted(self._rows, labels.row[self._labels])
        before = whole.resources.amount[current.paths[self._rows]]
        limit = whole.resources.limit[self._rows] - before.sum(1) + before[:, self._layers].sum(1)
        extras = whole.extras
        self.problem = replace(
            whole,
            depth=self.paths.shape[1],
            labels=Labels(
                starts_of(np.bincount(row)),
                row,
                labels.day[self._labels],
                np.unique(labels.cell[self._labels], return_inverse=True)[1],
                np.unique(labels.choice[self._labels], return_inverse=True)[1],
                labels.value[self._labels],
                (labels.cost * varying)[self._labels],
                _part(labels.entries, self.constraints, varying, renamed, len(self._labels)),
            ),
            resources=Resources(
                whole.resources.amount[self._labels], limit, whole.resources.scale[self._rows]
            ),
            extras=Extras(
                extras.low[self._extras],
                extras.high[self._extras],
                extras.whole[self._extras],
                extras.cost[self._extras],
                _part(
                    extras.entries,
                    self.constraints,
                    self._extras,
                    np.cumsum(self._extras) - 1,
                    int(self._extras.sum()),
                ),
            ),
            low=(whole.low - given)[self.constraints],
            high=(whole.high - given)[self.constraints],
            offset=whole.offset
            + round(float(labels.cost @ constant + extras.cost @ (current.extras * ~self._extras))),
            twin=np.arange(len(self._rows)),
        )
        targets = network.target[self._layers]
        targets[-1] = row[renamed[network.label[self._layers][-1]]]
        small = Network(
            self.problem.twin,
            network.source[self._layers],
            targets,
            [renamed[label] for label in network.label[self._layers]],
        )
        self.pricer = Pricer(small, self.problem.resources, pricer.multipliers[self._rows])

    def lifted(self, solution: Solution) -> Solution:
        """As a solution of the whole problem."""
        paths, extras = self._current.paths.copy(), self._current.extras.copy()
        paths[self._rows, self._layers], extras[self._extras] = self._labels[solution.paths], solution.extras
        return Solution(solution.cost, paths, extras)


def _open_parts(problem: Decomposition, varying: Flags) -> tuple[Flags, Flags]:
    """The constraints that a varying label is in or that share an extra variable, and their extra
    variables."""
    labels, extras = problem.labels.entries, problem.extras.entries
    constraints = np.zeros(len(problem.low), bool)
    constraints[labels.row[varying[labels.column]]] = True
    constraints[extras.row[problem.extras.shared[extras.column]]] = True
    return constraints, np.bincount(extras.column, constraints[extras.row], extras.width) > 0


def _part(matrix: Columns, rows: Flags, columns: Flags, renamed: Integers, width: int) -> Columns:
    kept = columns[matrix.column]
    return Columns.of(
        (np.cumsum(rows) - 1)[matrix.row[kept]], renamed[matrix.column[kept]], matrix.value[kept], width
    )
