"""Finds a word that several automata accept, without building their product."""

from collections.abc import Sequence

from slidegen.automata.dfa import Dfa, group_symbols
from slidegen.automata.symbols import MARKERS
from slidegen.errors import TooLargeError


def common_word(
    automata: Sequence[Dfa],
    fixed: Sequence[int | None],
    preferred: Sequence[int | None],
    values: int,
    limit: int,
) -> tuple[list[int] | None, int]:
    """A word with the `fixed` symbols, or None; and the steps that it took, of at most `limit`.

    A backward pass over each automaton finds the states from which it alone can still finish. A
    depth-first search then keeps all the automata within those, tries `preferred` symbols first, and
    remembers its dead ends.
    """
    kinds = [tuple(dfa.column_of[symbol] for dfa in automata) for symbol in range(values)]
    sorts = [symbols[0] for symbols in group_symbols([*kinds, *MARKERS])[1] if symbols[0] >= 0]
    choices = [
        [given] if given is not None else sorts if wish is None else [wish, *sorts]
        for given, wish in zip(fixed, preferred, strict=True)
    ]
    viable = [_viable_states(dfa, choices) for dfa in automata]
    if not all(layers[0][0] for layers in viable):
        return None, 0
    word: list[int] = []
    path = [((0,) * len(automata), iter(choices[0] if choices else ()))]
    dead_ends: set[tuple[int, tuple[int, ...]]] = set()
    steps = 0
    while path and len(word) < len(choices):
        (states, untried), depth = path[-1], len(path)
        if (steps := steps + 1) > limit:
            raise TooLargeError("the search is past its budget")
        if (symbol := next(untried, None)) is None:
            dead_ends.add((depth - 1, path.pop()[0]))
            del word[-1:]
            continue
        targets = tuple(dfa.target(state, symbol) for dfa, state in zip(automata, states, strict=True))
        if (depth, targets) not in dead_ends and all(
            v[depth][t] for v, t in zip(viable, targets, strict=True)
        ):
            word.append(symbol)
            path.append((targets, iter(choices[depth] if depth < len(choices) else ())))
    return word if path else None, steps


def _viable_states(dfa: Dfa, choices: Sequence[Sequence[int]]) -> list[bytes]:
    """A flag for each state, after each number of symbols. The last flag is that of DEAD."""
    import numpy as np  # Here, because it takes longer to import than most commands take to run.

    successors = np.array(dfa.targets)
    flags = np.array([*dfa.accepting, False])
    layers = [flags.tobytes()]
    for symbols in reversed(choices):
        flags[:-1] = flags[successors[:, sorted({dfa.column_of[symbol] for symbol in symbols})]].any(axis=1)
        layers.append(flags.tobytes())
    return layers[::-1]
