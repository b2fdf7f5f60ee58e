"""`pyslide convert`."""

import argparse
from pathlib import Path

from pyslide import files
from pyslide.errors import InputError
from pyslide.xcsp3.instance import TITLE, convert


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("instance", type=Path, metavar="INSTANCE", help="an XCSP3 file: .xml, .lzma or .xz")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="MODEL", help="the MiniZinc file to write (default: print it)"
    )


def run(arguments: argparse.Namespace) -> int:
    model = convert(arguments.instance)
    if arguments.output is None:
        print(model, end="")
    elif arguments.output.resolve() == arguments.instance.resolve():
        raise InputError(f"{arguments.output}: the model would replace the instance; choose another name")
    elif not _may_replace(arguments.output):
        raise InputError(f"{arguments.output}: pyslide did not write it, so it is not overwritten")
    else:
        files.write_text(arguments.output, model)
    return 0


def _may_replace(path: Path) -> bool:
    if not path.is_file():
        return True
    with path.open("rb") as file:
        first_line = file.readline(1000)
    return not first_line or TITLE.encode() in first_line
