"""Internal. Which system this is, and the steps for the official bundle where it is not Debian."""

import platform

DEFAULT_SUITE = "trixie"
_DOWNLOADS = "https://www.minizinc.org/downloads/"
_STEPS = {
    "Darwin": (
        f"Download the macOS disk image from {_DOWNLOADS}",
        "Open it, and drag MiniZincIDE.app into Applications.",
        'For plain `minizinc`: export PATH="/Applications/MiniZincIDE.app/Contents/Resources:$PATH"',
    ),
    "Windows": (
        f"Download the Windows installer from {_DOWNLOADS}",
        "Run it.",
        r"Add its folder, usually C:\Program Files\MiniZinc, to PATH, and open a new terminal.",
    ),
    "Linux": (
        f"Download the Linux archive (.tgz) from {_DOWNLOADS}",
        "mkdir -p ~/minizinc && tar -xf MiniZincIDE-*.tgz -C ~/minizinc --strip-components=1",
        'export PATH="$HOME/minizinc/bin:$PATH" LD_LIBRARY_PATH="$HOME/minizinc/lib:$LD_LIBRARY_PATH"',
    ),
}
_FROM_SOURCE = (
    f"Build MiniZinc, Gecode and Chuffed from the sources at {_DOWNLOADS}",
    "Put `minizinc` on PATH.",
)


def is_debian() -> bool:
    try:
        return platform.freedesktop_os_release().get("ID") == "debian"
    except OSError:
        return False


def bundle_steps() -> str:
    steps = (*_STEPS.get(platform.system(), _FROM_SOURCE), "Run `pyslide doctor`.")
    heading = "set-up is automatic only on Debian. The official MiniZinc bundle has Gecode and Chuffed:"
    return "\n".join([heading, *(f"  {number}. {step}" for number, step in enumerate(steps, start=1))])
