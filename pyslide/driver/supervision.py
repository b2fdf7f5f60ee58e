"""Solves an instance through the `minizinc` package, with MiniZinc under our supervision.

The package builds the command, follows the status and decodes the solutions. Alone, it would leave a solver
running when Python is killed, wait for one that overstays, and drop the call stack of an error. So we start
the process, and the package reads it through a `Stream`.
"""

import asyncio
import contextlib
import queue
import threading
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

from pyslide.driver import process
from pyslide.driver.instance import Driver, Instance, Words
from pyslide.driver.package import minizinc
from pyslide.driver.stream import Stream
from pyslide.driver.toolchain import Toolchain

_SECONDS_BETWEEN_LOOKS = 0.1
# Bounds the memory of an endless enumeration whose reader is slow.
_RESULTS_WAITING = 100


class UnanalysedInstance(Instance):
    """Spares the package's first run of MiniZinc, which would count against the time limit.

    That run only finds the fields of a solution class, and the method. We keep dictionaries.
    """

    output_type = dict

    def analyse(self) -> None:
        self._method_cache = minizinc.Method.SATISFY
        self._has_output_item_cache = False


class Supervisor(Driver):
    """The driver of one run."""

    def __init__(
        self, toolchain: Toolchain, solver: str, flags: Sequence[str], stream: Stream, log: Path
    ) -> None:
        super().__init__(toolchain, solver, flags)
        self._stream = stream
        self._log = log
        self._timeout: float | None = None
        self._cleanup = contextlib.ExitStack()
        self._running: process.Running | None = None
        self._settled = threading.Event()
        """Set once the process has started, or never will."""

    def solve(
        self,
        instance: Instance,
        options: dict[str, Any],
        timeout: float | None,
        on_result: Callable[[minizinc.Result | None], None],
    ) -> process.Finished:
        """`on_result` also gets None, several times a second.

        The package runs in a thread, since a notebook already has an event loop in this one.
        """
        self._timeout = timeout
        results: queue.Queue[minizinc.Result | None] = queue.Queue(_RESULTS_WAITING)
        done = threading.Event()
        failures: list[Exception] = []

        async def collect() -> None:
            try:
                async for result in instance.solutions(**options):
                    results.put(result)
            except Exception as error:
                failures.append(error)
            finally:
                self._settled.set()
                done.set()
                with contextlib.suppress(queue.Full):
                    results.put_nowait(None)

        def follow(take: Callable[[minizinc.Result | None], None]) -> None:
            while not (done.is_set() and results.empty()):
                try:
                    result = results.get(timeout=_SECONDS_BETWEEN_LOOKS)
                except queue.Empty:
                    result = None
                take(result)

        with self._cleanup:
            threading.Thread(target=lambda: asyncio.run(collect()), daemon=True).start()
            try:
                follow(on_result)
            except KeyboardInterrupt:
                if running := self._process():
                    running.interrupt()
                follow(on_result)
                raise
            finally:
                if running := self._process():
                    running.stop()
                follow(lambda _: None)
            finished = running.finished() if running else None
        # The package also raises for an exit status or a status of ERROR, of which the caller can say more.
        if finished is None or (failures and not isinstance(failures[0], minizinc.MiniZincError)):
            raise failures[0]
        return finished

    def _process(self) -> process.Running | None:
        self._settled.wait()
        return self._running

    async def _create_process(self, args: Words, solver: str | None = None) -> Any:
        if self._stream.as_text:
            # The package always asks for values, and MiniZinc then prints no text for a model without output.
            args = [word for word in args if word not in ("--output-mode", "json", "--output-objective")]
        command = [*self.command, "--json-stream", *self.flags, *args]
        self._running = self._cleanup.enter_context(
            process.started(command, timeout=self._timeout, log=self._log)
        )
        self._settled.set()
        return _Process(self._running, self._stream)


class _Process:
    """As much of an asyncio process as the package uses. It may block, having the event loop to itself."""

    def __init__(self, running: process.Running, stream: Stream) -> None:
        self.pid = running.child.pid
        self.stdout = _Reader(filter(None, map(stream.feed, running.lines())))
        self.stderr = asyncio.StreamReader()
        self.stderr.feed_eof()
        self.terminate = running.stop
        self._child = running.child

    async def wait(self) -> int:
        return self._child.wait()


class _Reader(asyncio.StreamReader):
    def __init__(self, lines: Iterator[bytes]) -> None:
        super().__init__()
        self._lines = lines

    async def readuntil(self, separator: Any = b"\n") -> bytes:
        for line in self._lines:
            return line
        raise asyncio.IncompleteReadError(b"", None)
