"""States each kind of constraint as linear ones."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import product
from math import prod

from pyslide.cg.master.directions import Pressed
from pyslide.cg.master.statement import Expression, Statement, negation, number, total
from pyslide.cg.model.constraints import Automaton, Constraint, Function, Linear, Table
from pyslide.cg.model.variables import UNBOUNDED, is_finite
from pyslide.cg.outcomes import Infeasible, Unsupported

# HiGHS takes a variable within 1e-6 of a whole number as whole, so a larger factor could hide a violation.
_LARGEST_SWITCH = 10**5
_MOST_TUPLES = 5_000
_MOST_EXTRAS = 500_000


def linearise(statement: Statement, constraint: Constraint, pressed: dict[int, Pressed]) -> None:
    statement.origin = constraint.origin
    if isinstance(constraint, Linear):
        statement.require(
            weighted(statement, constraint.weights, constraint.variables), constraint.low, constraint.high
        )
    elif isinstance(constraint, Automaton):
        _flow(statement, constraint)
    elif isinstance(constraint, Table):
        _table(statement, constraint.inputs, constraint.tuples.members)
    else:
        way = Pressed.BOTH if statement.is_carried(constraint.output) else pressed[constraint.output]
        _function(statement, constraint, way)
    if len(statement.extras) > _MOST_EXTRAS:
        raise Unsupported("too much of it lies outside its rows")


def weighted(statement: Statement, weights: Sequence[int], terms: Sequence[int]) -> Expression:
    return total(zip(weights, map(statement.value, terms), strict=True))


def _function(statement: Statement, function: Function, way: Pressed) -> None:
    variables, operation = statement.variables, function.operation
    output = statement.value(function.output)
    inputs = [statement.value(given) for given in function.inputs]
    if operation == "test":
        _test(statement, function, way)
    elif operation == "member":
        hits = [statement.extra() for _ in function.parameters[0]]
        for hit, (low, high) in zip(hits, function.parameters[0], strict=True):
            _reify(statement, hit, [(1, inputs[0])], low, high, Pressed.BOTH)
        statement.require(total([(-1, output), *((1, hit) for hit in hits)]), 0, 0)
    elif operation == "max":
        _maximum(statement, output, inputs, way)
    elif operation == "min":
        _maximum(statement, total([(-1, output)]), [total([(-1, given)]) for given in inputs], way.times(-1))
    elif operation == "abs":
        _maximum(statement, output, [inputs[0], total([(-1, inputs[0])])], way)
    elif operation in ("element", "times") and any(variables.values[given] for given in _selectors(function)):
        selector = min(_selectors(function), key=lambda given: len(set(variables.values[given])) or UNBOUNDED)
        for value in sorted(set(variables.values[selector])):
            if operation == "element":
                result = (-1, inputs[value]) if 0 < value < len(inputs) else (-1, number(output.high + 1))
            else:
                result = (-value, inputs[function.inputs[0] == selector])
            _imply(statement, statement.indicator(selector, value), total([(1, output), result]), 0, 0)
    elif operation in ("div", "mod") and inputs[0].low >= 0 and inputs[1].low == inputs[1].high > 0:
        divisor = inputs[1].low
        other = statement.extra(0, divisor - 1 if operation == "div" else inputs[0].high)
        quotient, remainder = (output, other) if operation == "div" else (other, output)
        statement.require(remainder, 0, divisor - 1)
        statement.require(total([(divisor, quotient), (1, remainder), (-1, inputs[0])]), 0, 0)
    else:
        _enumerate(statement, function)


def _selectors(function: Function) -> list[int]:
    """The inputs whose value makes the function linear."""
    return function.inputs[:1] if function.operation == "element" else function.inputs


def _imply(statement: Statement, literal: Expression, expression: Expression, low: int, high: int) -> None:
    """Where the literal is 1, the expression is within the limits."""
    for sign, limit, extreme in ((1, high, expression.high), (-1, -low, -expression.low)):
        if is_finite(limit) and extreme > limit:
            if extreme - limit > _LARGEST_SWITCH:
                raise Unsupported("it has a condition on a sum whose range is very wide")
            statement.require(total([(sign, expression), (extreme - limit, literal)]), high=extreme)


def _imply_sum(
    statement: Statement, literal: Expression, terms: list[tuple[int, Expression]], low: int, high: int
) -> None:
    """A limit that pins every term, as a conjunction does, is much stronger when stated for each."""
    whole = total(terms)
    if whole.low != high and whole.high != low:
        _imply(statement, literal, whole, low, high)
        return
    for part in (total([term]) for term in terms):
        end = part.low if whole.low == high else part.high
        _imply(statement, literal, part, end, end)


def _reify(
    statement: Statement,
    truth: Expression,
    terms: list[tuple[int, Expression]],
    low: int,
    high: int,
    way: Pressed,
) -> None:
    whole = total(terms)
    if Pressed.UP in way:
        _imply_sum(statement, truth, terms, low, high)
    if Pressed.DOWN in way:
        sides = [(-UNBOUNDED, low - 1)] if is_finite(low) and whole.low < low else []
        sides += [(high + 1, UNBOUNDED)] if is_finite(high) and whole.high > high else []
        outside = [negation(truth)] if len(sides) == 1 else [statement.extra() for _ in sides]
        if len(sides) != 1:
            statement.require(total((1, literal) for literal in (truth, *outside)), 1)
        for literal, side in zip(outside, sides, strict=True):
            _imply_sum(statement, literal, terms, *side)


def _test(statement: Statement, test: Function, way: Pressed) -> None:
    weights, low, high, negated = test.parameters
    variables, truth = statement.variables, statement.value(test.output)
    domains = [sorted(set(variables.values[given])) for given in test.inputs]
    if low == high and len(domains) == 2 and all(map(statement.is_carried, test.inputs)) and all(domains):
        # Comparing two cells value by value needs no extra variable.
        for first in domains[0]:
            for result, needed in ((1, Pressed.DOWN), (0, Pressed.UP)):
                if needed in way:
                    seconds = [second for second in domains[1] if test.at([first, second]) == result]
                    literals = [statement.indicator(test.inputs[1], second) for second in seconds]
                    literals += [
                        statement.indicator(test.inputs[0], first),
                        negation(truth) if result else truth,
                    ]
                    statement.require(total((1, literal) for literal in literals), high=2)
        return
    terms = list(zip(weights, map(statement.value, test.inputs), strict=True))
    _reify(
        statement, negation(truth) if negated else truth, terms, low, high, way.times(-1 if negated else 1)
    )


def _maximum(statement: Statement, output: Expression, entries: list[Expression], way: Pressed) -> None:
    excesses = [total([(1, output), (-1, entry)]) for entry in entries]
    for excess in excesses:
        statement.require(excess, 0)
    if Pressed.UP not in way:
        return
    if all(entry.low >= 0 and entry.high <= 1 for entry in entries):
        statement.require(total([(-1, output), *((1, entry) for entry in entries)]), 0)
        return
    reached = [statement.extra() for _ in entries]
    statement.require(total((1, literal) for literal in reached), 1, 1)
    for literal, excess in zip(reached, excesses, strict=True):
        _imply(statement, literal, excess, -UNBOUNDED, 0)


def _enumerate(statement: Statement, function: Function) -> None:
    domains = [sorted(set(statement.variables.values[given])) for given in function.inputs]
    if not 0 < prod(map(len, domains)) <= _MOST_TUPLES:
        raise Unsupported(f"it has a function ({function.operation}) of variables with many values")
    rows = {row: result for row in product(*domains) if (result := function.at(row)) is not None}
    shares = _mixture(statement, function.inputs, list(rows))
    statement.require(
        total([*zip(rows.values(), shares, strict=True), (-1, statement.value(function.output))]), 0, 0
    )


def _table(statement: Statement, entries: list[int], tuples: Iterable[tuple[int, ...]]) -> None:
    domains = [set(statement.variables.values[entry]) for entry in entries]
    if not all(domains):
        raise Unsupported("it has a table on a variable that has very many values")
    rows = sorted(row for row in tuples if all(map(set.__contains__, domains, row)))
    if len(entries) != 2:
        _mixture(statement, entries, rows)
        return
    for value in sorted(domains[0]):
        partners = [(1, statement.indicator(entries[1], second)) for first, second in rows if first == value]
        statement.require(total([*partners, (-1, statement.indicator(entries[0], value))]), 0)


def _mixture(statement: Statement, entries: list[int], rows: list[tuple[int, ...]]) -> list[Expression]:
    """The share of each row. Whole entries leave one row with all of it."""
    shares = [statement.extra(whole=False) for _ in rows]
    for column, entry in enumerate(entries):
        _tie(statement, entry, [(row[column], share) for row, share in zip(rows, shares, strict=True)])
    return shares


def _tie(statement: Statement, entry: int, shares: list[tuple[int, Expression]]) -> None:
    """The shares that go with each value add up to 1 if the entry has that value, and otherwise to 0."""
    by_value: dict[int, list[tuple[int, Expression]]] = defaultdict(list)
    for value, share in shares:
        by_value[value].append((1, share))
    for value in sorted(set(statement.variables.values[entry])):
        statement.require(total([*by_value[value], (-1, statement.indicator(entry, value))]), 0, 0)


def _flow(statement: Statement, automaton: Automaton) -> None:
    """One unit flows through the unrolled automaton."""
    transitions = automaton.transitions
    inflow = {transitions.start: [(1, number(1))]}
    for i, entry in enumerate(automaton.inputs):
        symbols = sorted(set(statement.variables.values[entry]))
        if not symbols or len(statement.extras) > _MOST_EXTRAS:
            raise Unsupported("it has a large automaton outside its rows")
        arrivals: dict[int, list[tuple[int, Expression]]] = defaultdict(list)
        shares, costs = [], []
        for state, arrived in inflow.items():
            for symbol in symbols:
                target = int(transitions.target[state, symbol])
                if target and (i + 1 < len(automaton.inputs) or transitions.accepting[target]):
                    share = statement.extra(whole=False)
                    arrived.append((-1, share))
                    arrivals[target].append((1, share))
                    shares.append((symbol, share))
                    costs.append((int(transitions.cost[state, symbol]), share))
            statement.require(total(arrived), 0, 0)
        if not shares:
            raise Infeasible
        _tie(statement, entry, shares)
        if automaton.outputs:
            statement.require(total([*costs, (-1, statement.value(automaton.outputs[i]))]), 0, 0)
        inflow = arrivals
