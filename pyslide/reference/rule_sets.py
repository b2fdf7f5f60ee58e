"""Internal. Reads rules directly, with no automaton: the oracle for the rule compiler.

A rule set is a rule file's table, with a Python function in place of each expression.
"""

import itertools
import re
from collections.abc import Mapping, Sequence
from typing import Any

Table = Mapping[str, Any]


def allows(rules: Table, x: Sequence[Any], before: Sequence[Any] | None = None) -> bool:
    if any(value not in rules["values"] for value in [*x, *(before or ())]):
        return False
    return not any(breaches(rules, rule, x, before) for rule in rules["rule"] if "weight" not in rule)


def cost(rules: Table, x: Sequence[Any], before: Sequence[Any] | None = None) -> int:
    return sum(
        rule["weight"] * breaches(rules, rule, x, before) for rule in rules["rule"] if "weight" in rule
    )


def breaches(rules: Table, rule: Table, x: Sequence[Any], before: Sequence[Any] | None = None) -> int:
    past = list(rules.get("before", ()) if before is None else before)
    ring = rules.get("circular", False)
    if "run" in rule:
        return _ring_runs(rule, x) if ring else _line_runs(rule, past, x)
    if "regex" in rule:
        return not _matches(rule["regex"], rules["values"], x)
    if "transitions" in rule:
        return not _accepted(rule, rules["values"], x)
    if "count" in rule and "window" not in rule:
        return not _within(rule, sum(value in rule["count"] for value in x))
    width = rule.get("window") or len(rule["forbid"] if "forbid" in rule else rule["allow"][0])
    found = windows(x, width, rule.get("step", 1), ring, past)
    return sum(not _passes(rule, rules["values"], window) for window in found)


def windows(x: Sequence[Any], width: int, step: int, ring: bool, past: Sequence[Any] = ()) -> list[list[Any]]:
    if ring:
        return [[x[(start + i) % len(x)] for i in range(width)] for start in range(0, len(x), step)]
    whole = [*past, *x]
    starts = [at for at in range(len(whole) - width + 1) if (at - len(past)) % step == 0]
    return [whole[at : at + width] for at in starts if at + width > len(past)]


def _within(rule: Table, number: int) -> bool:
    return bool(rule.get("min", 0) <= number <= rule.get("max", number))


def _passes(rule: Table, values: Sequence[Any], window: list[Any]) -> bool:
    if "count" in rule:
        return _within(rule, sum(value in rule["count"] for value in window))
    if "forbid" in rule:
        return bool(window != rule["forbid"])
    if "allow" in rule:
        return window in rule["allow"]
    return all(value in values for value in window) and bool(rule["holds"](tuple(window)))


def _runs(rule: Table, x: Sequence[Any]) -> list[tuple[int, int]]:
    """Where each run starts, and where the entry after it is."""
    groups = itertools.groupby(range(len(x)), lambda at: x[at] in rule["run"])
    return [(run[0], run[-1] + 1) for run in (list(group) for inside, group in groups if inside)]


def _ring_runs(rule: Table, x: Sequence[Any]) -> int:
    cut = next((at for at, value in enumerate(x) if value not in rule["run"]), 0)
    return sum(not _within(rule, stop - start) for start, stop in _runs(rule, [*x[cut:], *x[:cut]]))


def _line_runs(rule: Table, past: Sequence[Any], x: Sequence[Any]) -> int:
    found = 0
    for start, stop in _runs(rule, [*past, *x]) if x else ():
        excused = rule.get("ends") == "open" and (start == 0 or stop == len(past) + len(x))
        too_short = stop - start < rule.get("min", 0) and stop >= len(past) and not excused
        too_long = stop - start > rule.get("max", stop) and stop > len(past)
        found += too_short or too_long
    return found


def _matches(regex: str, values: Sequence[Any], x: Sequence[Any]) -> bool:
    """Gives each value a letter, and asks Python's own matcher."""
    letter = {str(value): chr(ord("a") + at) for at, value in enumerate(values)}

    def translate(token: re.Match[str]) -> str:
        return token[0] if token[0].startswith("{") else letter.get(token[0], "")

    pattern = re.sub(r"\{[^}]*\}|\w+|\s", translate, regex)
    return all(value in values for value in x) and bool(
        re.fullmatch(pattern, "".join(letter[str(v)] for v in x))
    )


def _accepted(rule: Table, values: Sequence[Any], x: Sequence[Any]) -> bool:
    ranges = rule.get("counters", {})
    counters = {name: numbers[0] for name, numbers in ranges.items()} | rule.get("initial", {})
    state = rule["start"]
    for value in x:
        for move in rule["transitions"]:
            fits = move.get("state", state) == state and value in move.get("on", values)
            if fits and ("when" not in move or move["when"](counters)):
                counters = counters | {name: update(counters) for name, update in move.get("set", {}).items()}
                state = move.get("next", state)
                break
        else:
            return False
        if any(counters[name] not in numbers for name, numbers in ranges.items()):
            return False
    return state in rule.get("accept", [state]) and ("final" not in rule or bool(rule["final"](counters)))
