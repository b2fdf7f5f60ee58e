"""Internal. The command line of the reader scripts in models/."""

import argparse
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from pyslide import files
from pyslide.errors import InputError
from pyslide.formats.dzn import to_dzn


def convert_command(
    read: Callable[..., dict[str, Any]], description: str | None, inputs: Sequence[str] = ("file",)
) -> int:
    """Runs a reader as a command that writes MiniZinc data, and returns its exit status.

    `inputs` names the reader's arguments. A name that ends in ... takes one file or more.
    """
    parser = argparse.ArgumentParser(description=description)
    for name in inputs:
        count: Any = "+" if name.endswith("...") else 1
        parser.add_argument("paths", type=Path, metavar=name.rstrip("."), nargs=count, action="extend")
    parser.add_argument("-o", "--output", type=Path, metavar="DATA.dzn", help="default: standard output")
    arguments = parser.parse_args()
    try:
        text = to_dzn(read(*arguments.paths))
        if arguments.output is None:
            print(text, end="")
        elif arguments.output.resolve() in [path.resolve() for path in arguments.paths]:
            raise InputError(f"{arguments.output}: the output would replace the input")
        else:
            files.write_text(arguments.output, text)
    except InputError as error:
        print(f"{parser.prog}: {error}", file=sys.stderr)
        return 2
    return 0
