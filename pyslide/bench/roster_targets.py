"""Internal. The targets of the families that set solvers side by side."""

import math
from collections.abc import Callable, Iterator
from statistics import median

from pyslide.bench.comparison import grouped, solved, total_seconds
from pyslide.bench.results import Record
from pyslide.bench.solver_comparison import by_trial, is_headline, label, percent, quality, trial_of

MEDIAN_GAP, LARGEST_GAP, INRC2_GAP = 0.005, 0.05, 0.03
PROVED = ("1", "3", "11")
LAST_OF_A_QUARTER = 19
WARD_SECONDS = 10
MEGABYTES = 4096
RULE_FILE_EXCESS = 0.01
RULE_FILE_RATIO = 1.25
WARD_SPEEDUP = 10

Finding = tuple[str, str, bool]
"""The target, what was measured, and whether that meets it."""


def findings(records: list[Record]) -> Iterator[Finding]:
    """Of one family. A target is judged on the instances that were run, and says how many those are."""
    ours = list(filter(is_headline, records))
    yield from _TARGETS[records[0].family](ours, records)
    if ours:
        peak = max(run.peak_megabytes or math.inf for run in ours)
        measured = f"{peak:,.0f} MB" if peak < math.inf else "a run left no figure"
        yield f"Peak memory under {MEGABYTES // 1024} GB", measured, peak < MEGABYTES


def _each(target: str, runs: list[Record], holds: Callable[[Record], bool]) -> Iterator[Finding]:
    if runs:
        failing = [label(run) for run in runs if not holds(run)]
        names = f"; not {', '.join(failing)}" if 0 < len(failing) <= 10 else ""
        yield target, f"{len(runs) - len(failing)} of the {len(runs)} run{names}", not failing


def _has_roster(run: Record) -> bool:
    return run.verified_objective is not None


def _gap(run: Record) -> float:
    return math.inf if run.gap is None else run.gap


def _within(target: str, runs: list[Record], gap: float) -> Iterator[Finding]:
    return _each(target, [run for run in runs if run.best_known], lambda run: _gap(run) <= gap)


def _shift_scheduling(ours: list[Record], records: list[Record]) -> Iterator[Finding]:
    minute = [run for run in ours if run.group == "minute" and run.time_limit <= 60]
    longer = [run for run in ours if run.group == "ten-minutes" and run.time_limit <= 600]
    peer = by_trial(records, "cp-sat")
    yield from _each("A roster for each in a minute", minute, _has_roster)
    yield from _each(
        "None worse than CP-SAT's",
        [run for run in minute if trial_of(run) in peer],
        lambda run: _has_roster(run) and quality(run) <= quality(peer[trial_of(run)]),
    )
    if gaps := [_gap(run) for run in minute if run.best_known]:
        middle = median(gaps)
        measured = percent(middle) if middle < math.inf else "too few rosters"
        yield (
            f"Median gap at most {MEDIAN_GAP:.1%}",
            f"{measured}, of the {len(gaps)} run",
            middle <= MEDIAN_GAP,
        )
    easy = [run for run in minute if run.instance in PROVED]
    yield from _each(f"Instances {', '.join(PROVED)} proved optimal", easy, lambda run: run.decided)
    yield from _rule_file(minute, records)
    yield from _within(f"Aim: each gap at most {LARGEST_GAP:.0%} in a minute", minute, LARGEST_GAP)
    short = [run for run in longer if int(run.instance) <= LAST_OF_A_QUARTER]
    yield from _within("Aim: the best known value on 13 to 19 in ten minutes", short, 0)
    yield from _each(
        "Aim: a roster for half a year and a year in ten minutes",
        [run for run in longer if run not in short],
        _has_roster,
    )


def _rule_file(ours: list[Record], records: list[Record]) -> Iterator[Finding]:
    from_rules = by_trial(records, "slide-cg", "rules")
    if compared := [run for run in ours if trial_of(run) in from_rules and _has_roster(run)]:
        excess = median(quality(from_rules[trial_of(run)]) / max(quality(run), 1) - 1 for run in compared)
        rosters = sum(_has_roster(from_rules[trial_of(run)]) for run in compared)
        yield (
            f"From the rule file: as many rosters, and at the median at most {RULE_FILE_EXCESS:.0%} worse",
            f"{rosters} of the {len(compared)} run" + (f"; {excess:+.2%}" if excess < math.inf else ""),
            rosters == len(compared) and excess <= RULE_FILE_EXCESS,
        )


def _inrc2(ours: list[Record], _: list[Record]) -> Iterator[Finding]:
    yield from _within("The published values of n005w4", [run for run in ours if run.group == "n005w4"], 0)
    thirty = [run for run in ours if run.group == "n030w4" and run.time_limit <= 300]
    yield from _within(f"Aim: n030w4 within {INRC2_GAP:.0%} in five minutes", thirty, INRC2_GAP)


def _nsplib(ours: list[Record], _: list[Record]) -> Iterator[Finding]:
    return _each(
        f"Each ward solved or refuted within {WARD_SECONDS} s",
        ours,
        lambda run: run.decided and run.seconds <= WARD_SECONDS,
    )


def _contract_ward(ours: list[Record], records: list[Record]) -> Iterator[Finding]:
    rules, logic = (by_trial(records, "chuffed-free", encoding) for encoding in ("rules", "logic"))
    if trials := rules.keys() & logic.keys():
        own, plain = ([runs[trial] for trial in trials] for runs in (rules, logic))
        ratio = total_seconds(own) / total_seconds(plain)
        yield (
            f"On Chuffed, the rule file within {RULE_FILE_RATIO} times plain logic",
            f"{ratio:.2f} times; solved {solved(own)} against {solved(plain)}, of {len(own)}",
            ratio <= RULE_FILE_RATIO and solved(own) > 0,
        )
    large = {trial_of(run): run for run in ours if run.group == "40-nurses"}
    logic_runs = [run for run in records if run.encoding == "logic" and trial_of(run) in large]
    if fastest := {
        trial: min(run.charged_seconds for run in runs)
        for trial, runs in grouped(logic_runs, trial_of).items()
    }:
        speedup = sum(fastest.values()) / total_seconds(large[trial] for trial in fastest)
        yield (
            f"Aim: at 40 nurses, {WARD_SPEEDUP} times as fast as plain logic",
            f"{speedup:.1f} times, on the {len(fastest)} run",
            speedup >= WARD_SPEEDUP,
        )


_TARGETS: dict[str, Callable[[list[Record], list[Record]], Iterator[Finding]]] = {
    "shift-scheduling": _shift_scheduling,
    "inrc2": _inrc2,
    "nsplib": _nsplib,
    "contract-ward": _contract_ward,
}
