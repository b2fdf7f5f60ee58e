"""Internal. A finished drawing, as users get it."""

import os
from pathlib import Path

from pyslide import files
from pyslide.errors import InputError
from pyslide.pictures.svg import Drawing


class Picture(str):
    """The text of an SVG file. Jupyter shows it as the picture."""

    def _repr_svg_(self) -> str:
        return str(self)


def finished(drawing: Drawing, path: str | os.PathLike[str] | None) -> Picture:
    picture = Picture(drawing)
    if path is not None:
        if Path(path).suffix.lower() != ".svg":
            raise InputError(f"{path}: a picture is SVG, so the name must end in .svg")
        files.write_text(Path(path), picture)
    return picture
