"""Brings different wordings of a model to one form, before its rows are looked for."""

from collections import Counter, defaultdict
from math import gcd
from typing import Any

from pyslide.cg.model.constraints import Constraint, Function, Linear, Model
from pyslide.cg.model.definitions import order_definitions
from pyslide.cg.model.simplifying import normalise_objective, simplify
from pyslide.cg.model.variables import UNBOUNDED, is_finite
from pyslide.cg.outcomes import Unsupported

# Past this, a row's sums could overflow 64 bits, or lose digits as floats.
_LARGEST = 10**15
_MOST_READERS = 3


def presolve(model: Model) -> None:
    simplify(model)
    _guess_totals(model)
    if _inline_totals(model):
        simplify(model)
        _eliminate_lone_totals(model)
    if _name_repeated_sums(model):
        simplify(model)
    _eliminate_lone_totals(model)
    if _settle_slacks(model):
        simplify(model)
    _refuse_huge_numbers(model)
    order_definitions(model)


def _inline_totals(model: Model) -> bool:
    """Writes a total out in the few sums that read it, as when hours are a weighted sum of counts."""
    variables = model.variables
    readers: dict[int, list[Constraint]] = defaultdict(list)
    for constraint in model.constraints:
        for root in _scope(model, constraint):
            readers[root].append(constraint)
    shaped = {variables.root[term] for term in model.objective.variables if variables.root[term] != term}
    equations = {c.defines: c for c in model.constraints if isinstance(c, Linear) and c.defines is not None}
    changed = False
    for total, equation in sorted(equations.items()):
        others = [reader for reader in readers[total] if reader is not equation]
        sums = [reader for reader in others if isinstance(reader, Linear) and total in reader.variables]
        if len(sums) < len(others) or len(sums) > _MOST_READERS or total in shaped:
            continue
        if abs(_terms(equation).get(total, 0)) != 1:
            continue
        weights, constant = equation.solved()
        for reader in sums:
            terms = defaultdict(int, _terms(reader))
            factor = terms.pop(total)
            for weight, term in zip(weights, equation.inputs, strict=True):
                terms[term] += factor * weight
            reader.variables, reader.weights = list(terms), list(terms.values())
            reader.low, reader.high = reader.low - factor * constant, reader.high - factor * constant
            changed = True
    return changed


def _name_repeated_sums(model: Model) -> bool:
    """Gives one variable to a count that several constraints spell out, as "at least" and "at most" do.

    A count's terms are views, entries of automata and tables, or Booleans that occur elsewhere too. What else
    is in the constraint, such as a slack variable, stays there.
    """
    variables = model.variables
    uses = _uses(model)
    counted = {root for root, count in uses.items() if count > 1 and variables.values[root] == (0, 1)}
    for constraint in model.constraints:
        if not isinstance(constraint, Linear | Function):
            counted.update(variables.roots(constraint.inputs))
    users: dict[tuple[Any, ...], list[tuple[Linear | Function, dict[int, int], int]]] = defaultdict(list)
    for constraint in model.constraints:
        if isinstance(constraint, Linear | Function):
            part = {v: w for v, w in _terms(constraint).items() if variables.root[v] != v or v in counted}
            if len(part) > 2:
                order = sorted(part, key=variables.root.__getitem__)
                scale = gcd(*part.values()) * (1 if part[order[0]] > 0 else -1)
                key = tuple((variables.root[v], variables.values[v], part[v] // scale) for v in order)
                users[key].append((constraint, part, scale))
    repeated = [group for group in users.values() if len(group) > 1]
    for group in repeated:
        _, part, scale = group[0]
        weights = [weight // scale for weight in part.values()]
        total = variables.new(*Linear(weights, list(part)).span(variables))
        model.constraints.append(Linear([*weights, -1], [*part, total], 0, 0, total))
        for constraint, part, scale in group:
            terms = {v: w for v, w in _terms(constraint).items() if v not in part} | {total: scale}
            if isinstance(constraint, Linear):
                constraint.variables, constraint.weights = list(terms), list(terms.values())
            else:
                constraint.inputs = list(terms)
                constraint.parameters = (tuple(terms.values()), *constraint.parameters[1:])
    return bool(repeated)


def _terms(constraint: Linear | Function) -> dict[int, int]:
    if isinstance(constraint, Linear):
        return dict(zip(constraint.variables, constraint.weights, strict=True))
    if constraint.operation == "test":
        return dict(zip(constraint.inputs, constraint.parameters[0], strict=True))
    return {}


def _settle_slacks(model: Model) -> bool:
    """Makes `short >= need - count` the view `max(0, need - count)`, where all else wants `short` small."""
    variables = model.variables
    uses = _uses(model)
    costs = _terms(model.objective)
    settled: set[Constraint] = set()
    for linear in model.constraints:
        if (
            isinstance(linear, Linear)
            and len(linear.variables) == 2
            and is_finite(linear.low) != is_finite(linear.high)
        ):
            sign, limit = (1, linear.low) if is_finite(linear.low) else (-1, -linear.high)
            terms = [(sign * weight, term) for term, weight in _terms(linear).items()]
            for (weight, slack), (other_weight, other) in (terms, terms[::-1]):
                floor = variables.low[slack]
                is_slack = weight > 0 and costs.get(slack, 0) > 0 and uses[slack] == 1 and is_finite(floor)
                if (
                    is_slack
                    and variables.root[slack] == slack
                    and not variables.has_holes(slack)
                    and variables.values[other]
                ):
                    least = [
                        max(floor, -((other_weight * value - limit) // weight))
                        for value in variables.values[other]
                    ]
                    variables.make_view(slack, variables.root[other], least)
                    uses[variables.root[other]] += 2
                    settled.add(linear)
                    break
    model.constraints = [constraint for constraint in model.constraints if constraint not in settled]
    return bool(settled)


def _guess_totals(model: Model) -> None:
    """Where the compiler did not say what an equation defines, it is the term that is wider than every
    other."""
    variables = model.variables
    taken = {output for constraint in model.constraints for output in constraint.outputs}
    for constraint in model.constraints:
        if not isinstance(constraint, Linear | Function):
            taken.update(variables.roots(constraint.inputs))
    for equation in model.constraints:
        if isinstance(equation, Linear) and equation.low == equation.high and equation.defines is None:
            widths = [
                (abs(w) * (variables.high[v] - variables.low[v]), v) for v, w in _terms(equation).items()
            ]
            if len(widths) > 2:
                (second, _), (first, total) = sorted(widths)[-2:]
                if first > second and total not in taken and variables.root[total] == total:
                    equation.defines = total
                    taken.add(total)


def _eliminate_lone_totals(model: Model) -> None:
    """Removes each variable that an equation defines and that nothing else reads, but for the objective.

    Its domain becomes limits on the rest of the equation. So the objective ends as a sum of small terms,
    which the rows can price.
    """
    variables = model.variables
    costs = defaultdict(int, _terms(model.objective))
    uses = _uses(model)
    uses.update(variables.root[term] for term in costs if variables.root[term] != term)
    equations = [
        c for c in model.constraints if isinstance(c, Linear) and c.low == c.high and c.defines is not None
    ]
    implied: set[Constraint] = set()
    while equations:
        waiting = []
        for equation in equations:
            total = equation.defines
            assert total is not None
            if uses[total] > 1 or variables.has_holes(total) or abs(_terms(equation)[total]) != 1:
                waiting.append(equation)
                continue
            weights, constant = equation.solved()
            low, high = variables.low[total], variables.high[total]
            cost = costs.pop(total, 0)
            if cost and not costs:
                # The objective's own limit is left to the search, which stops at it.
                worst = cost * (high if cost > 0 else low)
                model.objective.high = min(model.objective.high, worst)
                low, high = (low, UNBOUNDED) if cost > 0 else (-UNBOUNDED, high)
            model.eliminated.append(
                Linear(equation.weights, equation.variables, equation.low, equation.high, total)
            )
            equation.weights, equation.variables, equation.defines = weights, equation.inputs, None
            equation.low = low - constant if is_finite(low) else -UNBOUNDED
            equation.high = high - constant if is_finite(high) else UNBOUNDED
            for weight, term in zip(weights, equation.variables, strict=True) if cost else ():
                costs[term] += cost * weight
                uses[variables.root[term]] += variables.root[term] != term
            model.offset += cost * constant
            model.objective.high -= cost * constant
            least, greatest = equation.span(variables)
            if equation.low <= least and greatest <= equation.high:
                implied.add(equation)
                uses.subtract(_scope(model, equation))
        if len(waiting) == len(equations):
            break
        equations = waiting
    model.constraints = [constraint for constraint in model.constraints if constraint not in implied]
    model.objective.variables, model.objective.weights = list(costs), list(costs.values())
    normalise_objective(model)


def _uses(model: Model) -> Counter[int]:
    """The number of constraints that each root is in."""
    return Counter(root for constraint in model.constraints for root in _scope(model, constraint))


def _scope(model: Model, constraint: Constraint) -> list[int]:
    return model.variables.roots([*constraint.inputs, *constraint.outputs])


def _refuse_huge_numbers(model: Model) -> None:
    variables = model.variables
    size = [max(-low, high) for low, high in zip(variables.low, variables.high, strict=True)]
    sizes = [bound for bound in size if is_finite(bound)]
    for constraint in (*model.constraints, model.objective):
        if isinstance(constraint, Linear | Function):
            terms = _terms(constraint).items()
            sizes.append(sum(abs(w) * (size[v] if is_finite(size[v]) else 1) for v, w in terms))
    if max(sizes, default=0) > _LARGEST:
        raise Unsupported("its numbers are too large for floating point")
