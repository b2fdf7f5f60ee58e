"""Internal. Random rule sets, as tables that both the generator and the oracle can read."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from hypothesis import strategies as st

from slidegen.rules.model import KINDS, Rules, Transition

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
    """Without `expressions` the generator gets the Python functions, and needs no MiniZinc."""

    def given(value: Any) -> Any:
        if isinstance(value, Mapping):
            return {key: given(inner) for key, inner in value.items()}
        return value.text if expressions and isinstance(value, Formula) else value

    rules = []
    for entry in map(given, table["rule"]):
        if "transitions" in entry:
            entry["transitions"] = [Transition(**given(move)) for move in entry["transitions"]]
        rules.append(next(kind for key, kind in KINDS.items() if key in entry)(**entry))
    return Rules(name, rules=rules, **{key: value for key, value in table.items() if key != "rule"})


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
def rule_sets(draw: st.DrawFn, *, soft: bool = True, circular: bool | None = None, most: int = 3) -> Table:
    values = draw(st.sampled_from(VALUES))
    table: Table = {"values": values, "circular": draw(st.booleans()) if circular is None else circular}
    if not table["circular"]:
        table["before"] = draw(st.just([]) | st.lists(st.sampled_from(values), max_size=4))
        table["takes_before"] = draw(st.sampled_from([False, False, True]))
    table["rule"] = draw(st.lists(_rules(values), min_size=1, max_size=most))
    for rule in table["rule"]:
        if soft and draw(st.booleans()):
            rule["weight"] = draw(st.sampled_from([1, 2, 10]))
    return table


@st.composite
def _rules(draw: st.DrawFn, values: Sequence[Any]) -> Table:
    kind = draw(st.sampled_from([*KINDS, "total", "run", "count"]))
    some = draw(st.lists(st.sampled_from(values), min_size=1, max_size=2, unique=True))
    low = draw(st.integers(0, 3))
    high = low + draw(st.integers(0, 2))
    bounds = draw(st.sampled_from([{"min": low}, {"max": high}, {"min": low, "max": high}]))
    width = draw(st.integers(1, 4))
    shape = {"window": width, "step": draw(st.sampled_from([1, 1, 2, 3, width]))}
    word = st.lists(st.sampled_from(values), min_size=width, max_size=width)
    if kind == "holds":
        return {"holds": draw(window_tests(values, width)), **shape}
    if kind == "allow":
        return {"allow": draw(st.lists(word, max_size=12)), **shape}
    if kind == "forbid":
        return {"forbid": draw(word), **shape}
    if kind in ("count", "total"):
        return {"count": some, **bounds, **(shape if kind == "count" else {})}
    if kind == "run":
        return {"run": some, **bounds, "ends": draw(st.sampled_from(["closed", "open"]))}
    if kind == "regex":
        return {"regex": draw(_patterns(values)) + draw(st.sampled_from(["", " .*"]))}
    return draw(_automata(values))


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
    }
    moves = draw(st.lists(st.fixed_dictionaries({"set": updates}, optional=options), min_size=1, max_size=2))
    fixed = {
        "transitions": [*moves, {"state": "p", "next": "q"}, {"on": [values[0]], "next": "p"}],
        "start": "p",
        "counters": {"a": range(4), "b": range(2)},
    }
    optional = {"accept": states.map(lambda state: [state]), "final": tests, "initial": st.just({"b": 1})}
    return fixed | draw(st.fixed_dictionaries({}, optional=optional))
