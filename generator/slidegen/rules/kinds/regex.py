"""`regex`: the whole sequence matches a regular expression."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from slidegen.automata.machine import Machine
from slidegen.automata.regex import RegexMachine
from slidegen.errors import GeneratorError
from slidegen.rules import checks
from slidegen.rules.checked import CheckedRule, Found, Heading, Row
from slidegen.rules.model import Rule
from slidegen.rules.spelling import quote_names


@dataclass(frozen=True)
class Regex(Rule):
    """The whole sequence matches, in the syntax of MiniZinc's `regular`."""

    regex: str


class _CheckedRegex(CheckedRule):
    def __init__(self, text: str, heading: Heading) -> None:
        super().__init__(heading)
        self.summary = f"matches {text}"
        quoted = quote_names(text, [*self.alphabet.names, *self.alphabet.groups], self._reads_two_ways)
        self._machine = RegexMachine(quoted, len(self.alphabet), self._resolve)

    def machine(self) -> Machine:
        return self._machine

    def violations(self, row: Row) -> Iterator[Found]:
        if (at := self._machine.matched_length(row.entries)) is not None:
            yield Found((at, at) if at < len(row.entries) else None)

    def _resolve(self, word: str | int) -> frozenset[int]:
        numbers = self.alphabet.numbers
        if isinstance(word, int) and word in numbers:
            return frozenset([numbers.index(word)])
        return self.alphabet.members(word)

    def _reads_two_ways(self, name: str, left: str, right: str) -> bool:
        """As `N+` does, if N is a value too."""
        try:
            for word in re.findall(r"\w+", name):
                self._resolve(int(word) if word.isdecimal() else word)
        except GeneratorError:
            return False
        return re.fullmatch(r"\w+", name) is None


def check(rule: Regex, heading: Heading) -> list[CheckedRule]:
    text = checks.text(rule.regex, "regex")
    with checks.place("regex"):
        return [_CheckedRegex(text, heading)]
