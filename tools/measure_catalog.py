"""`python -m tools.measure_catalog [NAME...]` measures the sizes that the catalogue's reference states.

It prints each size with the CPU seconds that compiling took, and rewrites sizes.toml. Regenerate afterwards.
"""

import math
import os
import sys
from dataclasses import astuple
from pathlib import Path

from pyslide import files
from pyslide.check.subjects.catalog.sizes import compiled_size
from pyslide.driver.toolchain import Toolchain, find_toolchain
from pyslide.errors import InputError
from slidegen.catalog.entries import catalog
from slidegen.catalog.sizes import SMALL, Size, sizes

_FILE = Path(__file__).resolve().parents[1] / "generator/slidegen/catalog/sizes.toml"
_HEADER = """\
# Written by tools/measure_catalog.py. The FlatZinc constraints that each entry gives Gecode, as:
# [reified on 30 variables, a larger number of variables, reified on those, at the root on those].
"""
_TIMEOUT = 120
# Past this many constraints, compiling takes many seconds.
_AFFORDABLE = 60_000


def _measured(toolchain: Toolchain, name: str, n: int, *, reified: bool) -> int:
    before = os.times().children_user
    size = compiled_size(toolchain, name, n, reified=reified, timeout=_TIMEOUT)
    seconds = os.times().children_user - before
    print(f"{name} {n} {'reified' if reified else 'root'}: {size} in {seconds:.2f} s", flush=True)
    return size


def _size(toolchain: Toolchain, name: str) -> Size:
    """On 300 variables, unless a smaller trial foretells more than is affordable."""
    small = _measured(toolchain, name, SMALL, reified=True)
    n = 300
    if small * 100 > _AFFORDABLE:
        modest = 40 if small * 8 > _AFFORDABLE else 60
        middle = _measured(toolchain, name, modest, reified=True)
        foretold = small * 10 ** math.log(middle / small, modest / SMALL)
        if max(foretold, 20 * small) > _AFFORDABLE:
            return Size(small, modest, middle, _measured(toolchain, name, modest, reified=False))
    return Size(
        small, n, _measured(toolchain, name, n, reified=True), _measured(toolchain, name, n, reified=False)
    )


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
