"""Internal. A script that runs a command and writes down its time and peak memory.

    python -I -S meter.py REPORT SECONDS largest|sum COMMAND...

A child's peak memory starts at its parent's, so the parent has to be a small process like this one.
The peak is that of the largest process or, with `sum`, of all the command's processes together.
"""

import os
import signal
import sys
import threading
import time

_SAMPLE_SECONDS = 0.5


def resident_megabytes(root: int) -> float:
    """Of a process and its descendants, with shared pages counted in each. Known only on Linux."""
    parents, pages = {}, {}
    for name in filter(str.isdigit, os.listdir("/proc") if sys.platform == "linux" else ()):  # noqa: PTH208
        try:
            with open(f"/proc/{name}/stat", "rb") as file:  # noqa: PTH123
                fields = file.read().rpartition(b")")[2].split()
            parents[int(name)], pages[int(name)] = int(fields[1]), int(fields[21])
        except (OSError, IndexError):
            continue  # It has just ended.
    family = [root]
    for member in family:
        family += [child for child, parent in parents.items() if parent == member]
    return sum(pages.get(member, 0) for member in family) * os.sysconf("SC_PAGE_SIZE") / 2**20


def main(report: str, seconds: str, memory: str, *command: str) -> int:
    started = time.monotonic()
    # A shell starts a background job with SIGINT ignored, and the command would inherit that.
    child = os.posix_spawn(command[0], command, os.environ, setsigdef=[signal.SIGINT])
    expired = False
    samples = [0.0]

    def sample() -> None:
        while True:
            time.sleep(_SAMPLE_SECONDS)
            samples.append(resident_megabytes(child))

    if memory == "sum":
        threading.Thread(target=sample, daemon=True).start()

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
    megabytes = max(*samples, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))
    with open(report, "a") as file:  # noqa: PTH123 - importing pathlib would add to the memory
        print(time.monotonic() - started, usage.ru_utime + usage.ru_stime, megabytes, file=file)
    return 0 if expired else os.waitstatus_to_exitcode(status)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
