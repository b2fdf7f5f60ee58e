"""`pyslide setup`."""

import argparse
import platform
import shlex
import shutil
from pathlib import Path

from pyslide.driver import slide_cg
from pyslide.driver.toolchain import SOLVERS, VARIABLE, find_toolchain
from pyslide.errors import ToolError
from pyslide.install.provision import provide
from pyslide.install.systems import DEFAULT_SUITE
from pyslide.install.trial import HIGHS, highs_fault


def add_arguments(parser: argparse.ArgumentParser) -> None:
    source = parser.add_mutually_exclusive_group()
    source.add_argument(
        "--suite",
        metavar="NAME",
        help=f"get this Debian release's packages, even if nothing is missing (default: {DEFAULT_SUITE})",
    )
    source.add_argument(
        "--bundle", action="store_true", help="get the makers' bundle, even if nothing is missing"
    )


def run(arguments: argparse.Namespace) -> int:
    toolchain = provide(lambda text: print(text, flush=True), arguments.suite, bundle=arguments.bundle)
    missing = toolchain.missing_solvers()
    present = " and ".join(solver for solver in SOLVERS if solver not in missing)
    print(f"Ready: {toolchain}, with {present}" + "".join(f" but no {solver}" for solver in missing) + ".")
    further = {HIGHS: not highs_fault(toolchain), slide_cg.NAME: toolchain.runs_slide_cg}
    if any(further.values()):
        print(f"It also runs {' and '.join(name for name in further if further[name])}.")
    if not all(further.values()):
        lacking = " or ".join(name for name in further if not further[name])
        print(f"It does not run {lacking}. `pyslide setup --bundle` gets a MiniZinc that does.")
    if _in_use() != toolchain.executable:
        print("Another MiniZinc is named or on PATH, and comes first. For pyslide to use this one:")
        print(f"  {_setting(VARIABLE, toolchain.executable)}")
    on_path = shutil.which("minizinc")
    if on_path is None or Path(on_path).resolve() != toolchain.executable.resolve():
        print("To run it as plain `minizinc`:")
        print(f"  {_setting('PATH', toolchain.executable.parent, prefix=True)}")
    return 0


def _setting(name: str, value: Path, *, prefix: bool = False) -> str:
    """In the words of the user's shell: PowerShell on Windows."""
    if platform.system() == "Windows":
        quoted = "'" + str(value).replace("'", "''") + "'"
        return f"$env:{name} = {quoted}" + (f" + ';' + $env:{name}" if prefix else "")
    return f"export {name}={shlex.quote(str(value))}" + (f':"${name}"' if prefix else "")


def _in_use() -> Path | None:
    try:
        return find_toolchain().executable
    except ToolError:
        return None
