"""What the top of a rule file declares, checked: all that a rule needs to know beyond its own keys."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from slidegen import names
from slidegen.automata.machine import Horizon
from slidegen.errors import GeneratorError
from slidegen.rules import calendar, checks
from slidegen.rules.alphabet import Alphabet, as_value, read_alphabet
from slidegen.rules.expressions import Query, Scope, Tabulate, evaluate, read_expression, without_comments
from slidegen.rules.model import Rules

_RESERVED = ("x", "before", "w")


@dataclass(frozen=True)
class Formula:
    """An integer that is known only when a model passes the parameters."""

    text: str

    def __str__(self) -> str:
        return self.text


Quantity = int | Formula


@dataclass(frozen=True)
class Context:
    alphabet: Alphabet
    horizon: Horizon
    scope: Scope
    tabulate: Tabulate
    first_day: int
    times: Mapping[int, calendar.Shift]

    def quantity(self, given: object, key: str, low: int, high: int = checks.MAX_INTEGER) -> Quantity:
        """A parameter is not held to `low`: a model may pass any value, and explaining must agree."""
        if not isinstance(given, str):
            return checks.integer(given, key, low, high)
        scope = self.scope.parameters_only()
        text = given.strip()
        if isinstance(number := as_value(text), int):
            return checks.integer(number, key, low, high)
        if text in scope.parameters:
            return Formula(text) if (value := scope.parameters[text]) is None else value
        with checks.place(key):
            expression = read_expression(text, scope)
            query = Query("int", [] if expression.parameters else [("slide_once", [0])])
            _, values = evaluate(self.tabulate, expression, query, list(scope.parameters) or ["7 * 8"])
        if expression.parameters:
            return Formula(without_comments(text))
        return checks.integer(values[0], key, -high if expression.constants else low, high)


def read_context(rules: Rules, tabulate: Tabulate, given: Mapping[str, int]) -> Context:
    """`given` holds the parameters whose values are known."""
    alphabet = read_alphabet(rules.values).with_groups(rules.groups)
    with checks.place("before"):
        before = alphabet.word(rules.before, "it")
    flags = {key: checks.flag(getattr(rules, key), key) for key in ("circular", "takes_before", "continues")}
    horizon = Horizon(len(alphabet), before=before, **flags)
    if horizon.circular and (before or horizon.takes_before):
        raise GeneratorError("nothing comes before a cyclic sequence: use either circular or before")
    if horizon.circular and horizon.continues:
        raise GeneratorError("nothing comes after a cyclic sequence: use either circular or continues")
    with checks.place("times"):
        times = {
            symbol: calendar.shift(text) for symbol, text in alphabet.by_value(rules.times, "it").items()
        }
    taken = {**dict.fromkeys(alphabet.names, "a value"), **dict.fromkeys(alphabet.groups, "a group")}
    attributes = {}
    for name, amounts in checks.table(rules.attributes, "attributes").items():
        _claim(name, "attribute", taken)
        with checks.place(f"attributes.{name}"):
            attributes[name] = _amounts(amounts, alphabet, rules.values)
    parameters: dict[str, int | None] = {}
    for name in checks.items(rules.parameters, "parameters"):
        _claim(name, "parameter", taken)
        parameters[name] = None
    if times and "minutes" not in taken:
        lengths = {symbol: shift.end - shift.start for symbol, shift in times.items()}
        attributes["minutes"] = [lengths.get(symbol, 0) for symbol in range(len(alphabet))]
    for name, value in checks.table(given, "parameters").items():
        parameters[checks.one_of(name, "parameter", parameters)] = checks.integer(value, name)
    first_day = calendar.weekday(rules.first_day, "first_day")
    return Context(alphabet, horizon, Scope(alphabet, attributes, parameters), tabulate, first_day, times)


def _claim(name: object, what: str, taken: dict[str, str]) -> None:
    text = checks.text(name, f"the name of each {what}")
    names.check_identifier(text, f"the {what}")
    if text in taken:
        raise GeneratorError(f"the {what} {text!r} has the name of {taken[text]}; choose another")
    if text.startswith("slide_") or text in (_RESERVED if what == "parameter" else ["w"]):
        raise GeneratorError(
            f"the {what} {text!r} has a name that the generated library uses; choose another"
        )
    taken[text] = f"{'an' if what == 'attribute' else 'a'} {what}"


def _amounts(given: object, alphabet: Alphabet, values: Any) -> list[int]:
    """A list follows the order in which the file gives the values, which for integers need not be rising."""
    if isinstance(given, Mapping):
        by_symbol = alphabet.by_value(given, "it")
        for symbol in set(range(len(alphabet))) - by_symbol.keys():
            raise GeneratorError(f"it has no entry for {alphabet.values[symbol]!r}")
    else:
        listed = checks.items(given, "it")
        if len(listed) != len(alphabet):
            raise GeneratorError(f"it has {len(listed)} entries, but there are {len(alphabet)} values")
        order = alphabet.values if isinstance(values, str) else values
        by_symbol = dict(zip(map(alphabet.symbol, order), listed, strict=True))
    return [checks.integer(by_symbol[symbol], "each entry") for symbol in range(len(alphabet))]
