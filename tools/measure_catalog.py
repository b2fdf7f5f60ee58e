"""`python -m tools.measure_catalog [NAME...]` measures the sizes that the catalogue's reference states.

It prints each size with the CPU seconds that compiling took, marks a time that the size does not explain, and
rewrites sizes.toml. Regenerate afterwards.
"""

import os
import sys
from dataclasses import astuple
from pathlib import Path

from pyslide import files
from pyslide.check.subjects.catalog.sizes import compiled_size
from pyslide.driver.toolchain import Toolchain, find_toolchain
from pyslide.errors import InputError
from slidegen.catalog.entries import catalog
from slidegen.catalog.sizes import LARGE, SMALL, Size, costly, sizes

_FILE = Path(__file__).resolve().parents[1] / "generator/slidegen/catalog/sizes.toml"
_HEADER = """\
# Written by tools/measure_catalog.py. The FlatZinc constraints that each entry gives Gecode, as:
# [reified on 30 variables, a larger number of variables, reified on those, at the root on those].
"""
_TIMEOUT = 180
# For the costly ones: just past the length from which entries use their forms for many items.
_FEWER = 110
# Twice what compiling usually takes.
_SECONDS_TO_START, _SECONDS_PER_CONSTRAINT = 0.6, 0.0001


def _measured(toolchain: Toolchain, name: str, n: int, *, reified: bool) -> int:
    before = os.times().children_user
    size = compiled_size(toolchain, name, n, reified=reified, timeout=_TIMEOUT)
    seconds = os.times().children_user - before
    remark = ", slow for its size" if seconds > _SECONDS_TO_START + _SECONDS_PER_CONSTRAINT * size else ""
    print(f"{name} {n} {'reified' if reified else 'root'}: {size} in {seconds:.2f} s{remark}", flush=True)
    return size


def _size(toolchain: Toolchain, name: str) -> Size:
    n = _FEWER if name in costly() else LARGE
    small = _measured(toolchain, name, SMALL, reified=True)
    reified, root = (_measured(toolchain, name, n, reified=flag) for flag in (True, False))
    return Size(small, n, reified, root)


def main() -> None:
    toolchain, known = find_toolchain(), dict(sizes())
    for name in sys.argv[1:] or catalog():
        try:
            known[name] = _size(toolchain, name)
        except InputError as error:
            print(error, file=sys.stderr)
        lines = [f"{key} = {list(astuple(known[key]))}\n" for key in sorted(known.keys() & catalog().keys())]
        files.write_text(_FILE, _HEADER + "".join(lines))


if __name__ == "__main__":
    main()
