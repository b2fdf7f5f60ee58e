"""`python -m tools.time_catalog_roots [NAME...]` times root forms against the standard globals.

Each call in catalog_roots.toml is compiled on 300 variables as a user writes it: ours with all of
slide_catalog.mzn, and the standard one on stock MiniZinc with globals.mzn. It prints CPU seconds, and
fails if ours takes more than three times as long.
"""

import os
import re
import sys
import tempfile
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pyslide.driver import compiler
from pyslide.driver.toolchain import SOLVERS, find_toolchain
from pyslide.paths import library_path

_MOST = 3
# A first run that is this close to the limit may be noise, so the best of several decides.
_DOUBTFUL = 2
_REPEATS = 3
_TIMEOUT = 120


@dataclass(frozen=True)
class _Compiled:
    seconds: float
    constraints: Sequence[str]


def _compiled(command: Sequence[str], text: str) -> _Compiled:
    with tempfile.TemporaryDirectory(prefix="pyslide-roots-") as scratch:
        model = Path(scratch, "large.mzn")
        model.write_text(text, encoding="utf-8")
        before = os.times()
        finished = compiler.run([*command, "--compile", model], timeout=_TIMEOUT)
        after = os.times()
        if finished.returncode or "inconsistency" in finished.stderr:
            sys.exit(f"{text}\ndoes not compile to a model that may have a solution: {finished.stderr}")
        flat = model.with_suffix(".fzn").read_text(encoding="utf-8")
    seconds = after.children_user + after.children_system - before.children_user - before.children_system
    return _Compiled(seconds, re.findall(r"^constraint (\w+)", flat, re.MULTILINE))


def _model(table: Mapping[str, Any], include: str, call: str) -> str:
    used = [text for name, text in table["optional"].items() if re.search(rf"\b{name}\b", call)]
    return "\n".join([f'include "{include}";', table["declarations"], *used, f"constraint {call};"])


def _ratio(command: Sequence[str], table: Mapping[str, Any], name: str) -> tuple[float, str]:
    arguments, call = table["calls"][name]
    runs = [
        (
            [*command, "-I", str(library_path())],
            _model(table, "slide_catalog.mzn", f"cat_{name}({arguments})"),
        ),
        (command, _model(table, "globals.mzn", call)),
    ]
    ours, standard = (_compiled(*run) for run in runs)
    if ours.seconds > _DOUBTFUL * standard.seconds:
        ours, standard = (
            min((_compiled(*run) for _ in range(_REPEATS)), key=lambda found: found.seconds) for run in runs
        )
    figures = (f"{found.seconds:.2f} s for {len(found.constraints)}" for found in (ours, standard))
    # The names of FlatZinc's own constraints start with a type.
    lacking = {c for c in standard.constraints if not re.match("(array|int|bool|set)_", c)} - {
        *ours.constraints
    }
    words = (
        " against ".join(figures) + " constraints" + (f"; without {', '.join(lacking)}" if lacking else "")
    )
    return ours.seconds / standard.seconds, words


def main() -> None:
    toolchain = find_toolchain()
    table = tomllib.loads(Path(__file__).with_name("catalog_roots.toml").read_text(encoding="utf-8"))
    slow = []
    for name in sys.argv[1:] or table["calls"]:
        for solver in SOLVERS:
            ratio, words = _ratio(toolchain.command(solver), table, name)
            print(f"{name} on {solver}: {ratio:.1f} times, {words}", flush=True)
            slow += [f"{name} on {solver}"] if ratio > _MOST else []
    if slow:
        sys.exit(f"more than {_MOST} times the standard global's time: {', '.join(slow)}")


if __name__ == "__main__":
    main()
