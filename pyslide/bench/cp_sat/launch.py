"""Internal. Starts the process of a CP-SAT model, and reads its answer."""

import json
import sys
import time
from collections.abc import Sequence
from pathlib import Path

from pyslide import Result, Status, files
from pyslide.bench.family import Data
from pyslide.driver import process
from pyslide.errors import SolverError

# Presolving a large model can overstay the limit.
_GRACE_SECONDS = 30


def solve(model: str, data: Data, time_limit: float, scratch: Path, meter: Sequence[str] = ()) -> Result:
    files.write_text(scratch / "data.json", json.dumps(data, default=sorted))
    command = [sys.executable, "-m", "pyslide.bench.cp_sat", model, str(scratch / "data.json")]
    deadline = time.time() + time_limit
    finished = process.run([*meter, *command, str(deadline)], timeout=time_limit + _GRACE_SECONDS)
    if finished.stdout.endswith("\n"):
        answer = json.loads(finished.stdout)
        return Result(**answer | {"status": Status[answer["status"]]})
    if time.time() < deadline:
        raise SolverError(f"CP-SAT crashed on {model}: {finished.stderr.strip()}")
    return Result(Status.UNKNOWN)
