"""Internal. `pyslide setup`."""

import argparse
import shlex
import shutil
from pathlib import Path

from pyslide.driver.toolchain import SOLVERS, VARIABLE, Toolchain, find_toolchain
from pyslide.errors import ToolError
from pyslide.install.systems import DEFAULT_SUITE, bundle_steps, is_debian
from pyslide.install.trial import try_solver


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--suite",
        metavar="NAME",
        help=f"get this Debian release's packages, even if nothing is missing (default: {DEFAULT_SUITE})",
    )


def run(arguments: argparse.Namespace) -> int:
    toolchain = _working_toolchain() if arguments.suite is None else None
    if toolchain is None:
        if not is_debian():
            raise ToolError(bundle_steps())
        from pyslide.install.debian import set_up

        suite = DEFAULT_SUITE if arguments.suite is None else arguments.suite
        toolchain = set_up(suite, lambda text: print(text, flush=True))
    missing = toolchain.missing_solvers()
    present = " and ".join(solver for solver in SOLVERS if solver not in missing)
    print(f"Ready: {toolchain}, with {present}" + "".join(f" but no {solver}" for solver in missing) + ".")
    if _in_use() != toolchain.executable:
        print("Another MiniZinc is named or on PATH, and comes first. For pyslide to use this one:")
        print(f"  export {VARIABLE}={shlex.quote(str(toolchain.executable))}")
    on_path = shutil.which("minizinc")
    if on_path is None or Path(on_path).resolve() != toolchain.executable.resolve():
        print("To run it as plain `minizinc`:")
        print(f'  export PATH={shlex.quote(str(toolchain.executable.parent))}:"$PATH"')
    return 0


def _working_toolchain() -> Toolchain | None:
    try:
        toolchain = find_toolchain()
        for solver in SOLVERS:
            try_solver(toolchain, solver, "stock")
    except ToolError:
        return None
    return toolchain


def _in_use() -> Path | None:
    try:
        return find_toolchain().executable
    except ToolError:
        return None
