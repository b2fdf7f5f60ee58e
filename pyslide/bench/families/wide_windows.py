"""Internal. A window of 30, and 30 values in a window of 5: far too many windows to list."""

from random import Random

from pyslide.bench.family import Encoding, Family, Instance
from pyslide.reference import wide_windows


def planted(values: int, window: int, low: int, up: int, *, rows: int = 5, entries: int = 200) -> Instance:
    """Gives a tenth of the entries of hidden rows that repeat one allowed window."""
    random = Random(1)
    counted = set(range(1, values + 1, 3))
    choices = {True: sorted(counted), False: sorted(set(range(1, values + 1)) - counted)}
    given = []
    for _ in range(rows):
        marked = random.sample(range(window), random.randint(low, up))
        hidden = [random.choice(choices[index % window in marked]) for index in range(entries)]
        given.append([entry if random.random() < 0.1 else 0 for entry in hidden])
    data = {"rows": rows, "entries": entries, "values": values, "window": window, "low": low, "up": up}
    return Instance(
        f"{values}-values-window-{window}", f"{low}to{up}", data | {"counted": counted, "given": given}, True
    )


FAMILY = Family(
    "wide-windows",
    (
        Encoding("logic", "baseline", "baselines/logic.mzn"),
        Encoding("sliding-sum", "baseline", "baselines/standard_sum.mzn"),
        Encoding("native-sequence", "baseline", "baselines/native_sequence.mzn", solvers=("gecode",)),
        Encoding("slide-among", "default", "wide_windows.mzn"),
    ),
    lambda _: [planted(2, 30, 0, 10), planted(2, 30, 12, 15), planted(30, 5, 0, 2), planted(30, 5, 2, 3)],
    wide_windows.faults,
)
