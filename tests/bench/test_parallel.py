"""Local processes, and a Dask cluster on this machine."""

import os
import socket
import sys

import distributed
import pytest

from pyslide import ToolError, parallel
from pyslide.bench.results import Results
from pyslide.parallel import run_all
from support import run_pyslide

LOOPBACK = "127.0.0.1"


def local_cluster(workers):
    return distributed.LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        host=LOOPBACK,
        dashboard_address=f"{LOOPBACK}:0",
        worker_dashboard_address=f"{LOOPBACK}:0",
    )


@pytest.fixture(scope="module")
def cluster():
    with local_cluster(1) as started:
        yield started


@pytest.fixture(params=["in this process", "processes", "cluster"])
def place(request):
    if request.param == "cluster":
        return {"jobs": 1, "scheduler": request.getfixturevalue("cluster").scheduler_address}
    return {"jobs": 2 if request.param == "processes" else 1, "scheduler": None}


def test_each_item_is_done_once_and_an_error_comes_back(place):
    assert sorted(run_all(abs, [-3, 1, -1, 2, 1], **place)) == [1, 1, 1, 2, 3]
    with pytest.raises(ValueError, match="'x'"):
        list(run_all(int, ["1", "x"], **place))


def test_a_dead_worker_is_reported():
    with pytest.raises(ToolError, match="a worker process died"):
        list(run_all(os._exit, [1], jobs=2, scheduler=None))


def test_bench_runs_on_the_cluster(cluster, tmp_path):
    before = cluster.scheduler.n_tasks
    words = ["--family", "nurse", "--instances", "own-lex", "--solver", "gecode", "--time-limit", 500]
    words += ["--encoding", "logic", "fused", "--scheduler", cluster.scheduler_address]
    finished = run_pyslide("bench", *words, "-o", tmp_path)
    assert finished.returncode == 0, finished.stderr
    assert [one.status for one in Results(tmp_path / "results.jsonl").records.values()] == ["solved"] * 2
    assert "Evening" in (tmp_path / "pictures" / "nurse-own-lex-small.svg").read_text()
    assert "2 already done" in run_pyslide("bench", *words, "-o", tmp_path).stderr
    assert cluster.scheduler.n_tasks == before + 2


def test_check_runs_on_the_cluster(cluster, tmp_path):
    before = cluster.scheduler.n_tasks
    words = ["--only", "slide_lex_less", "--examples", 2, "--scheduler", cluster.scheduler_address]
    finished = run_pyslide("check", *words, cwd=tmp_path)
    assert finished.returncode == 0, finished.stdout + finished.stderr
    assert finished.stdout.startswith(f"{cluster.scheduler.n_tasks - before} checks, 0 with a fault")


def test_an_unreachable_scheduler_is_reported(monkeypatch):
    monkeypatch.setattr(parallel, "CONNECT_SECONDS", 1)
    with socket.socket() as reserved:
        reserved.bind((LOOPBACK, 0))
        with pytest.raises(ToolError, match="cannot reach the Dask scheduler"):
            list(run_all(abs, [1], jobs=1, scheduler=f"tcp://{LOOPBACK}:{reserved.getsockname()[1]}"))


def test_a_missing_extra_is_named(cluster, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(ToolError, match="its `dask` extra"):
        patch.setitem(sys.modules, "distributed", None)
        list(run_all(abs, [1], jobs=1, scheduler=cluster.scheduler_address))
