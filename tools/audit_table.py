"""Internal. `make audit-table` rewrites the table that ends docs/reified-globals.md."""

import sys

from pyslide import files
from pyslide.check.audit.runner import Auditor
from pyslide.check.audit.table import HEADING, RELEASE, table
from pyslide.driver.toolchain import dotted, find_toolchain
from pyslide.paths import library_path


def main() -> None:
    toolchain = find_toolchain()
    if toolchain.version != RELEASE:
        sys.exit(f"the table describes MiniZinc {dotted(RELEASE)}, but found {toolchain}")
    page = library_path().parent / "docs" / "reified-globals.md"
    rows = table(Auditor(toolchain))
    files.write_text(page, page.read_text("utf-8").partition(HEADING)[0] + rows)


if __name__ == "__main__":
    main()
