"""Internal. The root forms of standard constraints, redefined on the kernel. See docs/redefinitions.md."""

from collections.abc import Sequence
from dataclasses import dataclass

from slidegen.render import render_file


@dataclass(frozen=True)
class Redefinition:
    file: str
    summary: str
    part: str
    parameters: Sequence[str]
    """Named as in MiniZinc 2.10, where a caller can use the names."""
    body: str
    predicate: str | None = None
    """Its name, if that is not the file's."""
    older_name: str | None = None
    """A name that the standard library declares, and leaves to this file to define."""


def _automaton(alphabet: str, entry: str) -> list[str]:
    transitions = f"array[int, int] of {entry}: d"
    return ["array[int] of var int: xs", "int: Q", f"{alphabet}: S", transitions, "int: q0", "set of int: F"]


def _windows(entry: str) -> list[str]:
    return ["int: low", "int: up", "int: window_size", f"array[int] of var {entry}: xs"]


def _sums(call: str) -> str:
    """MiniZinc allows an empty window, which our own predicates refuse."""
    return f"if window_size = 0 then low <= 0 /\\ 0 <= up\nelse {call}\nendif"


def _slide_sums(caller: str, terms: str) -> str:
    return _sums(f'slide_sums("{caller}", low, up, window_size, {terms}, [])')


def _nfas(summary: str, part: str, predicate: str) -> list[Redefinition]:
    body = f"{predicate}(array1d(xs), array2d(1..Q, index_set_2of2(d), array1d(d)), q0, F)"
    return [
        Redefinition(file, summary, part, _automaton(alphabet, "set of int"), body, "fzn_regular_nfa")
        for file, alphabet in (("fzn_regular_nfa", "int"), ("fzn_regular_nfa_set", "set of int"))
    ]


def _lex(relation: str, entry: str) -> Redefinition:
    return Redefinition(
        f"fzn_lex_{relation}_{entry}",
        f"lex_{relation} as a chain of Booleans. lex_greater, lex2 and lex_chain come here too.",
        "slide/encodings/lex.mzn",
        [
            f"array[int] of var {entry}: xs :: promise_ctx_antitone",
            f"array[int] of var {entry}: ys :: promise_ctx_monotone",
        ],
        f"slide_lex_chain(array1d(xs), array1d(ys), {'true' if relation == 'less' else 'false'})",
    )


_COST_REGULAR = Redefinition(
    "fzn_cost_regular",
    "cost_regular with the running cost in the state while that is small.",
    "slide/encodings/cost_automaton.mzn",
    [*_automaton("int", "int"), "array[int, int] of int: cost", "var int: total_cost"],
    "slide_accepts_at_cost(array1d(xs), slide_singletons(1..S), d, q0, F, cost, total_cost)",
)

# These measure no slower than the standard ones, and so are in mznlib itself.
DEFAULT = (
    Redefinition(
        "fzn_regular_set",
        "regular over any range or enum, renumbered from 1 so that it reaches the solver's own propagator.",
        "slide/drop_in/alphabets.mzn",
        _automaton("set of int", "int"),
        "slide_renumbered_regular(array1d(xs), d, q0, F)",
        older_name="fzn_regular",
    ),
    *_nfas(
        "regular_nfa by the deterministic automaton if that is small, and otherwise by tables.",
        "slide/drop_in/nfa.mzn",
        "slide_light_nfa",
    ),
    Redefinition(
        "fzn_sliding_sum",
        "sliding_sum as a sum for each window, or as bounded prefix sums. sliding_among comes here too.",
        "slide/drop_in/sums.mzn",
        _windows("int"),
        _sums("slide_light_sums(low, up, window_size, array1d(xs))"),
    ),
    _COST_REGULAR,
)

# Chuffed's own cost_regular crashes on ordinary input, so ours hides it.
OVER_CHUFFED = (_COST_REGULAR,)

OPT_IN = (
    Redefinition(
        "fzn_regular",
        "regular as one trimmed table for each position. slide_accepts calls it, so it cannot call that.",
        "slide/encodings/layered_tables.mzn",
        _automaton("int", "int"),
        "slide_accepts_by_tables(array1d(xs), slide_singletons(1..S), d, q0, F)",
    ),
    *_nfas(
        "regular_nfa by the deterministic automaton, so that each word is one solution.",
        "slide/automata/subset_construction.mzn",
        "slide_nfa_accepts",
    ),
    Redefinition(
        "fzn_sliding_sum",
        "sliding_sum as slide_sum.",
        "slide/sums.mzn",
        _windows("int"),
        _slide_sums("sliding_sum", "array1d(xs)"),
    ),
    Redefinition(
        "fzn_sliding_among_int",
        "sliding_among, which MiniZinc has from 2.10, as slide_among.",
        "slide/sums.mzn",
        [*_windows("int"), "set of int: values"],
        _slide_sums("sliding_among", "slide_memberships(array1d(xs), values)"),
    ),
    Redefinition(
        "fzn_sliding_among_bool",
        "sliding_among, which MiniZinc has from 2.10, as slide_among.",
        "slide/sums.mzn",
        [*_windows("bool"), "bool: value"],
        _slide_sums("sliding_among", "[bool2int(entry = value) | entry in xs]"),
    ),
    *(_lex(relation, entry) for relation in ("less", "lesseq") for entry in ("int", "bool")),
)


def files() -> dict[str, str]:
    return {
        f"{folder}/{redefinition.file}.mzn": render_file(
            "redefinitions/root.mzn.j2", redefinition=redefinition
        )
        for folder, redefinitions in (
            ("mznlib", DEFAULT),
            ("mznlib/solvers/chuffed", OVER_CHUFFED),
            ("mznlib/redefinitions", OPT_IN),
        )
        for redefinition in redefinitions
    }
