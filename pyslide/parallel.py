"""Runs one function over many items, on local processes or on a Dask cluster."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import FIRST_COMPLETED, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from importlib import import_module
from itertools import islice
from typing import NoReturn, TypeVar

from pyslide.errors import InputError, ToolError

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

CONNECT_SECONDS = 10


def run_all(
    function: Callable[[Item], Outcome], items: Iterable[Item], *, jobs: int, scheduler: str | None
) -> Generator[Outcome, None, None]:
    """Yields `function(item)` for each item, in the order of finishing. Both must be picklable.

    `scheduler` is the address of a Dask scheduler, whose workers then set the pace in place of `jobs`.
    An exception in `function` is raised here. Closing the iterator cancels the remaining work.
    """
    if jobs < 1:
        raise InputError(f"the number of jobs must be at least 1, not {jobs}")
    if scheduler is not None:
        return _on_cluster(function, items, scheduler)
    if jobs == 1:
        return (function(item) for item in items)
    return _on_processes(function, items, jobs)


def _on_processes(
    function: Callable[[Item], Outcome], items: Iterable[Item], jobs: int
) -> Generator[Outcome, None, None]:
    waiting = iter(items)
    others = set(multiprocessing.active_children())
    # Forking is unsafe here: a progress bar runs a thread.
    with ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _prepare_worker) as pool:
        running = {pool.submit(_call, function, item) for item in islice(waiting, jobs)}
        workers = set(multiprocessing.active_children()) - others
        try:
            while running:
                done, running = wait(running, return_when=FIRST_COMPLETED)
                running |= {pool.submit(_call, function, item) for item in islice(waiting, len(done))}
                for future in done:
                    yield future.result()
        except BrokenProcessPool as error:
            raise ToolError("a worker process died, perhaps for lack of memory; try fewer jobs") from error
        finally:
            if running:
                for worker in workers:
                    worker.terminate()


class _Stopped(SystemExit):
    """Unwinds a worker, so that the programs it started are ended too."""


def _prepare_worker() -> None:
    def stop(*_: object) -> NoReturn:
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        raise _Stopped

    def stop_with_parent() -> None:
        parent = multiprocessing.parent_process()
        assert parent is not None
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)

    signal.signal(signal.SIGTERM, stop)
    # The parent answers Ctrl-C. SIG_IGN would be inherited by the solvers.
    signal.signal(signal.SIGINT, lambda *_: None)
    threading.Thread(target=stop_with_parent, daemon=True).start()


def _call(function: Callable[[Item], Outcome], item: Item) -> Outcome:
    try:
        return function(item)
    except _Stopped:
        # The pool would catch the exception and keep this worker alive.
        os._exit(1)


def _on_cluster(
    function: Callable[[Item], Outcome], items: Iterable[Item], address: str
) -> Generator[Outcome, None, None]:
    try:
        distributed = import_module("distributed")
    except ImportError as error:
        raise ToolError("a scheduler needs Dask: install minizinc-slide with its `dask` extra") from error
    try:
        client = distributed.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise ToolError(f"cannot reach the Dask scheduler at {address}: {error}") from error
    with client:
        try:
            client.wait_for_workers(1, timeout=CONNECT_SECONDS)
        except TimeoutError as error:
            raise ToolError(f"the Dask scheduler at {address} has no workers") from error
        futures = [client.submit(function, item, pure=False) for item in items]
        try:
            for future in distributed.as_completed(futures, loop=client.loop):
                yield future.result()
        except (distributed.KilledWorker, distributed.client.FutureCancelledError) as error:
            raise ToolError(f"the Dask cluster at {address} lost a task: {error}") from error
