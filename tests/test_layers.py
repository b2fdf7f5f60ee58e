"""Nothing low imports from above, and each package says what it holds."""

import ast

import pytest

from support import ROOT

# From the bottom up. A part of `pyslide` imports only from itself and from earlier lines.
LAYERS = [
    "reference errors paths",
    "files parallel",
    "xcsp3 pictures formats checkers",
    "driver",
    "install generation toolchain cg",
    "rules __init__",
    "check bench",
    "commands",
    "cli",
    "__main__",
]
HEIGHT = {part: height for height, line in enumerate(LAYERS) for part in line.split()}


def imported(path):
    """The full names that a module imports when it runs, inside functions too."""
    waiting = [ast.parse(path.read_text(encoding="utf-8"))]
    while waiting:
        node = waiting.pop()
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING":
            waiting += node.orelse
        else:
            waiting += ast.iter_child_nodes(node)


def imports_from_above(package):
    for path in sorted(package.rglob("*.py")):
        own = path.relative_to(package).parts[0].removesuffix(".py")
        for name in imported(path):
            top, part = [*name.split("."), "__init__"][:2]
            part = part if part in HEIGHT else "__init__"
            if top == "tools" or (top == "pyslide" and part != own and HEIGHT[part] >= HEIGHT[own]):
                yield f"{path.relative_to(package)} imports {name}"


def test_pyslide_imports_only_downwards():
    assert list(imports_from_above(ROOT / "pyslide")) == []


def test_an_import_from_above_is_noticed(write, tmp_path):
    write("driver/run.py", "from pyslide import files\ndef run():\n    from pyslide.install import apt")
    assert list(imports_from_above(tmp_path)) == ["driver/run.py imports pyslide.install.apt"]


def test_the_generator_knows_nothing_of_pyslide():
    names = {name.partition(".")[0] for path in ROOT.glob("generator/**/*.py") for name in imported(path)}
    assert not names & {"pyslide", "tools"}


@pytest.mark.parametrize("top", ["pyslide", "generator", "tools"])
def test_each_package_says_what_it_holds(top):
    texts = {
        path: ast.get_docstring(ast.parse(path.read_text("utf-8")))
        for path in ROOT.glob(f"{top}/**/__init__.py")
    }
    assert [path for path, text in texts.items() if not text] == []
