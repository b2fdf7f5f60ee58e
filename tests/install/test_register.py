import json
import re
import shutil
from pathlib import Path

import pytest

from pyslide import cli
from pyslide.driver import compiler, libraries, process
from pyslide.driver.package import minizinc
from pyslide.install import entries
from pyslide.paths import library_path
from support import run_pyslide

SLIDING = 'include "slide.mzn"; array[1..5] of var 0..1: x; constraint slide(x, [| 0, 0 | 0, 1 | 1, 0 |]);'
NATIVE = """include "regular.mzn"; include "all_different.mzn"; array[1..4] of var 1..4: x;
constraint regular(x, 2, 4, [| 1, 2, 2, 1 | 2, 1, 0, 2 |], 1, {1}) /\\ all_different(x);"""


@pytest.fixture
def solvers_folder(home):
    return home / ".minizinc" / "solvers"


@pytest.fixture
def movable_library(tmp_path, monkeypatch):
    copy = shutil.copytree(library_path(), tmp_path / "library")
    for module in (entries, libraries):
        monkeypatch.setattr(module, "library_path", lambda: copy)
    return copy


def count_solutions(toolchain, solver, model):
    finished = compiler.run([*toolchain.command(solver), "-a", model])
    assert finished.returncode == 0, finished.stderr
    return finished.stdout.count("----------")


def constraints_of(toolchain, solver, model):
    flat = compiler.run([*toolchain.command(solver), "-c", "-O-", "--output-fzn-to-stdout", model])
    assert flat.returncode == 0, flat.stderr
    return sorted(re.findall(r"^constraint (\w+)", flat.stdout, re.MULTILINE))


@pytest.mark.cross_section
def test_an_entry_needs_no_flags_and_keeps_the_native_propagators(home, toolchain, solver, write):
    assert cli.main(["register"]) == 0
    assert count_solutions(toolchain, f"slide-{solver}", write("m.mzn", SLIDING)) == 13
    native = write("native.mzn", NATIVE)
    stock = constraints_of(toolchain, solver, native)
    assert any("regular" in name for name in stock)
    assert constraints_of(toolchain, f"slide-{solver}", native) == stock


def test_forcing_replaces_the_native_propagator_and_keeps_the_answers(home, toolchain, solver, write):
    assert cli.main(["register", "--force-encodings"]) == 0
    native = write("native.mzn", NATIVE)
    assert not any("regular" in name for name in constraints_of(toolchain, f"slide-{solver}", native))
    assert (
        count_solutions(toolchain, f"slide-{solver}", native)
        == count_solutions(toolchain, solver, native)
        > 0
    )
    assert count_solutions(toolchain, f"slide-{solver}", write("m.mzn", SLIDING)) == 13


def test_the_entries_are_listed_and_take_over_no_other_name(home, toolchain):
    def chosen():
        asked = [process.run([toolchain.executable, "--solver-json", tag]) for tag in ("cp", "gecode", "lcg")]
        return [json.loads(answer.stdout)["id"] for answer in asked]

    before = chosen()
    assert cli.main(["register"]) == 0
    assert chosen() == before
    listed = minizinc.Driver(toolchain.executable).available_solvers()
    assert [listed[name][0].name for name in ("slide-gecode", "slide-chuffed")] == [
        "slide-gecode",
        "slide-chuffed",
    ]


def test_the_minizinc_package_can_use_an_entry(home, toolchain, write):
    assert cli.main(["register"]) == 0
    driver = minizinc.Driver(toolchain.executable)
    entry = minizinc.Solver.lookup("slide-chuffed", driver=driver)
    assert (
        len(
            minizinc.Instance(entry, minizinc.Model(write("m.mzn", SLIDING)), driver).solve(
                all_solutions=True
            )
        )
        == 13
    )


def test_remove_undoes_it_and_touches_no_other_entry(solvers_folder, write, monkeypatch):
    other = write(solvers_folder / "mine.msc", '{"id": "mine", "name": "mine", "version": "1"}')
    for words in (["register"], ["register", "--force-encodings"]):
        assert cli.main(words) == 0
    assert len(list((solvers_folder / "minizinc-slide").iterdir())) == 3
    monkeypatch.setenv("PYSLIDE_MINIZINC", "/no/longer/there")
    for _ in range(2):
        assert cli.main(["register", "--remove"]) == 0
        assert list(solvers_folder.iterdir()) == [other]
    assert (library_path() / "slide.mzn").is_file()


def test_a_strangers_entry_of_the_same_name_is_left_alone(solvers_folder, write, capsys):
    text = '{"id": "theirs", "name": "theirs", "version": "1"}'
    theirs = write(solvers_folder / "slide-gecode.msc", text)
    assert cli.main(["register"]) == 2
    assert "was not written by pyslide" in capsys.readouterr().err
    assert cli.main(["register", "--remove"]) == 0
    assert theirs.read_text() == text


def test_an_upgrade_takes_effect_and_a_move_says_what_to_do(home, toolchain, movable_library, write, capsys):
    assert cli.main(["register"]) == 0
    with (movable_library / "slide.mzn").open("a") as front:
        front.write('include "slide/newer.mzn";\n')
    write(movable_library / "slide" / "newer.mzn", "predicate slide_newer(var int: x) = x > 1;")
    model = write("m.mzn", 'include "slide.mzn"; var 1..3: x; constraint slide_newer(x);')
    assert count_solutions(toolchain, "slide-gecode", model) == 2
    assert cli.main(["doctor"]) == 1
    assert "run `pyslide register` again" in capsys.readouterr().out

    shutil.rmtree(movable_library)
    for solver in ("slide-gecode", "slide-chuffed"):
        finished = compiler.run([*toolchain.command(solver), model])
        assert finished.returncode != 0
        assert "Run pyslide register again" in finished.stderr


def test_another_minizinc_release_warns_and_goes_on(home, toolchain, minizinc_like, tmp_path, write):
    older = minizinc_like(tmp_path / "older", version="2.7.0")
    assert cli.main(["register", "--minizinc", str(older)]) == 0
    finished = compiler.run([*toolchain.command("slide-gecode"), write("m.mzn", "var 1..1: x;")])
    assert finished.stdout.startswith("x = 1;")
    assert "made for MiniZinc 2.7. Run pyslide register again" in finished.stderr


def test_a_solvers_own_folder_is_laid_over_the_library_with_its_subfolders(
    home, toolchain, movable_library, write
):
    write(movable_library / "slide" / "choice.mzn", "int: slide_choice = 1;")
    write(movable_library / "solvers" / "gecode" / "slide" / "choice.mzn", "int: slide_choice = 2;")
    model = write("m.mzn", 'include "slide/choice.mzn"; var 1..slide_choice: x;')
    assert cli.main(["register"]) == 0
    for solver, choice in (("gecode", 2), ("chuffed", 1)):
        assert count_solutions(toolchain, f"slide-{solver}", model) == choice
        direct = compiler.run([*libraries.minizinc_command(toolchain, solver), "-a", model])
        assert direct.stdout.count("----------") == choice


def test_an_entry_in_the_first_format_is_understood(solvers_folder, write, capsys):
    sample = Path(__file__).with_name("samples") / "entry_format_1"
    folder = solvers_folder / "minizinc-slide" / "gecode-sample"
    write(folder / "entry.json", (sample / "entry.json").read_text())
    entry = json.loads((sample / "slide-gecode.msc").read_text()) | {"mznlib": str(folder / "mznlib")}
    write(solvers_folder / "slide-gecode.msc", json.dumps(entry))
    assert cli.main(["doctor"]) == 1
    assert "run `pyslide register --force-encodings` again" in capsys.readouterr().out
    assert cli.main(["register", "--remove"]) == 0
    assert list(solvers_folder.iterdir()) == []


@pytest.mark.cross_section
def test_an_entry_outlives_an_upgrade_that_adds_files(solvers_folder, toolchain, solver, write):
    """As one from release 0.1.0, which knows none of today's folders, nor the profiles."""
    assert cli.main(["register"]) == 0
    links = next(solvers_folder.glob(f"*/{solver}-*/mznlib"))
    for folder in ("slide", "slide_catalog"):
        shutil.rmtree(links / folder)
    for name in ("fzn_slide_profile.mzn", "fzn_regular.mzn"):
        if (links / name).resolve().parent == library_path() or "profile" in name:
            (links / name).unlink()
    model = write("m.mzn", 'include "slide_catalog.mzn"; include "sliding_sum.mzn";' + SLIDING)
    assert count_solutions(toolchain, f"slide-{solver}", model) == 13


def test_doctor_tries_the_entries(home):
    assert run_pyslide("register").returncode == 0
    finished = run_pyslide("doctor")
    assert (finished.returncode, finished.stdout.count("registered: works")) == (0, 3)
