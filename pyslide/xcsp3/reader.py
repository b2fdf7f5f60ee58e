"""Parses the text of a constraint's parts, with a template's parameters filled in."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from pyslide.xcsp3.document import MAX_DEPTH, Element, Unsupported, excerpt
from pyslide.xcsp3.model import Model
from pyslide.xcsp3.terms import IDENTIFIER, Call, Symbol, Term, Values, integer, interval
from pyslide.xcsp3.variables import Variables

COMPARISONS = ("lt", "le", "ge", "gt", "eq", "ne")

_TOKEN = re.compile(r"[^\s(){},]+\s*\(|[^\s(){},]+|[(){},]")
_TUPLE = re.compile(r"\s*\(([^()]*)\)")
_PARAMETER = re.compile(r"%([0-9]{1,6})")
_REPEAT = re.compile(r"([-+]?[0-9]+)x([0-9]+)")


@dataclass(frozen=True)
class Condition:
    operator: str
    operand: Term


def parameter_count(template: Element) -> int:
    """One more than the highest numbered parameter."""
    own = [int(number) + 1 for number in _PARAMETER.findall(template.content)]
    return max([0, *own, *map(parameter_count, template.children)])


def takes_the_rest(template: Element) -> bool:
    return "%..." in template.content or any(map(takes_the_rest, template.children))


def tuples(text: str) -> Iterator[str]:
    """The inside of each tuple in `(a,b)(c,d)`."""
    position = 0
    while position < len(text):
        match = _TUPLE.match(text, position)
        if match is None:
            raise Unsupported(f"has {excerpt(text[position:].lstrip())} where a tuple is expected")
        yield match[1]
        position = match.end()


@dataclass(frozen=True)
class Reader:
    variables: Variables
    model: Model
    arguments: Sequence[Term] = ()
    numbered: int = 0
    """How many arguments come before those that `%...` stands for."""

    def given(self, arguments: Sequence[Term], numbered: int) -> "Reader":
        return replace(self, arguments=arguments, numbered=numbered)

    def terms(self, element: Element) -> list[Term]:
        with element.blamed():
            return self._parse(element.text())

    def term(self, element: Element) -> Term:
        terms = self.terms(element)
        if len(terms) != 1:
            raise element.error(f"needs one term, but has {len(terms)}")
        return terms[0]

    def matching(self, element: Element, length: int) -> list[Term]:
        terms = self.terms(element)
        if len(terms) != length:
            raise element.error(f"needs {length} entries, but has {len(terms)}")
        return terms

    def rows(self, element: Element) -> list[list[Term]]:
        """A matrix, as tuples or as a compact name."""
        text = element.text()
        with element.blamed():
            if text and not text.startswith("("):
                return [list(row) for row in self.variables.matrix(text)]
            rows = [self._parse(row) for row in tuples(text)]
        if len({len(row) for row in rows}) > 1:
            raise element.error("has tuples of different lengths")
        return rows

    def condition(self, element: Element) -> Condition:
        match = re.fullmatch(r"\(\s*(\w+)\s*,(.*)\)", element.text(), re.DOTALL)
        if match is None or match[1] not in (*COMPARISONS, "in", "notin"):
            raise element.error(f"{excerpt(element.text())} is not a condition such as (le,3) or (in,1..4)")
        with element.blamed():
            operands = self._parse(match[2])
        if len(operands) != 1:
            raise element.error(f"needs one operand, but has {len(operands)}")
        return Condition(match[1], operands[0])

    def _parse(self, text: str) -> list[Term]:
        terms: list[Term] = []
        unclosed: list[tuple[str, str, list[Term]]] = []
        for match in _TOKEN.finditer(text):
            token = match[0]
            if token == "{" or (token.endswith("(") and token != "("):
                if len(unclosed) == MAX_DEPTH:
                    raise Unsupported(f"has an expression nested deeper than the limit of {MAX_DEPTH}")
                unclosed.append(("set", "}", terms) if token == "{" else (token[:-1].rstrip(), ")", terms))
                terms = []
            elif unclosed and token == unclosed[-1][1]:
                operator, _, outer = unclosed.pop()
                outer.append(Call(operator, tuple(terms)))
                terms = outer
            elif token in "()}":
                raise Unsupported(f"has an unexpected {token!r}")
            elif token != ",":
                found = self._word(token)
                self.model.spend(len(found))
                terms += found
        if unclosed:
            raise Unsupported(f"lacks a {unclosed[-1][1]!r}")
        return terms

    def _word(self, word: str) -> Sequence[Term]:
        if word == "%..." and self.arguments:
            return self.arguments[self.numbered :]
        if word.startswith("%"):
            match = _PARAMETER.fullmatch(word)
            if match is None or int(match[1]) >= len(self.arguments):
                raise Unsupported(f"has no argument for {excerpt(word)}")
            return [self.arguments[int(match[1])]]
        if self.variables.declares(word):
            return self.variables.named(word)
        if word in self.variables.symbols:
            return [Symbol(self.variables.symbols[word])]
        if word in ("true", "false"):
            return [int(word == "true")]
        if IDENTIFIER.match(word):
            raise Unsupported(f"names {excerpt(word)}, which is neither a variable nor a symbol")
        if match := _REPEAT.fullmatch(word):
            self.model.spend(integer(match[2]))
            return [integer(match[1])] * integer(match[2])
        return [Values.joining([interval(word)]) if ".." in word else integer(word)]
