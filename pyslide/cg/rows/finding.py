"""Finds the rows: sequences of decisions, called cells, with the constraints that read nothing else."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import NamedTuple

from pyslide.cg.model.constraints import Automaton, Constraint, Function, Linear, Model, Table
from pyslide.cg.model.sums import normal_form

# An entry of an automaton may depend on this many decisions, and a sliding constraint may cover as many.
_WIDEST = 24
# A variable beside a row, such as a slack, becomes one of its cells if it has at most this many values.
_MOST_ADOPTED_VALUES = 64
_SEVERAL = -1


@dataclass
class Row:
    cells: list[int]
    constraints: list[Constraint] = field(default_factory=list)
    """Each definition comes before its readers."""
    exported: dict[int, bool] = field(default_factory=dict)
    """The defined variables that are read from outside, and whether only as terms of sums."""


def find_rows(model: Model) -> tuple[list[Row], list[Constraint]]:
    """The rows, and the constraints that belong to none."""
    supports = _supports(model)
    seeds = _Seeds(model, supports)
    seeds.follow_automata()
    seeds.follow_tables()
    if not seeds.rows:
        seeds.follow_windows()
    seeds.join_pieces()
    rows = [Row(cells) for cells in seeds.rows if cells]
    for _ in range(3):
        if not _adopt_neighbours(model, rows):
            break
    return rows, _share_out(model, rows)


def days_of(model: Model, row: Row) -> list[int]:
    """Each cell's place in the row's sequence. Fixed entries count too, so that the days of different rows
    line up."""
    longest = max((c.inputs for c in row.constraints if isinstance(c, Automaton)), key=len, default=[])
    days = {model.variables.root[entry]: day for day, entry in enumerate(longest)}
    if 2 * sum(cell in days for cell in row.cells) < min(len(longest), len(row.cells)) or not longest:
        return list(range(len(row.cells)))
    return list(accumulate((days.get(cell, 0) for cell in row.cells), max))


def _supports(model: Model) -> dict[int, frozenset[int] | None]:
    """The decisions that each defined variable depends on, or None if they are many."""
    supports: dict[int, frozenset[int] | None] = {}
    for constraint in model.constraints:
        if constraint.outputs:
            supports |= dict.fromkeys(constraint.outputs, _support(model, supports, constraint.inputs))
    return supports


def _support(
    model: Model, supports: dict[int, frozenset[int] | None], terms: list[int]
) -> frozenset[int] | None:
    found: set[int] = set()
    for root in model.variables.roots(terms):
        part = supports.get(root, {root} if model.variables.values[root] else None)
        if part is None or len(found := found | part) > _WIDEST:
            return None
    return frozenset(found)


class _Seeds:
    """Rows as lists of cells, grown from the constraints that show an order."""

    def __init__(self, model: Model, supports: dict[int, frozenset[int] | None]) -> None:
        self.model, self.supports = model, supports
        self.rows: list[list[int]] = []
        self.owner: dict[int, int] = {}

    def follow_automata(self) -> None:
        """An automaton joins the row that has most of its cells. One that runs across rows gets none."""
        automata = [(c, self._cells(c.inputs)) for c in self.model.constraints if isinstance(c, Automaton)]
        roots = self.model.variables.roots
        automata.sort(
            key=lambda pair: (any(r in self.supports for r in roots(pair[0].inputs)), -len(pair[1]))
        )
        for automaton, cells in automata:
            shared = Counter(self.owner[cell] for cell in cells if cell in self.owner)
            row, most = shared.most_common(1)[0] if shared else (len(self.rows), 0)
            if 2 * most < len(cells):
                row, most = len(self.rows), 0
            if cells and 2 * (shared.total() - most) < len(cells):
                if shared.total() > most:
                    self._copy_foreign_entries(automaton, row)
                self._join(row, self._cells(automaton.inputs))

    def follow_tables(self) -> None:
        first = len(self.rows)
        for table in sorted(
            (c for c in self.model.constraints if isinstance(c, Table)), key=lambda c: c.origin
        ):
            cells = self._cells(table.inputs)
            touched = {self.owner[cell] for cell in cells if cell in self.owner}
            if cells and len(touched) <= 1 and min(touched, default=first) >= first:
                self._join(min(touched, default=len(self.rows)), cells)

    def follow_windows(self) -> None:
        """With no automaton to go by, a row is a chain of different constraints that overlap in two cells."""
        windows = {_support(self.model, self.supports, c.inputs) for c in self.model.constraints}
        by_pair: dict[tuple[int, int], list[tuple[int, ...]]] = defaultdict(list)
        for window in sorted(tuple(sorted(window)) for window in windows if window and len(window) > 2):
            for pair in pairwise(window):
                by_pair[pair].append(window)
        chains = []
        while by_pair:
            pending, chain = [next(iter(by_pair))], set()
            while pending:
                for window in by_pair.pop(pending.pop(), ()):
                    chain.add(window)
                    pending += pairwise(window)
            chains.append(chain)
        for chain in sorted(chains, key=len, reverse=True):
            cells = sorted({cell for window in chain for cell in window})
            slides = len(chain) > 2 and len(cells) > min(map(len, chain)) + 1
            if slides and not any(cell in self.owner for cell in cells):
                self._join(len(self.rows), cells)

    def join_pieces(self) -> None:
        """Fixed entries can cut a row that has no automaton into pieces. A sum over them puts it together."""
        longest = max(map(len, self.rows), default=0)
        if all(2 * len(row) > longest for row in self.rows):
            return
        for linear in (c for c in self.model.constraints if isinstance(c, Linear)):
            covered = Counter(self.owner[cell] for cell in self._cells(linear.inputs) if cell in self.owner)
            pieces = sorted(covered, key=lambda row: self.rows[row][0])
            is_whole = all(2 * count > len(self.rows[row]) for row, count in covered.items())
            if is_whole and sum(len(self.rows[row]) for row in pieces) <= longest:
                for piece in pieces[1:]:
                    self.owner |= dict.fromkeys(self.rows[piece], pieces[0])
                    self.rows[pieces[0]] += self.rows[piece]
                    self.rows[piece] = []

    def _cells(self, entries: list[int]) -> list[int]:
        parts = [_support(self.model, self.supports, [entry]) for entry in entries]
        if None in parts:
            return []
        return list(dict.fromkeys(cell for part in parts for cell in sorted(part or ())))

    def _join(self, row: int, cells: list[int]) -> None:
        if row == len(self.rows):
            self.rows.append([])
        order, place = self.rows[row], 0
        for cell in cells:
            if self.owner.get(cell) == row:
                place = order.index(cell) + 1
            elif cell not in self.owner:
                self.owner[cell] = row
                order.insert(place, cell)
                place += 1

    def _copy_foreign_entries(self, automaton: Automaton, row: int) -> None:
        """Gives the automaton its own copy of each entry that another row decides."""
        variables = self.model.variables
        for place, entry in enumerate(automaton.inputs):
            foreign = any(self.owner.get(cell, row) != row for cell in self._cells([entry]))
            if foreign and variables.values[entry]:
                copy = automaton.inputs[place] = variables.listed(sorted(set(variables.values[entry])))
                for value in variables.values[copy][1:]:
                    pair = [variables.indicator(entry, value), variables.indicator(copy, value)]
                    weights, terms, constant = normal_form(variables, [1, -1], pair)
                    self.model.constraints.append(Linear(weights, terms, -constant, -constant))


class _Reach(NamedTuple):
    """What a variable depends on: a row up to some position, and decisions that are in no row."""

    row: int | None
    position: int
    loose: frozenset[int]


def _adopt_neighbours(model: Model, rows: list[Row]) -> bool:
    """Makes a cell of each small decision that meets exactly one row. Says whether there was one."""
    variables = model.variables
    reach = {
        cell: _Reach(number, position, frozenset())
        for number, row in enumerate(rows)
        for position, cell in enumerate(row.cells)
    }
    met: dict[int, dict[int, int]] = defaultdict(dict)
    for constraint in model.constraints:
        parts = [reach.get(r) or _Reach(None, 0, frozenset([r])) for r in variables.roots(constraint.inputs)]
        owners = {part.row for part in parts if part.row is not None}
        loose = frozenset().union(*(part.loose for part in parts))
        joined = _Reach(min(owners, default=None), max((part.position for part in parts), default=0), loose)
        if len(owners) > 1 or _SEVERAL in owners or len(loose) > _WIDEST:
            joined = _Reach(_SEVERAL, 0, frozenset())
        if joined.row is not None:
            for decision in joined.loose:
                met[decision][joined.row] = min(
                    joined.position, met[decision].get(joined.row, joined.position)
                )
        reach |= dict.fromkeys(constraint.outputs, joined)
    adopted: dict[tuple[int, int], list[int]] = defaultdict(list)
    for decision, places in met.items():
        if len(places) == 1 and 0 < len(variables.values[decision]) <= _MOST_ADOPTED_VALUES:
            adopted[places.popitem()].append(decision)
    for (number, position), decisions in sorted(adopted.items(), reverse=True):
        rows[number].cells[position + 1 : position + 1] = sorted(decisions)
    return bool(adopted)


def _share_out(model: Model, rows: list[Row]) -> list[Constraint]:
    variables = model.variables
    owner = {cell: number for number, row in enumerate(rows) for cell in row.cells}
    defined: set[int] = set()
    joining: list[Constraint] = []
    for constraint in (*model.constraints, model.objective):
        roots = variables.roots(constraint.inputs)
        owners = {owner.get(root, _SEVERAL) for root in roots}
        is_local = len(owners) == 1 and _SEVERAL not in owners and constraint is not model.objective
        if is_local and all(map(variables.is_bounded, constraint.outputs)):
            number = owners.pop()
            rows[number].constraints.append(constraint)
            owner |= dict.fromkeys(constraint.outputs, number)
            defined.update(constraint.outputs)
            continue
        joining.append(constraint)
        for term in constraint.inputs:
            if (root := variables.root[term]) in defined:
                exported = rows[owner[root]].exported
                exported[root] = exported.get(root, True) and term == root and _is_additive(constraint)
    return joining[:-1]


def _is_additive(constraint: Constraint) -> bool:
    """Whether the master states it without looking at single values of its inputs."""
    return isinstance(constraint, Linear) or (
        isinstance(constraint, Function) and constraint.operation in ("max", "min")
    )
