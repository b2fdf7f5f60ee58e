"""Declares the variables in MiniZinc, and shows them under their own names."""

from math import prod

from pyslide.xcsp3.expressions import Writer
from pyslide.xcsp3.terms import Values, Variable
from pyslide.xcsp3.variables import Array


def declare_variables(write: Writer) -> None:
    model, variables = write.model, write.variables
    if variables.symbols:
        model.add(f"enum {write.enum} = {{{', '.join(variables.symbol_names[1:])}}};")
    for array in variables.arrays.values():
        if array.name != array.identifier:
            model.heading(f"{array.name} is the instance's {array.identifier}.")
        if array.note:
            model.heading(array.note)
        _declare(array, write)


def declare_output(write: Writer) -> None:
    """MiniZinc's own output will do, unless a name had to change or a cell is undefined."""
    arrays = write.variables.arrays.values()
    symbols = list(write.variables.symbols)
    renamed_symbols = symbols != write.variables.symbol_names[1:]
    if not renamed_symbols and all(a.name == a.identifier and len(a.cells) == prod(a.shape) for a in arrays):
        return
    model = write.model
    model.heading("The instance's own names, with arrays row by row and * for an undefined cell.")
    spellings = ""
    if renamed_symbols:
        quoted = ", ".join(f'"{symbol}"' for symbol in symbols)
        spellings = model.define(
            "spellings", f"array[{write.enum}] of string", f"array1d({write.enum}, [{quoted}])"
        )
    lines = [f'  "{array.identifier} = " ++ {_shown(array, spellings, write)} ++ ";\\n",' for array in arrays]
    model.add("\n".join(["output [", *lines, "];"]))


def _declare(array: Array, write: Writer) -> None:
    by_domain: dict[int, list[Variable]] = {}
    for _, cell in sorted(array.cells.items()):
        by_domain.setdefault(id(cell.domain), []).append(cell)
    domain = Values.union(cells[0].domain for cells in by_domain.values())
    index_sets = ", ".join(f"0..{length - 1}" for length in array.shape)
    write.model.add(
        f"{f'array[{index_sets}] of ' if array.shape else ''}var {write.set(domain)}: {array.name};"
    )
    each = write.model.names.shared("v")
    for cells in by_domain.values():
        if cells[0].domain != domain:
            write.model.constrain(
                f"forall({each} in {write.array(cells)})({each} in {write.set(cells[0].domain)})"
            )
    undefined = [Variable(array.name, index, domain) for index in array.indices() if index not in array.cells]
    if undefined:
        write.model.add("% Undefined cells are fixed, so that they add no solutions.")
        filler = write.literal(domain.low, domain.symbolic)
        write.model.constrain(f"forall({each} in {write.array(undefined)})({each} = {filler})")


def _shown(array: Array, spellings: str, write: Writer) -> str:
    symbolic = next(iter(array.cells.values())).domain.symbolic
    position = write.model.names.shared("i")
    value = f"array1d({array.name})[{position}]" if array.shape else array.name
    text = f"{spellings}[fix({value})]" if symbolic and spellings else f"show({value})"
    if not array.shape:
        return text
    if len(array.cells) < prod(array.shape):
        defined = Values.of(at for at, index in enumerate(array.indices(), 1) if index in array.cells)
        name = write.model.define("defined", "set of int", write.set(defined))
        text = f'if {position} in {name} then {text} else "*" endif'
    return f'"[" ++ join(", ", [{text} | {position} in 1..{prod(array.shape)}]) ++ "]"'
