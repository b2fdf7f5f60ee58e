"""Internal. The command line of the reader scripts in models/."""

import argparse
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from pyslide import files
from pyslide.errors import InputError
from pyslide.formats.dzn import to_dzn


def convert_command(read: Callable[[Path], dict[str, Any]], description: str | None) -> int:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("file", type=Path)
    parser.add_argument("-o", "--output", type=Path, metavar="DATA.dzn", help="default: standard output")
    arguments = parser.parse_args()
    try:
        text = to_dzn(read(arguments.file))
        if arguments.output is None:
            print(text, end="")
        elif arguments.output.resolve() == arguments.file.resolve():
            raise InputError(f"{arguments.output}: the output would replace the input")
        else:
            files.write_text(arguments.output, text)
    except InputError as error:
        print(f"{parser.prog}: {error}", file=sys.stderr)
        return 2
    return 0
