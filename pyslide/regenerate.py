"""Internal. `python -m pyslide.regenerate [MODULE...]` rewrites the generated files of a checkout."""

import sys
from collections.abc import Sequence
from pathlib import Path

from pyslide import files
from slidegen.library import generated_files
from slidegen.render import GENERATED_MARK


def stale_files(root: Path, modules: Sequence[str] = ()) -> dict[Path, str | None]:
    """The right text of each file that differs from it; None for a file that is no longer generated."""
    wanted = {root / name: text for name, text in generated_files(modules).items()}
    stale: dict[Path, str | None] = {
        path: text for path, text in wanted.items() if not path.is_file() or path.read_text("utf-8") != text
    }
    if not modules:
        for path in (root / "mznlib").rglob("*.mzn"):
            if path not in wanted and path.read_text("utf-8").startswith(GENERATED_MARK):
                stale[path] = None
    return stale


def main() -> None:
    root = Path(__file__).resolve().parent.parent
    for path, text in stale_files(root, sys.argv[1:]).items():
        if text is None:
            path.unlink()
        else:
            files.write_text(path, text)
        print("removed" if text is None else "wrote", path.relative_to(root))


if __name__ == "__main__":
    main()
