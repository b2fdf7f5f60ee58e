import shutil

import pytest

from pyslide.paths import library_path


@pytest.fixture
def edited_library():
    """Copies the library into a folder, with one of its files passed through `edit`."""

    def write(folder, name, edit):
        shutil.copytree(library_path(), folder, dirs_exist_ok=True)
        text = (folder / name).read_text(encoding="utf-8")
        assert edit(text) != text
        (folder / name).write_text(edit(text), encoding="utf-8")
        return folder

    return write
