"""Internal. Words MiniZinc's errors and warnings so that they point at the user's file and line."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from pyslide.driver.inputs import Inputs
from pyslide.errors import ModelError

Message = Mapping[str, Any]

# Chuffed prints this whenever it is given a time limit.
_NOISE = re.compile(r"WARNING: the --time-out flag has recently been changed.*\n?")


def without_noise(stderr: str) -> str:
    return _NOISE.sub("", stderr).strip()


def model_error(message: Message, inputs: Inputs) -> ModelError:
    text = message.get("message") or " includes ".join(message.get("cycle", ()))
    what = message.get("what", "error")
    text = text.strip() if text.strip().startswith(what) else f"{what}: {text.strip()}"
    for path, original in sorted(inputs.originals.items(), key=lambda item: -len(str(item[0]))):
        text = text.replace(str(path), inputs.made.get(path, str(original)))
    place = _users_place(message, inputs)
    if place is None:
        raised = message.get("location", {})
        return ModelError(f"{_library_place(raised)}{text}")
    path, line = place
    file = None if path in inputs.made else inputs.originals[path]
    return ModelError(f"{_name(path, line, inputs)}: {text}{_excerpt(path, line)}", file, line)


def warning_text(message: Message, inputs: Inputs) -> str:
    place = _users_place(message, inputs)
    text = str(message["message"]).strip()
    return text if place is None else f"{_name(*place, inputs)}: {text}"


def _users_place(message: Message, inputs: Inputs) -> tuple[Path, int] | None:
    """The innermost place in the user's model or data; failing that, in a folder that they include."""
    frames = [frame.get("location", {}) for frame in message.get("stack", ())]
    places = [
        (Path(location["filename"]), int(location["firstLine"]))
        for location in [message.get("location", {}), *reversed(frames)]
        if Path(location.get("filename") or "") in inputs.originals and location.get("firstLine")
    ]

    def in_library(place: tuple[Path, int]) -> bool:
        return place[0] not in inputs.files and any(map(place[0].is_relative_to, inputs.include))

    return min(places, key=in_library, default=None)


def _name(path: Path, line: int, inputs: Inputs) -> str:
    return f"{inputs.made.get(path, inputs.originals[path])}:{line}"


def _library_place(location: Message) -> str:
    name = str(location.get("filename") or "")
    if name.startswith("cmd:/"):
        return f"-D {name.removeprefix('cmd:/')!r}: "
    return f"{name}:{location['firstLine']}: " if name and location.get("firstLine") else ""


def _excerpt(path: Path, line: int, width: int = 160) -> str:
    with path.open(encoding="utf-8", errors="replace") as file:
        text = next((text.strip() for number, text in enumerate(file, start=1) if number == line), "")
    return f"\n    {text}" if 0 < len(text) <= width else ""
