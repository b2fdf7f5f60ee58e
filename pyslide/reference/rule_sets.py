"""Reads rules directly, with no automaton: the oracle for the rule compiler.

A rule set is a rule file's table, with a Python function in place of each expression. The function of a limit
or a weight gets the table's `arguments`, which are the values of the parameters.
"""

import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

Table = Mapping[str, Any]
Entries = Sequence[Any]

WEEK = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]


def allows(rules: Table, x: Entries, before: Entries | None = None) -> bool:
    if any(value not in rules["values"] for value in [*x, *(before or ())]):
        return False
    return not any(violations(rules, rule, x, before) for rule in rules["rule"] if "weight" not in rule)


def cost(rules: Table, x: Entries, before: Entries | None = None) -> int:
    total = 0
    for rule in rules["rule"]:
        if "weight" in rule:
            distances = violations(rules, rule, x, before)
            total += _number(rules, rule["weight"]) * (
                sum(distances) if rule.get("per_unit") else len(distances)
            )
        if "transitions" in rule:
            total += _run_automaton(rules, rule, x)[1]
    return total


def violations(rules: Table, rule: Table, x: Entries, before: Entries | None = None) -> list[int]:
    """For each, its distance from the limits, or 1 if the rule has none."""
    past = list(rules.get("before", ()) if before is None else before)
    return [int(distance) for distance in _distances(rules, rule, past, list(x)) if distance]


def windows(x: Entries, width: int, step: int, cyclic: bool) -> list[list[Any]]:
    starts = range(0, len(x) if cyclic else len(x) - width + 1, step)
    return [[x[(start + i) % len(x)] for i in range(width)] for start in starts]


def _distances(rules: Table, rule: Table, past: list[Any], x: list[Any]) -> Iterator[int]:
    if "run" in rule:
        yield from _run_distances(rules, rule, past, x)
    elif "rest" in rule:
        yield from _short_rests(rules, rule, past, x)
    elif "regex" in rule:
        yield not _matches(rule["regex"], rules["values"], x)
    elif "transitions" in rule:
        yield not _run_automaton(rules, rule, x)[0]
    elif "blocks" in rule:
        runs = _runs(rules, _members(rules, rule["blocks"]), x)
        yield _distance(rules, rule, sum(stop - start >= rule.get("shortest", 1) for start, stop in runs))
    elif "weekends" in rule:
        yield from _weekend_distances(rules, rule, past, x)
    elif "window" not in rule and ("count" in rule or "sum" in rule):
        yield _window_distance(rules, rule, x)
    else:
        yield from _window_distances(rules, rule, past, x)


def _number(rules: Table, given: Any) -> int:
    return int(given(rules.get("arguments", {})) if callable(given) else given)


def _distance(rules: Table, rule: Table, number: int) -> int:
    low, high = (_number(rules, rule.get(key, number)) for key in ("min", "max"))
    return max(0, low - number) + max(0, number - high)


def _members(rules: Table, names: Entries) -> list[Any]:
    return [value for name in names for value in rules.get("groups", {}).get(name, [name])]


def _weekday(rules: Table, offset: int) -> str:
    return WEEK[(WEEK.index(rules.get("first_day", "Monday")) + offset) % 7]


def _must_go_on(rules: Table, rule: Table) -> bool:
    return rules.get("continues", False) and "weight" not in rule


def _window_distances(rules: Table, rule: Table, past: list[Any], x: list[Any]) -> Iterator[int]:
    width = rule.get("window") or len(rule["forbid"] if "forbid" in rule else rule["allow"][0])
    for start in range(-len(past), len(x)):
        if start % rule.get("step", 1) or _weekday(rules, start) not in rule.get("starts", WEEK):
            continue
        window = [*past, *x][len(past) + start :][:width]
        if rules.get("circular"):
            yield _window_distance(rules, rule, [x[(start + i) % len(x)] for i in range(width)])
        elif len(window) == width and start + width > 0:
            yield _window_distance(rules, rule, window)
        elif len(window) < width and start >= 0 and _must_go_on(rules, rule):
            endings = itertools.product(rules["values"], repeat=width - len(window))
            yield all(_window_distance(rules, rule, [*window, *ending]) for ending in endings)


def _window_distance(rules: Table, rule: Table, window: list[Any]) -> int:
    def matches(row: Entries) -> bool:
        pairs = zip(row, window, strict=True)
        return all(cell == "*" or value in _members(rules, [cell]) for cell, value in pairs)

    if "count" in rule:
        return _distance(rules, rule, sum(value in _members(rules, rule["count"]) for value in window))
    if "sum" in rule:
        amount = dict(zip(rules["values"], rules["attributes"][rule["sum"]], strict=True))
        return _distance(rules, rule, sum(amount.get(value, 0) for value in window))
    if "forbid" in rule:
        return matches(rule["forbid"])
    if "allow" in rule:
        return not any(map(matches, rule["allow"]))
    return not (all(value in rules["values"] for value in window) and rule["holds"](tuple(window)))


def _weekend_distances(rules: Table, rule: Table, past: list[Any], x: list[Any]) -> Iterator[int]:
    members, cyclic = _members(rules, rule["weekends"]), rules.get("circular", False)

    def worked(day: int) -> set[bool]:
        """What it is, or after the end what it could be."""
        if day >= len(x) and not cyclic:
            return {value in members for value in rules["values"]}
        return {(past[day] if day < 0 else x[day % len(x)]) in members}

    def counts(saturday: int) -> set[bool]:
        return {first or second for first in worked(saturday) for second in worked(saturday + 1)}

    saturdays = [day for day in range(-len(past), len(x)) if _weekday(rules, day) == "Saturday"]
    if "window" not in rule:
        whole = [day for day in saturdays if day >= 0 and (cyclic or day + 1 < len(x))]
        yield _distance(rules, rule, sum(max(counts(day)) for day in whole))
        return
    for first in saturdays:
        days = [first + 7 * week for week in range(rule["window"])]
        if cyclic or 0 <= days[-1] + 1 < len(x) or (first >= 0 and _must_go_on(rules, rule)):
            yield min(_distance(rules, rule, sum(way)) for way in itertools.product(*map(counts, days)))


def _runs(rules: Table, members: Entries, x: list[Any]) -> list[tuple[int, int]]:
    """Where each run starts, and where the entry after it is. A cycle is cut open outside any run."""
    cut = next((at for at, value in enumerate(x) if value not in members), 0) if rules.get("circular") else 0
    line = x[cut:] + x[:cut]
    groups = itertools.groupby(range(len(line)), lambda at: line[at] in members)
    return [(run[0], run[-1] + 1) for run in (list(group) for inside, group in groups if inside)]


def _run_distances(rules: Table, rule: Table, past: list[Any], x: list[Any]) -> Iterator[int]:
    is_open = rule.get("ends") == "open" and not rules.get("circular")
    for start, stop in _runs(rules, _members(rules, rule["run"]), past + x) if x else ():
        is_last = stop == len(past) + len(x)
        excused = (is_open and start == 0) or (is_last and (is_open or _must_go_on(rules, rule)))
        short = _number(rules, rule.get("min", 0)) - (stop - start)
        extra = stop - start - _number(rules, rule.get("max", stop))
        if short > 0 and stop >= len(past) and not excused:
            yield short
        if extra > 0 and stop > len(past):
            yield min(extra, stop - len(past)) if rule.get("paid_before") else extra


def _short_rests(rules: Table, rule: Table, past: list[Any], x: list[Any]) -> Iterator[int]:
    """Times are whole hours, such as "22-6"."""

    def is_short(value: Any, day: int, later: Iterator[Any]) -> bool:
        start, end = map(int, rules["times"][value].split("-"))
        for days, following in enumerate(later, 1):
            if following in rules["times"]:
                begins = 24 * days + int(rules["times"][following].split("-")[0])
                return day + days >= 0 and begins - (end if end > start else end + 24) < rule["rest"]
            if following not in rules["values"]:
                break
        return False

    line = past + x + (x if rules.get("circular") else [])
    for at, value in enumerate(past + x):
        if value in rules["times"]:
            goes_on = _must_go_on(rules, rule) and at == len(line) - 1 and bool(x)
            endings = [[following] for following in rules["values"]] if goes_on else [line[at + 1 :]]
            yield all(is_short(value, at - len(past), iter(ending)) for ending in endings)


def _matches(regex: str, values: Sequence[Any], x: Sequence[Any]) -> bool:
    """Gives each value a letter, and asks Python's own matcher."""
    letter = {str(value): chr(ord("a") + at) for at, value in enumerate(values)}

    def translate(token: re.Match[str]) -> str:
        return token[0] if token[0].startswith("{") else letter.get(token[0], "")

    pattern = re.sub(r"\{[^}]*\}|\w+|\s", translate, regex)
    return all(value in values for value in x) and bool(
        re.fullmatch(pattern, "".join(letter[str(v)] for v in x))
    )


def _run_automaton(rules: Table, rule: Table, x: Entries) -> tuple[bool, int]:
    """Whether it accepts, and what the transitions that it takes cost."""
    ranges = rule.get("counters", {})
    counters = {name: numbers[0] for name, numbers in ranges.items()} | rule.get("initial", {})
    state, paid = rule["start"], 0
    for value in x:
        for move in rule["transitions"]:
            fits = move.get("state", state) == state and value in _members(
                rules, move.get("on", rules["values"])
            )
            if fits and ("when" not in move or move["when"](counters)):
                break
        else:
            return False, paid
        price = move["cost"](counters) if "cost" in move else 0
        counters = counters | {name: update(counters) for name, update in move.get("set", {}).items()}
        if any(counters[name] not in numbers for name, numbers in ranges.items()):
            return False, paid
        state, paid = move.get("next", state), paid + price
    return state in rule.get("accept", [state]) and ("final" not in rule or rule["final"](counters)), paid
