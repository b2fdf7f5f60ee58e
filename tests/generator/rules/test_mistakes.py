"""Bad input gets status 2 and a message with the file, the rule and the cause. Nothing is written."""

from pathlib import Path

import pytest

from pyslide import InputError, rules

TOP = 'name = "ward"\nvalues = ["Day", "Night", "Off"]\n'
COUNTER = 'counters = { c = "0..2" }\n'

IN_A_RULE = {
    'window = 2\ncuont = ["Day"]': "unknown key 'cuont'; did you mean 'count'?",
    'forbid = ["Nigth"]': "unknown value 'Nigth'; did you mean 'Night'?",
    'run = ["Day"]\nmin = 4\nmax = 2': "min 4 is above max 2",
    'run = ["Day"]': "give min, max or both",
    'run = ["Day"]\nmax = 2.5': "max must be a whole number, not 2.5",
    'run = ["Day"]\nmax = 2\nends = "opne"': "unknown ends 'opne'; did you mean 'open'?",
    'run = ["Day"]\nmax = 2\nstep = 2': "step does not go with run",
    'run = ["Day"]\ncount = ["Day"]\nmax = 2': "this one has count and run",
    'count = ["Day"]\nmax = 2\nstep = 7': "step needs a window",
    'count = ["Day"]\nmax = 2\nwindow = 0': "window must be at least 1, not 0",
    'count = ["Day"]\nmax = 2\nwindow = 1000000': "window is 1,000,000, above the limit of 1,000",
    'allow = [["Day"], ["Day", "Off"]]': "row 2 of allow has 2 values, but row 1 has 1",
    'forbid = ["Day"]\nwindow = 2': "window is 2, but its rows have 1 values",
    'forbid = ["Day"]\nweight = 1.5': "weight must be a whole number, not 1.5",
    'sum = "hours"\nmax = 2': "unknown attribute 'hours'; none is declared",
    'run = ["Day"]\nmax = "cap"': "max: unknown name 'cap'",
    'run = ["Day"]\nmax = 2\nper_unit = true': "per_unit prices a soft rule, so it needs a weight",
    'run = ["Day"]\nmax = 2\nweight = 1\npaid_before = true': "paid_before needs per_unit",
    'forbid = ["Day"]\nweight = 1\nper_unit = true': "per_unit does not go with forbid",
    'forbid = ["Day"]\nstarts = ["Fri"]': "unknown weekday 'Fri'; did you mean 'Friday'?",
    'forbid = ["Day"]\nstarts = ["Friday"]\nstep = 7': "give either step or starts",
    'count = ["Day"]\nmax = 2\nstarts = ["Friday"]': "starts needs a window",
    'count = ["*"]\nmax = 2': "unknown value '*'",
    'weekends = ["Day"]\nmax = 2\nstarts = ["Friday"]': "starts does not go with weekends",
    'blocks = ["Day"]\nmax = 2\nwindow = 7': "window does not go with blocks",
    "rest = 11": "rest needs the times of the shifts",
    'rest = "long"': "rest must be hours",
    'forbid = ["Day"]\ncircular = true': "circular is about the whole file",
    "holds = 'true'": "window is missing",
    "window = 2\nholds = 'w[1] + w[2]'": "holds: type error: it must give true or false",
    "window = 2\nholds = 'w[1] = \"Day\"'": "holds: type error",
    "window = 2\nholds = 'w[1] = Dya'": "holds: unknown name 'Dya'; did you mean 'Day'?",
    "window = 2\nholds = 'w[3] = Day'": "w[3] is outside the window, which is w[1..2]",
    "window = 2\nholds = 'forall(i in 1..2)(w[i] = w[i + 1])'": "w[3] is outside the window",
    "window = 2\nholds = 'w[1] = = 2'": "holds: syntax error",
    "window = 2\nholds = 'true); constraint (false'": "holds: syntax error: unmatched )",
    'regex = "Day (Off"': "regex: expected ')' at character 9, found the end",
    'regex = "Of*"': "regex: unknown value 'Of'; did you mean 'Off'?",
    'regex = "((Day{100}){100}){100}"': "it has over 50,000 parts",
    COUNTER + 'transitions = [{ set = { d = "1" } }]': "transition 1: unknown counter 'd'",
    COUNTER + 'transitions = [{ when = "c" }]': "transition 1: when: type error",
    'transitions = [{ state = "a", next = "busy" }, { state = "bsy" }]': "did you mean 'busy'?",
    'counters = { c = "0..999999" }\ntransitions = []': "above the limit of 100,000",
}

IN_THE_FILE = {
    'name = "ward"': "values is missing",
    'name = "ward': "not valid TOML",
    TOP + '[[rule]]\nholds = "a \\/ b"': "put an expression with \\/ or /\\ in single quotes",
    TOP + "[[rules]]": "unknown key 'rules'; did you mean 'rule'?",
    TOP + "[rule]": "start each rule with [[rule]]",
    TOP + "version = 2": "upgrade pyslide",
    TOP + 'circular = "yes"': "circular must be true or false",
    TOP + 'circular = true\nbefore = ["Day"]': "nothing comes before a cyclic sequence",
    TOP + "circular = true\ncontinues = true": "nothing comes after a cyclic sequence",
    TOP + 'first_day = "Mondy"': "unknown first_day 'Mondy'; did you mean 'Monday'?",
    TOP + 'parameters = ["Day"]': "the parameter 'Day' has the name of a value",
    TOP + 'parameters = ["p", "p"]': "the parameter 'p' has the name of a parameter",
    TOP + 'parameters = ["x"]': "a name that the generated library uses",
    TOP + '[groups]\nDay = ["Off"]': "groups.Day: that name already stands for a value",
    TOP + '[groups]\nWork = ["Dya"]': "groups.Work: unknown value 'Dya'",
    TOP + 'before = ["Work"]\n[groups]\nWork = ["Day"]': "'Work' is a group, but one value is needed",
    TOP + "[groups]\ncontinues = true": "continues is about the whole file; put it above [groups]",
    TOP + "[attributes]\nhours = [8, 8]": "attributes.hours: it has 2 entries, but there are 3 values",
    TOP + "[attributes]\nhours = { Day = 8, Off = 0 }": "it has no entry for 'Night'",
    TOP + '[times]\nDay = "25:00-07:00"': "times: expected a start and an end",
    TOP + 'extends = "rules.toml"': "these files extend each other without end",
    TOP.replace("ward", "output"): "'output' is a word that MiniZinc reserves",
    TOP.replace("ward", "regular"): "'regular' is already defined by MiniZinc",
    TOP.replace("ward", "stretch"): "'stretch' is reserved by the slide library",
    TOP.replace("ward", "../ward"): "'../ward' is not a MiniZinc name",
    TOP.replace("Off", "Day"): "values lists 'Day' twice",
    TOP.replace('"Off"', "3"): "values must be all names or all whole numbers",
    'name = "ward"\nvalues = "3..1"': "values is the empty range",
    'name = "ward"\nvalues = "0..1000000"': "above the limit of 10,000",
}

ON_THE_COMMAND_LINE = {
    "": "give a rule file, or --arity",
    "--arity 0": "the arity must be at least 1",
    "--name n --arity 2": "--name needs --holds",
    "--name n --arity 2 3 --holds true": "--holds takes one --arity",
    "--name n --arity 2 --holds true --step 0": "the step must be at least 1",
    "--name n --arity 2 --holds true --values 1..": "--values must be one range",
    "--name n --arity 2 --holds w[1]=Off": "unknown name 'Off'; list named values with --values",
    "--name sum --arity 2 --holds true": "'sum' is already defined by MiniZinc",
    "missing.toml": "missing.toml: cannot read it",
    "rules.toml --arity 2": "--arity does not go with a rule file",
}


def refusal(finished):
    assert (finished.status, finished.out) == (2, "")
    assert not Path("out").exists()
    return finished.err


@pytest.mark.parametrize(("rule", "cause"), IN_A_RULE.items())
def test_a_mistake_in_a_rule(command, rule, cause):
    text = f'{TOP}[[rule]]\nforbid = ["Day"]\n[[rule]]\nname = "mine"\n{rule}\n'
    message = refusal(command("generate", "rules.toml", "-o", "out", rules=text))
    assert message.startswith('pyslide: rules.toml: rule 2 "mine": ') and cause in message


@pytest.mark.parametrize(("text", "cause"), IN_THE_FILE.items())
@pytest.mark.parametrize("words", ["generate rules.toml -o out", "explain rules.toml --svg out"])
def test_a_mistake_in_the_file(command, words, text, cause):
    message = refusal(command(*words.split(), rules=text))
    assert message.startswith("pyslide: rules.toml: ") and cause in message


@pytest.mark.parametrize(("words", "cause"), ON_THE_COMMAND_LINE.items())
def test_a_mistake_on_the_command_line(command, words, cause):
    assert cause in refusal(command("generate", "-o", "out", *words.split()))


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("--sequence Day Of", "entry 2: unknown value 'Of'; did you mean 'Off'?"),
        ("--sequence Day,,Off", "--sequence: entry 2 is empty"),
        ("-D cap=1", "unknown parameter 'cap'; none is declared"),
        ("-D cap", "-D takes a name and a whole number"),
        ("--previous a.csv", "--previous needs --roster"),
        ("--before Of", "before: unknown value 'Of'"),
        ("--length -1", "the length must be at least 0"),
        ("--length 1000000", "above the limit of 10,000"),
        ("--only 1", "there is no rule 1"),
        ("--dot out", "--svg and --dot name the same file"),
    ],
)
def test_a_mistake_in_a_question(command, words, cause):
    assert cause in refusal(command("explain", "rules.toml", "--svg", "out", *words.split(), rules=TOP))


def test_python_gets_the_same_messages(tmp_path):
    with pytest.raises(InputError, match=r"^rule 1: min 3 is above max 1$"):
        rules.generate(rules.Rules("n", [0, 1], [rules.Run([1], min=3, max=1)]), tmp_path)


@pytest.mark.parametrize(
    ("words", "name"),
    [
        ("generate rules.toml -o .", "ward.mzn"),
        ("generate --arity 2 3 -o .", "slide_3.mzn"),
        ("explain rules.toml --dot a.dot --svg a.svg", "a.svg"),
    ],
)
def test_only_generated_files_are_overwritten(command, words, name):
    Path(name).write_text("% mine\n")
    assert "not overwritten" in refusal(command(*words.split(), rules=TOP))
    assert Path(name).read_text() == "% mine\n"
    assert sorted(path.name for path in Path().iterdir()) == sorted([name, "rules.toml"])
    Path(name).unlink()
    assert [command(*words.split()).status for _ in range(2)] == [0, 0]
