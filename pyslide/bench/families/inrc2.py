"""Internal. The Second International Nurse Rostering Competition, with all weeks at once."""

from pathlib import Path

from pyslide.bench.family import Data, Encoding, Family, Instance, model_folder, public_files, stored_rules
from pyslide.bench.solvers import THROUGH_MINIZINC
from pyslide.formats import read_inrc2
from pyslide.formats.answers import read_best_known
from pyslide.pictures import draw_roster
from pyslide.reference import inrc2


def instances(public: Path | None) -> list[Instance]:
    """The public ones are those that have a published value."""
    if public is None:
        return [Instance("own", "small", read(model_folder("inrc2") / "small", "0", "0-1"), satisfiable=True)]
    (answers,) = public_files(public, "inrc2/answers.csv")
    return [
        Instance(scenario, f"{history}_{weeks}", read(answers.parent / scenario, history, weeks), True, best)
        for (scenario, history, weeks), best in read_best_known(
            answers, ["scenario", "history", "weeks"]
        ).items()
    ]


def read(folder: Path, history: str, weeks: str) -> Data:
    """From a folder named after its scenario, with the competition's names of files."""
    return read_inrc2(
        folder / f"Sc-{folder.name}.txt",
        folder / f"H0-{folder.name}-{history}.txt",
        *(folder / f"WD-{folder.name}-{week}.txt" for week in weeks.split("-")),
    )


def picture(data: Data, solution: Data) -> str:
    shifts = [[(duty - 1) // data["skills"] + 1 for duty in row] for row in solution["roster"]]
    return draw_roster(shifts, off=data["shifts"] + 1)


FAMILY = Family(
    "inrc2",
    (
        Encoding("predicates", "default", "inrc2.mzn", solvers=THROUGH_MINIZINC),
        Encoding(
            "rules", "variant", "variants/by_rules.mzn", rules=stored_rules("inrc2"), solvers=THROUGH_MINIZINC
        ),
        Encoding("booleans", "baseline", "inrc2", solvers=("cp-sat",)),
    ),
    instances,
    inrc2.faults,
    picture,
    compares_solvers=True,
)
