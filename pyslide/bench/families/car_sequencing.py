"""Internal. Car sequencing."""

from functools import cache
from pathlib import Path

from pyslide.bench.family import Data, Encoding, Family, Instance, model_folder, public_files
from pyslide.bench.minimal_automaton import minimal_automaton
from pyslide.formats.answers import read_answers
from pyslide.formats.csplib import read_csplib
from pyslide.pictures import draw_cars
from pyslide.reference import car_sequencing


def instances(public: Path | None) -> list[Instance]:
    if public is None:
        return [Instance("own", "small", read_csplib(model_folder("car-sequencing") / "small.txt"), True)]
    published = public / "carseq" / "answers.csv"
    answers = read_answers(published) if published.exists() else {}
    return [
        Instance(f"{data['cars']}-cars", path.stem, data, answers.get(path.name))
        for path in public_files(public, "carseq/[0-9]*.txt")
        for data in [read_csplib(path)]
    ]


_Recent = tuple[tuple[int, ...], int]


@cache
def automaton(most: int, block: int, total: int) -> Data:
    def step(state: _Recent, symbol: int) -> _Recent | None:
        window, count = (*state[0], symbol - 1), state[1] + symbol - 1
        return (window[1:], count) if sum(window) <= most and count <= total else None

    start: _Recent = ((0,) * (block - 1), 0)
    return minimal_automaton(start, 2, step, lambda state: state[1] == total)


def _with_automata(data: Data) -> Data:
    automata = []
    for option, (most, block) in enumerate(zip(data["most"], data["block"], strict=True)):
        total = sum(cars * needs[option] for cars, needs in zip(data["demand"], data["needs"], strict=True))
        automata.append(automaton(most, block, total))
    return {
        **data,
        "transitions": [row for one in automata for row in one["transitions"]],
        "states": [len(one["transitions"]) for one in automata],
        "accepting": [one["accepting"] for one in automata],
    }


def picture(data: Data, solution: Data) -> str:
    captions = [f"{most} in {block}" for most, block in zip(data["most"], data["block"], strict=True)]
    return draw_cars([data["needs"][car - 1] for car in solution["line"]], names=captions)


FAMILY = Family(
    "car-sequencing",
    (
        Encoding("logic", "baseline", "baselines/logic.mzn"),
        Encoding("sliding-sum", "baseline", "baselines/standard_sum.mzn"),
        Encoding("sliding-among", "baseline", "baselines/standard_among.mzn", since=(2, 10)),
        Encoding("native-sequence", "baseline", "baselines/native_sequence.mzn", solvers=("gecode",)),
        Encoding("regular", "baseline", "baselines/native_regular.mzn", model_data=_with_automata),
        Encoding("prefix-sums", "baseline", "baselines/prefix_sums.mzn"),
        Encoding("slide-among", "default", "car_sequencing.mzn"),
    ),
    instances,
    car_sequencing.faults,
    picture,
)
