"""Decides whether anything must be fetched, and from where."""

from pyslide.driver.toolchain import SOLVERS, Toolchain, find_toolchain
from pyslide.errors import ToolError
from pyslide.install import bundle as makers_bundle
from pyslide.install import debian
from pyslide.install.cache import Say
from pyslide.install.systems import DEFAULT_SUITE, is_debian
from pyslide.install.trial import highs_fault, try_solver
from pyslide.paths import cache_path


def provide(say: Say, suite: str | None = None, *, bundle: bool = False) -> Toolchain:
    """A MiniZinc with working solvers: the one in use, unless a source is named or that one lacks any."""
    if suite is None and not bundle and (toolchain := _working_toolchain(say)):
        folder = toolchain.executable.parent.parent
        is_our_debian = folder.parent == cache_path() and folder.name.isalpha() and is_debian()
        return debian.set_up(folder.name, say) if is_our_debian and highs_fault(toolchain) else toolchain
    if is_debian() and not bundle:
        return debian.set_up(DEFAULT_SUITE if suite is None else suite, say)
    if suite is not None:
        raise ToolError("--suite works only on Debian; without it, set-up gets the makers' bundle")
    return makers_bundle.set_up(say)


def _working_toolchain(say: Say) -> Toolchain | None:
    try:
        toolchain = find_toolchain()
    except ToolError:
        return None
    if toolchain.missing_solvers():
        return None
    try:
        for solver in SOLVERS:
            try_solver(toolchain, solver, "stock")
    except ToolError as error:
        say(f"{toolchain} cannot be used: {error}")
        return None
    return toolchain
