"""Decides which of a row's constraints go into its graph, within a budget of edges.

Automata and short constraints go first, since they cost little or shrink the graph. Long sums follow as
counters. A sum that does not fit becomes a resource, which the pricing keeps by a beam search. Anything else
that does not fit is left to the master.
"""

from dataclasses import dataclass

from pyslide.cg.model.constraints import Automaton, Constraint, Function, Linear
from pyslide.cg.model.variables import Variables
from pyslide.cg.rows.counters import Counter
from pyslide.cg.rows.finding import Row
from pyslide.cg.rows.graph import Graph, carry_only, edge_count, unconstrained
from pyslide.cg.rows.product import multiplied

# A constraint is short if it covers so few cells, or if it is a clause on so few.
_SHORT, _SHORT_CLAUSE = 4, 12


@dataclass(frozen=True)
class Budget:
    """In edges, for one row."""

    automata: int
    """What memory allows. An automaton outside the graph is slow, so it may take all of it."""
    others: int
    """What is quick to price."""


@dataclass
class FoldedRow:
    graph: Graph
    resources: list[Linear]
    """Each has only an upper limit."""
    left: list[Constraint]


def fold(variables: Variables, row: Row, budget: Budget) -> FoldedRow:
    return _Folder(variables, row, budget).folded()


class _Folder:
    def __init__(self, variables: Variables, row: Row, budget: Budget) -> None:
        self.variables, self.row, self.budget = variables, row, budget
        self.graph = unconstrained(variables, row.cells)
        self.definer = {output: constraint for constraint in row.constraints for output in constraint.outputs}
        self.place = {constraint: place for place, constraint in enumerate(row.constraints)}
        self.wanted = set(row.exported)
        self.left: list[Constraint] = []
        self.long: set[Constraint] = set()
        """The long sums, and all that depends on one."""
        extent = {cell: (t, t) for t, cell in enumerate(row.cells)}
        for constraint in row.constraints:
            roots = variables.roots(constraint.inputs)
            first, last = min(extent[root][0] for root in roots), max(extent[root][1] for root in roots)
            extent |= dict.fromkeys(constraint.outputs, (first, last))
            if self._is_long(constraint, last - first + 1) or any(
                self.definer.get(r) in self.long for r in roots
            ):
                self.long.add(constraint)

    def _is_long(self, constraint: Constraint, cells: int) -> bool:
        if isinstance(constraint, Linear):
            linear = constraint
        elif isinstance(constraint, Function) and constraint.operation == "test":
            linear = Linear(list(constraint.parameters[0]), constraint.inputs, *constraint.parameters[1:3])
        else:
            return isinstance(constraint, Function) and cells > _SHORT_CLAUSE
        least, greatest = linear.span(self.variables)
        # One term can settle a clause, or its negation, so it remembers a single bit.
        ends = (least, least + 1, greatest - 1, greatest)
        is_clause = not linear.outputs and (linear.low in ends[1::2] or linear.high in ends[::2])
        return cells > (_SHORT_CLAUSE if is_clause else _SHORT)

    def folded(self) -> FoldedRow:
        constraints, roots = self.row.constraints, self.variables.roots
        read = {root for constraint in constraints for root in roots(constraint.inputs)}
        sums = [limits for constraint in constraints if (limits := self._limits(constraint))]
        self.wanted.update(root for linear in sums for root in roots(linear.variables))
        goals = [
            c for c in constraints if not read.intersection(c.outputs) or self.wanted.intersection(c.outputs)
        ]
        automata = [c for c in constraints if isinstance(c, Automaton) and c not in self.long]
        # A later constraint may read any cost, and would otherwise have to run the automaton again.
        self.wanted.update(output for automaton in automata for output in automaton.outputs)
        self._fold(list(automata), self.budget.automata)
        self._fold(
            [c for c in goals if c not in self.long and not isinstance(c, Automaton)], self.budget.automata
        )
        carried = self._carried()
        ready = [linear for linear in sums if carried.issuperset(roots(linear.variables))]
        late = [c for c in goals if c in self.long and c not in ready]
        resources = self._fold_sums(ready, {root for c in late for root in self._leaves(c)})
        for constraint in late:
            is_total = (
                isinstance(constraint, Linear)
                and constraint.outputs
                and not read.intersection(constraint.outputs)
            )
            if is_total and self.row.exported.get(constraint.outputs[0], True):
                # The master adds up such a total as well as the graph would.
                self._leave(constraint)
            else:
                self._fold([constraint], self.budget.others)
        carry_only(self.graph, self._needed([*resources, *self.left]))
        return FoldedRow(self.graph, resources, self.left)

    def _limits(self, constraint: Constraint) -> Linear | None:
        """A long sum with no variable for its total."""
        if not isinstance(constraint, Linear) or constraint not in self.long:
            return None
        if any(self.definer.get(root) in self.long for root in self.variables.roots(constraint.inputs)):
            return None
        if constraint.defines is None:
            return constraint
        weights, constant = constraint.solved()
        low, high = self.variables.low[constraint.defines], self.variables.high[constraint.defines]
        return Linear(weights, constraint.inputs, low - constant, high - constant, origin=constraint.origin)

    def _fold_sums(self, sums: list[Linear], needed_later: set[int]) -> list[Linear]:
        """Gives those that do not fit. A sum of defined variables or with two limits is hardest to keep
        otherwise."""
        variables, resources = self.variables, list[Linear]()

        def urgency(linear: Linear) -> tuple[bool, bool, int]:
            least, greatest = linear.span(variables)
            is_plain = not any(root in self.definer for root in variables.roots(linear.variables))
            room = min(linear.high - least, greatest - linear.low) // min(map(abs, linear.weights))
            return is_plain, not least < linear.low <= linear.high < greatest, room

        pending = sorted(sums, key=urgency)
        while pending:
            needed = self._needed([*pending, *resources, *self.left]) | needed_later
            if not needed.issuperset(self._carried()):
                carry_only(self.graph, needed)
                self.wanted &= needed
            linear = pending.pop(0)
            counter = Counter(self.graph, variables, linear)
            if counter.has_floor or counter.has_ceiling:
                # Once a row needs the beam search, a larger graph would only slow it down.
                if not resources and counter.size(self.graph) <= max(
                    self.budget.others, edge_count(self.graph)
                ):
                    counter.multiply(self.graph)
                else:
                    negated = [-weight for weight in linear.weights]
                    resources += [
                        Linear(linear.weights, linear.variables, high=linear.high)
                    ] * counter.has_ceiling
                    resources += [Linear(negated, linear.variables, high=-linear.low)] * counter.has_floor
        return resources

    def _needed(self, readers: list[Constraint]) -> set[int]:
        read = {self.variables.root[term] for reader in readers for term in reader.inputs}
        return read.union(self.row.exported, self.row.cells)

    def _carried(self) -> set[int]:
        return {root for layer in self.graph for root in layer.carried}

    def _cone(self, goals: list[Constraint]) -> list[Constraint]:
        """The goals, and the definitions of all that they read and the graph does not carry."""
        carried, cone, pending = self._carried(), set(goals), list(goals)
        while pending:
            for root in self.variables.roots(pending.pop().inputs):
                if root not in carried and self.definer[root] not in cone:
                    cone.add(self.definer[root])
                    pending.append(self.definer[root])
        return sorted(cone, key=self.place.__getitem__)

    def _leaves(self, goal: Constraint) -> list[int]:
        return [root for constraint in self._cone([goal]) for root in self.variables.roots(constraint.inputs)]

    def _fold(self, goals: list[Constraint], budget: int) -> None:
        goals = [goal for goal in goals if goal not in self.left]
        if not goals:
            return
        carry = self.wanted - self._carried() - {output for left in self.left for output in left.outputs}
        # What barely enlarges the graph is always worth folding.
        budget = max(budget, 3 * edge_count(self.graph) // 2 if budget else 0)
        if product := multiplied(self.graph, self.variables, self._cone(goals), carry, budget):
            self.graph = product
        elif len(goals) > 1:
            self._fold(goals[: len(goals) // 2], budget)
            self._fold(goals[len(goals) // 2 :], budget)
        else:
            self._leave(goals[0])

    def _leave(self, constraint: Constraint) -> None:
        """Hands a constraint to the master, which must then be given what it reads."""
        self.left.append(constraint)
        missing = set(self.variables.roots(constraint.inputs)) - self._carried()
        self.wanted |= missing
        self._fold(
            sorted({self.definer[root] for root in missing}, key=self.place.__getitem__), self.budget.others
        )
