"""The scripts under models/ are examples to copy, so they use only what is public."""

import ast
import subprocess
import sys
from importlib import import_module
from xml.etree import ElementTree

import pytest

from support import ROOT

PUBLIC = (
    "pyslide",
    "pyslide.checkers",
    "pyslide.formats",
    "pyslide.pictures",
    "pyslide.rules",
    "pyslide.xcsp3",
)
SCRIPTS = sorted(path.relative_to(ROOT).as_posix() for path in ROOT.glob("models/**/*.py"))


def internal_names(source):
    """The names of this project that the source imports or reaches, and that no public module lists."""
    nodes, bound, used = list(ast.walk(ast.parse(source))), {}, set()
    for node in nodes:
        if isinstance(node, ast.Import | ast.ImportFrom):
            prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            bound |= {alias.asname or alias.name: prefix + alias.name for alias in node.names}
    for node in nodes:
        if isinstance(node, ast.Attribute) and bound.get(ast.unparse(node.value)) in PUBLIC:
            used.add(f"{bound[ast.unparse(node.value)]}.{node.attr}")
    allowed = {*PUBLIC, *(f"{module}.{name}" for module in PUBLIC for name in import_module(module).__all__)}
    return {name for name in {*bound.values(), *used} if name.startswith(("pyslide", "slidegen"))} - allowed


@pytest.mark.parametrize("script", SCRIPTS)
def test_a_script_uses_only_the_public_api(script):
    assert internal_names((ROOT / script).read_text(encoding="utf-8")) == set()


@pytest.mark.parametrize(
    ("source", "name"),
    [
        ("from pyslide.formats.dzn import to_dzn", "pyslide.formats.dzn.to_dzn"),
        ("import slidegen", "slidegen"),
        ("import pyslide\npyslide.files.read_text", "pyslide.files"),
        ("from pyslide import rules as r\nr.Tabulator", "pyslide.rules.Tabulator"),
    ],
)
def test_an_internal_name_is_caught(source, name):
    assert internal_names(source) == {name}


def test_the_demo_ends_with_an_optimal_ward_and_its_picture(tmp_path):
    finished = subprocess.run(
        [sys.executable, ROOT / "models" / "demo.py"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        timeout=600,
    )
    assert finished.returncode == 0, finished.stdout + finished.stderr
    assert finished.stdout.count("An independent checker accepts this roster.") == 3
    assert "proved optimal" in finished.stdout.split("slide-cg")[-1]
    assert "Ada" in ElementTree.parse(tmp_path / "demo.svg").getroot().itertext()
