"""Internal. Has MiniZinc evaluate the generator's expressions."""

import json
import re
import tempfile
from collections.abc import Sequence
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from pyslide.driver import compiler
from pyslide.driver.toolchain import Toolchain, find_toolchain
from pyslide.errors import ToolError
from pyslide.paths import library_path
from slidegen.errors import TooLargeError
from slidegen.rules.expressions import RejectedError

_SECONDS = 30
# Compiles against the standard library alone, so no solver is needed.
_COMPILE_ONLY = ("--compile", "--solver", "org.minizinc.mzn-fzn", "--no-output-ozn")


class Tabulator:
    """Looks for MiniZinc only when there is an expression."""

    def __init__(self, minizinc: str | Path | None = None) -> None:
        self._minizinc = minizinc
        # A roster's rules are checked again for each setting of the parameters.
        self._compiled = cache(self._compile)

    @cached_property
    def _toolchain(self) -> Toolchain:
        return find_toolchain(self._minizinc)

    def compile(self, model: str) -> list[int]:
        return self._compiled(model)

    def _compile(self, model: str) -> list[int]:
        messages = self._run([self._toolchain.executable, *_COMPILE_ONLY], model)
        return list(
            json.loads([message["message"] for message in messages if message["type"] == "trace"][-1])
        )

    def solve(self, model: str) -> list[int]:
        messages = self._run([*self._toolchain.command("gecode"), "--all-solutions"], model)
        return [int(message["output"]["raw"]) for message in messages if message["type"] == "solution"]

    def flatten(self, model: str) -> str:
        with tempfile.TemporaryDirectory(prefix="pyslide-") as scratch:
            flat = Path(scratch, "expression.fzn")
            self._run([self._toolchain.executable, *_COMPILE_ONLY, "--fzn", flat], model, may_be_silent=True)
            return flat.read_text(encoding="utf-8")

    def first_solution(self, model: str) -> list[int] | None:
        """Chuffed is much the faster at proving that there is none."""
        try:
            command = self._toolchain.command("chuffed")
        except ToolError:
            command = self._toolchain.command("gecode")
        for message in self._run([*command, "-I", library_path(), "--free-search"], model):
            if message["type"] == "solution":
                return list(json.loads(message["output"]["raw"]))
            if message["type"] == "status" and message["status"] == "UNSATISFIABLE":
                return None
        raise ToolError(f"{self._toolchain} neither found a sequence nor proved that there is none")

    def _run(self, command: Sequence[str | Path], model: str, *, may_be_silent: bool = False) -> list[Any]:
        with tempfile.TemporaryDirectory(prefix="pyslide-") as scratch:
            path = Path(scratch, "expression.mzn")
            path.write_text(model, encoding="utf-8")
            finished = compiler.run([*command, "--json-stream", path], timeout=_SECONDS)
        if finished.timed_out:
            raise TooLargeError(f"MiniZinc did not finish within {_SECONDS} seconds")
        messages = _messages(finished.stdout)
        for message in messages:
            text = " ".join(str(message.get("message", "")).split())
            if message["type"] == "error":
                what = message.get("what", "error")
                raise RejectedError(text if text.startswith(what) else f"{what}: {text}")
            if outside := re.search(r"array `w' has index set (\S+), but given index is (-?\d+)", text):
                raise RejectedError(f"w[{outside[2]}] is outside the window, which is w[{outside[1]}]")
        if finished.returncode != 0 or not (messages or may_be_silent):
            raise ToolError(f"{self._toolchain} failed on the expression: {finished.stderr.strip()}")
        return messages


def _messages(stream: str) -> list[Any]:
    return [json.loads(line, strict=False) for line in stream.split("\n") if line.startswith('{"type"')]
