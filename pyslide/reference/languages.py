"""Internal. What the automaton constraints mean. Transitions map (state, value); 0 is no state."""

import itertools
from collections.abc import Collection, Iterator, Mapping, Sequence

Transitions = Mapping[tuple[int, int], int]


def states(x: Sequence[int], d: Transitions, q0: int) -> list[int]:
    run = [q0]
    for value in x:
        run.append(d.get((run[-1], value), 0))
    return run


def accepts(x: Sequence[int], d: Transitions, q0: int, final: Collection[int]) -> bool:
    return states(x, d, q0)[-1] in final


def nfa_accepts(
    x: Sequence[int], d: Mapping[tuple[int, int], Collection[int]], state: int, final: Collection[int]
) -> bool:
    if not x:
        return state in final
    return any(nfa_accepts(x[1:], d, following, final) for following in d.get((state, x[0]), ()))


def run_cost(x: Sequence[int], d: Transitions, q0: int, costs: Transitions) -> int:
    return sum(costs[move] for move in zip(states(x, d, q0), x, strict=False) if d.get(move))


def words(length: int, d: Transitions, q0: int, final: Collection[int]) -> Iterator[tuple[int, ...]]:
    alphabet = sorted({value for _, value in d})
    return (word for word in itertools.product(alphabet, repeat=length) if accepts(word, d, q0, final))


def hamming_distance(x: Sequence[int], d: Transitions, q0: int, final: Collection[int]) -> int | None:
    differences = (sum(a != b for a, b in zip(x, word, strict=True)) for word in words(len(x), d, q0, final))
    return min(differences, default=None)


def edit_distance(x: Sequence[int], d: Transitions, q0: int, final: Collection[int]) -> int | None:
    """Tries ever more edits. Deleting x and inserting a shortest word bounds the number needed."""
    alphabet = {value for _, value in d}
    state_count = len({state for state, _ in d})
    if not any(any(True for _ in words(length, d, q0, final)) for length in range(state_count + 1)):
        return None
    edited, distance = {tuple(x)}, 0
    while not any(accepts(word, d, q0, final) for word in edited):
        distance += 1
        edited = {
            word[:place] + inserted + word[place + removed :]
            for word in edited
            for place in range(len(word) + 1)
            for removed in (0, 1)
            for inserted in [(), *((value,) for value in alphabet)]
        }
    return distance
