"""Internal. Writes what the generator made as a folder that stands alone."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pyslide.generation.output_folder import write_library
from pyslide.paths import library_path
from slidegen.rules.libraries import Library
from slidegen.runtime import stand_alone


@dataclass(frozen=True)
class Generated:
    """What was written."""

    files: Sequence[Path]
    """The files that a model includes."""
    report: str
    """Windows, states and transitions, before and after minimising, and the encoding."""
    warnings: Sequence[str]
    """Where a size made it choose an encoding that prunes less."""


def write_stand_alone(library: Library, folder: Path) -> Generated:
    write_library(folder, stand_alone(library.files, library_path()))
    return Generated([folder / name for name in library.files], "\n".join(library.report), library.warnings)
