"""Internal. The shift scheduling instances of Curtois and Qu."""

from pathlib import Path

from pyslide.bench.family import Data, Encoding, Family, Instance, model_folder, public_files
from pyslide.bench.solvers import THROUGH_MINIZINC
from pyslide.formats import read_shift_scheduling
from pyslide.formats.answers import read_best_known
from pyslide.pictures import draw_roster
from pyslide.reference import shift_scheduling

# The numbers of the instances in each group. Those from 20 on cover half a year or more.
GROUPS = {"minute": range(1, 20), "ten-minutes": range(13, 25)}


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


def picture(data: Data, solution: Data) -> str:
    return draw_roster(solution["roster"], off=data["shifts"] + 1)


FAMILY = Family(
    "shift-scheduling",
    (
        Encoding("predicates", "default", "shift_scheduling.mzn", solvers=THROUGH_MINIZINC),
        Encoding("booleans", "baseline", "shift_scheduling", solvers=("cp-sat",)),
    ),
    instances,
    shift_scheduling.faults,
    picture,
    compares_solvers=True,
)
