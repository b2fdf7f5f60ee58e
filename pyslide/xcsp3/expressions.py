"""Writes terms as MiniZinc expressions."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, IntEnum
from itertools import combinations, pairwise, product
from math import prod

from pyslide.xcsp3.document import Unsupported, excerpt
from pyslide.xcsp3.model import Model
from pyslide.xcsp3.reader import Condition
from pyslide.xcsp3.terms import Call, Symbol, Term, Values, Variable, all_symbolic, constant, is_symbolic
from pyslide.xcsp3.variables import Variables

SIGNS = {"lt": "<", "le": "<=", "ge": ">=", "gt": ">", "eq": "=", "ne": "!="}

_ARITY = {
    **dict.fromkeys(("neg", "abs", "sqr", "not"), 1),
    **dict.fromkeys(("sub", "div", "mod", "pow", "dist", "imp", "in", "notin"), 2),
    "if": 3,
    **dict.fromkeys(("add", "mul", "min", "max", "and", "or", "xor", "iff", *SIGNS), None),
}


class Kind(Enum):
    INTEGER = "an integer"
    BOOLEAN = "a Boolean"
    SYMBOL = "a symbol"


class Binding(IntEnum):
    LOGIC = 0
    COMPARISON = 1
    SUM = 2
    PRODUCT = 3
    ATOM = 4


@dataclass(frozen=True, slots=True)
class Code:
    text: str
    kind: Kind = Kind.INTEGER
    binding: Binding = Binding.ATOM
    natural: bool = False
    """Known never to be negative."""

    def at(self, binding: Binding) -> str:
        return self.text if self.binding >= binding else f"({self.text})"


@dataclass(frozen=True)
class Writer:
    variables: Variables
    model: Model
    fixed: bool = False
    """Whether the variables stand for fixed values, as they do while a table is built."""

    @property
    def enum(self) -> str:
        """The name of the one enum that holds every symbol."""
        return self.model.names.shared("Symbol")

    def truth(self, term: Term) -> str:
        """A term that must hold."""
        if isinstance(term, Call) and term.operator == "in" and len(term.operands) == 2:
            return self.meets(self.value(term.operands[0]), Condition("in", term.operands[1]), root=True)
        return self._boolean(term).text

    def value(self, term: Term) -> Code:
        """An integer or a symbol."""
        code = self._code(term)
        if code.kind is not Kind.BOOLEAN:
            return code
        return Code(
            f"{'bool2int' if self.fixed else self.model.helper('indicator')}({code.text})", natural=True
        )

    def integer(self, term: Term) -> Code:
        if is_symbolic(term):
            raise Unsupported(f"needs an integer, but {self._code(term).text} is symbolic")
        return self.value(term)

    def numbers(self, terms: Sequence[Term]) -> str:
        """An array of integers indexed from 1, in which a symbol stands as its number."""
        if not any(map(is_symbolic, terms)):
            return self.array_from(1, terms)
        # MiniZinc 2.6 has no enum2int, and later ones warn of a coercion.
        kind, value = (
            f"array[{self.enum}] of int",
            f"array1d({self.enum}, {list(self.variables.symbols.values())})",
        )
        number = self.model.define("number", kind, value)
        texts = [f"{number}[{self.value(t).text}]" if is_symbolic(t) else self.value(t).text for t in terms]
        return f"[{', '.join(texts)}]"

    def literal(self, value: int, symbolic: bool) -> str:
        return self.variables.symbol_names[value] if symbolic else str(value)

    def set(self, values: Values) -> str:
        self.model.spend(len(values.ranges))
        if not values.symbolic and values.ranges and len(values) > 3 * len(values.ranges) - 1:
            return " union ".join(f"{low}..{high}" for low, high in values.ranges)
        return "{" + ", ".join(self.literal(value, values.symbolic) for value in values) + "}"

    def array(self, terms: Sequence[Term]) -> str:
        """A one-dimensional array with any index set."""
        all_symbolic(map(is_symbolic, terms))
        return self._slice(terms) or "[" + ", ".join(self.value(term).text for term in terms) + "]"

    def array_from(self, first: int, terms: Sequence[Term]) -> str:
        text = self.array(terms)
        if first != 1:
            return f"array1d({first}..{first + len(terms) - 1}, {text})"
        return text if text.startswith(("[", "array1d(")) else f"array1d({text})"

    def integers(self, terms: Sequence[Term]) -> str:
        """An array indexed from 1."""
        if terms:
            self.integer(terms[0])
        return self.array_from(1, terms)

    @staticmethod
    def entry(text: str, terms: Sequence[Term]) -> Code:
        """An expression that stands for any one of the terms."""
        return Code(text, Kind.SYMBOL if all_symbolic(map(is_symbolic, terms)) else Kind.INTEGER)

    def meets(self, left: Code, condition: Condition, root: bool = False) -> str:
        operator, operand = condition.operator, condition.operand
        if operator in SIGNS:
            return self._comparison(operator, left, self.value(operand))
        if not isinstance(operand, Values) and not (isinstance(operand, Call) and operand.operator == "set"):
            raise Unsupported(f"needs a set or a range after {operator}")
        members = operand.operands if isinstance(operand, Call) else (operand,)
        if members:
            all_symbolic([left.kind is Kind.SYMBOL, *map(is_symbolic, members)])
        text = left.at(Binding.SUM)
        if operator == "in" and (root or self.fixed) and (values := fixed_set(members)):
            return f"{text} in {self.set(values)}"
        # Chuffed can abort on a membership test that is reified or negated, so compare instead.
        tests = []
        for member in members:
            if isinstance(member, Values):
                tests += [rf"({low} <= {text} /\ {text} <= {high})" for low, high in member.ranges]
            else:
                tests.append(self._comparison("eq", left, self.value(member)))
        inside = r" \/ ".join(tests) or "false"
        return inside if operator == "in" else f"not ({inside})"

    def _slice(self, terms: Sequence[Term]) -> str | None:
        """The short name of cells that form a box of one array."""
        cells = [term for term in terms if isinstance(term, Variable) and term.index]
        if len(cells) < max(3, len(terms)) or any(cell.name != cells[0].name for cell in cells):
            return None
        name = cells[0].name
        box = [range(low, high + 1) for low, high in zip(cells[0].index, cells[-1].index, strict=True)]
        if prod(map(len, box)) != len(cells) or [cell.index for cell in cells] != list(product(*box)):
            return None
        spans = [
            str(part[0]) if len(part) == 1 else ".." if len(part) == length else f"{part[0]}..{part[-1]}"
            for part, length in zip(box, self.variables.shapes[name], strict=True)
        ]
        text = name if set(spans) == {".."} else f"{name}[{', '.join(spans)}]"
        return text if sum(len(part) > 1 for part in box) == 1 else f"array1d({text})"

    def _boolean(self, term: Term) -> Code:
        if isinstance(term, int):
            return Code("true" if term == 1 else "false", Kind.BOOLEAN)
        code = self._code(term)
        if code.kind is Kind.SYMBOL:
            raise Unsupported(f"needs a Boolean, but {code.text} is symbolic")
        return (
            code if code.kind is Kind.BOOLEAN else Code(f"{code.text} = 1", Kind.BOOLEAN, Binding.COMPARISON)
        )

    def _code(self, term: Term) -> Code:
        if isinstance(term, int):
            return Code(str(term), binding=Binding.ATOM if term >= 0 else Binding.SUM, natural=term >= 0)
        if isinstance(term, Symbol):
            return Code(self.literal(term.number, symbolic=True), Kind.SYMBOL)
        if isinstance(term, Variable):
            text = f"{term.name}[{', '.join(map(str, term.index))}]" if term.index else term.name
            return Code(
                text, Kind.SYMBOL if term.domain.symbolic else Kind.INTEGER, natural=term.domain.low >= 0
            )
        if isinstance(term, Values) or term.operator == "set":
            raise Unsupported("has a set or a range where one value is expected")
        if term.operator not in _ARITY:
            raise Unsupported(f"uses the operator {excerpt(term.operator)}, which is not supported")
        arity = _ARITY[term.operator]
        if len(term.operands) != arity and (arity is not None or not term.operands):
            raise Unsupported(
                f"gives {term.operator} {len(term.operands)} operands, not {arity or 'one or more'}"
            )
        code = self._call(term.operator, term.operands)
        self.model.spend(len(code.text) // 64)
        return code

    def _call(self, operator: str, operands: Sequence[Term]) -> Code:
        if operator in ("in", "notin"):
            text = self.meets(self.value(operands[0]), Condition(operator, operands[1]))
            return Code(text, Kind.BOOLEAN, Binding.LOGIC)
        if operator in SIGNS:
            values = list(map(self.value, operands))
            self.model.spend(len(values) ** 2 if operator == "ne" else 0)
            pairs = combinations(values, 2) if operator == "ne" else pairwise(values)
            return _conjunction([self._comparison(operator, *pair) for pair in pairs])
        if operator == "if":
            all_symbolic(map(is_symbolic, operands[1:]))
            then, otherwise = map(self.value, operands[1:])
            text = f"if {self._boolean(operands[0]).text} then {then.text} else {otherwise.text} endif"
            return Code(text, then.kind, natural=then.natural and otherwise.natural)
        if operator in ("not", "and", "or", "xor", "iff", "imp"):
            return _logic(operator, list(map(self._boolean, operands)))
        if operator == "pow" and isinstance(operands[1], int) and 1 <= operands[1] <= 4:
            operator, operands = "mul", [operands[0]] * operands[1]
        return self._arithmetic(operator, list(map(self.integer, operands)))

    def _arithmetic(self, operator: str, operands: Sequence[Code]) -> Code:
        first, last = operands[0], operands[-1]
        natural = all(operand.natural for operand in operands)
        listed = ", ".join(operand.text for operand in operands)
        match operator:
            case "neg":
                return Code(f"-{first.at(Binding.ATOM)}", binding=Binding.SUM)
            case "abs":
                return Code(f"abs({listed})", natural=True)
            case "sqr":
                return self._arithmetic("mul", [first, first])
            case "add":
                text = " + ".join(operand.at(Binding.SUM) for operand in operands)
                return Code(text, binding=Binding.SUM, natural=natural)
            case "sub":
                return Code(f"{first.at(Binding.SUM)} - {last.at(Binding.PRODUCT)}", binding=Binding.SUM)
            case "dist":
                return self._arithmetic("abs", [self._arithmetic("sub", operands)])
            case "min" | "max":
                return Code(f"{operator}({listed if len(operands) == 2 else f'[{listed}]'})", natural=natural)
            case "div" | "mod" if not natural and not self.fixed:
                return Code(f"{self.model.helper(f'signed_{operator}')}({listed})")
            case "pow" if not last.natural:
                return Code(f"{self.model.helper('signed_power')}({listed})")
            case "pow":
                return Code(
                    f"{'pow' if self.fixed else self.model.helper('power')}({listed})", natural=natural
                )
        sign = " * " if operator == "mul" else f" {operator} "
        text = sign.join(operand.at(Binding.ATOM) for operand in operands)
        return Code(text, binding=Binding.PRODUCT, natural=natural)

    @staticmethod
    def _comparison(operator: str, left: Code, right: Code) -> str:
        if all_symbolic(code.kind is Kind.SYMBOL for code in (left, right)) and operator not in ("eq", "ne"):
            raise Unsupported(f"applies {operator} to symbols, which have no order")
        return f"{left.at(Binding.SUM)} {SIGNS[operator]} {right.at(Binding.SUM)}"


def fixed_set(members: Sequence[Term]) -> Values | None:
    """The set of these values and ranges, or None if one of them is not fixed."""
    parts = []
    for member in members:
        value = constant(member)
        if isinstance(member, Values):
            parts.append(member)
        elif value is None:
            return None
        else:
            parts.append(Values.of([value], is_symbolic(member)))
    return Values.union(parts)


def _conjunction(tests: Sequence[str]) -> Code:
    binding = Binding.COMPARISON if len(tests) == 1 else Binding.LOGIC
    return Code(r" /\ ".join(tests) or "true", Kind.BOOLEAN, binding)


def _logic(operator: str, operands: Sequence[Code]) -> Code:
    if operator == "not":
        return Code(f"not {operands[0].at(Binding.ATOM)}", Kind.BOOLEAN, Binding.COMPARISON)
    texts = [operand.at(Binding.COMPARISON) for operand in operands]
    if operator == "iff" and len(texts) != 2:
        return _conjunction([f"({left} <-> {right})" for left, right in pairwise(texts)])
    sign = {"and": "/\\", "or": "\\/", "xor": "xor", "iff": "<->", "imp": "->"}[operator]
    return Code(f" {sign} ".join(texts), Kind.BOOLEAN, Binding.LOGIC)
