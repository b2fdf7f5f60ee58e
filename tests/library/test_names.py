"""The library keeps to its own names, and its oracles to the standard library."""

import ast
import re
import sys

from pyslide.paths import library_path
from support import ROOT

DEFINITION = re.compile(r"^(?:predicate|test|annotation|function[^:]*:)\s*(\w+)", re.MULTILINE)
UNPREFIXED = {"slide", "cardpath", "cardpath_circular", "stretch", "stretch_open", "stretch_circular"}


def test_every_other_name_starts_with_slide():
    texts = [path.read_text(encoding="utf-8") for path in (library_path() / "slide").rglob("*.mzn")]
    names = {name for text in texts for name in DEFINITION.findall(text)}
    assert {name for name in names if not name.startswith("slide_")} == UNPREFIXED


def test_oracles_import_nothing_that_they_check():
    imported = set()
    for path in (ROOT / "pyslide/reference").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and node.level == 0:
                imported.add(node.module)
    outside = {name for name in imported if name.split(".")[0] not in sys.stdlib_module_names}
    assert {name for name in outside if not name.startswith("pyslide.reference")} == set()
