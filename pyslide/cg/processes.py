"""What a process that the solver starts needs to do first."""

import multiprocessing
import os
import signal
import threading


def become_helper() -> None:
    """Leaves interrupts and the time limit to the parent, and ends when the parent does."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    parent = multiprocessing.parent_process()
    assert parent is not None

    def follow() -> None:
        parent.join()
        os._exit(1)

    threading.Thread(target=follow, daemon=True).start()
