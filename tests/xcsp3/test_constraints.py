"""Each form of each constraint has exactly the solutions that a plain Python test accepts."""

from itertools import combinations, groupby, pairwise

import pytest

from pyslide.xcsp3 import convert, slides, tables
from xcsp3.forms import Form, check, element


def ring(x, width, step=1):
    return [tuple(x[(i + j) % len(x)] for j in range(width)) for i in range(0, len(x), step)]


def runs(x):
    return [(value, len(list(run))) for value, run in groupby(x)]


def different(values):
    return len(set(values)) == len(values)


def slide(lists, template, attributes=""):
    return f"<slide {attributes}>{lists}{template}</slide>"


def group(template, *members):
    return f"<group>{template}{''.join(f'<args>{member}</args>' for member in members)}</group>"


def intension(text):
    return f"<intension>{text}</intension>"


X, CIRCULAR = "<list>x[]</list>", 'circular="true"'
SQUARE = "(x[0],x[1])(x[2],x[3])"

SLIDES = {
    "intension": Form(
        "x",
        slide(X, intension("eq(add(%0,%1),%2)")),
        lambda v: v.x[0] + v.x[1] == v.x[2] and v.x[1] + v.x[2] == v.x[3],
    ),
    "circular symbols": Form(
        "s",
        slide(
            "<list>s[]</list>",
            element(
                "extension", list="%0 %1", supports="(red,red)(red,blue)(green,green)(blue,red)(pink,red)"
            ),
            CIRCULAR,
        ),
        lambda v: set(ring(v.s, 2)) <= {("red", "red"), ("red", "blue"), ("green", "green"), ("blue", "red")},
    ),
    "symbolic intension": Form(
        "s",
        slide("<list>s[]</list>", intension("imp(in(%0,set(red,blue)),ne(%0,%1))")),
        lambda v: all(a == "green" or a != b for a, b in pairwise(v.s)),
    ),
    "offset": Form(
        "x",
        slide('<list offset="2">x[]</list>', intension("ne(%0,%1)")),
        lambda v: v.x[0] != v.x[1] and v.x[2] != v.x[3],
    ),
    "ring with an offset that does not divide it": Form(
        "x",
        slide('<list offset="3" collect="9">x[]</list>', intension("lt(%0,add(%1,%2))"), CIRCULAR),
        lambda v: all(a < b + c for a, b, c in ring(v.x, 3, 3)),
    ),
    "window longer than the ring": Form(
        "y",
        slide("<list>y[]</list>", intension("le(add(%0,%4),3)"), CIRCULAR),
        lambda v: all(w[0] + w[4] <= 3 for w in ring(v.y, 5)),
    ),
    "no window fits": Form("y", slide("<list>y[]</list>", intension("lt(%3,y[0])")), lambda v: True),
    "one parameter": Form(
        "x",
        slide('<list offset="2">x[]</list>', element("extension", list="%0", conflicts="1..2")),
        lambda v: v.x[0] == v.x[2] == 0,
    ),
    "starred conflicts, reordered, with a gap": Form(
        "x",
        slide(X, element("extension", list="%2 %0", conflicts="(0,*)(1,2)")),
        lambda v: all(v.x[i + 2] != 0 and (v.x[i + 2], v.x[i]) != (1, 2) for i in (0, 1)),
    ),
    "starred symbols": Form(
        "s",
        slide("<list>s[]</list>", element("extension", list="%0 %1", supports="(red,*)(*,green)")),
        lambda v: all(a == "red" or b == "green" for a, b in pairwise(v.s)),
    ),
    "no supports": Form("x", slide(X, element("extension", list="%0 %1", supports="")), lambda v: False),
    "two lists in step": Form(
        "b c",
        slide(
            '<list collect="2">b[]</list><list collect="2">c[]</list>',
            intension("le(add(%0,%2,%2),add(%1,%3,1))"),
        ),
        lambda v: all(v.b[i] + 2 * v.c[i] <= v.b[i + 1] + v.c[i + 1] + 1 for i in range(3)),
    ),
    "two rings in step, with an offset": Form(
        "b c",
        slide(
            '<list collect="2" offset="3">b[]</list><list collect="2" offset="3">c[]</list>',
            element("extension", list="%1 %2", conflicts="(1,0)"),
            CIRCULAR,
        ),
        lambda v: (v.b[1], v.c[0]) != (1, 0) and (v.b[0], v.c[3]) != (1, 0),
    ),
    "two lists, of which the first decides": Form(
        "b y",
        slide('<list collect="2" offset="2">b[]</list><list>y[]</list>', intension("eq(add(%0,%1),%2)")),
        lambda v: v.b[0] + v.b[1] == v.y[0] and v.b[2] + v.b[3] == v.y[1],
    ),
    "a variable in the template": Form(
        "y l",
        slide("<list>y[]</list>", intension("eq(dist(%0,%1),l)")),
        lambda v: all(abs(a - b) == v.l for a, b in pairwise(v.y)),
    ),
    "signed division": Form(
        "n",
        slide("<list>n[]</list>", intension("ne(div(sub(%0,1),2),mod(sub(%1,1),2))")),
        lambda v: all({-2: -1, 0: 0, 1: 0}[a] != {-2: -1, 0: -1, 1: 0}[b] for a, b in pairwise(v.n)),
    ),
    "another template": Form(
        "x",
        slide('<list collect="3">x[]</list>', element("sum", list="%...", condition="(le,2)")),
        lambda v: sum(v.x[:3]) <= 2 and sum(v.x[1:]) <= 2,
    ),
}

TABLES = {
    "supports beyond the domain": Form(
        "y",
        element("extension", list="y[0] y[2]", supports="(0,1) ( 2 , 2 )(7,1)(0,1)"),
        lambda v: (v.y[0], v.y[2]) in ((0, 1), (2, 2)),
    ),
    "conflicts in a group with other domains": Form(
        "y n",
        group(element("extension", list="%...", conflicts="(0,*)(-2,1)(2,2)"), "y[0..1]", "n[0] y[2]"),
        lambda v: all(w[0] != 0 and w not in ((-2, 1), (2, 2)) for w in (v.y[:2], (v.n[0], v.y[2]))),
    ),
    "symbols alone": Form(
        "s",
        element("extension", list="s[3] s[1]", supports="(red,blue)(green,green)"),
        lambda v: (v.s[3], v.s[1]) in (("red", "blue"), ("green", "green")),
    ),
    "symbols beside integers": Form(
        "s l",
        element("extension", list="s[0] l s[1]", supports="(red,0,*)(blue,*,green)"),
        lambda v: (v.s[0], v.l) == ("red", 0) or v.s[:2] == ("blue", "green"),
    ),
    "a repeated variable": Form(
        "y",
        element("extension", list="y[0] y[1] y[0]", supports="(0,1,0)(1,1,2)(2,0,2)"),
        lambda v: v.y[:2] in ((0, 1), (2, 0)),
    ),
    "one column": Form(
        "k s",
        element("extension", list="k", supports="-1 2..9")
        + element("extension", list="s[0]", conflicts="red")
        + element("extension", list="s[1]", supports="(red)(blue)"),
        lambda v: v.k in (-1, 2, 3) and v.s[0] != "red" and v.s[1] != "green",
    ),
    "no conflicts": Form("y", element("extension", list="y[]", conflicts=""), lambda v: True),
}

OTHERS = {
    "regular": Form(
        "x",
        element("regular", list="x[]", transitions="(p,0,p)(p,1,q)(q,1,q)(q,0,r)", start="p", final="q r"),
        lambda v: (
            v.x in ((0, 0, 0, 1), (0, 0, 1, 1), (0, 1, 1, 1), (1, 1, 1, 1))
            or v.x in ((0, 0, 1, 0), (0, 1, 1, 0), (1, 1, 1, 0))
        ),
    ),
    "regular, not deterministic, on symbols": Form(
        "s",
        element(
            "regular",
            list="s[]",
            transitions="(p,red,p)(p,blue,p)(p,red,q)(q,red,r)(q,blue,r)(r,blue,r)",
            start="p",
            final="r",
        ),
        lambda v: "green" not in v.s and any(v.s[i] == "red" and "red" not in v.s[i + 2 :] for i in range(3)),
    ),
    "regular on values far apart": Form(
        "far",
        element(
            "regular", list="far[]", transitions="(p,-5000,q)(q,9000,p)(q,-5000,q)", start="p", final="q"
        ),
        lambda v: v.far[0] == v.far[2] == -5000 and v.far[1] != 0,
    ),
    "regular with sets of values": Form(
        "n",
        element("regular", list="n[]", transitions="(p,{-2,1},q)(q,0..1,p)", start="p", final="q"),
        lambda v: v.n[0] != 0 and v.n[1] >= 0 and v.n[2] != 0,
    ),
    "mdd": Form(
        "y",
        element("mdd", list="y[]", transitions="(m,2,o)(r,0,m)(r,1,m)(r,2,n)(n,0,o)(n,1,p)(o,0,t)(p,1,t)"),
        lambda v: v.y in ((0, 2, 0), (1, 2, 0), (2, 0, 0), (2, 1, 1)),
    ),
    "stretch with a value that is not listed": Form(
        "x",
        element("stretch", list="x[]", values="1 0", widths="2..3 1"),
        lambda v: all(length in {0: (1,), 1: (2, 3), 2: (1, 2, 3, 4)}[value] for value, length in runs(v.x)),
    ),
    "stretch with patterns": Form(
        "s",
        element(
            "stretch",
            list="s[]",
            values="red green blue",
            widths="1..2 2..9 5..6",
            patterns="(red,green)(green,red)(red,blue)",
        ),
        lambda v: "blue" not in v.s and all(n <= 2 if value == "red" else n >= 2 for value, n in runs(v.s)),
    ),
    "stretch on values far apart": Form(
        "far",
        element("stretch", list="far[]", values="9000", widths="2..2", patterns="(9000,0)(-5000,9000)"),
        lambda v: v.far in ((0, 0, 0), (-5000,) * 3, (9000, 9000, 0), (-5000, 9000, 9000)),
    ),
    "allDifferent of expressions": Form(
        "y",
        "<allDifferent>y[0] add(y[1],1) sub(y[2],y[0])</allDifferent>",
        lambda v: different([v.y[0], v.y[1] + 1, v.y[2] - v.y[0]]),
    ),
    "allDifferent of symbols": Form(
        "s", "<allDifferent>s[1..3]</allDifferent>", lambda v: different(v.s[1:])
    ),
    "allDifferent except": Form(
        "x s",
        element("allDifferent", list="x[]", except_="0 7")
        + element("allDifferent", list="s[]", except_="red"),
        lambda v: different([a for a in v.x if a]) and different([a for a in v.s if a != "red"]),
    ),
    "allDifferent lists": Form(
        "b c",
        "<allDifferent><list>b[0..1]</list><list>b[2..3]</list><list>c[0..1]</list>"
        "<except>(0,1)</except></allDifferent>",
        lambda v: all(p != q or p == (0, 1) for p, q in combinations([v.b[:2], v.b[2:], v.c[:2]], 2)),
    ),
    "allDifferent matrix": Form(
        "x",
        element("allDifferent", matrix=SQUARE),
        lambda v: all(v.x[i] != v.x[j] for i, j in ((0, 1), (2, 3), (0, 2), (1, 3))),
    ),
    "ordered with lengths": Form(
        "y l",
        element("ordered", list="y[]", lengths="l -1", operator="gt"),
        lambda v: v.y[0] + v.l > v.y[1] and v.y[1] - 1 > v.y[2],
    ),
    "ordered by case": Form(
        "x", '<ordered case="increasing">x[]</ordered>', lambda v: list(v.x) == sorted(v.x)
    ),
    "lex of three lists": Form(
        "x",
        "<lex><list>2 1</list><list>x[0..1]</list><list>x[2..3]</list><operator>gt</operator></lex>",
        lambda v: (2, 1) > v.x[:2] > v.x[2:],
    ),
    "lex matrix": Form(
        "x",
        element("lex", matrix=SQUARE, operator="le"),
        lambda v: v.x[:2] <= v.x[2:] and v.x[::2] <= v.x[1::2],
    ),
    "sum with repeated coefficients": Form(
        "x k",
        element("sum", list="x[]", coeffs="2x3 -3", condition="(eq,k)"),
        lambda v: 2 * sum(v.x[:3]) - 3 * v.x[3] == v.k,
    ),
    "sum of products in a range": Form(
        "n y",
        element("sum", list="n[]", coeffs="y[]", condition="(in,-1..1)"),
        lambda v: abs(sum(a * b for a, b in zip(v.n, v.y, strict=True))) <= 1,
    ),
    "sum of tests outside a set": Form(
        "y",
        element("sum", list="eq(y[0],1) y[1] gt(y[2], y[1])", condition="(notin,{1,3})"),
        lambda v: (v.y[0] == 1) + v.y[1] + (v.y[2] > v.y[1]) not in (1, 3),
    ),
    "tests compared as numbers": Form(
        "x",
        intension("le(eq(x[0],1),eq(x[1],1))") + intension("le(eq(x[1],1),add(eq(x[2],1),eq(x[3],1)))"),
        lambda v: (v.x[0] == 1) <= (v.x[1] == 1) <= (v.x[2] == 1) + (v.x[3] == 1),
    ),
    "count in a group": Form(
        "x l",
        group(element("count", list="%...", values="%0 2", condition="(ge,%1)"), "0 l x[]", "l 1 x[0] x[3]"),
        lambda v: sum(a != 1 for a in v.x) >= v.l and any(a in (v.l, 2) for a in v.x[::3]),
    ),
    "count of a symbol": Form(
        "s k",
        element("count", list="s[]", values="green", condition="(eq,k)"),
        lambda v: v.s.count("green") == v.k,
    ),
    "cardinality": Form(
        "x k",
        element("cardinality", list="x[]", values="2 0 5", occurs="k 1 0"),
        lambda v: v.x.count(2) == v.k and v.x.count(0) == 1,
    ),
    "cardinality of symbols": Form(
        "s",
        element("cardinality", list="s[]", values="blue red", occurs="2 1"),
        lambda v: v.s.count("blue") == 2 and v.s.count("red") == 1,
    ),
    "cardinality, closed, with ranges and a variable value": Form(
        "x l",
        '<cardinality><list>x[]</list><values closed="true">l 1</values>'
        "<occurs>1..2 2..4</occurs></cardinality>",
        lambda v: set(v.x) <= {v.l, 1} and 1 <= v.x.count(v.l) <= 2 <= v.x.count(1),
    ),
    "element from another start": Form(
        "y k l",
        '<element><list startIndex="1">y[]</list><index>k</index><value>l</value></element>',
        lambda v: 1 <= v.k <= 3 and v.y[v.k - 1] == v.l,
    ),
    "element of values, with a condition": Form(
        "k l",
        element("element", list="2 0 1", index="k", condition="(lt,l)"),
        lambda v: 0 <= v.k <= 2 and (2, 0, 1)[v.k] < v.l,
    ),
    "element, first and last": Form(
        "x k l",
        '<element><list>x[]</list><index rank="first">k</index><value>1</value></element>'
        '<element><list>x[]</list><index rank="last">l</index><value>0</value></element>',
        lambda v: 1 in v.x and v.x.index(1) == v.k and v.x[v.l] == 0 and 0 not in v.x[v.l + 1 :],
    ),
    "element with no index": Form(
        "s", element("element", list="s[1..3]", value="s[0]"), lambda v: v.s[0] in v.s[1:]
    ),
    "element of symbols": Form(
        "s k",
        element("element", list="s[]", index="k", value="blue"),
        lambda v: v.k >= 0 and v.s[v.k] == "blue",
    ),
    "element of a matrix": Form(
        "x k l",
        f'<element><matrix startRowIndex="1">{SQUARE}</matrix><index>k l</index><value>2</value></element>',
        lambda v: v.k in (1, 2) and v.l < 2 and v.x[2 * v.k - 2 + v.l] == 2,
    ),
    "channel of one list": Form(
        "y", "<channel>y[]</channel>", lambda v: all(v.y[v.y[i]] == i for i in range(3))
    ),
    "channel of two lists": Form(
        "x",
        '<channel><list startIndex="1">x[0..1]</list><list>x[2..3]</list></channel>',
        lambda v: v.x in ((0, 1, 1, 2), (1, 0, 2, 1)),
    ),
    "channel into a longer list": Form(
        "x y",
        "<channel><list>y[0..1]</list><list>x[]</list></channel>",
        lambda v: v.x[v.y[0]] == 0 and v.x[v.y[1]] == 1,
    ),
    "channel to a value": Form(
        "y k",
        element("channel", list="y[]", value="k"),
        lambda v: v.y.count(1) == 1 and v.y.index(1) == v.k,
    ),
    "instantiation in nested blocks": Form(
        "x s",
        f"<block><block>{element('instantiation', list='x[1..3] s[2]', values='2x2 0 blue')}</block></block>",
        lambda v: v.x[1:] == (2, 2, 0) and v.s[2] == "blue",
    ),
    "intension in a function, with expressions as arguments": Form(
        "y",
        group(element("intension", function="lt(%1,%0)"), "add(y[0],y[1]) 2", "y[2] y[0]"),
        lambda v: v.y[0] + v.y[1] > 2 and v.y[2] > v.y[0],
    ),
}


FORMS = {**{f"slide: {name}": form for name, form in SLIDES.items()}, **TABLES, **OTHERS}


# Each of these relies on something that MiniZinc's releases treat differently.
ON_EVERY_RELEASE = (
    "symbols alone",
    "symbols beside integers",
    "allDifferent except",
    "stretch with patterns",
)


@pytest.mark.parametrize(
    "name", [pytest.param(n, marks=pytest.mark.cross_section) if n in ON_EVERY_RELEASE else n for n in FORMS]
)
def test_a_form_has_exactly_its_solutions(name, toolchain, solver, tmp_path):
    check(FORMS[name], toolchain, solver, tmp_path)


@pytest.mark.parametrize(
    "name",
    ["slide: intension", "slide: starred symbols", "conflicts in a group with other domains", "no conflicts"],
)
def test_a_form_past_the_budgets_has_the_same_solutions(name, toolchain, solver, tmp_path, monkeypatch):
    monkeypatch.setattr(tables, "MAX_EXPANDED_ROWS", 0)
    monkeypatch.setattr(slides, "MAX_TABULATED_LINEAR", 0)
    check(FORMS[name], toolchain, solver, tmp_path)
    assert "constraint slide(" not in convert(tmp_path / "form.xml")
    assert "constraint table(" not in convert(tmp_path / "form.xml")
