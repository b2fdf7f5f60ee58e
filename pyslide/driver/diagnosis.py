"""Words MiniZinc's errors and warnings so that they point at the user's file and line."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from pyslide.driver.inputs import Inputs
from pyslide.errors import ModelError
from pyslide.paths import library_path

Message = Mapping[str, Any]

# Chuffed prints this whenever it is given a time limit.
_NOISE = re.compile(r"WARNING: the --time-out flag has recently been changed.*\n?")
# A library cannot warn, so it traces a line like this, perhaps after a trace that did not end its own line.
_WARNING = re.compile(r"(?:% *)?(?:Warning|WARNING): *(.*)\n")
_NAMESAKE = re.compile(r'file "(.*)" included from library, but also exists in current working directory')
_NAMED = re.compile(r'\bconstraint\s*::\s*"([^"\\]*)"[\s(]*$')


def without_noise(stderr: str) -> str:
    return _NOISE.sub("", stderr).strip()


def traced_warnings(log: str) -> list[str]:
    """Those whose line is complete: the log may still be growing."""
    return [text.strip() for text in _WARNING.findall(_NOISE.sub("", log))]


def without_warnings(log: str) -> str:
    return _WARNING.sub("", f"{log}\n").strip()


def says_unsatisfiable(warning: str) -> bool:
    return "model inconsistency detected" in warning


def is_about_a_namesake(warning: str) -> bool:
    """MiniZinc warns of a user's file that is named like one below `slide/`, but never confuses them."""
    found = _NAMESAKE.search(warning)
    return found is not None and any(path.name == found[1] for path in (library_path() / "slide").rglob("*"))


def refuted_while_compiling(warnings: Iterable[Message], inputs: Inputs) -> list[str]:
    """The constraint at which MiniZinc itself found that there is no solution, if it names one."""
    for message in warnings:
        if says_unsatisfiable(str(message["message"])):
            place = _users_place(message, inputs)
            if place is not None:
                return [_constraint_name(message, inputs) or f"{_name(place[0], inputs)}:{place[1]}"]
    return []


def _constraint_name(message: Message, inputs: Inputs) -> str | None:
    """MiniZinc does not give the name, but its outermost place is just after `constraint :: "name"`."""
    for frame in message.get("stack", [message])[:1]:
        start = frame["location"]
        if (path := Path(start["filename"])) in inputs.originals:
            *above, line = path.read_text("utf-8", "replace").split("\n")[: start["firstLine"]]
            named = _NAMED.search("\n".join([*above[-3:], line[: start["firstColumn"] - 1]]))
            return named and named[1]
    return None


def with_users_names(text: str, inputs: Inputs) -> str:
    """Names each file as the user did, where MiniZinc names it in full or names our copy of it."""
    for path in sorted(inputs.originals, key=lambda path: -len(str(path))):
        text = text.replace(str(path), _name(path, inputs))
    return text


def model_error(message: Message, inputs: Inputs) -> ModelError:
    text = message.get("message") or " includes ".join(message.get("cycle", ()))
    what = message.get("what", "error")
    text = text.strip() if text.strip().startswith(what) else f"{what}: {text.strip()}"
    text = with_users_names(text, inputs)
    place = _users_place(message, inputs)
    if place is None:
        return ModelError(f"{_other_place(message, inputs)}: {text}")
    path, line = place
    file = None if path in inputs.made else inputs.originals[path]
    return ModelError(f"{_name(path, inputs)}:{line}: {text}{_excerpt(path, line)}", file, line)


def warning_text(message: Message, inputs: Inputs) -> str:
    place = _users_place(message, inputs)
    text = str(message["message"]).strip()
    return text if place is None else f"{_name(place[0], inputs)}:{place[1]}: {text}"


def _users_place(message: Message, inputs: Inputs) -> tuple[Path, int] | None:
    """The innermost place in the user's model or data; failing that, in a folder that they include."""
    frames = [frame.get("location", {}) for frame in message.get("stack", ())]
    places = []
    for location in [message.get("location", {}), *reversed(frames)]:
        path = Path(location.get("filename") or "")
        # MiniZinc counts the lines of JSON from 0.
        line = location.get("firstLine", 0) + (path.suffix == ".json")
        if path in inputs.originals and line > 0:
            places.append((path, line))

    def in_library(place: tuple[Path, int]) -> bool:
        return place[0] not in inputs.files and any(map(place[0].is_relative_to, inputs.include))

    return min(places, key=in_library, default=None)


def _name(path: Path, inputs: Inputs) -> str:
    return inputs.made.get(path, str(inputs.originals[path]))


def _other_place(message: Message, inputs: Inputs) -> str:
    """Where MiniZinc gives no line of the user's: a -D, a library's line, or else all the files."""
    location = message.get("location", {})
    name = str(location.get("filename") or "")
    if name.startswith("cmd:/"):
        return f"-D {name.removeprefix('cmd:/')!r}"
    if name and location.get("firstLine"):
        return f"{name}:{location['firstLine']}"
    return ", ".join(_name(path, inputs) for path in inputs.files)


def _excerpt(path: Path, line: int, width: int = 160) -> str:
    with path.open(encoding="utf-8", errors="replace") as file:
        text = next((text.strip() for number, text in enumerate(file, start=1) if number == line), "")
    return f"\n    {text}" if 0 < len(text) <= width else ""
