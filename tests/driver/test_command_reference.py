from pyslide.cli import COMMANDS
from pyslide.command_reference import PAGE, with_current_tables
from support import ROOT


def test_every_command_has_a_current_table():
    page = (ROOT / PAGE).read_text(encoding="utf-8")
    assert [name for name in COMMANDS if f"`pyslide {name} --help`" not in page] == []
    assert page == with_current_tables(page), "run `python -m pyslide.command_reference`"
