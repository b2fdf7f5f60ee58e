"""In which direction the rest of the model presses on each defined variable.

A maximum that is only ever wanted small needs no more than `maximum >= entry`. The master's value may then be
too large, but putting the true one in its place breaks nothing and costs no more.
"""

from collections import defaultdict
from enum import Flag, auto

from pyslide.cg.model.constraints import Constraint, Function, Linear
from pyslide.cg.model.simplifying import function_bounds
from pyslide.cg.model.variables import Variables


class Pressed(Flag):
    DOWN = auto()
    """A smaller value is preferred, so the master's must be at least the true one."""
    UP = auto()
    BOTH = DOWN | UP

    def times(self, weight: int) -> "Pressed":
        return self if weight > 0 or self not in (Pressed.DOWN, Pressed.UP) else ~self


def pressures(variables: Variables, constraints: list[Constraint], objective: Linear) -> dict[int, Pressed]:
    """For each root and each view that the constraints read. They are in the order of their definitions."""
    pressed: dict[int, Pressed] = defaultdict(lambda: Pressed(0))

    def press(terms: list[int], weights: list[int], way: Pressed) -> None:
        ways = way, way.times(-1)
        for term, weight in zip(terms, weights, strict=True):
            pressed[term] |= ways[weight < 0]
            if variables.root[term] != term:
                pressed[variables.root[term]] = Pressed.BOTH

    def beyond(bounds: tuple[int, int], low: int, high: int) -> Pressed:
        return (Pressed.UP if bounds[0] < low else Pressed(0)) | (
            Pressed.DOWN if bounds[1] > high else Pressed(0)
        )

    def on_output(output: int, bounds: tuple[int, int]) -> Pressed:
        own = beyond(bounds, variables.low[output], variables.high[output])
        pressed[output] |= Pressed.BOTH if variables.has_holes(output) else own
        return pressed[output]

    press(objective.variables, objective.weights, Pressed.DOWN)
    # Every reader of a variable comes before its definition.
    for constraint in sorted(constraints, key=lambda constraint: not constraint.outputs)[::-1]:
        weights, way = [1] * len(constraint.inputs), Pressed.BOTH
        if isinstance(constraint, Linear) and constraint.defines is None:
            weights, way = (
                constraint.weights,
                beyond(constraint.span(variables), constraint.low, constraint.high),
            )
        elif isinstance(constraint, Linear):
            weights, constant = constraint.solved()
            least, greatest = Linear(weights, constraint.inputs).span(variables)
            way = on_output(constraint.outputs[0], (least + constant, greatest + constant))
        elif isinstance(constraint, Function):
            own = on_output(constraint.output, function_bounds(variables, constraint))
            if constraint.operation in ("max", "min"):
                way = own
        press(constraint.inputs, weights, way)
    return pressed
