"""Internal. Reads MiniZinc's `--json-stream` as it comes."""

import json
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from pyslide.driver.diagnosis import Message
from pyslide.driver.package import MZNJSONDecoder, Status

_to_python: Callable[[dict[str, Any]], Any] = MZNJSONDecoder().object_hook  # type: ignore[no-untyped-call]


@dataclass
class Stream:
    keep_all: bool
    on_solution: Callable[[Message], None] | None = None
    """Takes each solution in place of `found`, so that a long enumeration needs no memory."""
    on_compiled: Callable[[], None] = lambda: None
    status: Status = Status.UNKNOWN
    found: list[Message] = field(default_factory=list)
    statistics: dict[str, Any] = field(default_factory=dict)
    errors: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    traces: list[str] = field(default_factory=list)
    any_solution: bool = False
    unread: str = ""

    def feed(self, line: str) -> None:
        # A message can span lines, and a solver can print lines that are no message.
        if line.startswith('{"type"') or not self.unread:
            self.unread = ""
            if not line.startswith("{"):
                return
        self.unread += line
        if not line.rstrip().endswith("}"):
            return
        try:
            message = json.loads(self.unread, strict=False)
        except json.JSONDecodeError:
            return
        self.unread = ""
        self._take(message)

    def _take(self, message: Message) -> None:
        kind = "warning" if message.get("what") == "warning" else message.get("type")
        if kind == "solution":
            self._take_solution(message["output"])
        elif kind == "status":
            self.status = Status.from_str(message["status"]) or Status.ERROR
        elif kind == "statistics":
            self.statistics.update(message["statistics"])
            if "flatTime" in message["statistics"]:
                self.on_compiled()
        elif kind == "error":
            self.errors.append(message)
        elif kind == "warning":
            self.warnings.append(message)
        elif kind == "trace" and isinstance(message.get("message"), str):
            self.traces.append(message["message"])

    def _take_solution(self, output: Message) -> None:
        self.any_solution = True
        if self.status is Status.UNKNOWN:
            self.status = Status.SATISFIED
        if not self.keep_all:
            self.found = [output]
        elif self.on_solution is None:
            self.found.append(output)
        else:
            self.on_solution(output)


def printed_values(output: Message) -> dict[str, Any]:
    # A model may take the section called "json" for a text of its own. MiniZinc warns of that.
    printed = output.get("json")
    return printed if isinstance(printed, dict) else {}


def values_of(output: Message, as_declared: Callable[[dict[str, Any]], dict[str, Any]]) -> dict[str, Any]:
    printed = printed_values(output)
    values = as_declared({name: _decoded(value) for name, value in printed.items() if name != "_objective"})
    if "_objective" in printed:
        values.setdefault("objective", printed["_objective"])
    return values


def _decoded(value: Any) -> Any:
    # Value by value: decoded whole, a solution whose only variable is called `e` would pass for an enum.
    if isinstance(value, list):
        return [_decoded(item) for item in value]
    if isinstance(value, dict):
        return _to_python({key: _decoded(item) for key, item in value.items()})
    return value
