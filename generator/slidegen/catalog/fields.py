"""Typed access to the keys of one entry, and checks of the MiniZinc text in them."""

import re
from collections.abc import Iterable, Mapping

from slidegen.errors import GeneratorError
from slidegen.names import check_identifier, suggestion

_STRING = re.compile(r'"(?:\\.|[^"\\\n])*"')
_NAME = re.compile(r"[A-Za-z_]\w*")
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


def names_in(*expressions: str) -> set[str]:
    return set(_NAME.findall(_STRING.sub("", " ".join(expressions))))


def check_expression(text: str, what: str) -> str:
    """Refuses text that would reach beyond the brackets that a template puts around it."""
    code = _STRING.sub("0", text)
    if not code.strip():
        raise GeneratorError(f"{what} is empty")
    if "%" in code or "/*" in code:
        raise GeneratorError(f"{what} holds a comment; write it as a TOML comment, and `mod` for a remainder")
    if '"' in code or "'" in code:
        raise GeneratorError(f"{what} has a stray quotation mark")
    expected: list[str] = []
    for char in code:
        if char in _CLOSERS:
            expected.append(_CLOSERS[char])
        elif (char in _CLOSERS.values() and (not expected or expected.pop() != char)) or (
            char == ";" and not expected
        ):
            raise GeneratorError(f"{what} has an unexpected {char!r}")
    if expected:
        raise GeneratorError(f"{what} lacks a closing {expected[-1]!r}")
    return text.strip()


class Fields:
    """Remembers which keys were asked for, so that any other can be reported."""

    def __init__(self, table: Mapping[str, object]) -> None:
        self._table = table
        self._known: set[str] = set()

    def __contains__(self, key: str) -> bool:
        self._known.add(key)
        return key in self._table

    def is_table(self, key: str) -> bool:
        return isinstance(self._table.get(key), dict)

    def flag(self, key: str) -> bool:
        value = self._table[key] if key in self else False
        if not isinstance(value, bool):
            raise GeneratorError(f"`{key}` must be true or false")
        return value

    def text(self, key: str, default: str | None = None) -> str:
        value = self._table[key] if key in self else default
        if value is None:
            raise GeneratorError(f"`{key}` is missing")
        if not isinstance(value, str):
            raise GeneratorError(f"`{key}` must be a string")
        return value

    def texts(self, key: str) -> list[str]:
        """One string stands for a list of one."""
        value = self._table[key] if key in self else []
        items = value if isinstance(value, list) else [value]
        if not all(isinstance(item, str) for item in items):
            raise GeneratorError(f"`{key}` must be a string or a list of strings")
        return [str(item) for item in items]

    def choice(self, key: str, options: Iterable[str], default: str | None = None) -> str:
        if (value := self.text(key, default)) not in options:
            raise GeneratorError(f"`{key}` is {value!r}; {suggestion(value, options)}")
        return value

    def expression(self, key: str) -> str:
        return check_expression(self.text(key), f"`{key}`")

    def optional_expression(self, key: str) -> str:
        """An empty string drops a key that `like` would pass on."""
        return self.expression(key) if self.text(key, "") else ""

    def expressions(self, key: str) -> list[str]:
        return [check_expression(text, f"`{key}`") for text in self.texts(key)]

    def worded_expressions(self, key: str) -> dict[str, str]:
        table = self._table[key] if key in self else {}
        if not isinstance(table, dict) or not all(type(value) in (str, int) for value in table.values()):
            raise GeneratorError(f'`{key}` must be a table of strings, such as {key}.name = "..."')
        return {name: check_expression(str(value), f"`{key}.{name}`") for name, value in table.items()}

    def named_expressions(self, key: str) -> dict[str, str]:
        table = self.worded_expressions(key)
        for name in table:
            check_identifier(name, f"in `{key}`, the name")
        return table

    def refuse_others(self) -> None:
        for key in self._table:
            if key not in self._known:
                raise GeneratorError(f"`{key}` has no use here; {suggestion(key, sorted(self._known))}")
