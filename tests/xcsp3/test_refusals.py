"""What cannot be translated is refused by name and line, and so is what is too large or too deep."""

import lzma
import re

import pytest

from pyslide.errors import InputError
from pyslide.xcsp3 import convert, document
from xcsp3.instances import instance, saved, solutions

X = '<array id="x" size="[4]">0..3</array><var id="s" type="symbolic">a b</var>'
LESS = "<intension>lt(%0,%1)</intension>"


def refusal(tmp_path, content):
    """The message, after the file's name."""
    path = saved(tmp_path, content)
    with pytest.raises(InputError, match=re.escape(f"{path}:")) as caught:
        convert(path)
    return str(caught.value).removeprefix(f"{path}:")


def table(listing, attributes=""):
    return f"<extension {attributes}><list>x[0] x[1]</list>\n{listing}</extension>"


CONSTRAINTS = [
    ("<path>x[]</path>", "4: <path> is not supported"),
    ("<block>\n<block>\n<flow/></block></block>", "6: <flow> is not supported"),
    ("<group>\n<permutation>%...</permutation><args>x[]</args></group>", "5: <permutation> is not supported"),
    (
        "<slide><list>x[]</list>\n<balance><list>%0 %9</list></balance></slide>",
        "5: <balance> is not supported",
    ),
    (
        f"<group>\n<slide><list>%...</list>{LESS}</slide><args>x[]</args></group>",
        "5: <slide> is not supported",
    ),
    (f"<group>{LESS}\n<args>x[]</args></group>", "5: <args> has 4 entries, but its template takes 2"),
    (f'<slide reifiedBy="s"><list>x[]</list>{LESS}</slide>', '4: <slide> reifiedBy="s" is not supported'),
    (f'<slide circular="yes"><list>x[]</list>{LESS}</slide>', '4: <slide> circular="yes" is not supported'),
    (f'<slide>\n<list offset="0">x[]</list>{LESS}</slide>', "5: <list> needs a variable, and an offset"),
    (f'<slide>\n<list step="2">x[]</list>{LESS}</slide>', '5: <list> step="2" is not supported'),
    (f"<slide><list>x[]</list>{LESS}{LESS}</slide>", "4: <slide> needs one or more <list> and then one"),
    (
        "<slide><list>x[0]</list>\n<intension>sqrt(%0,%1)</intension></slide>",
        "5: <intension> uses the operator",
    ),
    ('<intension type="soft">lt(x[0],1)</intension>', '4: <intension> type="soft" is not supported'),
    ("<intension>eq(card(x[0]),1)</intension>", "4: <intension> uses the operator 'card'"),
    ("<intension>eq(x[4],1)</intension>", "4: <intension> names 'x[4]', but the size of x is [4]"),
    ("<intension>eq(y,1)</intension>", "4: <intension> names 'y', which is neither"),
    ("<intension>eq(x[0],1</intension>", "4: <intension> lacks a ')'"),
    ("<intension>eq(x[0],1.5)</intension>", "4: <intension> has '1.5' where an integer is expected"),
    ("<intension>eq(s,x[0])</intension>", "4: <intension> mixes symbolic and integer values"),
    (table("<supports>(0,1)(1,2,3)</supports>"), "5: <supports> has the tuple '1,2,3'"),
    (table("<supports>(0,>1)</supports>", 'type="hybrid-1"'), '4: <extension> type="hybrid-1" is not'),
    (table("<supports>(0,1)</supports><conflicts>(1,1)</conflicts>"), "5: <supports> is not supported in"),
    ("<allDifferent><list>x[]</list>\n<cost>s</cost></allDifferent>", "5: <cost> is not supported in"),
    ("<allEqual><list>x[]</list>\n<except>0</except></allEqual>", "5: <except> is not supported in"),
    (
        "<precedence><list>x[]</list>\n<values>1 1</values></precedence>",
        "5: <values> needs one or more fixed",
    ),
    (
        "<cumulative><origins>x[0]</origins><lengths>1</lengths><heights>1</heights>\n"
        "<condition>(ge,1)</condition></cumulative>",
        "5: <condition> ge is not supported",
    ),
    ("<noOverlap><origins>x[]</origins><lengths>1</lengths></noOverlap>", "4: <noOverlap> needs a length"),
    ('<sum rank="first"><list>x[]</list><condition>(le,1)</condition></sum>', '4: <sum> rank="first" is not'),
    ("<sum><list>x[]</list></sum>", "4: <sum> needs <condition>, but has only <list>"),
    ("<block>lt(x[0],1)</block>", "4: <block> holds unexpected text"),
    ("<intension>lt(x[0],1)</extension>", "4: not well-formed XML: mismatched tag"),
]
VARIABLES = [
    ('<var id="r" type="real">[0,1]</var>', '2: <var> type="real" is not supported'),
    ('<var id="v">0..+infinity</var>', "2: <var> has '+infinity' where an integer is expected"),
    ('<var id="v">0..9999999999</var>', "2: <var> has '9999999999', which is beyond the limit"),
    ('<var id="v">0</var>\n<var id="v">1</var>', "3: <var> declares v a second time"),
    ('<var id="v; solve">0</var>', "2: <var> needs an id of letters"),
    ('<var id="v" type="symbolic">a"b</var>', "2: <var> has 'a\"b' where a symbol is expected"),
    ('<var id="v"></var>', "2: <var> has an empty domain"),
    ('<var id="v">0</var>\n<tree id="t"/>', "3: <tree> is not supported in <variables>"),
    ('<array id="v" size="[1001][1000]">0 1</array>', "2: <array> exceeds the limit of 1,000,000 variables"),
]
RESTS = [
    ('<objectives><minimize type="lex">x[]</minimize></objectives>', '5: <minimize> type="lex" is not'),
    (
        "<objectives><minimize>x[0]</minimize>\n<maximize>x[1]</maximize></objectives>",
        "6: <maximize> is a second",
    ),
    ("<annotations>\n<restarts/></annotations>", "6: <restarts> is not supported in <annotations>"),
    ("<quantification/>", "5: <quantification> is not supported in <instance>"),
]
DOCUMENTS = [
    ("", "1: not well-formed XML"),
    ("\n\n<html/>", "3: <html> is not an XCSP3 <instance>"),
    ('<instance type="WCSP"/>', '1: <instance> type="WCSP" is not supported'),
    ('<!DOCTYPE a [<!ENTITY e "0..3">]>\n' + instance('<var id="v">&e;</var>'), "1: <!DOCTYPE> is not"),
    *((instance(X, text), message) for text, message in CONSTRAINTS),
    *((instance(text), message) for text, message in VARIABLES),
    *((instance(X, "", text), message) for text, message in RESTS),
]


@pytest.mark.parametrize(("content", "message"), DOCUMENTS, ids=[message for _, message in DOCUMENTS])
def test_a_refusal_names_the_part_and_its_line(content, message, tmp_path):
    assert refusal(tmp_path, content).startswith(message)


def negated(depth, text):
    return "neg(" * depth + text + ")" * depth


def in_blocks(depth, text):
    return "<block>" * depth + text + "</block>" * depth


def test_deep_elements_are_refused(tmp_path):
    message = refusal(tmp_path, instance(X, in_blocks(100_000, "")))
    assert message == "4: <block> is nested deeper than the limit of 100"


def test_a_deep_expression_is_refused(tmp_path):
    message = refusal(tmp_path, instance(X, f"<intension>eq({negated(100_000, 'x[0]')},1)</intension>"))
    assert message == "4: <intension> has an expression nested deeper than the limit of 100"


def test_the_deepest_nesting_allowed_is_solved(solver, tmp_path):
    group = f"<group><intension>eq({negated(99, '%0')},2)</intension><args>{negated(99, 'v')}</args></group>"
    path = saved(tmp_path, instance('<var id="v">-3..3</var>', in_blocks(96, group)))
    assert solutions(path, solver) == [(2,)]


def test_a_large_file_is_refused(tmp_path):
    path = saved(tmp_path, "")
    with path.open("wb") as file:
        file.truncate(document.MAX_BYTES + 1)
    with pytest.raises(InputError, match="larger than the limit of 67,108,864 bytes"):
        convert(path)


def test_a_file_that_unpacks_too_large_is_refused(tmp_path):
    streams = lzma.compress(b" " * 2**20, preset=0) * 1000
    assert refusal(tmp_path, streams) == " decompresses to more than the limit of 67,108,864 bytes"


def test_too_many_elements_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(document, "MAX_ELEMENTS", 1000)
    assert refusal(tmp_path, instance(X, "<block/>" * 1000)) == "4: more than the limit of 1,000 elements"


@pytest.mark.parametrize(
    "constraint",
    [
        "<sum><list>x[]</list><coeffs>1x2000000000</coeffs><condition>(eq,1)</condition></sum>",
        '<slide><list collect="999999999">x[]</list><allDifferent>%...</allDifferent></slide>',
    ],
)
def test_a_few_bytes_cannot_expand_without_limit(constraint, tmp_path):
    assert "more than the limit of 20,000,000 terms" in refusal(tmp_path, instance(X, constraint))
