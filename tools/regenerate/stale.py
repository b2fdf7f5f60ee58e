"""Internal. Finds the generated files that differ from what would be generated now."""

from collections.abc import Sequence
from pathlib import Path

from slidegen.catalog.pages import PAGE_MARK
from slidegen.library import generated_files
from slidegen.render import GENERATED_MARK
from tools.regenerate.command_tables import PAGE, with_current_tables
from tools.regenerate.includes import with_relative_includes


def stale_files(root: Path, modules: Sequence[str] = ()) -> dict[Path, str | None]:
    """The right text of each file that differs from it; None for a file that is no longer generated."""
    wanted = {root / name: text for name, text in generated_files(modules).items()}
    if not modules:
        wanted[root / PAGE] = with_current_tables((root / PAGE).read_text("utf-8"))
        for path in (root / "mznlib").rglob("*.mzn"):
            if not (text := path.read_text("utf-8")).startswith(GENERATED_MARK):
                wanted.setdefault(path, text)
    wanted = {path: with_relative_includes(text, path, root / "mznlib") for path, text in wanted.items()}
    stale: dict[Path, str | None] = {
        path: text for path, text in wanted.items() if not path.is_file() or path.read_text("utf-8") != text
    }
    if not modules:
        for path in [*(root / "mznlib").rglob("*.mzn"), *(root / "docs").rglob("*.md")]:
            if path not in wanted and path.read_text("utf-8").startswith((GENERATED_MARK, PAGE_MARK)):
                stale[path] = None
    return stale
