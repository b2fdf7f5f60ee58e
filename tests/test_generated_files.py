import shutil

from pyslide.cli import COMMANDS
from slidegen.catalog.pages import PAGE_MARK
from slidegen.render import GENERATED_MARK
from support import ROOT
from tools.regenerate.command_tables import PAGE
from tools.regenerate.stale import stale_files


def test_committed_files_are_current():
    assert list(stale_files(ROOT)) == [], "run `make regenerate`"


def test_every_command_has_a_generated_table():
    page = (ROOT / PAGE).read_text(encoding="utf-8")
    assert [name for name in COMMANDS if f"`pyslide {name} --help`" not in page] == []


def test_edited_and_orphaned_files_are_stale(tmp_path):
    for folder in ("mznlib", "docs"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    edited, orphan = tmp_path / "mznlib/slide_catalog.mzn", tmp_path / "mznlib/orphan.mzn"
    edited.write_text(edited.read_text() + "% edited\n")
    orphan.write_text(GENERATED_MARK)
    orphan_page = tmp_path / "docs/catalog/orphan.md"
    orphan_page.write_text(PAGE_MARK)
    page = tmp_path / PAGE
    page.write_text(page.read_text().replace("| `--bin` |", "| `--edited` |"))
    assert stale_files(tmp_path).keys() == {edited, orphan, orphan_page, page}
