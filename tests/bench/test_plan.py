from collections import Counter, defaultdict
from importlib import metadata

import pytest

from pyslide import InputError
from pyslide.bench.families import FAMILIES
from pyslide.bench.plan import Selection, planned_runs
from pyslide.bench.session import longest_seconds

CORES = 2


@pytest.mark.parametrize(("quick", "minutes"), [(False, 240), (True, 5)])
def test_the_limits_add_up_to_the_promised_time(quick, minutes, public_data, toolchain):
    runs = planned_runs(Selection(quick=quick), public_data, toolchain)
    assert longest_seconds(runs, CORES) <= 60 * minutes
    assert {run.family for run in runs} == set(FAMILIES)


def test_every_long_line_of_cars_gets_ten_seconds_on_both_solvers(public_data, toolchain):
    runs = planned_runs(Selection(["car-sequencing"]), public_data, toolchain)
    ours = [run for run in runs if (run.instance.group, run.encoding) == ("200-cars", "slide-among")]
    count = sum(path.read_text().startswith("200 ") for path in public_data.glob("carseq/*.txt"))
    found = Counter((run.solver, run.time_limit) for run in ours)
    assert found["gecode", 10] == found["chuffed", 10] == count > 0


@pytest.mark.parametrize("quick", [False, True])
def test_baselines_meet_our_encodings_under_one_limit(quick, public_data, toolchain):
    runs = planned_runs(Selection(quick=quick), public_data, toolchain)
    assert len({run.key for run in runs}) == len(runs)
    limits, roles = defaultdict(set), defaultdict(set)
    for run in (run for run in runs if not FAMILIES[run.family].compares_solvers):
        limits[run.family, run.instance.group, run.solver].add(run.time_limit)
        roles[run.family, run.instance.label, run.solver].add(
            FAMILIES[run.family].encoding(run.encoding).role
        )
    assert all(len(found) == 1 for found in limits.values())
    for (_, label, _), found in roles.items():
        assert "default" in found and ("baseline" in found or label.startswith("200-cars/"))
    assert {run.instance.name for run in runs if run.family == "scaling"} == {"100", "1000"}


def test_solvers_meet_under_one_limit_and_long_runs_wait_to_be_named(public_data, toolchain):
    runs = planned_runs(Selection(["shift-scheduling"], ["predicates", "booleans"]), public_data, toolchain)
    assert sorted((run.instance.label, run.solver, run.time_limit) for run in runs) == sorted(
        (f"minute/{number}", solver, 60)
        for number in range(1, 20, 2)
        for solver in ("slide-cg", "cp-sat", "highs", "chuffed-free")
    )
    (run,) = planned_runs(Selection(["shift-scheduling"], instances=["*/23"]), public_data, toolchain)
    assert (run.solver, run.time_limit, run.instance.best_known) == ("slide-cg", 600, 17428)


def test_only_runs_on_one_core_share_the_machine(toolchain):
    selection = Selection(["nsplib"], solvers=["cp-sat", "chuffed-free"], time_limit=10)
    assert longest_seconds(planned_runs(selection, None, toolchain), CORES) == 10 + 10 / CORES


def test_a_folder_without_the_rosters_serves_the_other_families(public_data, tmp_path, toolchain):
    for name in ("nsplib", "carseq", "rotating-workforce"):
        (tmp_path / name).symlink_to(public_data / name)
    notes = []
    runs = planned_runs(Selection(quick=True), tmp_path, toolchain, notes.append)
    assert set(FAMILIES) - {run.family for run in runs} == {"shift-scheduling", "inrc2"}
    assert [note.split(":")[0] for note in notes] == ["Leaving out shift-scheduling", "Leaving out inrc2"]
    with pytest.raises(InputError, match="holds no inrc2"):
        planned_runs(Selection(["inrc2"]), tmp_path, toolchain)


def test_cp_sat_is_left_out_without_or_tools(toolchain, monkeypatch):
    installed = metadata.version
    monkeypatch.setattr(
        metadata, "version", lambda name: installed(name.replace("ortools", "no-such-package"))
    )
    notes = []
    runs = planned_runs(Selection(["nsplib"]), None, toolchain, notes.append)
    assert runs and "cp-sat" not in {run.solver for run in runs}
    assert "`cpsat` extra" in notes[0]


def test_filters_reach_what_the_plan_leaves_out(toolchain):
    selection = Selection(["block-design"], ["logic"], ["chuffed-free"], ["own/1*"], time_limit=7)
    assert [(*run.key[2:], run.time_limit) for run in planned_runs(selection, None, toolchain)] == [
        (name, "logic", "chuffed-free", 7) for name in ("10-3-6", "13-3-4", "15-3-2")
    ]


@pytest.mark.parametrize(
    ("selection", "message"),
    [
        (Selection(["nurse"], ["slid"]), "no encoding 'slid'; choose from logic"),
        (Selection(["nurse"], instances=["N31*"]), r"no instance matches 'N31\*'.*own-lex"),
        (Selection(["nurse"], ["native-sequence"], ["chuffed"]), "no run that passes these filters"),
    ],
)
def test_a_filter_that_selects_nothing_is_refused(selection, message, toolchain):
    with pytest.raises(InputError, match=message):
        planned_runs(selection, None, toolchain)


def test_a_folder_without_the_public_files_is_refused(tmp_path, toolchain):
    with pytest.raises(InputError, match="holds no nsplib"):
        planned_runs(Selection(), tmp_path, toolchain)
