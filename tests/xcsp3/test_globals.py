"""The constraints that become standard globals. Their meanings are those of XCSP3's Java solution checker."""

from itertools import combinations, pairwise

import pytest

from xcsp3.forms import Form, check, element


def precedes(values, x):
    return all(b not in x or a in x[: x.index(b)] for a, b in pairwise(values))


def last(x, value):
    return len(x) - 1 - x[::-1].index(value)


def circuit_size(x, first=0):
    """0 unless the entries that are no loops form one circuit."""
    successor = {node: to for node, to in enumerate(x, first) if node != to}
    node, seen = next(iter(successor), None), []
    while node in successor and node not in seen:
        seen.append(node)
        node = successor[node]
    return len(seen) if seen and node == seen[0] and len(seen) == len(successor) else 0


def apart(corners, sizes, zero_ignored=True):
    boxes = [box for box in zip(corners, sizes, strict=True) if not (zero_ignored and 0 in box[1])]
    return all(
        any(p[k] + a[k] <= q[k] or q[k] + b[k] <= p[k] for k in range(len(p)))
        for (p, a), (q, b) in combinations(boxes, 2)
    )


def line(values):
    return [(value,) for value in values]


def peak(origins, lengths, heights):
    tasks = list(zip(origins, lengths, heights, strict=True))
    return max(
        sum(height for start, length, height in tasks if start <= t < start + length) for t in range(-3, 9)
    )


def load(x, sizes, number):
    return sum(size for place, size in zip(x, sizes, strict=True) if place == number)


def power(base, exponent):
    return None if base == 0 and exponent < 0 else int(base**exponent)


FORMS = {
    "allEqual": Form("y", "<allEqual>y[]</allEqual>", lambda v: len(set(v.y)) == 1),
    "allEqual on symbols": Form("s", element("allEqual", list="s[0..2]"), lambda v: len(set(v.s[:3])) == 1),
    "precedence": Form("x", element("precedence", list="x[]", values="2 0"), lambda v: precedes([2, 0], v.x)),
    "precedence of all values": Form(
        "n", "<precedence>n[]</precedence>", lambda v: precedes([-2, 0, 1], v.n)
    ),
    "precedence, covered, on symbols": Form(
        "s",
        '<precedence><list>s[]</list><values covered="true">blue red green</values></precedence>',
        lambda v: precedes(["blue", "red", "green"], v.s) and "green" in v.s,
    ),
    "nValues": Form(
        "n k", element("nValues", list="n[]", condition="(ge,k)"), lambda v: len(set(v.n)) >= v.k
    ),
    "nValues except": Form(
        "s",
        element("nValues", list="s[]", except_="red red", condition="(notin,1..1)"),
        lambda v: len(set(v.s) - {"red"}) != 1,
    ),
    "minimum": Form(
        "n k",
        element("minimum", list="n[] neg(k)", condition="(in,-1..0)"),
        lambda v: min(*v.n, -v.k) in (-1, 0),
    ),
    "maximum with an index": Form(
        "y k",
        '<maximum><list startIndex="1">y[]</list><index>k</index><condition>(gt,0)</condition></maximum>',
        lambda v: v.k >= 1 and v.y[v.k - 1] == max(v.y) > 0,
    ),
    "minimum with the last index": Form(
        "y k",
        '<minimum><list>y[]</list><index rank="last">k</index></minimum>',
        lambda v: v.k == last(v.y, min(v.y)),
    ),
    "maximumArg, first": Form(
        "n k",
        element("maximumArg", 'rank="first"', list="n[]", condition="(lt,k)"),
        lambda v: v.n.index(max(v.n)) < v.k,
    ),
    "minimumArg, any": Form(
        "y", element("minimumArg", list="y[]", condition="(ne,1)"), lambda v: min(v.y) in (v.y[0], v.y[2])
    ),
    "circuit": Form("y k", "<circuit>y[] k</circuit>", lambda v: circuit_size([*v.y, v.k]) > 0),
    "circuit with a size": Form(
        "y k l",
        '<circuit><list startIndex="-1">k y[]</list><size>add(l,1)</size></circuit>',
        lambda v: circuit_size([v.k, *v.y], -1) == v.l + 1,
    ),
    "noOverlap": Form(
        "n", element("noOverlap", origins="n[]", lengths="2 1 3"), lambda v: apart(line(v.n), line([2, 1, 3]))
    ),
    **{
        f"noOverlap, zeroIgnored {ignored}": Form(
            "y l",
            element("noOverlap", f'zeroIgnored="{str(ignored).lower()}"', origins="y[]", lengths="2 l 0"),
            lambda v, ignored=ignored: apart(line(v.y), line([2, v.l, 0]), ignored),
        )
        for ignored in (True, False)
    },
    "noOverlap in the plane": Form(
        "x",
        element("noOverlap", origins="(x[0],x[1])(x[2],x[3])", lengths="(2,1)(1,2)"),
        lambda v: apart([v.x[:2], v.x[2:]], [(2, 1), (1, 2)]),
    ),
    "noOverlap in space": Form(
        "y n l",
        element("noOverlap", origins="(y[0],y[1],y[2])(n[0],n[1],n[2])", lengths="(2,l,2)(3,3,3)"),
        lambda v: apart([v.y, v.n], [(2, v.l, 2), (3, 3, 3)]),
    ),
    "cumulative": Form(
        "n k",
        element("cumulative", origins="n[]", lengths="3 2 1", heights="1 2 1", condition="(le,k)"),
        lambda v: peak(v.n, [3, 2, 1], [1, 2, 1]) <= v.k,
    ),
    "cumulative with variables and ends": Form(
        "x k l",
        element(
            "cumulative",
            origins="x[0..1]",
            lengths="x[2] 2",
            ends="k add(x[1],2)",
            heights="3 x[3]",
            condition="(lt,add(l,1))",
        ),
        lambda v: v.k == v.x[0] + v.x[2] and peak(v.x[:2], [v.x[2], 2], [3, v.x[3]]) <= v.l,
    ),
    "binPacking": Form(
        "n",
        element("binPacking", list="n[]", sizes="2 0 3", condition="(in,2..4)"),
        lambda v: all(2 <= load(v.n, [2, 0, 3], number) <= 4 for number in v.n),
    ),
    "binPacking with limits": Form(
        "x l",
        element("binPacking", list="x[]", sizes="1 2 2 3", limits="4 l 3 0"),
        lambda v: all(load(v.x, [1, 2, 2, 3], n) <= most for n, most in enumerate([4, v.l, 3])),
    ),
    "binPacking with loads": Form(
        "b y",
        element("binPacking", list="b[]", sizes="1 0 2 1", loads="y[]"),
        lambda v: v.y == tuple(load(v.b, [1, 0, 2, 1], number) for number in range(3)),
    ),
    "knapsack": Form(
        "y k",
        element(
            "knapsack", list="y[]", weights="1 2 3", condition="(le,5)", profits="2 -1 1", condition_="(ge,k)"
        ),
        lambda v: v.y[0] + 2 * v.y[1] + 3 * v.y[2] <= 5 and 2 * v.y[0] - v.y[1] + v.y[2] >= v.k,
    ),
    "a negative power": Form(
        "k n",
        "<intension>eq(n[0],pow(sub(k,1),sub(n[1],n[2])))</intension>",
        lambda v: v.n[0] == power(v.k - 1, v.n[1] - v.n[2]),
    ),
    "a negative power in a slide": Form(
        "n",
        "<slide><list>n[]</list><intension>le(pow(%0,-1),%1)</intension></slide>",
        lambda v: all(a != 0 and power(a, -1) <= b for a, b in pairwise(v.n)),
    ),
}


@pytest.mark.parametrize("name", FORMS)
def test_a_form_has_exactly_its_solutions(name, toolchain, solver, tmp_path):
    check(FORMS[name], toolchain, solver, tmp_path)
