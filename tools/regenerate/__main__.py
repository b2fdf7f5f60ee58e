"""Internal. `python -m tools.regenerate [MODULE...]` rewrites the generated files of a checkout."""

import sys
from pathlib import Path

from pyslide import files
from tools.regenerate.stale import stale_files


def main() -> None:
    root = Path(__file__).resolve().parents[2]
    for path, text in stale_files(root, sys.argv[1:]).items():
        if text is None:
            path.unlink()
        else:
            files.write_text(path, text)
        print("removed" if text is None else "wrote", path.relative_to(root))


if __name__ == "__main__":
    main()
