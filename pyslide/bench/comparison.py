"""Internal. Groups records so that encodings are compared on the same instances."""

import math
from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

from pyslide.bench.families import FAMILIES
from pyslide.bench.results import Record

Item = TypeVar("Item")
Key = TypeVar("Key", bound=Hashable)


def grouped(items: Iterable[Item], key: Callable[[Item], Key]) -> dict[Key, list[Item]]:
    groups: dict[Key, list[Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def compares_solvers(record: Record) -> bool:
    return record.family in FAMILIES and FAMILIES[record.family].compares_solvers


def compares_encodings(record: Record) -> bool:
    """By solving; the scaling models are only compiled."""
    return record.family != "scaling" and not compares_solvers(record)


def side_by_side(records: list[Record]) -> dict[str, list[Record]]:
    """One solver's records by encoding, on the instances that all ran with the same time limit."""
    by_encoding = grouped(records, lambda record: record.encoding)
    by_trial = grouped(records, _trial)
    return {
        encoding: [record for record in own if len(by_trial[_trial(record)]) == len(by_encoding)]
        for encoding, own in by_encoding.items()
    }


def defaults(records: list[Record]) -> list[str]:
    return list(dict.fromkeys(record.encoding for record in records if record.role == "default"))


def best_of(rivals: list[list[Record]]) -> tuple[list[Record], list[Record]]:
    """The fastest and the one that solves most, which may differ."""
    by_time = sorted(rivals, key=total_seconds)
    return by_time[0], max(by_time, key=solved)


def against_baselines(records: list[Record], encoding: str) -> tuple[list[Record], list[list[Record]]]:
    """The records of one of our encodings, and those of each baseline on the same instances."""
    compared = side_by_side([one for one in records if one.role == "baseline" or one.encoding == encoding])
    return compared.pop(encoding), list(filter(None, compared.values()))


def solved(records: Iterable[Record]) -> int:
    return sum(record.decided for record in records)


def total_seconds(records: Iterable[Record]) -> float:
    return sum(record.charged_seconds for record in records)


def faults(records: list[Record]) -> list[str]:
    """Wrong answers, errors, and answers that contradict each other."""
    found = [
        f"{record.family} {record.group}/{record.instance}, {record.encoding} on {record.solver}: "
        f"{record.status}: {record.message}"
        for record in records
        if record.faulty
    ]
    for (family, group, instance), same in grouped(records, lambda record: record.key[:3]).items():
        # Every solution was verified, and every objective is minimised.
        sound = [record for record in same if record.status != "wrong"]
        witnesses = [record for record in sound if record.status == "solved" or record.objective is not None]
        best = min(witnesses, key=lambda record: record.objective or 0, default=None)
        for record in sound:
            false_optimum = best and record.status == "solved" and record.objective != best.objective
            false_bound = best and best.objective is not None and (record.bound or -math.inf) > best.objective
            if best and (false_optimum or false_bound or record.status == "unsatisfiable"):
                found.append(
                    f"{family} {group}/{instance}, {record.encoding} on {record.solver}: "
                    f"lost a solution that {best.encoding} found on {best.solver}"
                )
    return found


def _trial(record: Record) -> tuple[str, str, float]:
    return record.group, record.instance, record.time_limit
