"""Every import, command and flag of release 0.1.0 keeps working. The sample was taken from that release."""

import json
import shlex
from pathlib import Path

import pytest

import surface
from pyslide import cli

RELEASED = json.loads(Path(__file__).with_name("samples").joinpath("surface_0.1.0.json").read_text())
FILES = {
    "m.mzn": 'include "k.mzn"; int: n; var 1..n + k: x; solve maximize x;',
    "lib/k.mzn": "int: k;",
    "d.dzn": "n = 2;",
    "r.toml": 'name = "r"\nvalues = ["A", "B"]\n[[rule]]\nforbid = ["A", "A"]\n',
    "i.xml": '<instance><variables><var id="x">1</var></variables></instance>',
}
# Each command line, and words of what it prints. MZN stands for the MiniZinc in use.
LINES = {
    "doctor --minizinc MZN": "works",
    "path --bin": "/",
    "register --force-encodings --minizinc MZN": "Registered slide-gecode",
    "register --remove": "slide-gecode was not registered",
    "solve m.mzn d.dzn -I lib -D k=1 -a -f -s --seed 1 --time-limit 600 --library forced"
    " --minizinc MZN": "x = 3;",
    "solve m.mzn d.dzn -I lib -D k=1 --solver chuffed --all --free-search --statistics --json": '"x": 3',
    "generate r.toml -o out --encoding fused --budget 500 --minizinc MZN": "out",
    "generate --name up --arity 2 --holds w[1]<=w[2] --values 1..3 --step 1 --circular --output out": "out",
    "explain r.toml --length 4 --samples 1 --seed 1 --only 1 --svg a.svg --dot a.dot --minizinc MZN": "8",
    "explain r.toml --sequence A B --before B": "",
    "catalog alldifferent": "alldifferent",
    "convert i.xml -o i.mzn": "",
    "convert i.xml --output i.mzn": "",
    "check --list --only slide_lex_*": "slide_lex_less",
    "check --only slide_lex_less --solver gecode --examples 1 --seed 1 --faults f --jobs 1": "0 with a fault",
    "check m.mzn d.dzn -I lib -D k=1 --solver gecode --time-limit 600": "No fault found",
    "bench --list --quick --family nurse --encoding logic --solver gecode --sample 1 --time-limit 1 --jobs 1"
    " --instances * -o out --output out --minizinc MZN": "nurse",
}
# These need a mirror, a cluster, public data or stored files. The tests of their own packages run them.
RUN_ELSEWHERE = {
    "setup": {"--suite"},
    "catalog": {"--generate", "-o", "--output"},
    "check": {"--scheduler"},
    "bench": {"--scheduler", "--public-data", "--report"},
}


@pytest.mark.parametrize("name", RELEASED["names"])
def test_a_name_keeps_its_members_and_arguments(name):
    then, now = RELEASED["names"][name], surface.of_name(*name.rsplit(".", 1))
    assert set(then["members"]) <= set(now["members"])
    old, new = ({parameter["name"]: parameter for parameter in one["parameters"]} for one in (then, now))
    by_position = [[key for key in one if one[key]["kind"] != "KEYWORD_ONLY"] for one in (old, new)]
    assert by_position[1][: len(by_position[0])] == by_position[0]
    assert set(old) <= set(new)
    assert [key for key in new if new[key]["needed"] and not old.get(key, {}).get("needed")] == []


@pytest.mark.parametrize("command", RELEASED["commands"])
def test_a_command_keeps_its_flags_and_each_is_run(command):
    now = surface.of_command(command)
    used = {word for line in LINES if line.startswith(command) for word in line.split()}
    for flag, then in RELEASED["commands"][command].items():
        assert now[flag]["values"] == then["values"]
        assert not now[flag]["choices"] or set(then["choices"]) <= set(now[flag]["choices"])
        assert flag.startswith("#") or flag in used | RUN_ELSEWHERE.get(command, set())


@pytest.mark.parametrize("line", LINES, ids=lambda line: line[:30])
def test_a_command_line_works(line, home, toolchain, write, tmp_path, monkeypatch, capsys):
    for name, text in FILES.items():
        write(name, text)
    monkeypatch.chdir(tmp_path)
    assert cli.main(shlex.split(line.replace("MZN", shlex.quote(str(toolchain.executable))))) == 0
    assert LINES[line] in capsys.readouterr().out
