"""Reads MiniZinc's `--json-stream` as it comes, and keeps what the `minizinc` package would drop."""

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pyslide.driver.diagnosis import Message

SECTIONS = "_sections"
"""In a solution, the text of its output sections. No MiniZinc variable can be printed under this name."""
OBJECTIVE = "_value"
"""In a solution, the objective. The package's own name for it would hide a variable called `objective`."""
_VALUES_SECTION = "pyslide_values"


def write_values_section(folder: Path) -> Path:
    """A last file for the model, which adds each solution's values to its text. `Stream` parts the two."""
    path = folder / "values.mzn"
    path.write_text(f'output :: "{_VALUES_SECTION}" outputJSON();\n', encoding="utf-8")
    return path


@dataclass
class Stream:
    as_text: bool
    """Whether solutions are wanted as MiniZinc prints them, and not as values."""
    statistics: dict[str, Any] = field(default_factory=dict)
    errors: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    traces: list[str] = field(default_factory=list)
    unread: str = ""
    verdict: str = ""
    """Of a solution checker, on the solution that comes next."""

    def feed(self, line: str) -> bytes | None:
        """Gives a solution or a status back, for the package, once its message is complete."""
        # A message can span lines, and a solver can print lines that are no message.
        if line.startswith('{"type"') or not self.unread:
            self.unread = ""
            if not line.startswith("{"):
                return None
        self.unread += line
        if not line.rstrip().endswith("}"):
            return None
        try:
            message = json.loads(self.unread, strict=False)
        except json.JSONDecodeError:
            return None
        self.unread = ""
        passed_on = self._take(message)
        return None if passed_on is None else json.dumps(passed_on).encode()

    def _take(self, message: Message) -> Message | None:
        kind = "warning" if message.get("what") == "warning" else message.get("type")
        if kind == "solution":
            return {"time": 0, **message, "output": {"json": _solution(message["output"], self.verdict)}}
        if kind == "status":
            return message
        if kind == "statistics":
            self.statistics.update(message["statistics"])
        elif kind == "checker":
            self.verdict = message.get("output", {}).get("raw", "")
        elif kind == "error":
            self.errors.append(message)
        elif kind == "warning":
            self.warnings.append(message)
        elif kind == "trace" and isinstance(message.get("message"), str):
            self.traces.append(message["message"])
        return None


def _solution(output: Message, verdict: str) -> dict[str, Any]:
    if (added := output.get(_VALUES_SECTION)) is not None:
        own_text = output["raw"].replace(added, "", 1)
        output = {"json": json.loads(added, strict=False), "raw": own_text or output["dzn"]}
    # A model may take the section called "json" for a text of its own. MiniZinc warns of that.
    values = dict(output["json"]) if isinstance(output.get("json"), dict) else {}
    values[OBJECTIVE] = values.pop("_objective", None)
    # With these two keys, a solution whose only variable is called `e` cannot pass for an enum.
    values[SECTIONS] = {name: output[name] for name in ("raw", "dzn") if name in output} | {
        "checker": verdict
    }
    return values
