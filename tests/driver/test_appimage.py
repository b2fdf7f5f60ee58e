"""The AppImage is a script that unpacks MiniZinc's files at a new path for each run, and removes them."""

import json
import shlex
import shutil

import pytest

import pyslide
from pyslide import cli
from pyslide.driver import compiler
from pyslide.driver.toolchain import VARIABLE

# Stock Chuffed crashes on it, so it needs the repairs as well as the library.
MODEL = """include "regular.mzn"; include "slide.mzn"; var 1..2: x; array[1..2] of var 1..2: y;
constraint regular([x], 2, 2, [| 1, 2 | 2, 2 |], 1, {2}) /\\ slide(y, [| 1, 2 |]);"""


@pytest.fixture
def appimage(home, toolchain, tmp_path, script, write, monkeypatch):
    share = tmp_path / "packed" / "usr" / "share" / "minizinc"
    shutil.copytree(toolchain.share_folder / "std", share / "std")
    for name in ("gecode", "chuffed"):
        solver = toolchain.solver(name)
        shutil.copytree(solver.library, share / name)
        script(f"packed/usr/bin/fzn-{name}", f'exec {shlex.quote(str(solver.executable))} "$@"')
        paths = {"mznlib": f"../{name}", "executable": f"../../../bin/fzn-{name}"}
        write(share / "solvers" / f"{name}.msc", json.dumps(solver.configuration | paths))
    # The launcher of `pyslide setup` sets its own share folder, so the copy's must come after.
    real = toolchain.executable.resolve()
    if real.read_bytes().startswith(b"#!"):
        text = real.read_text().replace("self=$0", f"self={shlex.quote(str(real))}")
        real = script("launcher", text.replace("export MZN_STDLIB_DIR", "unused"))
    image = script(
        "image/minizinc",
        f"""mount=$(mktemp -d {tmp_path}/.mount_XXXXXX); cp -al {tmp_path}/packed/usr "$mount"
        MZN_STDLIB_DIR=$mount/usr/share/minizinc {shlex.quote(str(real))} "$@"
        status=$?; rm -r "$mount"; exit $status""",
    )
    monkeypatch.setenv(VARIABLE, str(image))
    return image


def test_solving_and_registering_outlive_the_mount(appimage, write):
    assert "/.mount_" in compiler.run([appimage, "--solver-json", "chuffed"]).stdout
    model = write("m.mzn", MODEL)
    assert pyslide.solve(model, solver="chuffed").solutions == [{"x": 2, "y": [1, 2]}]
    assert cli.main(["register"]) == 0
    for entry in ("slide-gecode", "slide-chuffed"):
        assert compiler.run([appimage, "--solver", entry, model]).stdout.startswith("x = 2;\ny = [1, 2];")
