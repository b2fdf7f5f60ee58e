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
    def __init__(self, deadline: float) -> None:
        self.deadline = deadline
        self._asked = self._raises = False
        for name in ("SIGINT", "SIGTERM", "SIGBREAK"):
            if hasattr(signal, name):
                signal.signal(getattr(signal, name), self._ask)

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
