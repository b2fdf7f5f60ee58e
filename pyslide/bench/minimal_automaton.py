"""Internal. Minimal automata for the baselines, which must owe nothing to the library or the generator."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

State = TypeVar("State", bound=Hashable)


def minimal_automaton(
    start: State,
    symbols: int,
    step: Callable[[State, int], State | None],
    accepts: Callable[[State], bool] = lambda _: True,
) -> dict[str, Any]:
    """`transitions` and `accepting` for MiniZinc's `regular`, over 1..symbols, starting in state 1."""
    states = [start]
    number = {start: 1}
    rows = [[0] * symbols]  # State 0 rejects for good.
    for state in states:
        targets = [step(state, symbol) for symbol in range(1, symbols + 1)]
        for target in targets:
            if target is not None and target not in number:
                states.append(target)
                number[target] = len(states)
        rows.append([0 if target is None else number[target] for target in targets])

    final = [False, *map(accepts, states)]
    group = [int(is_final) for is_final in final]
    while True:
        seen: dict[tuple[int, ...], int] = {}
        finer = [
            seen.setdefault((group[index], *(group[target] for target in row)), len(seen))
            for index, row in enumerate(rows)
        ]
        if finer == group:
            break
        group = finer
    if group[1] == 0:
        return {"transitions": [[0] * symbols], "accepting": set()}
    merged = {group[index]: [group[target] for target in row] for index, row in enumerate(rows)}
    return {
        "transitions": [merged[index] for index in range(1, len(merged))],
        "accepting": {group[index] for index, is_final in enumerate(final) if is_final},
    }
