"""Passes on warnings, traces and progress while MiniZinc runs."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from pyslide.driver import diagnosis
from pyslide.driver.inputs import Inputs
from pyslide.driver.stream import Stream


@dataclass
class Remarks:
    inputs: Inputs
    on_warning: Callable[[str], None] | None = None
    on_progress: Callable[[str], None] | None = None
    """Gets each line of the standard error that is no warning."""
    warnings: list[str] = field(default_factory=list)
    """Each once, over all the runs of a job."""
    _seen: set[str] = field(default_factory=set)
    _bytes_read: dict[Path, int] = field(default_factory=dict)

    def gather(self, stream: Stream, log: Path, *, at_end: bool = False) -> None:
        ending = "\n" if at_end else ""
        written = self._new_lines(log, at_end) + ending
        worded = [diagnosis.warning_text(message, self.inputs) for message in stream.warnings]
        for text in worded + diagnosis.traced_warnings("".join(stream.traces) + ending + written):
            if text not in self._seen and not diagnosis.is_about_a_namesake(text):
                self._seen.add(text)
                self.warnings.append(text)
                if self.on_warning is not None:
                    self.on_warning(text)
        if self.on_progress is not None:
            for line in filter(diagnosis.without_warnings, written.splitlines()):
                self.on_progress(line)

    def _new_lines(self, log: Path, at_end: bool) -> str:
        start = self._bytes_read.get(log, 0)
        with log.open("rb") as file:
            file.seek(start)
            new = file.read()
        new = new if at_end else new[: new.rfind(b"\n") + 1]
        self._bytes_read[log] = start + len(new)
        return new.decode("utf-8", "replace").replace("\r\n", "\n")
