"""Reads the variables of an instance, and finds them by their compact names."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import product
from math import prod
from typing import Any

from pyslide.xcsp3.document import Element, Unsupported, excerpt
from pyslide.xcsp3.model import Model
from pyslide.xcsp3.terms import IDENTIFIER, SYMBOL, Values, Variable, interval

MAX_VARIABLES = 1_000_000

_REFERENCE = re.compile(rf"({IDENTIFIER.pattern})((?:\[[^\[\]]*\])*)")


@dataclass
class Array:
    """A single variable is an array of no dimensions. An undefined cell is not in `cells`."""

    identifier: str
    name: str
    shape: tuple[int, ...]
    note: str
    cells: dict[tuple[int, ...], Variable] = field(default_factory=dict)

    def indices(self) -> list[tuple[int, ...]]:
        return list(product(*map(range, self.shape)))


class Variables:
    def __init__(self, element: Element, model: Model) -> None:
        self.arrays: dict[str, Array] = {}
        self.symbols: dict[str, int] = {}
        self._model = model
        self._declarations: dict[str, tuple[Element, str]] = {}
        self._domains: dict[Element, Values] = {}
        self._cells: dict[str, Variable] = {}
        self._count = 0
        for child in element.all("var", "array"):
            with child.blamed():
                self._read(child)
        element.refuse_unread()
        self.symbol_names = ["", *map(model.names.keep, self.symbols)]
        self.shapes = {array.name: array.shape for array in self.arrays.values()}

    def as_declared(self, solution: Mapping[str, Any]) -> dict[str, Any]:
        """A solution of the model under the instance's own names, with None for an undefined cell."""
        spellings = dict(zip(self.symbol_names[1:], self.symbols, strict=True))

        def shown(array: Array, value: Any, index: tuple[int, ...]) -> Any:
            if len(index) < len(array.shape):
                return [shown(array, part, (*index, at)) for at, part in enumerate(value)]
            return spellings.get(value, value) if index in array.cells else None

        return {array.identifier: shown(array, solution[array.name], ()) for array in self.arrays.values()}

    def declares(self, word: str) -> bool:
        array = self.arrays.get(word.partition("[")[0])
        return array is not None and ("[" in word or not array.shape or word not in self.symbols)

    def named(self, word: str) -> list[Variable]:
        """A compact name stands for its defined cells, row by row."""
        if word in self._cells:
            return [self._cells[word]]
        array, box = self._box(word)
        found = [array.cells[index] for index in product(*box) if index in array.cells]
        if "[]" not in word and ".." not in word:
            if not found:
                raise Unsupported(f"names {word}, a cell with no domain")
            self._cells[word] = found[0]
        return found

    def matrix(self, word: str) -> list[list[Variable]]:
        array, box = self._box(word)
        spans = re.findall(r"\[(.*?)\]", word)
        free = [len(part) for part, span in zip(box, spans, strict=True) if not span or ".." in span]
        if len(free) > 2:
            free = [length for length in free if length > 1]
        if len(free) != 2:
            raise Unsupported(f"needs two dimensions, which {word} does not have")
        cells = self.named(word)
        if len(cells) < prod(free):
            raise Unsupported(f"covers cells of {array.identifier} that have no domain")
        return [cells[start : start + free[1]] for start in range(0, len(cells), free[1])]

    def _box(self, word: str) -> tuple[Array, list[range]]:
        match = _REFERENCE.fullmatch(word)
        if match is None or match[1] not in self.arrays:
            raise Unsupported(f"names {excerpt(word)}, which is not a declared variable")
        array = self.arrays[match[1]]
        spans = re.findall(r"\[(.*?)\]", match[2])
        size = "".join(f"[{length}]" for length in array.shape) or "that of one variable"
        misfit = Unsupported(f"names {excerpt(word)}, but the size of {array.identifier} is {size}")
        if len(spans) != len(array.shape):
            raise misfit
        box = []
        for span, length in zip(spans, array.shape, strict=True):
            low, high = interval(span) if span else (0, length - 1)
            if not 0 <= low <= high < length:
                raise misfit
            box.append(range(low, high + 1))
        self._model.spend(prod(map(len, box)))
        return array, box

    def _read(self, element: Element) -> None:
        identifier = element.attribute("id")
        if not IDENTIFIER.fullmatch(identifier):
            raise Unsupported(f"needs an id of letters, digits and underscores, not {excerpt(identifier)}")
        if identifier in self.arrays:
            raise Unsupported(f"declares {identifier} a second time")
        shape = self._shape(element) if element.tag == "array" else ()
        self._count += prod(shape)
        if self._count > MAX_VARIABLES:
            raise Unsupported(f"exceeds the limit of {MAX_VARIABLES:,} variables")
        array = Array(identifier, self._model.names.keep(identifier), shape, element.attribute("note"))
        self.arrays[identifier] = array
        origin, kind = self._origin(element, element.choice("type", "integer", "symbolic"))
        parts = origin.all("domain") if shape else []
        if not parts:
            domain = self._domain(origin, kind)
            array.cells = {index: Variable(array.name, index, domain) for index in array.indices()}
        for part in parts:
            with part.blamed():
                self._read_part(array, part, kind, origin.attribute("id"))

    def _read_part(self, array: Array, part: Element, kind: str, written_for: str) -> None:
        domain = self._domain(*self._origin(part, kind))
        for word in part.attribute("for").split() or [""]:
            if word == "others":
                self._model.spend(prod(array.shape))
                indices = [index for index in array.indices() if index not in array.cells]
            elif word.startswith(f"{written_for}["):
                indices = list(product(*self._box(array.identifier + word.removeprefix(written_for))[1]))
            else:
                raise Unsupported(f"is for {excerpt(word)}, which is no part of {array.identifier}")
            if any(index in array.cells for index in indices):
                raise Unsupported(f"gives a second domain to a cell of {word}")
            array.cells.update((index, Variable(array.name, index, domain)) for index in indices)

    def _origin(self, element: Element, kind: str) -> tuple[Element, str]:
        """The declaration that holds the domain, and its type: an earlier one if there is an `as`."""
        origin = element, kind
        if alias := element.attribute("as"):
            if alias not in self._declarations:
                raise Unsupported(f'as="{alias}" names no earlier declaration')
            origin = self._declarations[alias]
        self._declarations[element.attribute("id")] = origin
        return origin

    def _domain(self, element: Element, kind: str) -> Values:
        if element not in self._domains:
            words = element.text().split()
            if kind == "symbolic":
                domain = Values.of(map(self._symbol, words), symbolic=True)
            else:
                domain = Values.joining(map(interval, words))
            if not domain.ranges:
                raise Unsupported("has an empty domain")
            self._domains[element] = domain
        return self._domains[element]

    def _symbol(self, word: str) -> int:
        if not SYMBOL.fullmatch(word):
            raise Unsupported(f"has {excerpt(word)} where a symbol is expected")
        return self.symbols.setdefault(word, len(self.symbols) + 1)

    @staticmethod
    def _shape(element: Element) -> tuple[int, ...]:
        size = "".join(element.attribute("size").split())
        if not re.fullmatch(r"(\[[1-9][0-9]{0,17}\]){1,6}", size):
            raise Unsupported(f'size="{size[:40]}" is not one to six positive lengths, as in "[3][4]"')
        return tuple(map(int, re.findall("[0-9]+", size)))
