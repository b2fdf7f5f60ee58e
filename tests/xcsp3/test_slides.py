"""The three slides of the XCSP3 specification, and random ones with every option."""

import random
from itertools import product

import pytest

from pyslide.xcsp3 import convert
from xcsp3.instances import instance, saved, solutions


def variables(names, domain, kind="integer"):
    return "".join(f'<var id="{name}" type="{kind}">{domain}</var>' for name in names.split())


@pytest.mark.cross_section
def test_the_specifications_sums(solver, tmp_path):
    slide = '<slide id="c1"><list>x1 x2 x3 x4</list><intension>eq(add(%0,%1),%2)</intension></slide>'
    path = saved(tmp_path, instance(variables("x1 x2 x3 x4", "0..5"), slide))
    right = [(a, b, c, d) for a, b, c, d in product(range(6), repeat=4) if a + b == c and b + c == d]
    assert solutions(path, solver) == right
    assert "constraint slide([x1, x2, x3, x4], " in convert(path)


@pytest.mark.cross_section
def test_the_specifications_ring(solver, tmp_path):
    slide = """<slide id="c2" circular="true"><list>y1 y2 y3 y4</list>
    <extension><list>%0 %1</list><supports>(a,a)(a,c)(b,b)(c,a)(c,b)</supports></extension></slide>"""
    path = saved(tmp_path, instance(variables("y1 y2 y3 y4", "a b c", "symbolic"), slide))
    allowed = {"aa", "ac", "bb", "ca", "cb"}
    right = [
        (p, q, r, s) for p, q, r, s in product("abc", repeat=4) if {p + q, q + r, r + s, s + p} <= allowed
    ]
    assert solutions(path, solver) == right
    assert "constraint slide_circular([y1, y2, y3, y4], " in convert(path)


@pytest.mark.cross_section
def test_the_specifications_offset(solver, tmp_path):
    slide = '<slide id="c3"><list offset="2">w1 z1 w2 z2 w3 z3</list><intension>ne(%0,%1)</intension></slide>'
    path = saved(tmp_path, instance(variables("w1 z1 w2 z2 w3 z3", "1..3"), slide))
    right = [v for v in product((1, 2, 3), repeat=6) if v[0] != v[1] and v[2] != v[3] and v[4] != v[5]]
    assert solutions(path, solver) == right


def scopes(tracks, circular):
    """Each track is its cells, its offset and its collect. The first says when to stop."""
    cursors = [0] * len(tracks)
    while cursors[0] + (1 if circular else tracks[0][2]) <= len(tracks[0][0]):
        yield [
            (cells * 20)[cursor + place]
            for cursor, (cells, _, collect) in zip(cursors, tracks, strict=True)
            for place in range(collect)
        ]
        cursors = [cursor + offset for cursor, (_, offset, _) in zip(cursors, tracks, strict=True)]


def random_template(rng, arity, values):
    """Its XML, and its test of a window."""
    places = [*rng.sample(range(arity - 1), rng.randint(min(1, arity - 1), arity - 1)), arity - 1]
    rng.shuffle(places)
    if rng.random() < 0.35:
        picks = [(place, rng.choice(values)) for place in places]
        tests = ",".join(f"ne(%{place},{value})" for place, value in picks)
        text = f"or({tests})" if len(picks) > 1 else tests
        return f"<intension>{text}</intension>", lambda w: any(w[place] != value for place, value in picks)
    tag = rng.choice(["supports", "conflicts"])
    count = 2 ** len(places) if tag == "supports" else 2
    rows = [rng.choices([*values, "*"], k=len(places)) for _ in range(count)]

    def holds(window):
        listed = any(all(v in ("*", window[p]) for p, v in zip(places, row, strict=True)) for row in rows)
        return listed == (tag == "supports")

    scope = " ".join(f"%{place}" for place in places)
    tuples = "".join(f"({','.join(map(str, row))})" for row in rows)
    return f"<extension><list>{scope}</list><{tag}>{tuples}</{tag}></extension>", holds


def random_slide(rng):
    """An instance over six cells, and its solutions."""
    kind, values = rng.choice([("integer", [-1, 0, 4]), ("integer", [0, 1]), ("symbolic", ["a", "b", "c"])])
    circular, height = rng.random() < 0.5, rng.choice([1, 1, 2, 2, 3])
    shapes = [(rng.randint(1, 3), rng.randint(1, 4 // height)) for _ in range(height)]
    if rng.random() < 0.6:
        shapes = shapes[:1] * height
    pick = rng.choices if rng.random() < 0.2 else rng.sample
    cells = pick(range(6), k=6)
    tracks = [(cells[i::height], *shape) for i, shape in enumerate(shapes)]
    template, holds = random_template(rng, sum(collect for _, collect in shapes), values)
    lists = "".join(
        f'<list offset="{offset}" collect="{collect}">{" ".join(f"x[{i}]" for i in part)}</list>'
        for part, offset, collect in tracks
    )
    text = instance(
        f'<array id="x" size="[6]" type="{kind}">{" ".join(map(str, values))}</array>',
        f'<slide circular="{str(circular).lower()}">{lists}{template}</slide>',
    )
    windows = list(scopes(tracks, circular))
    right = [(x,) for x in product(values, repeat=6) if all(holds([x[i] for i in w]) for w in windows)]
    return text, right


@pytest.mark.parametrize(
    "seed", [*range(8), *(pytest.param(s, marks=pytest.mark.sweep) for s in range(8, 40))]
)
def test_a_random_slide(seed, solver, tmp_path):
    text, right = random_slide(random.Random(f"{solver} {seed}"))
    assert solutions(saved(tmp_path, text), solver) == right, text
