"""Reads a rule file from the disk, with the files that it extends."""

from collections.abc import Sequence
from pathlib import Path

from pyslide import files
from pyslide.errors import InputError
from pyslide.generation.errors import input_errors
from slidegen.rules.model import Rules
from slidegen.rules.rule_file import parse_rules

_MAX_BYTES = 2_000_000
_MAX_DEPTH = 20


def load_rules(path: Path, extended_by: Sequence[Path] = ()) -> Rules:
    chain = [*extended_by, path]
    if any(path.resolve() == other.resolve() for other in extended_by) or len(chain) > _MAX_DEPTH:
        others = ", ".join(map(str, chain[1:]))
        raise InputError(f"{chain[0]}: these files extend each other without end: {others}")
    with input_errors(path):
        return parse_rules(
            files.read_text(path, _MAX_BYTES), lambda name: load_rules(path.parent / name, chain)
        )
