"""Compiles a constraint over many variables, to see how large it gets."""

import re
import tempfile
from pathlib import Path

from pyslide.check.case import Variable
from pyslide.check.model import literal
from pyslide.check.subjects.catalog.calls import End, Slot, call_text, leaves_of, map_leaves
from pyslide.check.subjects.catalog.dice import Dice
from pyslide.check.subjects.catalog.instances import draw_arguments, link_spans
from pyslide.driver import compiler
from pyslide.driver.toolchain import Toolchain
from pyslide.errors import InputError
from pyslide.paths import library_path
from slidegen.catalog.arguments import SCALAR, Argument
from slidegen.catalog.entries import Entry, catalog, themes

_ATTEMPTS = 6


class _LargeDice(Dice):
    def __init__(self, seed: str, n: int) -> None:
        super().__init__(seed)
        self.resize(n, n // 10)
        self.rows, self.width, self.tasks, self.pool = n // 2, 2, n, list(range(1, n + 1))

    def sizes(self, count: int, least: int = 0) -> list[int]:
        return self.choices([1, 2, 3], k=count)


def compiled_size(toolchain: Toolchain, name: str, n: int, *, reified: bool, timeout: float) -> int:
    """The number of FlatZinc constraints for Gecode."""
    theme = next(theme for theme in themes() if catalog()[name] in theme.public)
    with tempfile.TemporaryDirectory(prefix="pyslide-size-") as scratch:
        model = Path(scratch, "large.mzn")
        command = [
            *toolchain.command("gecode"),
            "-I",
            str(library_path()),
            "-c",
            "-O-",
            "--output-fzn-to-stdout",
        ]
        # Chance can draw fixed arguments with which the compiler settles the constraint.
        for attempt in range(_ATTEMPTS):
            items = _large_model(catalog()[name], _LargeDice(f"{name} {attempt}", n), reified)
            model.write_text(f'include "slide_catalog/{theme.name}.mzn";\n{items}', encoding="utf-8")
            finished = compiler.run([*command, model], timeout=timeout)
            if finished.timed_out or finished.returncode:
                raise InputError(f"cat_{name} does not compile for {n} variables: {finished.stderr}")
            if "inconsistency" not in finished.stderr and "holds:: output_var = " not in finished.stdout:
                break
    return sum(line.startswith("constraint ") for line in finished.stdout.splitlines())


def _large_model(entry: Entry, dice: Dice, reified: bool) -> str:
    drawn = draw_arguments(entry, dice)
    if drawn.get("limit") == 0:
        drawn["limit"] = 3  # A resource of no capacity needs no propagator.
    values = {
        a.name: map_leaves(Slot, drawn[a.name]) if a.is_variable else drawn[a.name] for a in entry.arguments
    }
    link_spans(values, End)
    lines = []
    for argument in entry.arguments:
        slots = [leaf for leaf in leaves_of(values[argument.name]) if isinstance(leaf, Slot)]
        for number, (slot, domain) in enumerate(
            zip(slots, _domains(entry, argument, slots, dice), strict=True)
        ):
            slot.variable = Variable(f"{argument.name}_{number}", ())
            lines.append(f"var {domain}: {slot};")
    call = call_text(entry, values, dice)
    lines.append(f"var bool: holds; constraint holds <-> {call};" if reified else f"constraint {call};")
    return "\n".join(lines)


def _domains(entry: Entry, argument: Argument, slots: list[Slot], dice: Dice) -> list[str]:
    """An integer ranges over all that its argument drew. A set has a few possible members."""
    if argument.kind == "set":
        return [f"set of {literal(slot.value | frozenset(dice.some(3)))}" for slot in slots]
    drawn = [slot.value for slot in slots]
    if re.search("0|zero|joker", entry.name):
        drawn.append(0)  # With no 0 the compiler settles these.
    if argument in entry.results and argument.shape == SCALAR:
        drawn += [-1_000_000, 1_000_000]
    elif argument in entry.results or argument.shape == SCALAR:
        drawn += [0, dice.n]
    return [f"{min([1, *drawn])}..{max([1, *drawn])}"] * len(slots)
