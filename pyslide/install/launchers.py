"""Makes unpacked programs runnable where they lie, on the C library that came with them."""

import re
from pathlib import Path

from pyslide.driver.toolchain import SOLVERS
from pyslide.errors import ToolError

# Every path is relative to the script, so the folder can be tried in one place and renamed to another.
_LAUNCHER = """\
#!/bin/sh
# Written by `pyslide setup`.
self=$0
[ -L "$self" ] && self=$(readlink -f "$self")
root=${{self%/*}}/../root
{preamble}exec "$root/{loader}" --library-path "{libraries}" "$root/usr/bin/{program}" "$@"
"""

_MINIZINC_PREAMBLE = """\
export MZN_STDLIB_DIR="$root/usr/share/minizinc"
# Debian picks the default solver in an install script, which unpacking does not run.
chosen=
for word; do
    case $word in
        --solver | --solvers* | --solver-json | --version | --config-dirs | -h | --help) chosen=yes ;;
        *.mpc | --param-file* | --fzn-cmd | --flatzinc-cmd | --ozn-file) chosen=yes ;;
    esac
done
if [ $# -gt 0 ] && [ -z "$chosen" ] && ! grep -qs tagDefaults "$HOME/.minizinc/Preferences.json"; then
    set -- --solver gecode "$@"
fi
"""


def write_launchers(folder: Path) -> None:
    """Fills `folder/bin` for the packages in `folder/root`, and points the solver entries there."""
    root = folder / "root"
    loader = _loader(root)
    architecture = loader.parent.name
    places = [f"usr/lib/{architecture}/{name}" for name in ("", "blas", "lapack", "libproxy")]
    libraries = ":".join(f"$root/{place}" for place in (*places, f"lib/{architecture}", "usr/lib"))
    (folder / "bin").mkdir()
    for program in ("minizinc", *(f"fzn-{solver}" for solver in SOLVERS)):
        if (root / "usr" / "bin" / program).exists():
            script = _LAUNCHER.format(
                preamble=_MINIZINC_PREAMBLE if program == "minizinc" else "",
                loader=loader.relative_to(root),
                libraries=libraries,
                program=program,
            )
            (folder / "bin" / program).write_text(script, encoding="utf-8")
            (folder / "bin" / program).chmod(0o755)
    for entry in (root / "usr" / "share" / "minizinc" / "solvers").glob("*.msc"):
        if entry.stem in SOLVERS:
            # Edited as text, because Chuffed's entry has a trailing comma and so is not JSON.
            launcher = f'"executable": "../../../../../bin/fzn-{entry.stem}"'
            text = re.sub(r'"executable"\s*:\s*"[^"]*"', launcher, entry.read_text(encoding="utf-8"))
            entry.write_text(text, encoding="utf-8")
        else:
            entry.unlink()


def _loader(root: Path) -> Path:
    for pattern in ("usr/lib/*-linux-*/ld*.so*", "lib/*-linux-*/ld*.so*"):
        for path in sorted(root.glob(pattern)):
            if not path.is_symlink():
                return path
    raise ToolError("the downloaded packages hold no dynamic loader")
