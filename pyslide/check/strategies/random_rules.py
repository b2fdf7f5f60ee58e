"""Internal. Random rule sets, as tables that both the generator and the oracle can read."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from hypothesis import strategies as st

from pyslide.check.strategies.arguments import Alphabet, Word, words
from slidegen.rules.calendar import WEEKDAYS
from slidegen.rules.kinds import KINDS
from slidegen.rules.kinds.transitions import Transition
from slidegen.rules.model import Rules

Table = dict[str, Any]
VALUES: list[list[Any]] = [["A", "B"], ["Red", "Green", "Blue"], [0, 1], [1, 2, 3], [0, 2, 7]]


@dataclass(frozen=True)
class Formula:
    """One meaning written twice: as MiniZinc for the generator, and as Python for the oracle."""

    text: str
    function: Callable[[Any], Any]

    def __call__(self, argument: Any) -> Any:
        return self.function(argument)

    def __repr__(self) -> str:
        return repr(self.text)


def as_rules(table: Table, name: str = "rules", *, expressions: bool = True) -> Rules:
    """Without `expressions` the generator gets Python functions and numbers, and needs no MiniZinc."""

    def given(value: Any) -> Any:
        if isinstance(value, Mapping):
            return {key: given(inner) for key, inner in value.items()}
        return value.text if expressions and isinstance(value, Formula) else value

    rules = []
    for entry in map(given, table["rule"]):
        for key in {"min", "max", "weight"} & entry.keys():
            entry[key] = entry[key](table["arguments"]) if callable(entry[key]) else entry[key]
        if "transitions" in entry:
            entry["transitions"] = [Transition(**given(move)) for move in entry["transitions"]]
        rules.append(next(kind.stated for key, kind in KINDS.items() if key in entry)(**entry))
    return Rules(
        name, rules=rules, **{key: value for key, value in table.items() if key not in ("rule", "arguments")}
    )


def has_meaning(table: Table, length: int) -> bool:
    return not (table["circular"] and length % 7 and any("weekends" in rule for rule in table["rule"]))


@st.composite
def rows_for(draw: st.DrawFn, table: Table, alphabet: Alphabet) -> Word:
    """Long enough to have weekends if a rule counts them, with the variables anywhere in it."""
    is_weekly = any("weekends" in rule or "starts" in rule for rule in table["rule"])
    lengths = [n for n in ([2, 6, 7, 8, 13, 14, 15] if is_weekly else range(9)) if has_meaning(table, n)]
    word = draw(words(alphabet, length=draw(st.sampled_from([*lengths[1:] * 2, lengths[0]])), size=40))
    return replace(word, entries=draw(st.permutations(word.entries)))


def window_tests(values: Sequence[Any], width: int) -> st.SearchStrategy[Formula]:
    first, last = values[0], values[-1]

    def number(value: Any) -> int:
        return values.index(value) + 1 if isinstance(value, str) else int(value)

    return st.sampled_from(
        [
            Formula(f"w[1] != w[{width}]", lambda w: w[0] != w[-1]),
            Formula(
                f"w[1] = {last} \\/ w[{width}] >= w[1]",
                lambda w: w[0] == last or number(w[-1]) >= number(w[0]),
            ),
            Formula(f"exists(i in 1..{width})(w[i] = {last})", lambda w: last in w),
            Formula(f"w[1] in {{{first}}} -> w[{width}] != {last}", lambda w: w[0] != first or w[-1] != last),
            Formula("sum(w) mod 3 != 1", lambda w: sum(map(number, w)) % 3 != 1),
            Formula("max(w) - min(w) <= 1", lambda w: max(map(number, w)) - min(map(number, w)) <= 1),
        ]
    )


@st.composite
def rule_sets(
    draw: st.DrawFn,
    *,
    soft: bool = True,
    circular: bool | None = None,
    most: int = 3,
    kinds: Sequence[str] = (*KINDS, "run", "count"),
    parameters: bool = False,
    values: Sequence[list[Any]] = VALUES,
) -> Table:
    """With `parameters`, the table's `arguments` are their values."""
    listed = draw(st.sampled_from(values))
    table: Table = {"values": listed, "circular": draw(st.booleans()) if circular is None else circular}
    if not table["circular"]:
        table["before"] = draw(st.just([]) | st.lists(st.sampled_from(listed), max_size=9))
        table["takes_before"] = draw(st.sampled_from([False, False, True]))
        table["continues"] = draw(st.booleans())
    table["first_day"] = draw(st.sampled_from([*WEEKDAYS, *WEEKDAYS[4:] * 2]))
    table["groups"] = {"Some": draw(st.lists(st.sampled_from(listed), min_size=1, max_size=2, unique=True))}
    amounts = st.sampled_from([0, 1, 2, 5, 5, -2])
    table["attributes"] = {"load": [draw(amounts) for _ in listed]}
    shifts = st.sampled_from(["6-14", "14-22", "22-6", "8-20"])
    table["times"] = {value: draw(shifts) for value in listed[: draw(st.integers(1, len(listed)))]}
    if parameters:
        table["arguments"] = {"p": draw(st.integers(0, 3)), "q": draw(st.integers(-1, 2))}
        table["parameters"] = list(table["arguments"])
    table["rule"] = draw(st.lists(_rules(table, kinds, soft), min_size=1, max_size=most))
    return table


def _perhaps_a_formula(table: Table, number: int) -> st.SearchStrategy[int | Formula]:
    def offset_from(name: str) -> Formula:
        offset = number - table["arguments"][name]
        return Formula(f"{name} + {offset}" if offset else name, lambda given: given[name] + offset)

    formulas = map(offset_from, table.get("arguments", {}))
    return st.sampled_from([*formulas, number])


@st.composite
def _rules(draw: st.DrawFn, table: Table, kinds: Sequence[str], soft: bool) -> Table:
    rule = draw(_hard_rules(table, draw(st.sampled_from(kinds))))
    if soft and draw(st.sampled_from([True, True, False])):
        rule["weight"] = draw(_perhaps_a_formula(table, draw(st.sampled_from([1, 2, 10, -3]))))
        if ("min" in rule or "max" in rule) and draw(st.booleans()):
            rule |= {"per_unit": True} | ({"paid_before": draw(st.booleans())} if "run" in rule else {})
    return rule


@st.composite
def _hard_rules(draw: st.DrawFn, table: Table, kind: str) -> Table:
    values = table["values"]
    some = draw(st.lists(st.sampled_from([*values, "Some"]), min_size=1, max_size=2, unique=True))
    low = draw(st.integers(-2, 9) if kind == "sum" else st.integers(0, 1 if kind == "weekends" else 3))
    limits = {"min": low, "max": low + draw(st.integers(0, 1 if kind == "weekends" else 2))}
    keys = draw(st.sampled_from([["min"], ["max"], ["min", "max"]]))
    bounds = {key: draw(_perhaps_a_formula(table, limits[key])) for key in keys}
    width = draw(st.integers(1, 4))
    days = st.lists(st.sampled_from(WEEKDAYS), min_size=1, max_size=4, unique=True)
    spacing = st.fixed_dictionaries({"step": st.sampled_from([1, 1, 2, 3, width])})
    shape = {"window": width, **draw(spacing | spacing | st.fixed_dictionaries({"starts": days}))}
    word = st.lists(st.sampled_from([*values, *values, "Some", "*"]), min_size=width, max_size=width)
    if kind == "holds":
        return {"holds": draw(window_tests(values, width) | _contract_tests(table, width)), **shape}
    if kind == "allow":
        return {"allow": draw(st.lists(word, max_size=8)), **shape}
    if kind == "forbid":
        return {"forbid": draw(word), **shape}
    if kind in ("count", "sum"):
        return {
            kind: some if kind == "count" else "load",
            **bounds,
            **draw(st.sampled_from([shape, shape, {}])),
        }
    if kind == "run":
        return {"run": some, **bounds, "ends": draw(st.sampled_from(["closed", "open"]))}
    if kind == "blocks":
        return {"blocks": some, **bounds, "shortest": draw(st.sampled_from([1, 1, 2, 3]))}
    if kind == "weekends":
        return {"weekends": some, **bounds, **draw(st.sampled_from([{}, {"window": 1}, {"window": 2}]))}
    if kind == "rest":
        return {"rest": draw(st.sampled_from([8, 11, 16, 25, 41]))}
    if kind == "regex":
        return {"regex": draw(_patterns(values)) + draw(st.sampled_from(["", " .*"]))}
    return draw(_automata(values))


def _contract_tests(table: Table, width: int) -> st.SearchStrategy[Formula]:
    """Those that use a group, an attribute or a parameter."""
    some, load = table["groups"]["Some"], dict(zip(table["values"], table["attributes"]["load"], strict=True))
    name, most = next(iter(table.get("arguments", {"2": 2}).items()))
    return st.sampled_from(
        [
            Formula(
                f"w[1] in Some -> not (w[{width}] in Some)", lambda w: w[0] not in some or w[-1] not in some
            ),
            Formula(
                f"sum(i in 1..{width})(load[w[i]]) <= 3 * {name}",
                lambda w: sum(map(load.__getitem__, w)) <= 3 * most,
            ),
            Formula(f"load[w[1]] + load[w[{width}]] = {name}", lambda w: load[w[0]] + load[w[-1]] == most),
        ]
    )


def _patterns(values: Sequence[Any]) -> st.SearchStrategy[str]:
    atoms = st.sampled_from([*map(str, values), ".", f"[^{values[0]}]", f"[{values[0]}-{values[1]}]"])
    quantifiers = st.sampled_from(["*", "+", "?", "{2}", "{1,}", "{0,2}", "{0}"])
    return st.recursive(
        atoms,
        lambda inner: (
            st.builds("({}){}".format, inner, quantifiers)
            | st.builds("{} {}".format, inner, inner)
            | st.builds("({}|{})".format, inner, inner)
        ),
        max_leaves=5,
    )


@st.composite
def _automata(draw: st.DrawFn, values: Sequence[Any]) -> Table:
    tests = st.sampled_from(
        [Formula("a < 2", lambda c: c["a"] < 2), Formula("a != b", lambda c: c["a"] != c["b"])]
    )
    updates = st.sampled_from(
        [
            {"a": Formula("a + 1", lambda c: c["a"] + 1)},
            {"a": Formula("b", lambda c: c["b"]), "b": Formula("min(a, 1)", lambda c: min(c["a"], 1))},
        ]
    )
    states = st.sampled_from(["p", "q"])
    options = {
        "state": states,
        "on": st.sampled_from(values).map(lambda v: [v]),
        "when": tests,
        "next": states,
        "cost": st.just(Formula("2 * a - 1", lambda c: 2 * c["a"] - 1)),
    }
    moves = draw(st.lists(st.fixed_dictionaries({"set": updates}, optional=options), min_size=1, max_size=2))
    fixed = {
        "transitions": [*moves, {"state": "p", "next": "q"}, {"on": [values[0]], "next": "p"}],
        "start": "p",
        "counters": {"a": range(4), "b": range(2)},
    }
    optional = {"accept": states.map(lambda state: [state]), "final": tests, "initial": st.just({"b": 1})}
    return fixed | draw(st.fixed_dictionaries({}, optional=optional))
