import pytest

from pyslide.bench.results import Record


@pytest.fixture
def record():
    """Makes a record. Encodings called logic, regular or standard-lex are baselines."""

    def make(encoding, instance, seconds=None, **changes):
        fields = {
            "family": "nurse",
            "group": "N30-random",
            "instance": str(instance),
            "encoding": encoding,
            "role": "baseline" if encoding in ("logic", "regular", "standard-lex") else "default",
            "solver": "gecode",
            "time_limit": 10,
            "fingerprint": "",
            "machine": "an abacus",
            "tools": "MiniZinc 2.9.2, Gecode 6.3.0",
            "status": "timeout" if seconds is None else "solved",
            "seconds": seconds or 10.3,
        }
        return Record(**fields | changes)

    return make


@pytest.fixture
def roster_run(record):
    """Makes a record of a minute of shift scheduling, whose best known value is 1,000."""

    def make(solver, instance, objective, seconds=None, **changes):
        fields = {
            "family": "shift-scheduling",
            "group": "minute",
            "solver": solver,
            "encoding": "booleans" if solver == "cp-sat" else "predicates",
            "role": "baseline" if solver == "cp-sat" else "default",
            "time_limit": 60,
            "objective": objective,
            "best_known": 1000,
            "peak_megabytes": 300,
        }
        return record(instance=instance, seconds=seconds, **fields | changes)

    return make
