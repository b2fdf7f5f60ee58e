"""Runs the fenced blocks of each page in order, in a scratch folder that holds the example models.

A block with a title is saved under that name. `sh` and `python` blocks run, and a `minizinc` block solves.
The lines of a `text` block must appear, in order, in the output before it; `...` stands for anything.
A `console` block is a command that CI or another test runs.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from pyslide.paths import library_path
from support import ROOT

PAGES = sorted(page.relative_to(ROOT).as_posix() for page in [ROOT / "README.md", *ROOT.glob("docs/**/*.md")])
BLOCK = re.compile(r'^```(\w*)(?: title="([^"]+)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)
COMMANDS = {
    "sh": ["bash", "-e", "-o", "pipefail", "-c"],
    "python": [sys.executable, "-c"],
}


def run_page(text, folder, toolchain):
    shutil.copytree(ROOT / "models", folder / "models")
    (folder / "mznlib").symlink_to(library_path())
    programs = [Path(sys.executable).parent, toolchain.executable.parent, os.environ["PATH"]]
    environment = os.environ | {"PATH": os.pathsep.join(map(str, programs))}
    output = ""
    for language, title, body in BLOCK.findall(text):
        if title:
            (folder / title).parent.mkdir(parents=True, exist_ok=True)
            (folder / title).write_text(body, encoding="utf-8")
        elif language == "text":
            assert_shown(body, output)
        elif language != "console":
            if language == "minizinc":
                (folder / "example.mzn").write_text(body, encoding="utf-8")
                command = [*toolchain.command("gecode"), "-I", "mznlib", "example.mzn"]
            else:
                assert language in COMMANDS, f"nothing runs this block; give it a title:\n{body}"
                command = [*COMMANDS[language], body]
            finished = subprocess.run(
                command,
                cwd=folder,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
                timeout=600,
            )
            output = finished.stdout
            assert finished.returncode == 0, f"{body}\n{output}"
            assert language != "minizinc" or "----------" in output, f"{body}\n{output}"


def assert_shown(expected, output):
    position = 0
    for piece in filter(None, map(str.strip, re.split(r"\n|\.\.\.(?=\s)", expected))):
        found = output.find(piece, position)
        assert found >= 0, f"the page shows {piece!r}, but the output is:\n{output}"
        position = found + len(piece)


@pytest.mark.parametrize("page", [page for page in PAGES if "```" in (ROOT / page).read_text("utf-8")])
def test_examples_run(page, tmp_path, toolchain):
    run_page((ROOT / page).read_text(encoding="utf-8"), tmp_path, toolchain)


@pytest.mark.parametrize(
    "text",
    [
        "```sh\nfalse\n```",
        "```sh\necho 1\n```\n```text\n2\n```",
        "```minizinc\nconstraint false;\n```",
        "```\n```",
    ],
)
def test_wrong_example_is_caught(text, tmp_path, toolchain):
    with pytest.raises(AssertionError):
        run_page(text, tmp_path, toolchain)
