"""Internal. A script that runs a command and writes down its time and peak memory.

    python -I -S meter.py REPORT SECONDS COMMAND...

A child's peak memory starts at its parent's, so the parent has to be a small process like this one.
"""

import os
import signal
import sys
import time


def main(report: str, seconds: str, *command: str) -> int:
    started = time.monotonic()
    # A shell starts a background job with SIGINT ignored, and the command would inherit that.
    child = os.posix_spawn(command[0], command, os.environ, setsigdef=[signal.SIGINT])
    expired = False

    # MiniZinc's own limit leaves out the time spent compiling.
    def expire(*_: object) -> None:
        nonlocal expired
        expired = True
        os.kill(child, signal.SIGINT)

    signal.signal(signal.SIGALRM, expire)
    signal.signal(signal.SIGTERM, lambda *_: os.kill(child, signal.SIGTERM))
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.setitimer(signal.ITIMER_REAL, float(seconds))
    _, status, usage = os.wait4(child, 0)
    signal.setitimer(signal.ITIMER_REAL, 0)
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    with open(report, "w") as file:  # noqa: PTH123 - importing pathlib would add to the memory
        print(time.monotonic() - started, usage.ru_utime + usage.ru_stime, megabytes, file=file)
    return 0 if expired else os.waitstatus_to_exitcode(status)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
