"""Internal. Measures the rule compiler against its targets: `python -m pyslide.bench.generator_targets`."""

import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from pyslide.bench.family import model_folder
from pyslide.bench.usage import meter, read_usage
from pyslide.driver import process
from pyslide.driver.toolchain import find_toolchain
from pyslide.errors import ToolError

_GIVE_UP_SECONDS = 600
_DIGITS = 'name = "wide"\nvalues = "0..9"\n'
_WIDE = f"""{_DIGITS}rule = [
  {{ window = 14, count = [1, 2, 3], min = 4, max = 9 }},
  {{ window = 10, count = [0], min = 2 }},
  {{ window = 14, step = 14, count = [9], max = 3 }},
  {{ window = 14, holds = "exists(i in 1..14)(w[i] = 8)" }},
  {{ run = [4, 5], min = 2, max = 6 }},
  {{ window = 3, holds = "w[1] + w[2] != w[3]" }},
]"""
_WIDE_COUNT = f"{_DIGITS}rule = [{{ window = 60, count = [1], min = 20, max = 40 }}]"
_WARD = """enum Shift = {Day, Evening, Night, Off};
array[1..60, 1..28] of var Shift: roster;
"""
_RULES = 'include "nurse_rules.mzn"; constraint forall(n in 1..60)(nurse_rules(roster[n, ..]));'


class Measurement(NamedTuple):
    task: str
    target: str
    cpu_seconds: float
    megabytes: float


def measurements(scratch: Path) -> Iterator[Measurement]:
    def metered(command: Sequence[object]) -> tuple[float, float]:
        usage = scratch / "usage"
        finished = process.run([*meter(usage, _GIVE_UP_SECONDS), *map(str, command)])
        if finished.returncode != 0:
            raise ToolError(finished.stderr.strip())
        _, seconds, megabytes = read_usage(usage)
        return seconds, megabytes

    def saved(name: str, text: str) -> Path:
        (scratch / name).write_text(text, encoding="utf-8")
        return scratch / name

    generate = (sys.executable, "-m", "pyslide", "generate", "-o", scratch / "out")
    nurse = model_folder("nurse") / "rules.toml"
    yield Measurement("Generate the nurse rules, with weekly limits", "2 s", *metered([*generate, nurse]))
    for solver in ("gecode", "chuffed"):
        flatten = (*find_toolchain().command(solver), "--compile", "-I", scratch / "out")
        rest = metered([*flatten, saved("ward.mzn", _WARD)])[0]
        seconds, megabytes = metered([*flatten, saved("ward.mzn", _WARD + _RULES)])
        task = f"Compile them for 60 nurses by 28 days on {solver.title()}, over the bare model"
        yield Measurement(task, "1 s", seconds - rest, megabytes)
    wide = metered([*generate, saved("wide.toml", _WIDE)])
    yield Measurement("Generate six rules on 10 values, with windows up to 14", "10 s, 1 GB", *wide)
    count = metered([*generate, saved("count.toml", _WIDE_COUNT)])
    yield Measurement("Generate a count of 20 to 40 in each window of 60", "seconds", *count)


def main() -> None:
    print("| Task | Target | CPU seconds | Peak MB |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory(prefix="pyslide-bench-") as scratch:
        for task, target, seconds, megabytes in measurements(Path(scratch)):
            print(f"| {task} | {target} | {seconds:.2f} | {megabytes:.0f} |", flush=True)


if __name__ == "__main__":
    main()
