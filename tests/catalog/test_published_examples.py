"""The catalogue's own examples, with arguments derived from its data by the documented conventions alone."""

import json
import re

import pytest

from pyslide.reference.catalog import checker_of
from slidegen.catalog.coverage import missing
from slidegen.catalog.entries import catalog
from support import all_solutions

TOKEN = re.compile(r"'[^']*'|-?\d+|\w+|=\\=|=<|>=|\S")
COMPARISONS = {"=": "=", "=\\=": "!=", "<": "<", "=<": "<=", ">": ">", ">=": ">="}


def parse(text):
    """A Prolog term. `name-value` is a pair, and `name(...)` a dictionary of one key."""
    tokens = TOKEN.findall(re.sub(r"%.*", "", re.sub(r"(?<=[\w'])-", " ~ ", text)))[::-1]

    def items(closer):
        found = []
        while tokens[-1] != closer:
            found.append(term())
            if tokens[-1] == ",":
                tokens.pop()
        tokens.pop()
        return found

    def term():
        token = tokens.pop()
        if token in "[{(":
            found = items({"[": "]", "{": "}", "(": ")"}[token])
            return found if token == "[" else frozenset(found) if token == "{" else found[0]
        if re.fullmatch(r"-?\d+", token):
            return int(token)
        if tokens[-1:] == ["("] and tokens.pop():
            return {token: items(")")}
        if tokens[-1:] == ["~"] and tokens.pop():
            return token, term()
        return COMPARISONS.get(token, token)

    return term()


def attributes(kind, value, types):
    """One (type, depth, value) for each array or scalar that a value of this type becomes."""
    kind = types.get(kind, kind) if isinstance(kind, str) else kind
    if isinstance(kind, str):
        return [(kind, 0, value)]
    found = []
    for name, inner in kind["collection"]:
        columns = [attributes(inner, dict(item)[name], types) for item in value]
        for place, (leaf, depth, _) in enumerate(attributes(inner, [], types)):
            found.append((leaf, depth + 1, [column[place][2] for column in columns]))
    return found


@pytest.fixture(scope="module")
def examples(public_data):
    data = json.loads((public_data / "catalogue/constraints.json").read_text(encoding="utf-8"))
    found = []
    for name in catalog():
        published = data[name.removesuffix("_by_time")]
        types = dict(parse(published.get("types", "[]")))
        kinds = [kind for _, kind in parse(published["arguments"].partition("). ctr_")[0])]
        terms = parse(published["examples"])
        for term in terms if isinstance(terms, list) else [terms]:
            (values,) = term.values()
            pairs = zip(kinds, values, strict=True)
            found.append((name, [part for kind, value in pairs for part in attributes(kind, value, types)]))
    return found


def test_each_constraint_has_an_entry_or_a_reason(public_data):
    published = json.loads((public_data / "catalogue/constraints.json").read_text(encoding="utf-8"))
    assert published.keys() - catalog().keys() == missing().keys()


def test_the_checkers_accept_them(examples):
    assert [name for name, parts in examples if not checker_of(name)(*(value for _, _, value in parts))] == []


def test_the_same_arguments_are_variables(examples):
    for name, parts in examples:
        ours = [argument.is_variable for argument in catalog()[name].arguments]
        assert ours == [kind in ("dvar", "svar") for kind, _, _ in parts], name


def text_of(kind, depth, value, declare):
    def single(item):
        written = "{" + str(sorted(item))[1:-1] + "}" if kind in ("svar", "sint") else json.dumps(item)
        return declare(item, written) if kind in ("dvar", "svar") else written

    def listed(items):
        return ", ".join(map(single, items))

    if depth < 2:
        return f"[{listed(value)}]" if depth else single(value)
    if len({len(row) for row in value}) == 1:
        return f"[| {' | '.join(map(listed, value))} |]"
    if kind == "int":
        return "[" + ", ".join(f"{{{listed(row)}}}" for row in value) + "]"
    return f"[{listed(item for row in value for item in row)}], {[len(row) for row in value]}"


@pytest.mark.parametrize("fixed", [True, False], ids=["constants", "variables"])
def test_the_predicates_accept_them(toolchain, solver, examples, fixed):
    """Search, and not the compiler, gives the variables their values."""
    lines, pins = ['include "slide_catalog.mzn";'], []

    def declare(value, written):
        if fixed:
            return written
        name = f"v{len(pins)}"
        domain = (
            f"set of {{{', '.join(map(str, value | {1}))}}}"
            if isinstance(value, frozenset)
            else f"{value}..{value + 1}"
        )
        lines.append(f"var {domain}: {name};")
        pins.append(f"constraint pinned -> {name} = {written}; constraint not pinned -> {name} = {written};")
        return name

    for number, (name, parts) in enumerate(examples):
        arguments = ", ".join(text_of(*part, declare) for part in parts)
        lines.append(f"var bool: {name}_{number} :: add_to_output = cat_{name}({arguments});")
    model = "\n".join(
        [
            *lines,
            "var bool: pinned;",
            *pins,
            "solve :: bool_search([pinned], input_order, indomain_max) satisfy;",
        ]
    )
    solutions = all_solutions(toolchain, solver, model)
    assert solutions
    assert [name for solution in solutions for name, holds in solution.items() if not holds] == []
