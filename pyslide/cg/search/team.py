"""Runs searchers in processes of their own, so that they use every core and can be stopped at any moment."""

import multiprocessing
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from multiprocessing.connection import Connection, wait
from typing import Any

from pyslide.cg.master.decomposition import Decomposition
from pyslide.cg.outcomes import Unsupported
from pyslide.cg.processes import become_helper
from pyslide.cg.search.board import Board
from pyslide.cg.search.network import Network
from pyslide.cg.search.searcher import Searcher

# Forked processes share the network. Elsewhere forking is unsafe or missing, and each gets a copy.
_START_METHOD = "fork" if sys.platform == "linux" else "spawn"


class Team:
    def __init__(self, board: Board) -> None:
        self.board = board
        self.lines: list[Any] = []
        self.failure = ""

    def wait(self, seconds: float) -> None:
        """Returns early when a searcher ends. Raises Unsupported when they can go no further."""
        for line in wait(self.lines, seconds):
            receiver = self.lines.pop(self.lines.index(line))
            try:
                self.failure = receiver.recv() or self.failure
            except EOFError:
                self.failure = self.failure or (
                    "" if self.lines else "its search died, perhaps for lack of memory"
                )
        if self.failure and not self.board.is_closed:
            raise Unsupported(self.failure)


@contextmanager
def searching(
    problem: Decomposition, network: Network, processes: int, seed: int, deadline: float
) -> Iterator[Team]:
    context: Any = multiprocessing.get_context(_START_METHOD)
    team = Team(Board(problem, context))
    started = []
    try:
        for number in range(processes):
            receiver, sender = context.Pipe(duplex=False)
            searcher = Searcher(problem, network, team.board, seed * 1000 + number, deadline)
            process = context.Process(target=_search, args=(searcher, number == 0, sender), daemon=True)
            process.start()
            sender.close()
            started.append(process)
            team.lines.append(receiver)
        del network, searcher
        yield team
    finally:
        for process in started:
            process.kill()
            process.join()


def _search(searcher: Searcher, proves: bool, line: Connection) -> None:
    become_helper()
    # Ended by a signal to the whole group, it could leave the board locked.
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    try:
        searcher.run(proves)
        line.send("")
    except Unsupported as reason:
        line.send(str(reason))
