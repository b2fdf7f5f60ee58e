"""Multiplies a graph by constraints of any kind.

The product is built forwards, a layer at a time and for all nodes at once. A new node is an old node together
with the memory of each constraint under way and the values that a later step will read. Minimising then
merges the nodes that turn out to have the same future.
"""

from collections import defaultdict
from collections.abc import Collection

import numpy as np

from pyslide.cg.arrays import Integers, classes, spread, starts_of
from pyslide.cg.model.constraints import Constraint
from pyslide.cg.model.variables import Variables
from pyslide.cg.outcomes import Infeasible
from pyslide.cg.rows.graph import Graph, Layer, minimise, view_values
from pyslide.cg.rows.scanning import Step, steps_of

# Minimising often takes off this factor, so the product may first exceed its budget by as much.
_HEADROOM = 4


def multiplied(
    graph: Graph, variables: Variables, constraints: list[Constraint], carry: Collection[int], budget: int
) -> Graph | None:
    """None if it would have more edges than `budget`. Those outputs that are in `carry` go on the labels."""
    known = {root: t for t, layer in enumerate(graph) for root in layer.carried}
    steps: dict[int, list[tuple[int, Step]]] = defaultdict(list)
    last_read: dict[int, int] = {}
    for number, constraint in enumerate(constraints):
        for step in steps_of(constraint, variables, known):
            steps[step.position].append((number, step))
            if step.output is not None:
                known.setdefault(step.output, step.position)
            for term in step.inputs:
                if not variables.is_fixed(term) and known[variables.root[term]] < step.position:
                    last_read[term] = max(step.position, last_read.get(term, 0))
    remembered_from: dict[int, list[int]] = defaultdict(list)
    for term in last_read:
        remembered_from[known[variables.root[term]]].append(term)

    product = []
    node = np.zeros(1, np.int64)
    memories: dict[int, Integers] = {}
    remembered: dict[int, Integers] = {}
    room = _HEADROOM * budget
    for t, layer in enumerate(graph):
        starts = starts_of(np.bincount(layer.source))
        room -= (size := int(np.diff(starts)[node].sum()))
        if room < 0 or size * min(len(graph), 8) > _HEADROOM * budget:
            return None
        source, edge = spread(starts, node)
        memories = {number: memory[source] for number, memory in memories.items()}
        reading = _Reading(variables, size, {term: values[source] for term, values in remembered.items()})
        reading.values |= {root: values[layer.label[edge]] for root, values in layer.carried.items()}
        for number, step in steps[t]:
            reading.take(step, memories, number)
        kept = np.flatnonzero(reading.holds)
        if not len(kept):
            raise Infeasible
        edge = edge[kept]
        outputs = [step.output for _, step in steps[t] if step.output is not None and step.output in carry]
        added = {output: reading.values[output][kept] for output in outputs}
        example, label = classes([layer.label[edge], *added.values()], len(kept))
        carried = {root: values[layer.label[edge[example]]] for root, values in layer.carried.items()}
        carried |= {output: values[example] for output, values in added.items()}

        awaited = [term for term in (*remembered, *remembered_from[t]) if last_read[term] > t]
        state = [
            layer.target[edge],
            *(m[kept] for m in memories.values()),
            *(reading.of(v)[kept] for v in awaited),
        ]
        example, target = classes(state, len(kept))
        node = state[0][example]
        memories = {number: memory[kept[example]] for number, memory in memories.items()}
        remembered = {term: reading.of(term)[kept[example]] for term in awaited}
        product.append(Layer(source[kept], target, label, layer.cell, carried))
    minimise(product, 0, len(product) - 1)
    return product if sum(len(layer.source) for layer in product) <= budget else None


class _Reading:
    """The values of variables on each edge of one layer of the product, and which edges are still allowed."""

    def __init__(self, variables: Variables, size: int, values: dict[int, Integers]) -> None:
        self.variables, self.values = variables, values
        self.holds = np.ones(size, bool)
        self.zeros = np.zeros(size, np.int64)

    def of(self, term: int) -> Integers:
        variables = self.variables
        if term not in self.values:
            if variables.is_fixed(term):
                return self.zeros + variables.low[term]
            self.values[term] = view_values(variables, term, self.values[variables.root[term]])
        return self.values[term]

    def take(self, step: Step, memories: dict[int, Integers], number: int) -> None:
        progress = step.advance(memories.pop(number, self.zeros), *map(self.of, step.inputs))
        if progress.memory is not None:
            memories[number] = progress.memory
        if progress.holds is not None:
            self.holds &= progress.holds
        if step.output is not None and progress.output is not None:
            variables, output = self.variables, progress.output
            self.values[step.output] = output
            if variables.has_holes(step.output):
                self.holds &= np.isin(output, variables.values[step.output])
            else:
                self.holds &= (variables.low[step.output] <= output) & (output <= variables.high[step.output])
