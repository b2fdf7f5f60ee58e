"""Internal. Tabulates the test of a window, over as few windows as its text allows."""

import itertools
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from slidegen.errors import GeneratorError
from slidegen.rules.alphabet import Alphabet
from slidegen.rules.checks import TooLargeError
from slidegen.rules.diagram import TruthTable
from slidegen.rules.expressions import Expression, Loops, Query, Tabulate, evaluate

MAX_WINDOWS = 2**18

# Tokens are joined by NUL here, which no token holds.
_LOOSE = r"[(),|\[\]]|/\\|\\/|<->|->|<-|xor|where|if|then|else|elseif|endif"
_VALUE = r"(?:\w+|'[^'\0]*')"
_COMPARISON = re.compile(
    rf"(?:^|\0(?:{_LOOSE}))\0w\0\[\0(?P<index>[^\[\]]*)\]"
    rf"\0(?:(?:=|==|!=)\0(?P<one>{_VALUE})|in\0\{{\0(?P<many>{_VALUE}(?:\0,\0{_VALUE})*)\0\}})"
    rf"(?=\0(?:{_LOOSE})\0|\0$)"
)


def check_indices(expression: Expression, width: int) -> None:
    for index in _fixed_indices(expression):
        if index is not None and not 1 <= index <= width:
            raise GeneratorError(f"w[{index}] is outside the window, which is w[1..{width}]")


def tabulate_expression(
    tabulate: Tabulate, expression: Expression, alphabet: Alphabet, width: int
) -> TruthTable:
    indices = _fixed_indices(expression)
    offsets = [at for at in range(width) if None in indices or at + 1 in indices]
    # The first value that it does not mention stands for all such values.
    mentioned = _compared_values(expression, alphabet)
    spare = next((symbol for symbol in range(len(alphabet)) if symbol not in mentioned), 0)
    stand_ins = [symbol if symbol in mentioned else spare for symbol in range(len(alphabet))]
    group = {symbol: number for number, symbol in enumerate(sorted(set(stand_ins)))}
    _check_size(len(group), len(offsets))
    numbers = [alphabet.number(symbol) for symbol in group]
    entries = [f"v{at}" if at in offsets else str(numbers[0]) for at in range(width)]
    loops: Loops = [(f"v{at}", numbers) for at in offsets] or [("once", [0])]
    _, verdicts = _evaluate(tabulate, expression, alphabet, Query("bool", loops, entries))
    return TruthTable(width, set(offsets), len(group), [group[s] for s in stand_ins], bytes(verdicts))


def check_on_variables(tabulate: Tabulate, expression: Expression, alphabet: Alphabet | None) -> Expression:
    """The reading that can be posted as a constraint."""
    return _evaluate(tabulate, expression, alphabet, Query("var bool", window=()))[0]


def check_on_fixed_entries(tabulate: Tabulate, expression: Expression) -> Expression:
    """The reading that can be tabulated later, unless it `needs_solver`."""
    return _evaluate(tabulate, expression, None, Query("bool", window=()))[0]


def holds_at(tabulate: Tabulate, expression: Expression, windows: Sequence[Sequence[int]]) -> list[bool]:
    """The verdicts on particular windows of numbers, all of one width."""
    entries = [f"{list(column)}[at]" for column in zip(*windows, strict=True)]
    query = Query("bool", [("at", range(1, len(windows) + 1))], entries, expression.on_booleans)
    return list(map(bool, evaluate(tabulate, expression, query, ["w"])[1])) if windows else []


def tabulate_function(holds: Callable[[tuple[Any, ...]], bool], alphabet: Alphabet, width: int) -> TruthTable:
    _check_size(len(alphabet), width)
    verdicts = bytes(bool(holds(window)) for window in itertools.product(alphabet.values, repeat=width))
    return TruthTable(width, range(width), len(alphabet), range(len(alphabet)), verdicts)


def _check_size(values: int, entries: int) -> None:
    if values**entries > MAX_WINDOWS:
        raise TooLargeError(
            f"its {values}^{entries} windows are more than the {MAX_WINDOWS:,} that are tabulated"
        )


def _evaluate(
    tabulate: Tabulate, expression: Expression, alphabet: Alphabet | None, query: Query
) -> tuple[Expression, list[int]]:
    binary = alphabet is None or (alphabet.numbers[0] >= 0 and alphabet.numbers[-1] <= 1)
    known = [] if alphabet is None else ["w", *alphabet.names]
    return evaluate(tabulate, expression, replace(query, maybe_booleans=binary), known)


def _fixed_indices(expression: Expression) -> list[int | None]:
    """For each mention of `w`, the number in `w[number]`, or None."""
    tokens = expression.tokens
    found = (
        re.fullmatch(r"\[ ([0-9]{1,9}) \]", " ".join(tokens[at + 1 : at + 4])) for at in _mentions(tokens)
    )
    return [index and int(index[1]) for index in found]


def _mentions(tokens: Sequence[str]) -> list[int]:
    """A string that interpolates may mention it too."""
    return [at for at, token in enumerate(tokens) if token in ("w", "'w'") or "\\(" in token]


def _compared_values(expression: Expression, alphabet: Alphabet) -> Sequence[int] | set[int]:
    """The values that it can tell from the rest: all, unless it only compares entries with constants."""
    everything = range(len(alphabet))
    comparisons = list(_COMPARISON.finditer("\0" + "\0".join(expression.tokens) + "\0"))
    if len(comparisons) != len(_mentions(expression.tokens)):
        return everything
    words = [
        word.strip("'") for found in comparisons for word in (found["one"] or found["many"]).split("\0,\0")
    ]
    # A value's name that stands anywhere else may have been given another meaning.
    named = [token for token in expression.tokens if token.strip("'") in alphabet.names]
    numbers = [int(word) for word in words if re.fullmatch(r"[0-9]{1,18}", word)]
    listed = [word for word in words if word in alphabet.names]
    if len(listed) != len(named) or len(listed) + len(numbers) != len(words):
        return everything
    return {
        *map(alphabet.symbol, listed),
        *(alphabet.numbers.index(n) for n in numbers if n in alphabet.numbers),
    }
