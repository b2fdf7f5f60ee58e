"""Turns the user's model and data into files that MiniZinc can read."""

import json
import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pyslide import files
from pyslide.driver.package import MZNJSONEncoder
from pyslide.driver.values import readable_json
from pyslide.errors import InputError
from pyslide.paths import library_path

Data = str | os.PathLike[str] | Mapping[str, Any]

SIZE_LIMIT = 512 * 2**20
_XCSP3_SUFFIXES = (".xml", ".lzma", ".xz")
_DATA_SUFFIXES = (".dzn", ".json", ".mzn")
INPUT_SUFFIXES = (*_XCSP3_SUFFIXES, *_DATA_SUFFIXES)
_INCLUDE = re.compile(rb'\binclude\s*"([^"\n\0]+)"')
_STRING_OR_COMMENT = re.compile(rb'("(?:\\.|[^"\\\n])*")|%[^\n]*|/\*.*?(?:\*/|\Z)', re.DOTALL)


@dataclass
class Inputs:
    files: list[Path] = field(default_factory=list)
    include: list[Path] = field(default_factory=list)
    originals: dict[Path, Path] = field(default_factory=dict)
    """For each of the user's files that MiniZinc reads, its name as the user knows it."""
    made: dict[Path, str] = field(default_factory=dict)
    """For each file that we wrote from something other than MiniZinc text, what to call it."""
    as_declared: Callable[[dict[str, Any]], dict[str, Any]] = dict
    """Gives a solution the user's own names, which a converted model may have had to change."""


def prepare(
    model: Path, data: Sequence[Data], include: Sequence[Path], scratch: Path, *, ours: bool
) -> Inputs:
    """The files among the data. Those that need rewriting go to `scratch`: the user's are never changed.

    `ours` says that the library will be on the include path.
    """
    for folder in include:
        if not folder.is_dir():
            raise InputError(f"{folder}: not a folder, so it cannot be searched for included files")
    inputs = Inputs(include=[folder.resolve() for folder in include])
    named = [_model_file(model, inputs, scratch)]
    named += [_data_file(item) for item in data if not isinstance(item, Mapping)]
    rewritten, hidden = _read_all(named, inputs)
    if ours and "slide.mzn" not in hidden:
        rewritten |= _checkers_with_the_library(named, rewritten)
    inputs.files = [path.resolve() for path in named]
    # MiniZinc knows a file's kind by the ending of the name that it is given, in lower case.
    endings = {path.resolve(): path.suffix.lower() for path in named}
    if rewritten or any(path.suffix != ending for path, ending in endings.items()):
        image = _mirror(inputs, rewritten, endings, scratch / "mirror")
        hidden = {name: image(path) for name, path in hidden.items()}
    if ours and hidden:
        # The model's whole folder cannot go first: its other files would hide the standard library's.
        for name, path in hidden.items():
            files.write_text(scratch / "own" / name, f"{_include_item(path)};\n")
        inputs.include.append(scratch / "own")
    return inputs


def add_dictionaries(
    inputs: Inputs, data: Sequence[Data], scratch: Path, encodable: Callable[[str, Any], Any]
) -> None:
    """Each gets a file of its own, so that an error can name it."""
    for number, item in enumerate(data, start=1):
        if isinstance(item, Mapping):
            try:
                values = {name: encodable(name, value) for name, value in item.items()}
                text = json.dumps(values, cls=MZNJSONEncoder, ensure_ascii=False, allow_nan=False).encode()
            except (TypeError, ValueError, RecursionError) as error:
                raise InputError(f"data argument {number}: {error}") from error
            path = scratch.resolve() / f"data{number}.json"
            name = f"data argument {number}"
            inputs.files.append(_made(path, readable_json(text, name).decode(), name, inputs))
            inputs.originals[path] = path


def _model_file(model: Path, inputs: Inputs, scratch: Path) -> Path:
    if model.suffix.lower() in _XCSP3_SUFFIXES:
        from pyslide.xcsp3.instance import translate

        text, variables = translate(model)
        inputs.as_declared = variables.as_declared
        return _made(scratch / "converted.mzn", text, f"{model} (as converted)", inputs)
    if model.suffix.lower() != ".mzn":
        raise InputError(f"{model}: the model must be the name of a .mzn file, or of an XCSP3 .xml file")
    return model


def _data_file(item: str | os.PathLike[str]) -> Path:
    if Path(item).suffix.lower() not in _DATA_SUFFIXES:
        raise InputError(f"{item}: the name of a data file must end in {', '.join(_DATA_SUFFIXES)}")
    return Path(item)


def _made(path: Path, text: str, name: str, inputs: Inputs) -> Path:
    files.write_text(path, text)
    inputs.made[path.resolve()] = name
    return path


def _read_all(named: Iterable[Path], inputs: Inputs) -> tuple[dict[Path, bytes], dict[str, Path]]:
    """Follows the includes, noting each file.

    Gives the readable text of those that MiniZinc cannot read as they are saved, and by name those that a
    file of the library would hide, as MiniZinc looks beside the including file last.
    """
    rewritten, hidden = {}, {}
    waiting = list(named)
    while waiting:
        path = waiting.pop()
        if (resolved := path.resolve()) in inputs.originals:
            continue
        inputs.originals[resolved] = path
        saved = files.read_bytes(path, SIZE_LIMIT)
        plain = _as_utf8(saved, path)
        if path.suffix.lower() == ".json":
            plain = readable_json(plain, path)
        if plain != saved:
            rewritten[resolved] = plain
        for name in _INCLUDE.findall(plain) if path.suffix.lower() not in (".dzn", ".json") else ():
            places = [folder / os.fsdecode(name) for folder in (*inputs.include, resolved.parent)]
            found = next(filter(os.path.isfile, places), None)
            if found is not None:
                waiting.append(found)
                if found is places[-1] and found.resolve() != resolved and _is_our_name(os.fsdecode(name)):
                    hidden[os.fsdecode(name)] = found.resolve()
    return rewritten, hidden


def _checkers_with_the_library(named: Iterable[Path], rewritten: Mapping[Path, bytes]) -> dict[Path, bytes]:
    """MiniZinc runs a solution checker with no -I, so it gets the library's one file for fixed arguments."""
    include = _include_item(library_path() / "slide_checker.mzn").encode()
    changed = {}
    for path in (path.resolve() for path in named if path.name.endswith(".mzc.mzn")):
        text = rewritten.get(path) or path.read_bytes()
        new = _INCLUDE.sub(lambda found: include if found[1] == b"slide.mzn" else found[0], text)
        if new != text:
            changed[path] = new
    return changed


def _include_item(path: Path) -> str:
    return f"include {json.dumps(str(path), ensure_ascii=False)}"


def _is_our_name(name: str) -> bool:
    """The library's other files stand for standard ones, which would hide the user's just the same."""
    return name.startswith("slide") and ".." not in name and (library_path() / name).is_file()


def _as_utf8(saved: bytes, path: Path) -> bytes:
    try:
        return files.decode(saved, path).encode()
    except InputError:
        if b"\0" in saved:
            raise
    # A legacy code page is harmless in comments. In a string, MiniZinc would pass on the wrong letters.
    code = _STRING_OR_COMMENT.sub(lambda found: found[1] or b"\n" * found[0].count(b"\n"), saved)
    files.decode(code, path)
    return saved


def _mirror(
    inputs: Inputs, rewritten: Mapping[Path, bytes], endings: Mapping[Path, str], mirror: Path
) -> Callable[[Path], Path]:
    """Copies the user's files in their own layout, so that their includes still find each other."""

    def image(path: Path) -> Path:
        renamed = path.with_suffix(endings[path]) if path in endings else path
        return mirror.resolve() / renamed.relative_to(path.anchor)

    for path, original in list(inputs.originals.items()):
        image(path).parent.mkdir(parents=True, exist_ok=True)
        image(path).write_bytes(rewritten[path] if path in rewritten else path.read_bytes())
        inputs.originals[image(path)] = original
        if path in inputs.made:
            inputs.made[image(path)] = inputs.made[path]
    inputs.files = [image(path) for path in inputs.files]
    inputs.include = [
        place for folder in inputs.include for place in (image(folder), folder) if place.is_dir()
    ]
    return image
