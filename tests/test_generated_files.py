import shutil

from pyslide.regenerate import stale_files
from slidegen.render import GENERATED_MARK
from support import ROOT


def test_committed_files_are_current():
    assert list(stale_files(ROOT)) == [], "run `python -m pyslide.regenerate`"


def test_edited_and_orphaned_files_are_stale(tmp_path):
    shutil.copytree(ROOT / "mznlib", tmp_path / "mznlib")
    edited, orphan = tmp_path / "mznlib/slide_catalog.mzn", tmp_path / "mznlib/orphan.mzn"
    edited.write_text(edited.read_text() + "% edited\n")
    orphan.write_text(GENERATED_MARK)
    assert {path for path in stale_files(tmp_path) if path.suffix == ".mzn"} == {edited, orphan}
