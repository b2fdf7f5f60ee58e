"""Checks a solution against the FlatZinc itself. It shares no code with the search, on purpose."""

import operator
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from pyslide.cg.flatzinc.reading import FlatZinc


def first_fault(flatzinc: FlatZinc, solution: Mapping[str, Any]) -> str | None:
    """What the solution breaks, if anything."""
    for name, variable in flatzinc.variables.items():
        ranges = [[0, 1]] if variable["type"] == "bool" else variable.get("domain")
        if ranges is not None and not _within(solution[name], {"set": ranges}):
            return f"the domain of {name}"

    def value(given: Any) -> Any:
        if isinstance(given, list):
            return [solution[entry] if isinstance(entry, str) else entry for entry in given]
        return solution[given] if isinstance(given, str) else given

    for call in flatzinc.calls:
        if not _MEANINGS[call.name](*map(value, call.arguments)):
            return f"a constraint {call.name}"
    return None


def can_check(flatzinc: FlatZinc) -> bool:
    return all(variable["type"] in ("int", "bool") for variable in flatzinc.variables.values()) and all(
        call.name in _MEANINGS for call in flatzinc.calls
    )


def _within(value: int, members: Mapping[str, Any]) -> bool:
    return any(low <= value <= high for low, high in members["set"])


def _quotient(a: int, b: int) -> int:
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


def _power(a: int, b: int, c: int) -> bool:
    return bool(c == a**b) if b >= 0 else a != 0 and c == _quotient(1, a**-b)


def _run(xs: Sequence[int], width: int, d: Sequence[int], state: int, final: Any) -> list[int] | None:
    """The places in d of the transitions taken, if the automaton accepts."""
    taken = []
    for symbol in xs:
        if not 1 <= symbol <= width:
            return None
        taken.append((state - 1) * width + symbol - 1)
        if not (state := d[taken[-1]]):
            return None
    return taken if _within(state, final) else None


def _costs(xs: Any, width: int, d: Any, state: int, final: Any, cost: Sequence[int], total: int) -> bool:
    taken = _run(xs, width, d, state, final)
    return taken is not None and sum(cost[place] for place in taken) == total


def _in_table(xs: list[int], cells: list[int]) -> bool:
    return any(cells[at : at + len(xs)] == xs for at in range(0, len(cells), len(xs)))


def _linear(compare: Callable[[int, int], bool]) -> Callable[..., bool]:
    return lambda weights, xs, limit: compare(sum(map(operator.mul, weights, xs)), limit)


def _reified(meaning: Callable[..., bool]) -> Callable[..., bool]:
    return lambda *arguments: bool(meaning(*arguments[:-1]) == arguments[-1])


def _element(index: int, entries: Sequence[int], result: int) -> bool:
    return 1 <= index <= len(entries) and entries[index - 1] == result


_RELATIONS: dict[str, Callable[..., bool]] = {
    **{
        f"{kind}_{name}": getattr(operator, name)
        for kind in ("int", "bool")
        for name in ("eq", "ne", "le", "lt")
    },
    **{
        f"{kind}_lin_{name}": _linear(getattr(operator, name))
        for kind in ("int", "bool")
        for name in ("eq", "ne", "le")
    },
    "bool_clause": lambda positive, negative: any(positive) or not all(negative),
    "set_in": _within,
}
_MEANINGS: dict[str, Callable[..., bool]] = {
    **_RELATIONS,
    **{f"{name}_reif": _reified(meaning) for name, meaning in _RELATIONS.items()},
    **{f"array_{var}{kind}_element": _element for var in ("", "var_") for kind in ("int", "bool")},
    "bool2int": operator.eq,
    "bool_not": operator.ne,
    "bool_and": lambda a, b, c: (a and b) == c,
    "bool_or": lambda a, b, c: (a or b) == c,
    "bool_xor": lambda a, b, c=True: (a != b) == c,
    "array_bool_and": _reified(all),
    "array_bool_or": _reified(any),
    "array_bool_xor": lambda xs: sum(xs) % 2 == 1,
    "array_int_maximum": lambda m, xs: m == max(xs),
    "array_int_minimum": lambda m, xs: m == min(xs),
    "int_abs": lambda a, b: abs(a) == b,
    "int_plus": lambda a, b, c: a + b == c,
    "int_times": lambda a, b, c: a * b == c,
    "int_max": lambda a, b, c: max(a, b) == c,
    "int_min": lambda a, b, c: min(a, b) == c,
    "int_div": lambda a, b, c: b != 0 and _quotient(a, b) == c,
    "int_mod": lambda a, b, c: b != 0 and a - b * _quotient(a, b) == c,
    "int_pow": _power,
    "slide_cg_count": lambda xs, value, n: xs.count(value) == n,
    "slide_cg_count_between": lambda xs, value, least, most: least <= xs.count(value) <= most,
    "slide_cg_regular": lambda *automaton: _run(*automaton) is not None,
    "slide_cg_cost_regular": _costs,
    "slide_cg_table": _in_table,
}
