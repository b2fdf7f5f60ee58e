"""`pyslide path`."""

import argparse

from pyslide.paths import library_path


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--bin", action="store_true", help="print the folder of the MiniZinc in use instead, for PATH"
    )


def run(arguments: argparse.Namespace) -> int:
    if arguments.bin:
        from pyslide.driver.toolchain import find_toolchain

        print(find_toolchain().executable.parent)
    else:
        print(library_path())
    return 0
