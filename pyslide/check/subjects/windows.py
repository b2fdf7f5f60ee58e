"""Internal. slide in each encoding, and cardpath."""

from hypothesis import strategies as st

from pyslide.check.case import Case, Subject, claimed_on_chuffed
from pyslide.check.strategies.arguments import ALPHABETS, Alphabet, chance, results, tables, words
from pyslide.reference.sequences import column_windows, windows


@st.composite
def _rules(draw: st.DrawFn) -> tuple[Alphabet, int, list[tuple[int, ...]], int]:
    alphabet = draw(st.sampled_from(ALPHABETS))
    widest = {2: 5, 3: 4}.get(len(alphabet.values), 3)
    k = min(widest, draw(st.sampled_from([1, 2, 3, 3, 3, 4, 4, 5])))
    return alphabet, k, draw(tables(alphabet, k)), draw(st.sampled_from([1, 1, 1, 2, 2, 3, 4]))


@st.composite
def _slides(draw: st.DrawFn, name: str, *, strong: bool) -> Case:
    alphabet, k, rows, step = draw(_rules())
    x = draw(words(alphabet))
    has_short_form = step == 1 and name in ("slide", "slide_circular")
    last = "" if has_short_form and draw(chance(50)) else f", {step}"
    return x.case(
        f"{name}({x}, {alphabet.table(rows, k)}{last})",
        lambda values, _: set(windows(values, k, step, circular=name == "slide_circular")) <= set(rows),
        strong=strong,
    )


@st.composite
def _slides_abreast(draw: st.DrawFn) -> Case:
    alphabet = draw(st.sampled_from([alphabet for alphabet in ALPHABETS if len(alphabet.values) == 2]))
    height, length = draw(st.sampled_from([(1, 3), (2, 0), (2, 1), (2, 3), (2, 4), (3, 2), (3, 3)]))
    k = height * draw(st.sampled_from([1, 2, 2]))
    rows = draw(tables(alphabet, k))
    x = draw(words(alphabet, length=height * length))

    def holds(values: list[int], _: object) -> bool:
        sequences = [values[i * length : (i + 1) * length] for i in range(height)]
        return set(column_windows(sequences, k)) <= set(rows)

    grid = f"array2d(0..{height - 1}, 3..{length + 2}, {x.cells})"
    return x.case(f"slide({grid}, {alphabet.table(rows, k)})", holds, strong=True)


@st.composite
def _cardpaths(draw: st.DrawFn, name: str) -> Case:
    alphabet, k, rows, step = draw(_rules())
    x = draw(words(alphabet, size=80))
    circular = name == "cardpath_circular"
    n = draw(results("n", range(-1, len(windows(range(len(x.entries)), k, step, circular=circular)) + 2)))
    table = alphabet.table(rows, k)
    calls = [f"{name}(n, {x}, {table}, {step})"]
    if step == 1:
        calls.append(f"{name}(n, {x}, {table})")
    if step == 1 and not circular:
        calls.append(f"n = cardpath({x}, {table})")
    return x.case(
        draw(st.sampled_from(calls)),
        lambda values, rest: rest["n"] == sum(w in rows for w in windows(values, k, step, circular=circular)),
        n,
        strong=not circular,
    )


SUBJECTS = claimed_on_chuffed(
    Subject("slide", _slides("slide", strong=True)),
    Subject("slide_automaton", _slides("slide_automaton", strong=True)),
    Subject("slide_intersection", _slides("slide_intersection", strong=True)),
    Subject("slide_decomposed", _slides("slide_decomposed", strong=False), examples=8),
    Subject("slide_circular", _slides("slide_circular", strong=False), examples=8),
    Subject("slide_2d", _slides_abreast(), examples=8),
    Subject("cardpath", _cardpaths("cardpath")),
    Subject("cardpath_circular", _cardpaths("cardpath_circular"), examples=8),
)
