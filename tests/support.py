"""What tests share: running MiniZinc and the command line as a user does."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from pyslide.driver import compiler
from pyslide.paths import library_path

ROOT = Path(__file__).resolve().parent.parent


def run_pyslide(*arguments, **options):
    command = [sys.executable, "-m", "pyslide", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, timeout=600, **options)


def run_minizinc(toolchain, solver, model, *flags, include=None):
    """Runs the model text with `-I mznlib`, or with the folders in `include`."""
    folders = [library_path()] if include is None else include
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "model.mzn")
        path.write_text(model, encoding="utf-8")
        includes = [word for folder in folders for word in ("-I", folder)]
        return compiler.run([*toolchain.command(solver), *includes, *map(str, flags), path], timeout=600)


def flatzinc(toolchain, solver, model, *flags, **options):
    flags = ("--compile", "--output-fzn-to-stdout", "--no-output-ozn", *flags)
    finished = run_minizinc(toolchain, solver, model, *flags, **options)
    assert finished.returncode == 0, finished.stderr
    return finished.stdout


def all_solutions(toolchain, solver, model, *flags, include=None):
    """Every solution as a dictionary, duplicates included."""
    flags = ("-a", "--non-unique", "--json-stream", "--output-mode", "json", *flags)
    finished = run_minizinc(toolchain, solver, model, *flags, include=include)
    assert finished.returncode == 0, finished.stdout + finished.stderr
    messages = list(_messages(finished.stdout))
    statuses = [message["status"] for message in messages if message["type"] == "status"]
    assert statuses in (["ALL_SOLUTIONS"], ["UNSATISFIABLE"]), finished.stdout + finished.stderr
    return [message["output"]["json"] for message in messages if message["type"] == "solution"]


def matrix(rows):
    return "[|" + "|".join(", ".join(map(str, row)) for row in rows) + "|]"


def _messages(stream):
    decoder = json.JSONDecoder()
    while stream := stream.lstrip():
        message, end = decoder.raw_decode(stream)
        stream = stream[end:]
        yield message
