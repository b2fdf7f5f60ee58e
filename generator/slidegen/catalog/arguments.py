"""The arguments of an entry: their MiniZinc types, and the checks that their types imply."""

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from slidegen.errors import GeneratorError
from slidegen.names import check_identifier, suggestion

SCALAR, ARRAY, MATRIX, GROUPS = "", "[]", "[,]", "[][]"

# For each type: the MiniZinc type of one value, with `$` for the integers or an enum, and its shapes.
_TYPES = {
    "var": ("var $", (SCALAR, ARRAY, MATRIX, GROUPS)),
    "set": ("var set of $", (SCALAR, ARRAY)),
    "fixed_set": ("set of $", (SCALAR, ARRAY)),
    "int": ("$", (SCALAR, ARRAY, MATRIX, GROUPS)),
    "natural": ("$", (SCALAR, ARRAY, MATRIX)),
    "positive": ("$", (SCALAR, ARRAY, MATRIX)),
    "distinct": ("$", (ARRAY, MATRIX)),
    "permutation": ("$", (ARRAY,)),
    "partition": ("set of $", (SCALAR,)),
    "comparison": ("string", (SCALAR, ARRAY)),
}
_SPELLINGS = {kind + shape: (kind, shape) for kind, (_, shapes) in _TYPES.items() for shape in shapes}
_ARGUMENT = re.compile(r"\s*(\(?)\s*([^\s:,()]+)\s*:\s*(\w+(?:\[,?\])*)\s*(\)?)\s*(?:,|$)")


@dataclass(frozen=True)
class Check:
    """A condition on fixed arguments, and the words that say what was expected."""

    condition: str
    expected: str


@dataclass(frozen=True)
class Form:
    """One way to pass some arguments: the public parameters, and what the definition receives."""

    parameters: tuple[str, ...]
    passed: tuple[str, ...]

    @property
    def plain(self) -> str:
        """As the reference shows it, with `int` where an enum is welcome too."""
        return re.sub(r"\$\$\w+", "int", ", ".join(self.parameters))


@dataclass(frozen=True)
class Argument:
    name: str
    kind: str
    shape: str
    collection: int
    """Arguments that share this number are attributes of one collection."""

    @property
    def is_variable(self) -> bool:
        return self.kind in ("var", "set")

    @property
    def names(self) -> tuple[str, ...]:
        return (self.name, f"{self.name}_sizes") if self.shape == GROUPS else (self.name,)

    @property
    def items(self) -> str:
        """An expression for the number of items in its collection."""
        return f"slide_cat_rows({self.name})" if self.shape == MATRIX else f"length({self.names[-1]})"

    @property
    def parameters(self) -> tuple[str, ...]:
        """In the definition, where arrays start at 1 and enums have become integers."""
        return self.forms("int")[0].parameters

    def forms(self, integer: str) -> list[Form]:
        name, value = self.name, _TYPES[self.kind][0].replace("$", integer)
        array, matrix = f"array[int] of {value}: {name}", f"array[int, int] of {value}: {name}"
        flat = f"array1d({name})"
        if self.kind == "partition":
            rows = Form((f"array[int, int] of {integer}: {name}",), (f"slide_cat_row_sets({name})",))
            return [Form((array,), (flat,)), rows]
        if self.shape == GROUPS:
            sizes = self.names[1]
            forms = [
                Form((array, f"array[int] of int: {sizes}"), (flat, f"array1d({sizes})")),
                Form((matrix,), (flat, f"slide_cat_row_sizes({name})")),
            ]
            members = (f"slide_cat_members({flat})", f"slide_cat_set_sizes({flat})")
            sets = Form((f"array[int] of set of {integer}: {name}",), members)
            return forms if self.is_variable else [*forms, sets]
        if self.shape == MATRIX:
            return [Form((matrix,), (f"slide_cat_matrix({name})",))]
        return [Form((array,), (flat,)) if self.shape == ARRAY else Form((f"{value}: {name}",), (name,))]

    def checks(self) -> Iterator[Check]:
        name = self.name
        each = {
            "natural": ("{} >= 0", "at least 0"),
            "positive": ("{} >= 1", "at least 1"),
            "comparison": ("slide_cat_is_comparison({})", 'one of "=", "!=", "<", "<=", ">", ">="'),
        }
        if self.kind in each:
            condition, words = each[self.kind]
            if self.shape == SCALAR:
                yield Check(condition.format(name), f"{name} to be {words}")
            else:
                every = f"forall(slide_e in {name})({condition.format('slide_e')})"
                yield Check(every, f"each entry of {name} to be {words}")
        elif self.kind == "distinct":
            yield Check(
                f"slide_cat_distinct({name})",
                f"no {'row' if self.shape == MATRIX else 'value'} twice in {name}",
            )
        elif self.kind == "permutation":
            yield Check(f"array2set({name}) = index_set({name})", f"{name} to hold each of 1..length({name})")
        elif self.kind == "partition":
            yield Check(f"slide_cat_disjoint({name})", f"no value in two parts of {name}")
        elif self.shape == GROUPS:
            sizes = self.names[1]
            yield Check(
                f"min([0] ++ {sizes}) = 0 /\\ sum({sizes}) = length({name})",
                f"{sizes} to be at least 0 and add up to length({name})",
            )


def parse_arguments(text: str) -> list[Argument]:
    """Reads `n: var, (val: distinct[], count: var[])`. Brackets join the attributes of a collection."""
    arguments: list[Argument] = []
    position, collection, joined = 0, 0, False
    text = text.strip()
    while position < len(text) or not arguments:
        if not (match := _ARGUMENT.match(text, position)):
            raise GeneratorError(f"in `arguments`, expected NAME: TYPE at {text[position:][:30]!r}")
        opens, name, spelling, closes = match.groups()
        check_identifier(name, "the argument")
        if spelling not in _SPELLINGS:
            raise GeneratorError(f"{name} has the type {spelling!r}; {suggestion(spelling, _SPELLINGS)}")
        if (opens and joined) or (closes and not (opens or joined)):
            raise GeneratorError(f"in `arguments`, the brackets around {name} do not match")
        kind, shape = _SPELLINGS[spelling]
        if (opens or joined) and shape == SCALAR and kind != "partition":
            raise GeneratorError(f"{name} is an attribute of a collection, so it must be an array")
        collection += not joined
        arguments.append(Argument(name, kind, shape, collection))
        position, joined = match.end(), bool(opens or joined) and not closes
    if joined:
        raise GeneratorError("`arguments` lacks a closing ')'")
    return arguments


def checks_of(arguments: Sequence[Argument]) -> Iterator[Check]:
    for _, attributes in itertools.groupby(arguments, lambda argument: argument.collection):
        for before, after in itertools.pairwise(attributes):
            a, b = before.name, after.name
            if MATRIX == before.shape == after.shape:
                yield Check(f"slide_cat_same_shape({a}, {b})", f"{b} to have the shape of {a}")
            elif GROUPS == before.shape == after.shape:
                yield Check(f"{a}_sizes = {b}_sizes", f"{b} to have the shape of {a}")
            else:
                yield Check(f"{before.items} = {after.items}", f"{b} to be as long as {a}")
    for argument in arguments:
        yield from argument.checks()


def forms_of(arguments: Sequence[Argument]) -> list[Form]:
    """Every overload. Each argument has a type variable of its own, so any of them may be an enum."""
    choices = [argument.forms(f"$$E{number}") for number, argument in enumerate(arguments, 1)]
    return [
        Form(
            tuple(parameter for form in forms for parameter in form.parameters),
            tuple(passed for form in forms for passed in form.passed),
        )
        for forms in itertools.product(*choices)
    ]
