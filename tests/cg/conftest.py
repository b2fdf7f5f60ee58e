import json
import re
from dataclasses import dataclass

import pytest

from pyslide.cg import solver
from pyslide.cg.flatzinc.reading import read_flatzinc
from pyslide.cg.preparing import prepare
from pyslide.cg.rows.building import Builder
from pyslide.driver import compiler
from pyslide.driver.libraries import minizinc_command


@dataclass
class Run:
    """What the program printed."""

    out: str
    err: str

    @property
    def statistics(self):
        return {name: json.loads(text) for name, text in re.findall(r"%%%mzn-stat: (\w+)=(.*)", self.out)}

    @property
    def verdict(self):
        """The proved optimum, or else a word."""
        if "=====UNSATISFIABLE=====" in self.out:
            return "unsatisfiable"
        if "==========" in self.out and "objective" in self.statistics:
            return self.statistics["objective"]
        return "satisfied" if "----------" in self.out else "unknown"


@pytest.fixture
def compiled(toolchain, tmp_path):
    """Compiles model text for slide-cg, and gives the FlatZinc file."""

    def compile_(text, *flags):
        model, file = tmp_path / "model.mzn", tmp_path / "model.json"
        model.write_text(text, encoding="utf-8")
        command = [*minizinc_command(toolchain, "slide-cg"), "-c", "--no-output-ozn", "--fzn", file, *flags]
        finished = compiler.run([*command, model])
        assert finished.returncode == 0, finished.stderr
        return file

    return compile_


@pytest.fixture
def prepared(compiled):
    return lambda text, megabytes=500: prepare(read_flatzinc(compiled(text)), Builder(megabytes, 1))


@pytest.fixture
def run_solver(toolchain, capfd):
    """Runs the program in this process, so that a test can change its budgets."""

    def run(file, *flags):
        capfd.readouterr()
        status = solver.main([str(file), "-s", "-p", "1", "--minizinc", str(toolchain.executable), *flags])
        printed = Run(*capfd.readouterr())
        assert status == 0, printed.err
        return printed

    return run
