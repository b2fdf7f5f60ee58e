"""Internal. The project's speed targets, judged on measured records."""

from collections.abc import Iterator
from typing import NamedTuple

from pyslide.bench import roster_targets
from pyslide.bench.comparison import (
    against_baselines,
    best_of,
    compares_solvers,
    defaults,
    grouped,
    side_by_side,
    solved,
    total_seconds,
)
from pyslide.bench.results import Record

TIME_RATIO = 1.1
CAR_SECONDS = 10
GROWTH = 12


class Verdict(NamedTuple):
    target: str
    family: str
    solver: str
    encoding: str
    """Both are empty where the family compares solvers."""
    measured: str
    met: bool

    @property
    def outcome(self) -> str:
        return "met" if self.met else "missed"


def verdicts(records: list[Record]) -> list[Verdict]:
    found: list[Verdict] = []
    for family, runs in grouped(filter(compares_solvers, records), lambda record: record.family).items():
        found += [
            Verdict(target, family, "", "", measured, met)
            for target, measured, met in roster_targets.findings(runs)
        ]
    others = (record for record in records if not compares_solvers(record))
    for (family, solver), runs in grouped(others, lambda record: (record.family, record.solver)).items():
        judges = [_growth] if family == "scaling" else [_against_the_best, *_OWN_TARGETS.get(family, ())]
        for encoding in defaults(runs):
            found += [
                Verdict(target, family, solver, encoding, measured, met)
                for judge in judges
                for target, measured, met in judge(runs, encoding)
            ]
    return found


_Findings = Iterator[tuple[str, str, bool]]


def _against_the_best(runs: list[Record], encoding: str) -> _Findings:
    ours, rivals = against_baselines(runs, encoding)
    if rivals:
        fastest, most = best_of(rivals)
        by = "" if most is fastest else f" by {most[0].encoding}"
        ratio = total_seconds(ours) / total_seconds(fastest)
        yield (
            f"Within {TIME_RATIO} times the best baseline's total time, and no fewer solved",
            f"{ratio:.2f} times {fastest[0].encoding}; "
            f"solved {solved(ours)} against {solved(most)}{by}, of {len(ours)}",
            ratio <= TIME_RATIO and solved(ours) >= solved(most) and solved(ours) > 0,
        )


def _pair(runs: list[Record], encoding: str, rival: str) -> tuple[list[Record], list[Record]]:
    both = side_by_side([run for run in runs if run.encoding in (encoding, rival)])
    return (both[encoding], both[rival]) if len(both) == 2 else ([], [])


def _against_logic(runs: list[Record], encoding: str) -> _Findings:
    ours, logic = _pair(runs, encoding, "logic")
    # Under a fixed search Chuffed fails about as often with any encoding of a row, so it has no such target.
    if ours and ours[0].solver != "chuffed":
        ratio = total_seconds(ours) / total_seconds(logic)
        yield (
            "More solved than plain logic, in less total time",
            f"{ratio:.2f} times logic; solved {solved(ours)} against {solved(logic)}, of {len(ours)}",
            ratio < 1 and solved(ours) > solved(logic),
        )


def _every_long_line(runs: list[Record], encoding: str) -> _Findings:
    ours = [run for run in runs if (run.group, run.encoding) == ("200-cars", encoding)]
    if ours:
        quick = [run.seconds for run in ours if run.decided and run.seconds <= CAR_SECONDS]
        slowest = f", the slowest in {max(quick):.2f} s" if quick else ""
        yield (
            f"Every 200-car instance within {CAR_SECONDS} s",
            f"solved {len(quick)} of the {len(ours)} run{slowest}",
            len(quick) == len(ours),
        )


def _against_lex(runs: list[Record], encoding: str) -> _Findings:
    ours, native = _pair(runs, encoding, "standard-lex")
    if ours:
        ratio = total_seconds(ours) / total_seconds(native)
        target = f"Within {TIME_RATIO} times the solver's own lex"
        yield target, f"{ratio:.2f} times", ratio <= TIME_RATIO and solved(ours) > 0


def _growth(runs: list[Record], encoding: str) -> _Findings:
    by_horizon = {run.instance: run for run in runs if run.encoding == encoding}
    if {"100", "1000"} <= by_horizon.keys():
        target = f"At ten times the horizon, compile time and memory grow at most {GROWTH} times"
        short, long = by_horizon["100"], by_horizon["1000"]
        if short.compile_seconds and long.compile_seconds and short.peak_megabytes and long.peak_megabytes:
            time, memory = (
                long.compile_seconds / short.compile_seconds,
                long.peak_megabytes / short.peak_megabytes,
            )
            yield target, f"time {time:.1f} times, memory {memory:.1f} times", max(time, memory) <= GROWTH
        else:
            yield target, "did not compile in time", False


_OWN_TARGETS = {
    "nurse": (_against_logic,),
    "car-sequencing": (_every_long_line,),
    "block-design": (_against_lex,),
}
