"""Turns constraints into domains and views, wherever they say no more than those can."""

from collections.abc import Sequence
from typing import Any

from pyslide.cg.model.constraints import Automaton, Constraint, Function, Linear, Model, Table
from pyslide.cg.model.sums import normal_form
from pyslide.cg.model.variables import UNBOUNDED, Values, Variables, is_finite
from pyslide.cg.outcomes import Infeasible

# Two inequalities can tighten each other's bounds by one for ever.
_MOST_PASSES = 12


def simplify(model: Model) -> None:
    """Afterwards every sum is in normal form."""
    variables = model.variables
    simplifier = _Simplifier(variables)
    for _ in range(_MOST_PASSES):
        before = variables.changes
        model.constraints = [kept for given in model.constraints if (kept := simplifier.simplified(given))]
        if variables.changes == before:
            break
    else:
        for constraint in model.constraints:
            if isinstance(constraint, Linear):
                _normalise(variables, constraint)
    normalise_objective(model)


def normalise_objective(model: Model) -> None:
    model.offset += _normalise(model.variables, model.objective)


def _normalise(variables: Variables, linear: Linear) -> int:
    linear.weights, linear.variables, constant = normal_form(variables, linear.weights, linear.variables)
    linear.low = linear.low - constant if is_finite(linear.low) else -UNBOUNDED
    linear.high = linear.high - constant if is_finite(linear.high) else UNBOUNDED
    if linear.defines is not None:
        linear.defines = variables.root[linear.defines]
        if linear.low != linear.high or linear.defines not in linear.variables:
            linear.defines = None
    return constant


class _Simplifier:
    """Each method gives what is left of a constraint, or None if nothing is."""

    def __init__(self, variables: Variables) -> None:
        self.variables = variables
        self.results: dict[tuple[Any, ...], list[int | None]] = {}

    def simplified(self, constraint: Constraint) -> Constraint | None:
        if isinstance(constraint, Linear):
            return self._linear(constraint)
        if isinstance(constraint, Function):
            return self._function(constraint)
        if isinstance(constraint, Table):
            return self._table(constraint)
        return self._automaton(constraint)

    def _linear(self, linear: Linear) -> Linear | None:
        _normalise(self.variables, linear)
        least, greatest = linear.span(self.variables)
        if max(linear.low, least) > min(linear.high, greatest):
            raise Infeasible
        if linear.low <= least and greatest <= linear.high:
            return None
        if linear.low == linear.high and len(linear.variables) == 2 and self._made_view(linear):
            return None
        self._tighten_terms(linear)
        return linear

    def _tighten_terms(self, linear: Linear) -> None:
        low, high = self.variables.low, self.variables.high
        terms = list(zip(linear.weights, linear.variables, strict=True))
        ends = [(w * low[v], w * high[v]) if w > 0 else (w * high[v], w * low[v]) for w, v in terms]
        least, greatest = sum(end[0] for end in ends), sum(end[1] for end in ends)
        for (weight, term), (own_least, own_greatest) in zip(terms, ends, strict=True):
            others = least - own_least, greatest - own_greatest
            top = linear.high - others[0] if is_finite(linear.high) and is_finite(others[0]) else None
            bottom = linear.low - others[1] if is_finite(linear.low) and is_finite(others[1]) else None
            if top is not None and top < own_greatest:
                self._at_most(weight, term, top)
            if bottom is not None and bottom > own_least:
                self._at_most(-weight, term, -bottom)

    def _at_most(self, weight: int, term: int, limit: int) -> None:
        if weight > 0:
            self.variables.tighten(term, -UNBOUNDED, limit // weight)
        else:
            self.variables.tighten(term, -(limit // -weight), UNBOUNDED)

    def _made_view(self, equation: Linear) -> bool:
        variables = self.variables
        terms = list(zip(equation.weights, equation.variables, strict=True))
        terms.sort(key=lambda term: (term[1] == equation.defines, term[1]), reverse=True)
        for (weight, view), (other_weight, other) in (terms, terms[::-1]):
            if variables.root[view] == view and variables.values[other]:
                shares = [
                    divmod(equation.low - other_weight * value, weight) for value in variables.values[other]
                ]
                variables.make_view(view, variables.root[other], [None if rest else n for n, rest in shares])
                return True
        return False

    def _function(self, function: Function) -> Constraint | None:
        variables = self.variables
        roots = variables.roots(function.inputs)
        if not roots:
            value = function.at([variables.low[given] for given in function.inputs])
            if value is None:
                raise Infeasible
            return self._linear(Linear([1], [function.output], value, value, origin=function.origin))
        if len(roots) == 1 and variables.values[roots[0]] and self._absorbed(function, roots[0]):
            return None
        if function.operation == "test":
            return self._test(function)
        if function.operation in ("lookup", "element"):
            size = len(function.parameters[0] if function.parameters else function.inputs[1:])
            variables.tighten(function.inputs[0], 1, size)
        variables.tighten(function.output, *function_bounds(variables, function))
        return function

    def _absorbed(self, function: Function, root: int) -> bool:
        """Whether a function of one root has become a view or a domain."""
        variables, output = self.variables, function.output
        columns = self._columns(function.inputs, root)
        key = (function.operation, function.parameters, columns)
        if key not in self.results:
            self.results[key] = [function.at(row) for row in zip(*columns, strict=True)]
        results = self.results[key]
        if variables.is_fixed(output) or variables.root[output] == root:
            [wanted] = self._columns([output], root)
            variables.keep(root, [result == value for result, value in zip(results, wanted, strict=True)])
        elif variables.root[output] == output:
            variables.make_view(output, root, results)
        else:
            return False
        return True

    def _columns(self, terms: Sequence[int], root: int) -> tuple[Values, ...]:
        """The value of each term at each value of the root."""
        low, high, values = self.variables.low, self.variables.high, self.variables.values
        return tuple((low[v],) * len(values[root]) if low[v] == high[v] else values[v] for v in terms)

    def _test(self, test: Function) -> Constraint | None:
        variables = self.variables
        weights, low, high, negated = test.parameters
        linear = Linear(list(weights), test.inputs, low, high, origin=test.origin)
        _normalise(variables, linear)
        least, greatest = linear.span(variables)
        always = linear.low <= least and greatest <= linear.high
        if always or max(linear.low, least) > min(linear.high, greatest):
            variables.tighten(test.output, always != negated, always != negated)
            return None
        if variables.is_fixed(test.output):
            if variables.low[test.output] != negated:
                return self._linear(linear)
            if linear.low <= least:
                linear.low, linear.high = linear.high + 1, UNBOUNDED
                return self._linear(linear)
            if greatest <= linear.high:
                linear.low, linear.high = -UNBOUNDED, linear.low - 1
                return self._linear(linear)
        test.inputs = linear.variables
        test.parameters = (tuple(linear.weights), linear.low, linear.high, negated)
        return test

    def _table(self, table: Table) -> Constraint | None:
        variables = self.variables
        for entry, column in zip(table.inputs, table.tuples.columns, strict=True):
            if not column:
                raise Infeasible
            variables.tighten(entry, min(column), max(column))
            if variables.values[entry]:
                variables.restrict(entry, column.__contains__)
        roots = variables.roots(table.inputs)
        if not roots and tuple(variables.low[entry] for entry in table.inputs) not in table.tuples.members:
            raise Infeasible
        if len(roots) == 1 and variables.values[roots[0]]:
            rows = zip(*self._columns(table.inputs, roots[0]), strict=True)
            variables.keep(roots[0], [row in table.tuples.members for row in rows])
        elif roots:
            *rest, last = table.inputs
            if rest and table.tuples.last_by_the_rest is not None:
                return self._function(Function("table", rest, last, (table.tuples,), table.origin))
            return table
        return None

    def _automaton(self, automaton: Automaton) -> Automaton:
        for entry in automaton.inputs:
            self.variables.tighten(entry, 1, automaton.transitions.target.shape[1] - 1)
        return automaton


def function_bounds(variables: Variables, function: Function) -> tuple[int, int]:
    """Limits on a function's value that follow from the bounds of its inputs."""
    lows = [variables.low[given] for given in function.inputs]
    highs = [variables.high[given] for given in function.inputs]
    match function.operation:
        case "test" | "member":
            return 0, 1
        case "max":
            return max(lows), max(highs)
        case "min":
            return min(lows), min(highs)
        case "abs":
            return max(0, lows[0], -highs[0]), max(-lows[0], highs[0])
        case "element":
            return min(lows[1:]), max(highs[1:])
        case "lookup":
            return min(function.parameters[0]), max(function.parameters[0])
        case "times":
            corners = [a * b for a in (lows[0], highs[0]) for b in (lows[1], highs[1])]
            return min(corners), max(corners)
        case "div" | "mod":
            return -max(-lows[0], highs[0]), max(-lows[0], highs[0])
    return -UNBOUNDED, UNBOUNDED
