"""Regular expressions in the syntax of MiniZinc's `regular`, as a machine."""

import re
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from slidegen.automata.machine import Machine
from slidegen.errors import GeneratorError, TooLargeError

_TOKEN = re.compile(r"[0-9]{1,18}|[^\W\d]\w*|'[^']*'|\S")
_QUANTIFIERS = {"*": (0, None), "+": (1, None), "?": (0, 1)}
_MAX_DEPTH = 50
_MAX_NODES = 50_000

Resolve = Callable[[str | int], frozenset[int]]
"""The symbols that a name or a number stands for."""


@dataclass(frozen=True)
class _Repeat:
    body: "_Pattern"
    low: int
    high: int | None


@dataclass(frozen=True)
class _Choice:
    options: list[list["_Pattern"]]


_Pattern = frozenset[int] | _Repeat | _Choice


class _Parser:
    def __init__(self, text: str, values: int, resolve: Resolve) -> None:
        self.values = values
        self.resolve = resolve
        self.tokens = [(token[0], token.start()) for token in _TOKEN.finditer(text)] + [("", len(text))]
        self.at = 0

    def whole(self) -> _Pattern:
        pattern = self._choice(0)
        if self._next:
            raise self._error("a value or the end")
        return pattern

    @property
    def _next(self) -> str:
        return self.tokens[self.at][0]

    def _error(self, expected: str) -> GeneratorError:
        found = repr(self._next) if self._next else "the end"
        return GeneratorError(
            f"expected {expected} at character {self.tokens[self.at][1] + 1}, found {found}"
        )

    def _take(self, token: str) -> bool:
        taken = self._next == token
        self.at += taken
        return taken

    def _expect(self, token: str) -> None:
        if not self._take(token):
            raise self._error(repr(token))

    def _choice(self, depth: int) -> _Pattern:
        if depth > _MAX_DEPTH:
            raise GeneratorError(f"groups are nested more than {_MAX_DEPTH} deep")
        options: list[list[_Pattern]] = []
        while not options or self._take("|"):
            options.append([self._factor(depth)])
            while self._next not in ("", "|", ")"):
                options[-1].append(self._factor(depth))
        return _Choice(options)

    def _factor(self, depth: int) -> _Pattern:
        body = self._atom(depth)
        for quantifier, (least, most) in _QUANTIFIERS.items():
            if self._take(quantifier):
                return _Repeat(body, least, most)
        if not self._take("{"):
            return body
        low = self._integer()
        high = (None if self._next == "}" else self._integer()) if self._take(",") else low
        self._expect("}")
        if high is not None and low > high:
            raise GeneratorError(f"in {{{low},{high}}}, min {low} is above max {high}")
        return _Repeat(body, low, high)

    def _atom(self, depth: int) -> _Pattern:
        everything = frozenset(range(self.values))
        if self._take("."):
            return everything
        if self._take("("):
            group = self._choice(depth + 1)
            self._expect(")")
            return group
        if not self._take("["):
            return self._symbols()
        negated = self._take("^")
        members: set[int] = set()
        while not members or not self._take("]"):
            first = self._symbols("a value or ']'" if members else "a value")
            if self._take("-"):
                ends = [*first, *self._symbols()]
                if len(ends) > 2:
                    raise GeneratorError("a range runs between two values, not groups")
                members.update(range(min(ends), max(ends) + 1))
            members.update(first)
        return everything - members if negated else frozenset(members)

    def _integer(self) -> int:
        if not self._next.isdecimal():
            raise self._error("a number")
        self.at += 1
        return int(self.tokens[self.at - 1][0])

    def _symbols(self, expected: str = "a value") -> frozenset[int]:
        token = self._next
        if token.isdecimal():
            return self.resolve(self._integer())
        if len(token) < 2 and not token.isalpha():
            raise self._error(expected)
        self.at += 1
        return self.resolve(token.strip("'"))


class RegexMachine(Machine):
    """A state is a set of nodes of Thompson's automaton. Node 0 accepts."""

    def __init__(self, text: str, values: int, resolve: Resolve) -> None:
        self._reads: list[frozenset[int] | None] = [frozenset()]
        self._leads_to: list[list[int]] = [[]]
        self._entry = self._build(_Parser(text, values, resolve).whole(), 0)
        self._sets = [members for members in dict.fromkeys(self._reads) if members]

    def kind(self, symbol: int) -> Hashable:
        return tuple(symbol in members for members in self._sets)

    def begin(self, memory: None) -> Hashable:
        return self._closure([self._entry])

    def read(self, state: frozenset[int], symbol: int) -> tuple[frozenset[int], int]:
        reading = (node for node in state if symbol in (self._reads[node] or ()))
        return self._closure(self._leads_to[node][0] for node in reading), 0

    def finish(self, state: frozenset[int]) -> tuple[Hashable, int]:
        return None, 0 not in state

    def matched_length(self, symbols: Sequence[int]) -> int | None:
        """None for a match. Otherwise how many entries are read before no match is possible."""
        state = self._closure([self._entry])
        for at, symbol in enumerate(symbols):
            if not (state := self.read(state, symbol)[0]):
                return at
        return None if 0 in state else len(symbols)

    def effort(self, state: Any) -> int:
        return 1 + len(state or ()) // 4

    def _node(self, reads: frozenset[int] | None, *leads_to: int) -> int:
        if len(self._reads) > _MAX_NODES:
            raise TooLargeError(f"with its repeats written out it has over {_MAX_NODES:,} parts")
        self._reads.append(reads)
        self._leads_to.append(list(leads_to))
        return len(self._reads) - 1

    def _build(self, pattern: _Pattern, then: int) -> int:
        """The node that matches the pattern and goes on to `then`."""
        if isinstance(pattern, frozenset):
            return self._node(pattern, then)
        if isinstance(pattern, _Choice):
            entries = []
            for option in pattern.options:
                entries.append(then)
                for part in reversed(option):
                    entries[-1] = self._build(part, entries[-1])
            return self._node(None, *entries)
        entry = self._node(None, then)
        if pattern.high is None:
            self._leads_to[entry].append(self._build(pattern.body, entry))
        for _ in range((pattern.high or pattern.low) - pattern.low):
            entry = self._node(None, then, self._build(pattern.body, entry))
        for _ in range(pattern.low):
            entry = self._build(pattern.body, entry)
        return entry

    def _closure(self, nodes: Iterable[int]) -> frozenset[int]:
        reached = set(nodes)
        pending = list(reached)
        while pending:
            node = pending.pop()
            if self._reads[node] is None:
                pending += [target for target in self._leads_to[node] if target not in reached]
                reached.update(self._leads_to[node])
        return frozenset(node for node in reached if self._reads[node] is not None)
