"""Internal. Rotating workforce scheduling, which measures rules on a cyclic sequence."""

from functools import partial
from pathlib import Path
from typing import NamedTuple

from pyslide.bench.family import Data, Encoding, Family, Instance, model_folder, public_files
from pyslide.bench.minimal_automaton import minimal_automaton
from pyslide.formats.workforce import read_workforce
from pyslide.formats.workforce_rules import workforce_rules
from pyslide.reference import rotating_workforce


def instances(public: Path | None) -> list[Instance]:
    if public is None:
        group, paths = "own", [model_folder("rotating-workforce") / "small.dzn"]
    else:
        group, paths = "public", public_files(public, "rotating-workforce/*.dzn")
    return [Instance(group, path.stem, read_workforce(path)) for path in paths]


class _Recent(NamedTuple):
    shift: int = 0
    days_on_shift: int = 0
    days_in_block: int = 0
    """A block is a run of work, or of days off."""
    before_rest: int = 0
    """The shift that came before a first day off."""
    first_run: bool = True
    first_block: bool = True


def _step(data: Data, recent: _Recent, shift: int) -> _Recent | None:
    off = data["numberShifts"] + 1
    shortest = [0, *data["minDaysShift"], data["minDaysOff"]]
    longest = [0, *data["maxDaysShift"], data["maxDaysOff"]]
    new_run = recent.shift not in (0, shift)
    new_block = new_run and off in (recent.shift, shift)
    following = _Recent(
        shift,
        1 if new_run else recent.days_on_shift + 1,
        1 if new_block else recent.days_in_block + 1,
        recent.shift if new_run and shift == off else 0,
        recent.first_run and not new_run,
        recent.first_block and not new_block,
    )
    breaks_a_rule = (
        [recent.shift, shift] in data["forbiddenShifts2"]
        or [recent.before_rest, shift] in data["forbiddenShifts3"]
        or following.days_on_shift > longest[shift]
        or (shift != off and following.days_in_block > data["maxDaysWork"])
        or (new_run and not recent.first_run and recent.days_on_shift < shortest[recent.shift])
        or (following.before_rest and not recent.first_block and recent.days_in_block < data["minDaysWork"])
    )
    return None if breaks_a_rule else following


def _numbers_only(data: Data) -> Data:
    return {**data, "shiftNames": []}


def _with_automaton(data: Data) -> Data:
    automaton = minimal_automaton(_Recent(), data["numberShifts"] + 1, partial(_step, data))
    return {**_numbers_only(data), **automaton}


FAMILY = Family(
    "rotating-workforce",
    (
        Encoding("logic", "baseline", "baselines/logic.mzn", model_data=_numbers_only),
        Encoding("regular", "baseline", "baselines/native_regular.mzn", model_data=_with_automaton),
        Encoding("stretches", "variant", "variants/stretches.mzn", model_data=_numbers_only),
        Encoding(
            "fused", "default", "rotating_workforce.mzn", rules=workforce_rules, model_data=_numbers_only
        ),
    ),
    instances,
    rotating_workforce.faults,
)
