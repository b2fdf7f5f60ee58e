"""The time limit and interrupts. Either ends the run in good order, with the best solution printed."""

import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType


class Stopped(BaseException):
    """Breaks off work that does not watch the clock itself."""


class Stop:
    """Takes over the signals within a `with` block."""

    def __init__(self, deadline: float) -> None:
        self.deadline = deadline
        self._asked = self._raises = False

    def __enter__(self) -> "Stop":
        names = ("SIGINT", "SIGTERM", "SIGBREAK")
        numbers = [getattr(signal, name) for name in names if hasattr(signal, name)]
        self._handlers = {number: signal.signal(number, self._ask) for number in numbers}
        return self

    def __exit__(self, *_: object) -> None:
        for number, handler in self._handlers.items():
            signal.signal(number, handler)

    def is_due(self, margin: float = 0) -> bool:
        return self._asked or time.monotonic() + margin >= self.deadline

    @contextmanager
    def interrupting(self) -> Iterator[None]:
        """Raises Stopped within the block when the time is up."""
        if self.is_due():
            raise Stopped
        timer = threading.Timer(
            min(self.deadline - time.monotonic(), 1e6), signal.raise_signal, [signal.SIGINT]
        )
        timer.daemon = True
        timer.start()
        self._raises = True
        try:
            yield
        finally:
            self._raises = False
            timer.cancel()

    def _ask(self, number: int, frame: FrameType | None) -> None:
        self._asked = True
        if self._raises:
            self._raises = False
            raise Stopped
