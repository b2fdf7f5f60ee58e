import pytest

from pyslide.bench.runner import Outcome, best_try


@pytest.mark.parametrize(
    ("times", "limit", "kept", "unused"),
    [
        ([0.5, 0.3, 0.4, 0.1], 10, 0.3, 1),
        ([0.5, None, 0.6], 10, 0.5, 0),
        ([2.5, 0.1], 300, 2.5, 1),
        ([0.5, 0.1], 1, 0.5, 1),
        ([None, 0.1], 10, 10, 1),
    ],
)
def test_only_a_short_run_is_repeated_and_the_fastest_counts(record, times, limit, kept, unused):
    tries = (Outcome(record("logic", 1, seconds, time_limit=limit)) for seconds in times)
    assert best_try(lambda: next(tries)).record.charged_seconds == kept
    assert len(list(tries)) == unused


@pytest.mark.parametrize("status", ["wrong", "error"])
def test_a_good_try_hides_no_fault(record, status):
    tries = (Outcome(record("fused", 1, 0.5, status=one)) for one in ("solved", status, "solved"))
    assert best_try(lambda: next(tries)).record.status == status
