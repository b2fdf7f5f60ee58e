"""The source of chance for one instance of a constraint, and its sizes."""

import random
from collections.abc import Callable
from typing import Any

Values = dict[str, Any]
Adjustment = Callable[[Values, "Dice"], Values]


class Dice(random.Random):
    """The sizes are drawn once, so that the search for an instance that holds cannot favour tiny ones."""

    def __init__(self, seed: str) -> None:
        super().__init__(seed)
        self.resize(self.choice([0, 1, 2, 3, 3, 4, 4, 5, 5, 6]), self.choice([0, 1, 2, 2, 2, 3, 3]))
        self.width = self.choice([1, 2, 2, 3])
        self.pool = self.choice(
            [[0, 1], [0, 1, 2], [1, 2, 3], [0, 1, 2, 3, 4, 5], [-3, -2, 0, 1, 3], [-1, 0, 1]]
        )

    def resize(self, n: int, m: int) -> None:
        """n items in a collection of variables, and m in a fixed one."""
        self.n, self.m = n, m
        self.rows, self.tasks = m, min(n, 4)

    def some(self, count: int) -> list[int]:
        return self.choices(self.pool, k=count)

    def sizes(self, count: int, least: int = 0) -> list[int]:
        return self.choices([least, 1, 1, 2, 2], k=count)

    def bits(self, count: int) -> list[int]:
        return self.choices([0, 1], self.choice([[1, 1], [1, 6], [6, 1]]), k=count)

    def different(self, count: int) -> list[int]:
        return self.sample(range(min(self.pool), max(self.pool) + 3), count)

    def spaced(self, count: int) -> list[int]:
        return self.sample(range(-2, max(7, 2 * count)), count)

    def arrangement(self, count: int) -> list[int]:
        return self.sample(range(1, count + 1), count)

    def nodes(self, count: int) -> list[int]:
        """An arrangement of 1..count, which also become the values that variables range over."""
        self.pool = list(range(1, max(2, count) + 1))
        return self.arrangement(count)
