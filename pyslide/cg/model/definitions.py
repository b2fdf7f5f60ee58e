"""Which constraint works out which variable, and in what order."""

from collections import defaultdict, deque
from collections.abc import Mapping

from pyslide.cg.model.constraints import Automaton, Constraint, Function, Linear, Model
from pyslide.cg.model.simplifying import function_bounds
from pyslide.cg.model.sums import normal_form
from pyslide.cg.model.variables import Variables


def order_definitions(model: Model) -> None:
    """Afterwards each output is a root that one constraint defines, before any constraint reads it."""
    variables = model.variables
    defined: set[int] = set()

    def is_free(output: int) -> bool:
        return variables.root[output] == output and not variables.is_fixed(output) and output not in defined

    # An equation can do without a variable to define, so the other constraints choose first.
    for constraint in sorted(model.constraints, key=lambda constraint: isinstance(constraint, Linear)):
        if isinstance(constraint, Linear):
            _choose_defined(constraint, [v for v in constraint.outputs if is_free(v)])
        else:
            taken = [output for output in constraint.outputs if not is_free(output)]
            model.constraints += _detach(variables, constraint, taken)
        defined.update(constraint.outputs)
    model.constraints = _sorted(variables, model.constraints, defined)


def _choose_defined(equation: Linear, candidates: list[int]) -> None:
    usable = (v for v in candidates if abs(equation.weights[equation.variables.index(v)]) == 1)
    equation.defines = next(usable, None)


def _detach(variables: Variables, constraint: Constraint, outputs: list[int]) -> list[Constraint]:
    """Stops the constraint from defining these. Gives the equations that tie them to its new outputs."""
    equations: list[Constraint] = []
    for output in outputs:
        if isinstance(constraint, Linear):
            constraint.defines = None
            continue
        low, high = variables.low[output], variables.high[output]
        if isinstance(constraint, Function):
            # A fixed variable counts as a constant, so the new one must have room for a wrong value.
            bounds = (0, 1) if function_bounds(variables, constraint) == (0, 1) else (low, max(high, low + 1))
            fresh = constraint.output = variables.new(*bounds)
        else:
            fresh = constraint.outputs[constraint.outputs.index(output)] = variables.new(
                low, max(high, low + 1)
            )
        weights, terms, constant = normal_form(variables, [1, -1], [fresh, output])
        equations.append(Linear(weights, terms, -constant, -constant, origin=constraint.origin))
    return equations


def _sorted(variables: Variables, constraints: list[Constraint], defined: set[int]) -> list[Constraint]:
    readers: dict[int, list[Constraint]] = defaultdict(list)
    missing: dict[Constraint, int] = {}
    for constraint in constraints:
        awaited = [root for root in variables.roots(constraint.inputs) if root in defined]
        missing[constraint] = len(awaited)
        for root in awaited:
            readers[root].append(constraint)

    def release(outputs: list[int]) -> None:
        for output in outputs:
            for reader in readers.pop(output, ()):
                missing[reader] -= 1
                if not missing[reader]:
                    ready.append(reader)

    ready = deque(constraint for constraint in constraints if not missing[constraint])
    ordered: list[Constraint] = []
    ties: list[Constraint] = []
    while len(ordered) < len(constraints):
        if ready:
            ordered.append(ready.popleft())
            release(ordered[-1].outputs)
            continue
        # The definitions form a cycle. One of them gives up its outputs, which become decisions.
        stuck = [c for c in constraints if missing[c] and any(output in readers for output in c.outputs)]
        breaker = min(stuck, key=lambda constraint: not isinstance(constraint, Linear))
        outputs = list(breaker.outputs)
        ties += _detach(variables, breaker, outputs)
        release(outputs)
    return ordered + ties


def complete(model: Model, decisions: Mapping[int, int]) -> list[int]:
    """The value of every variable, from those of the roots that nothing defines."""
    variables = model.variables
    chosen = dict(decisions)

    def value(variable: int) -> int:
        root = variables.root[variable]
        if root not in chosen:
            # Nothing constrains it, so any value will do.
            listed = variables.values[root]
            chosen[root] = listed[0] if listed else min(max(variables.low[root], 0), variables.high[root])
        return variables.value_at(variable, chosen[root])

    for constraint in (*model.constraints, *reversed(model.eliminated)):
        if constraint.outputs:
            results = _results(constraint, [value(given) for given in constraint.inputs])
            chosen.update(zip(constraint.outputs, results, strict=True))
    return [value(variable) for variable in range(len(variables.root))]


def _results(constraint: Constraint, inputs: list[int]) -> list[int]:
    if isinstance(constraint, Linear):
        weights, constant = constraint.solved()
        return [constant + sum(weight * value for weight, value in zip(weights, inputs, strict=True))]
    if isinstance(constraint, Function):
        return [constraint.at(inputs) or 0]
    assert isinstance(constraint, Automaton)
    transitions, state, costs = constraint.transitions, constraint.transitions.start, []
    for symbol in inputs:
        costs.append(int(transitions.cost[state, symbol]))
        state = transitions.target[state, symbol]
    return costs
