"""Internal. The option tables of docs/commands.md, from the commands' parsers."""

import argparse
import re
from pathlib import Path

from pyslide.cli import command_parser

PAGE = Path("docs", "commands.md")
_TABLE = re.compile(r"(<!-- generated from `pyslide (\w+) --help` -->\n).*?(<!-- end -->)", re.DOTALL)


def with_current_tables(page: str) -> str:
    return _TABLE.sub(lambda found: f"{found[1]}\n{_table(found[2])}\n\n{found[3]}", page)


def _table(command: str) -> str:
    # Argparse has no public way to list what a parser takes.
    actions = command_parser(command)._actions
    shown = [action for action in actions if action.dest != "help" and action.help != argparse.SUPPRESS]
    rows = [f"| `{_spelling(action)}` | {_meaning(action)} |" for action in shown]
    return "\n".join(["| Argument | Meaning |", "|---|---|", *rows])


def _spelling(action: argparse.Action) -> str:
    value = str(action.metavar or action.dest.upper())
    if action.choices and not action.metavar:
        value = "\\|".join(map(str, action.choices))
    shapes: dict[int | str | None, str] = {0: "", "?": f"[{value}]", "*": f"[{value}...]", "+": f"{value}..."}
    return f"{', '.join(action.option_strings)} {shapes.get(action.nargs, value)}".strip()


def _meaning(action: argparse.Action) -> str:
    return re.sub(r"([|*<\\])", r"\\\1", (action.help or "") % vars(action))
