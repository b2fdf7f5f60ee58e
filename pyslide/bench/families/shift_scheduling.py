"""Internal. The shift scheduling instances of Curtois and Qu."""

from pathlib import Path

from pyslide.bench.family import Data, Encoding, Family, Instance, model_folder, public_files
from pyslide.bench.solvers import THROUGH_MINIZINC
from pyslide.formats import read_shift_scheduling
from pyslide.formats.answers import read_best_known
from pyslide.formats.toml import rule_file_text
from pyslide.pictures import draw_roster
from pyslide.reference import shift_scheduling

# The numbers of the instances in each group. Those from 20 on cover half a year or more.
GROUPS = {"minute": range(1, 20), "ten-minutes": range(13, 25)}
_LIMITS = ("least_minutes", "most_minutes", "shortest_work", "longest_work", "shortest_rest", "most_weekends")


def instances(public: Path | None) -> list[Instance]:
    if public is None:
        small = read_shift_scheduling(model_folder("shift-scheduling") / "small.txt")
        return [Instance("own", "small", small, satisfiable=True)]
    paths = {path.name: path for path in public_files(public, "shift-scheduling/Instance*.txt")}
    answers = public / "shift-scheduling" / "answers.csv"
    best = read_best_known(answers, ["file"]) if answers.exists() else {}
    return [
        Instance(group, str(number), read_shift_scheduling(paths[name]), True, best.get((name,)))
        for group, numbers in GROUPS.items()
        for number in numbers
        if (name := f"Instance{number}.txt") in paths
    ]


def rules(data: Data) -> str:
    """The family's rules.toml, for the shifts of this instance. It states the contracts of all the staff."""
    shifts = [f"S{number}" for number in range(1, data["shifts"] + 1)]
    banned = [
        [a, shifts[b - 1]]
        for a, later in zip(shifts, data["cannot_follow"], strict=True)
        for b in sorted(later)
    ]
    head = {
        "name": "contract",
        "values": [*shifts, "Off"],
        "parameters": [*_LIMITS, *(f"most_{shift}" for shift in shifts)],
        "attributes.minutes": data["minutes"],
    }
    tables: list[Data] = [
        *([{"forbid": banned}] if banned else []),
        {"sum": "minutes", "min": "least_minutes", "max": "most_minutes"},
        {"run": shifts, "min": "shortest_work", "max": "longest_work", "ends": "open"},
        {"run": ["Off"], "min": "shortest_rest", "ends": "open"},
        {"weekends": shifts, "max": "most_weekends"},
        *({"count": [shift], "max": f"most_{shift}"} for shift in shifts),
    ]
    return rule_file_text(head, tables)


def posting(data: Data) -> str:
    limits = [f"{name}[p]" for name in _LIMITS] + [f"most_shifts[p, {s + 1}]" for s in range(data["shifts"])]
    call = f"contract(roster[p, ..], {', '.join(limits)})"
    return f'include "contract.mzn";\nconstraint forall(p in Person)({call});\n'


def picture(data: Data, solution: Data) -> str:
    return draw_roster(solution["roster"], off=data["shifts"] + 1)


FAMILY = Family(
    "shift-scheduling",
    (
        Encoding("predicates", "default", "shift_scheduling.mzn", solvers=THROUGH_MINIZINC),
        Encoding("rules", "variant", "problem.mzn", rules=rules, posting=posting, solvers=THROUGH_MINIZINC),
        Encoding("booleans", "baseline", "shift_scheduling", solvers=("cp-sat",)),
    ),
    instances,
    shift_scheduling.faults,
    picture,
    compares_solvers=True,
)
