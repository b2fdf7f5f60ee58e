"""Internal. Enumerates an instance unreified and under conditions, and compares the two."""

import json
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from enum import Enum
from pathlib import Path
from typing import Any

from pyslide.check.audit.instance import Assignment, Instance, Truth
from pyslide.driver import compiler
from pyslide.driver.toolchain import Toolchain
from pyslide.errors import ToolError

# Mixed, negative and positive contexts reach different definitions. Each comes with its truth table.
CONTEXTS: dict[str, Callable[[bool, bool], bool]] = {
    "{flag} <-> ({call})": lambda flag, holds: flag == holds,
    "{flag} /\\ not ({call})": lambda flag, holds: flag and not holds,
    "{flag} -> ({call})": lambda flag, holds: holds or not flag,
    "({call}) -> {flag}": lambda flag, holds: flag or not holds,
}
TIME_LIMIT_SECONDS = 300
_STANDARD_ONLY = ("-G", "std")


class Verdict(Enum):
    RIGHT = "right"
    ABORTS = "aborts"
    WRONG = "wrong"


@dataclass(frozen=True)
class Finding:
    verdict: Verdict
    detail: str = ""


class AbortedError(Exception):
    """MiniZinc or the solver stopped with an error."""


@dataclass(frozen=True)
class _Setting:
    toolchain: Toolchain
    solver: str
    flags: Sequence[str] = ()


@dataclass(frozen=True)
class Auditor:
    toolchain: Toolchain
    standard_only: bool = False
    """Leaves out the solver's own library, and so its propagators."""
    _truths: dict[tuple[Instance, str], set[Assignment]] = field(default_factory=dict)

    def finding(self, instance: Instance, solver: str, library: Path | None) -> Finding:
        """Without a library, this is how stock MiniZinc does."""
        if self.standard_only:
            flags = self.toolchain.solver_library_flags(library) if library else [*_STANDARD_ONLY]
        else:
            flags = ["-I", str(library)] if library else []
        judge = solver if instance.truth is Truth.EACH_SOLVER else "gecode"
        if (instance, judge) not in self._truths:
            self._truths[instance, judge] = self._unreified_solutions(instance, judge)
        return _compare(_Setting(self.toolchain, solver, flags), instance, self._truths[instance, judge])

    def _unreified_solutions(self, instance: Instance, solver: str) -> set[Assignment]:
        """What the global allows at the root, with nothing of ours loaded."""
        decomposed = self.standard_only or instance.truth is Truth.DEFINITION
        setting = _Setting(self.toolchain, solver, _STANDARD_ONLY if decomposed else ())
        items = [variable.declaration("") for variable in instance.declared]
        solutions = _solve(setting, instance, [*items, f"constraint {instance.same_as or instance.call};"])
        return {_assignment(instance, solution, "") for solution in solutions}


def _compare(setting: _Setting, instance: Instance, truth: set[Assignment]) -> Finding:
    """Tries every context in one run. Each has a copy of the variables, pinned while another is explored."""
    everything = instance.assignments()
    if not set() < truth < everything:
        raise ValueError(f"{instance.label} needs both a solution and an assignment that is none")
    resting = min(everything - truth)
    items = [f"var 0..{len(CONTEXTS) - 1}: explored;"]
    for copy, (context, allows) in enumerate(CONTEXTS.items()):
        suffix = f"_{copy}"
        pins = [f"{name} = {value}" for name, value in zip(instance.scalars(suffix), resting, strict=True)]
        pins.append(f"flag{suffix} = {str(allows(True, False)).lower()}")
        items += [variable.declaration(suffix) for variable in instance.declared]
        items.append(f"var bool: flag{suffix};")
        items.append(f"constraint {context.format(flag='flag' + suffix, call=instance.call_on(suffix))};")
        items += [f"constraint explored = {copy} \\/ ({pin});" for pin in pins]
    try:
        solutions = _solve(setting, instance, items)
    except AbortedError as error:
        return Finding(Verdict.ABORTS, str(error))
    for copy, (context, allows) in enumerate(CONTEXTS.items()):
        found = {
            (solution[f"flag_{copy}"], _assignment(instance, solution, f"_{copy}"))
            for solution in solutions
            if solution["explored"] == copy
        }
        expected = {(flag, a) for flag in (False, True) for a in everything if allows(flag, a in truth)}
        if found != expected:
            lost, invented = sorted(expected - found), sorted(found - expected)
            detail = f"{context}: lost {len(lost)} {lost[:3]}, invented {len(invented)} {invented[:3]}"
            return Finding(Verdict.WRONG, detail)
    return Finding(Verdict.RIGHT)


def _solve(setting: _Setting, instance: Instance, items: list[str]) -> list[dict[str, Any]]:
    with tempfile.TemporaryDirectory() as scratch:
        model = Path(scratch, "audit.mzn")
        model.write_text("\n".join([f'include "{instance.include}";', *items]), encoding="utf-8")
        command = [*setting.toolchain.command(setting.solver), *setting.flags]
        finished = compiler.run([*command, "-a", "--output-mode", "json", model], timeout=TIME_LIMIT_SECONDS)
    if finished.timed_out:
        raise ToolError(f"{instance.label} took over {TIME_LIMIT_SECONDS} s on {setting.solver}")
    *solutions, status = finished.stdout.split("----------\n")
    if finished.returncode or status.strip() not in ("==========", "=====UNSATISFIABLE====="):
        raise AbortedError((status + finished.stderr).strip())
    return [json.loads(solution) for solution in solutions]


def _assignment(instance: Instance, solution: dict[str, Any], suffix: str) -> Assignment:
    values = (solution[variable.name + suffix] for variable in instance.declared)
    return tuple(_literal(v) for value in values for v in (value if isinstance(value, list) else [value]))


def _literal(value: object) -> str:
    if value is None:
        return "<>"
    if isinstance(value, dict):
        runs = [run if isinstance(run, list) else [run] for run in value["set"]]
        return "{" + ",".join(str(v) for run in runs for v in range(run[0], run[-1] + 1)) + "}"
    return str(value).lower()
