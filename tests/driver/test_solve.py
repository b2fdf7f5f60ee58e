import asyncio
import codecs
import json
import subprocess
import sys

import pytest

import pyslide
from pyslide import Status
from support import run_pyslide

NO_TWO_ONES = """include "slide.mzn";
int: n;
array[1..n] of var 0..1: x;
constraint slide(x, [| 0, 0 | 0, 1 | 1, 0 |]);
"""
BEST = 'var 1..5: x;\nconstraint x != 5;\nsolve maximize 2 * x;\noutput ["x is \\(x)"];\n'


@pytest.mark.cross_section
def test_all_solutions_with_the_library_on_the_path(write, solver):
    result = pyslide.solve(
        write("m.mzn", NO_TWO_ONES), write("d.dzn", "n = 3;"), solver=solver, all_solutions=True
    )
    assert result.status is Status.ALL_SOLUTIONS
    assert sorted(s["x"] for s in result.solutions) == [[0, 0, 0], [0, 0, 1], [0, 1, 0], [1, 0, 0], [1, 0, 1]]
    assert result.objective is None
    assert result.statistics["flatTime"] > 0
    assert "failures" in result.statistics


@pytest.mark.cross_section
def test_only_the_best_solution_is_kept(write, solver):
    result = pyslide.solve(write("m.mzn", BEST), solver=solver, time_limit=600, free_search=True, seed=1)
    assert (result.status, result.objective) == (Status.OPTIMAL_SOLUTION, 8)
    assert result.solutions == [{"x": 4, "objective": 8}]
    assert result.outputs == ["x is 4"]


def test_values_have_python_types_and_data_may_be_a_dictionary(write):
    model = """enum Shift = {Day, Night}; set of int: wanted;
    var Shift: e; var set of 1..3: s; var opt 1..2: o; array[1..2, 1..1] of var bool: b;
    constraint e = Night /\\ s = wanted /\\ absent(o) /\\ forall(b);"""
    result = pyslide.solve(write("m.mzn", model), {"wanted": {1, 3}})
    assert result.solutions == [{"e": "Night", "s": {1, 3}, "o": None, "b": [[True], [True]]}]
    assert json.loads(result.to_json())["solutions"][0]["s"] == [1, 3]


def test_a_lone_variable_called_e_is_not_taken_for_an_enum(write):
    assert pyslide.solve(write("m.mzn", "var 7..7: e;")).solutions == [{"e": 7}]


def test_a_model_may_take_the_json_section_for_itself(write):
    finished = run_pyslide("solve", write("m.mzn", 'var 1..1: x; output :: "json" ["mine"];'), "--json")
    assert json.loads(finished.stdout)["status"] == "SATISFIED"
    assert "already used" in finished.stderr


def test_inside_a_running_event_loop(write):
    async def notebook_cell():
        return pyslide.solve(write("m.mzn", BEST))

    assert asyncio.run(notebook_cell()).objective == 8


def test_the_stock_library_has_nothing_of_ours(write):
    with pytest.raises(pyslide.ModelError, match=r"slide\.mzn"):
        pyslide.solve(write("m.mzn", NO_TWO_ONES), defines="n = 3", library="stock")


def test_unsatisfiable_unknown_and_crashed_stay_apart(write, fake_solver):
    assert pyslide.solve(write("no.mzn", "var 1..2: x; constraint x > 2;")).status is Status.UNSATISFIABLE
    model = write("m.mzn", "var 1..2: x;")
    assert pyslide.solve(model, solver=fake_solver("shy", "echo =====UNKNOWN=====")).status is Status.UNKNOWN
    crashing = fake_solver("crashing", "echo 'x = 1;'; echo ----------; echo out of luck >&2; kill -SEGV $$")
    with pytest.raises(pyslide.SolverError, match=r"crashing crashed.*out of luck") as caught:
        pyslide.solve(model, solver=crashing, all_solutions=True)
    assert (caught.value.result.status, caught.value.result.solutions) == (Status.ERROR, [{"x": 1}])
    finished = run_pyslide("solve", model, "--solver", crashing, "--json")
    assert (finished.returncode, json.loads(finished.stdout)["status"]) == (2, "ERROR")


@pytest.mark.cross_section
@pytest.mark.parametrize(
    ("model", "data", "name", "line", "words"),
    [
        ("int: n;\nvar 1..n: x;\nconstraint x > 1 1;", "n = 2;", "m.mzn", 3, "syntax error"),
        ("int: n;\n\nconstraint y > n;", "n = 2;", "m.mzn", 3, "undefined identifier"),
        ("int: n;", "% two\nn = ;", "d.dzn", 2, "syntax error"),
        ('\ninclude "nowhere.mzn";', "", "m.mzn", 2, "nowhere.mzn"),
        ('include "rule.mzn";\nvar 1..2: x;\nconstraint rule(x, 0);', "", "m.mzn", 3, "k must be positive"),
        (
            'include "regular.mzn";\nvar 1..2: x;\n\nconstraint regular([x], 0, 1, [|1|], 1, {1});',
            "",
            "m.mzn",
            4,
            "'Q'",
        ),
    ],
)
def test_errors_point_at_the_users_line(write, model, data, name, line, words):
    rule = write(
        "lib/rule.mzn", 'predicate rule(var int: x, int: k) = assert(k > 0, "k must be positive", x > k);'
    )
    with pytest.raises(pyslide.ModelError) as caught:
        pyslide.solve(write("m.mzn", model), write("d.dzn", data), include=rule.parent)
    assert (caught.value.file.name, caught.value.line) == (name, line)
    assert f"{name}:{line}: " in str(caught.value)
    assert words in str(caught.value)


@pytest.mark.parametrize(
    "save",
    [
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.encode("cp1252"),
    ],
    ids=["bom", "utf16-crlf", "utf16-unmarked", "cr", "code-page"],
)
def test_files_as_people_save_them(write, save):
    write("parts/limit.mzn", save("% café\nconstraint x < n + k + m;\n"))
    library = write("lib/k.mzn", save("int: k = 1;\n")).parent
    text = 'include "../parts/limit.mzn"; include "k.mzn";\nint: n; int: m; var 0..9: x;\nsolve maximize x;\n'
    data = [write("d.dzn", save("% café\nn = 3;\n")), write("d.json", save('{\n"m": 2}\n'))]
    assert pyslide.solve(write("model/m.mzn", save(text)), *data, include=[library]).objective == 5
    broken = write("model/broken.mzn", save("% café\nvar 1..2: x;\nconstraint y;\n"))
    with pytest.raises(pyslide.ModelError) as caught:
        pyslide.solve(broken)
    assert (caught.value.file, caught.value.line) == (broken, 3)


@pytest.mark.parametrize(
    ("data", "options", "words"),
    [
        (["absent.dzn"], {}, "absent.dzn: cannot read it"),
        (["table.csv"], {}, "table.csv: the name of a data file"),
        ([{"n": object()}], {}, "data argument 1"),
        ([], {"include": ["absent"]}, "absent: not a folder"),
        ([], {"defines": ["n ="]}, "-D 'n ='"),
        ([], {"time_limit": 0}, "positive number of seconds"),
        ([], {"time_limit": float("nan")}, "positive number of seconds"),
        ([], {"seed": 2**40}, "seed"),
        ([], {"library": "best"}, "default, forced, stock"),
        ([], {"solver": "oracle"}, "no solver 'oracle'.*gecode"),
        ([], {"minizinc": "/no/such/program"}, "/no/such/program is not a program"),
    ],
)
def test_bad_arguments_are_named(write, data, options, words):
    with pytest.raises(pyslide.PyslideError, match=words):
        pyslide.solve(write("m.mzn", "int: n = 1;"), *data, **options)


def test_an_error_with_no_place_is_still_a_model_error(write):
    with pytest.raises(pyslide.ModelError, match="already defined") as caught:
        pyslide.solve(write("m.mzn", "var 1..2: 'output';"))
    assert (caught.value.file, caught.value.line) == (None, None)


def test_broken_json_is_named(write):
    with pytest.raises(pyslide.ModelError, match=r"d\.json:2: JSON parsing error"):
        pyslide.solve(write("m.mzn", "int: n;"), write("d.json", '{"n": 3,\n// three'))


def test_endings_in_capitals_and_links_to_files_with_none(write, tmp_path):
    (tmp_path / "k.dzn").symlink_to(write("blob", "k = 1;"))
    model = write("M.MZN", "int: n; int: k; var n + k..n + k: x;")
    assert pyslide.solve(model, write("D.JSON", '{"n": 3}'), tmp_path / "k.dzn").solutions == [{"x": 4}]


def test_a_very_long_time_limit_is_no_limit(write):
    assert pyslide.solve(write("m.mzn", BEST), time_limit=1e30).status is Status.OPTIMAL_SOLUTION


@pytest.mark.cross_section
@pytest.mark.parametrize("least", [1, 3], ids=["satisfiable", "unsatisfiable"])
def test_the_librarys_warnings_reach_the_user_once(write, solver, least):
    model = write(
        "m.mzn",
        f"""include "slide/support/budgets.mzn"; var 1..2: x;
        constraint trace("a remark", true);
        constraint slide_fall_back("mine", "the table") /\\ x >= {least};""",
    )
    text = "mine: the table is past the size budget; using an exact encoding that prunes less."
    with pytest.warns(Warning) as issued:
        result = pyslide.solve(model, solver=solver, time_limit=600)
    assert text in result.warnings
    # The oldest MiniZinc also warns of its own Gecode library.
    assert [str(item.message) for item in issued if "overrides" not in str(item.message)] == [text]
    for flags in ([], ["--json"]):
        lines = run_pyslide("solve", model, "--solver", solver, *flags).stderr.splitlines()
        assert (lines.count(f"Warning: {text}"), lines.count("a remark")) == (1, 1)


def test_xcsp3_is_converted(write):
    instance = """<instance format="XCSP3" type="COP"><variables><var id="list"> 0..5 </var></variables>
    <constraints><intension> lt(list,4) </intension></constraints>
    <objectives><maximize> list </maximize></objectives></instance>"""
    assert pyslide.solve(write("i.xml", instance)).solutions == [{"list": 3, "objective": 3}]


def test_importing_the_package_loads_nothing_heavy():
    code = "import sys, pyslide.cli; print(*{'minizinc', 'jinja2', 'hypothesis', 'tqdm'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "\n"


@pytest.mark.parametrize(
    ("name", "text"), [("d.dzn", '/* é\n*/ who = "5% Zoë";'), ("d.json", '{\n"who": "Zoë"}')]
)
def test_a_string_in_a_legacy_code_page_is_refused(write, name, text):
    model = write("m.mzn", "string: who; output [who];")
    with pytest.raises(pyslide.InputError, match=f"{name}:2: not valid UTF-8"):
        pyslide.solve(model, write(name, text.encode("cp1252")))


@pytest.mark.cross_section
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_models_own_slide_file_is_used(write, encoding):
    write("slide.mzn", "predicate slide(var int: x) = x > 2;".encode(encoding))
    # A neighbour with a standard name stays hidden, as on stock MiniZinc.
    write("all_different.mzn", "not MiniZinc")
    model = write(
        "m.mzn", 'include "slide.mzn"; include "all_different.mzn"; var 1..4: x; constraint slide(x);'
    )
    assert len(pyslide.solve(model, all_solutions=True).solutions) == 2
    assert len(pyslide.instance(model).solve(all_solutions=True)) == 2


def test_a_model_that_is_itself_called_slide_gets_the_library(write):
    assert len(pyslide.solve(write("slide.mzn", NO_TWO_ONES), {"n": 3}, all_solutions=True).solutions) == 5


def test_a_variable_may_be_called_objective(write):
    result = pyslide.solve(write("m.mzn", "var 1..3: objective; solve maximize 2 * objective;"))
    assert (result.objective, result.solutions) == (6, [{"objective": 3}])


def test_a_mip_solver_gives_every_improvement_but_cannot_enumerate(write):
    result = pyslide.solve(write("m.mzn", BEST), solver="coin-bc", all_solutions=True)
    assert (result.status, result.solutions[-1]) == (Status.OPTIMAL_SOLUTION, {"x": 4, "objective": 8})
    with pytest.raises(pyslide.InputError, match="cannot list all solutions"):
        pyslide.solve(write("m.mzn", "var 1..2: x;"), solver="coin-bc", all_solutions=True)


def test_threads_and_flags_reach_the_solver(write, fake_solver):
    flags = {"stdFlags": ["-p"], "extraFlags": [["--depth", "", "int", "0"], ["--shy", "", "bool", "false"]]}
    echo = fake_solver("echo", 'echo "Warning: $*" >&2; echo =====UNKNOWN=====', **flags)
    model, data = write("m.mzn", "int: n; var 1..n: x;"), write("d.dzn", "n = 2;")
    with pytest.warns(Warning, match="^--depth -3 -p 2 "):
        pyslide.solve(model, data, solver=echo, processes=2, flags="--depth -3")
    for words in (["--depth", "-3", "--shy", data], [data, "--depth=-3", "--shy"]):
        finished = run_pyslide("solve", "--solver", echo, "-p2", model, *words)
        assert finished.stderr.startswith("Warning: --depth -3 --shy -p 2 ")
    finished = run_pyslide("solve", model, data, "--time-limt", "5")
    assert finished.returncode == 2
    assert finished.stderr == "pyslide: neither MiniZinc nor the solver gecode takes --time-limt\n"


@pytest.mark.parametrize("name", ["gecode", "highs"])
def test_a_first_pass_on_gecode_still_works(write, name):
    model = write("m.mzn", 'include "globals.mzn";' + NO_TWO_ONES + "solve maximize sum(x);")
    assert pyslide.solve(model, {"n": 5}, solver=name, flags="-O3").objective == 3


def test_a_file_with_the_name_of_an_internal_one_draws_no_warning(write):
    write("sums.mzn", "int: most = 1;")
    model = write("m.mzn", 'include "slide.mzn"; include "sums.mzn"; var most..most: x;')
    finished = run_pyslide("solve", model, cwd=model.parent)
    assert "x = 1;" in finished.stdout
    assert "sums.mzn" not in finished.stderr
