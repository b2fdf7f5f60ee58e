"""Restates FlatZinc in the four kinds of constraint. A Boolean becomes a variable of 0 and 1."""

from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np

from pyslide.cg.flatzinc.reading import Call, FlatZinc
from pyslide.cg.model.constraints import (
    Automaton,
    Constraint,
    Function,
    Linear,
    Model,
    Table,
    Transitions,
    Tuples,
)
from pyslide.cg.model.variables import MOST_LISTED, UNBOUNDED, Values, Variables
from pyslide.cg.outcomes import Infeasible, Unsupported

# The limits of the left side minus the right, and whether the constraint is the negation of those.
_COMPARISONS = {"eq": (0, 0, False), "ne": (0, 0, True), "le": (-UNBOUNDED, 0, False)}
_COMPARISONS["lt"] = (-UNBOUNDED, -1, False)
_ARITHMETIC = {f"int_{name}": name for name in ("max", "min", "abs", "times", "div", "mod", "pow")}


def translate(flatzinc: FlatZinc) -> Model:
    """The first variables of the model are those of the FlatZinc, in their order."""
    translator = _Translator(flatzinc)
    for origin, call in enumerate(flatzinc.calls):
        for constraint in translator.constraints(call):
            constraint.origin = origin
            translator.posted.append(constraint)
    objective = Linear([], [])
    if flatzinc.method != "satisfy":
        objective = Linear([1 if flatzinc.method == "minimize" else -1], [translator.one(flatzinc.objective)])
    return Model(translator.variables, translator.posted, objective)


class _Translator:
    def __init__(self, flatzinc: FlatZinc) -> None:
        self.variables = Variables()
        self.posted: list[Constraint] = []
        self.numbers = {name: self._declare(variable) for name, variable in flatzinc.variables.items()}
        for name, variable in flatzinc.variables.items():
            if len(variable.get("domain", ())) > 1 and not self.variables.values[self.numbers[name]]:
                self.posted += self.constraints(Call("set_in", [name, {"set": variable["domain"]}], None, []))

    def _declare(self, variable: dict[str, Any]) -> int:
        if variable["type"] == "bool":
            return self.variables.new(0, 1)
        if variable["type"] != "int":
            raise Unsupported(f"it has variables of type {variable['type']}")
        ranges = variable.get("domain", [[-UNBOUNDED, UNBOUNDED]])
        if len(ranges) != 1 and sum(high - low + 1 for low, high in ranges) <= MOST_LISTED:
            return self.variables.listed([value for low, high in ranges for value in range(low, high + 1)])
        return self.variables.new(_bound(ranges[0][0], -UNBOUNDED), _bound(ranges[-1][1], UNBOUNDED))

    def one(self, given: Any) -> int:
        if isinstance(given, str):
            return self.numbers[given]
        if not isinstance(given, int):
            raise Unsupported("it has floats or sets")
        return self.variables.constant(int(given))

    def many(self, given: Sequence[Any]) -> list[int]:
        return [self.numbers[entry] if isinstance(entry, str) else self.one(entry) for entry in given]

    def constraints(self, call: Call) -> list[Constraint]:
        name, arguments = call.name.replace("bool2int", "int_eq"), call.arguments
        truth = self.variables.constant(1)
        if name.endswith("_reif"):
            name, arguments, truth = name.removesuffix("_reif"), arguments[:-1], self.one(arguments[-1])

        def test(weights: Sequence[int], terms: Sequence[Any], *limits: int) -> list[Constraint]:
            low, high, negated = limits
            if truth != self.variables.constant(1) or negated:
                return [Function("test", self.many(terms), truth, (tuple(weights), low, high, bool(negated)))]
            return [Linear(list(weights), self.many(terms), low, high, self.numbers.get(call.defines or ""))]

        match name.split("_"), arguments:
            case ["int" | "bool", comparison], [left, right] if comparison in _COMPARISONS:
                return test([1, -1], [left, right], *_COMPARISONS[comparison])
            case ["int" | "bool", "lin", comparison], [weights, terms, limit] if comparison in _COMPARISONS:
                return test([*weights, -1], [*terms, limit], *_COMPARISONS[comparison])
            case ["int", "plus"], terms:
                return test([1, 1, -1], terms, 0, 0, False)
            case ["bool", "clause"], [positive, negative]:
                weights = [1] * len(positive) + [-1] * len(negative)
                return test(weights, [*positive, *negative], 1 - len(negative), UNBOUNDED, False)
            case (["bool", "and" | "or" as gate], [*terms, result]) | (
                ["array", "bool", "and" | "or" as gate],
                [terms, result],
            ):
                truth = self.one(result)
                return test([1] * len(terms), terms, len(terms) if gate == "and" else 1, UNBOUNDED, False)
            case ["bool", "xor" | "not"], [left, right, *result]:
                truth = self.one(result[0]) if result else truth
                return test([1, 1], [left, right], 1, 1, False)
            case ["array", "bool", "xor"], [terms]:
                pairs = self.variables.new(0, len(terms) // 2)
                return [Linear([1] * len(terms) + [-2], [*self.many(terms), pairs], 1, 1)]
            case ["set", "in"], [entry, {"set": [[low, high]]}]:
                return test([1], [entry], _bound(low, -UNBOUNDED), _bound(high, UNBOUNDED), False)
            case ["set", "in"], [entry, {"set": ranges}]:
                return [Function("member", [self.one(entry)], truth, (tuple(map(tuple, ranges)),))]
            case ["array", "int" | "bool", "element"], [index, entries, result]:
                return [Function("lookup", [self.one(index)], self.one(result), (tuple(map(int, entries)),))]
            case ["array", "var", "int" | "bool", "element"], [index, entries, result]:
                return [Function("element", self.many([index, *entries]), self.one(result))]
            case ["array", "int", "maximum" | "minimum" as extreme], [result, entries]:
                return [Function(extreme[:3], self.many(entries), self.one(result))]
            case _, [*inputs, result] if name in _ARITHMETIC:
                return [Function(_ARITHMETIC[name], self.many(inputs), self.one(result))]
            case ["slide", "cg", "count"], [entries, value, total]:
                hits, tests = self._hits(self.many(entries), value)
                return [*tests, _total(hits, self.one(total))]
            case ["slide", "cg", "count", "between"], [entries, value, least, most]:
                hits, tests = self._hits(self.many(entries), value)
                return [*tests, Linear([1] * len(hits), hits, least, most)]
            case ["slide", "cg", "regular"], [entries, *automaton]:
                return [Automaton(self.many(entries), _transitions(*automaton))]
            case ["slide", "cg", "cost", "regular"], [entries, *automaton, total]:
                return self._costs(self.many(entries), _transitions(*automaton), self.one(total))
            case ["slide", "cg", "table"], [entries, cells]:
                return [Table(self.many(entries), _tuples(len(entries), tuple(cells)))]
        raise Unsupported(f"it has a constraint {call.name}")

    def _hits(self, entries: list[int], value: int) -> tuple[list[int], list[Constraint]]:
        """For each entry, whether it has the value; and the constraints that this takes."""
        tests: list[Constraint] = []
        hits = []
        for entry in entries:
            if self.variables.values[entry]:
                hits.append(self.variables.indicator(entry, value))
            else:
                hits.append(self.variables.new(0, 1))
                tests.append(Function("test", [entry], hits[-1], ((1,), value, value, False)))
        return hits, tests

    def _costs(self, entries: list[int], transitions: Transitions, total: int) -> list[Constraint]:
        paid = transitions.cost[transitions.target > 0]
        if not len(paid):
            raise Infeasible
        steps = [self.variables.new(int(paid.min()), int(paid.max())) for _ in entries]
        return [
            Automaton(entries, transitions, steps),
            _total(steps, total),
        ]


def _transitions(width: int, d: list[int], start: int, final: Any, cost: Sequence[int] = ()) -> Transitions:
    return _shared_transitions(width, tuple(d), start, tuple(map(tuple, final["set"])), tuple(cost))


@cache
def _shared_transitions(
    width: int, d: Values, start: int, final: tuple[Values, ...], cost: Values
) -> Transitions:
    """Equal automata are one object, so that equal rows are quick to recognise."""
    tables = np.zeros((2, len(d) // width + 1, width + 1), np.int64)
    tables[0, 1:, 1:] = np.reshape(d, (-1, width))
    tables[1, 1:, 1:] = np.reshape(cost, (-1, width)) if cost else 0
    accepting = np.zeros(tables.shape[1], bool)
    for low, high in final:
        accepting[max(low, 1) : high + 1] = True
    return Transitions(tables[0], start, accepting, tables[1])


@cache
def _tuples(width: int, cells: Values) -> Tuples:
    return Tuples(np.array(cells, np.int64).reshape(-1, width))


def _total(terms: list[int], total: int) -> Linear:
    return Linear([1] * len(terms) + [-1], [*terms, total], 0, 0, total)


def _bound(given: Any, otherwise: int) -> int:
    """An infinite end of a range is not written as an integer."""
    return given if isinstance(given, int) else otherwise
