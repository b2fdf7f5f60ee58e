"""Makes each include within the library lead from its own file, as in "../../slide/support/budgets.mzn".

A registered solver entry links only the files that the library had then. After an upgrade, MiniZinc finds a
newer file only by looking beside the one that includes it.
"""

import re
from pathlib import Path

_OURS = re.compile(r'^include "(?:\.\./)*(?=slide(?:_catalog)?/)', re.MULTILINE)


def with_relative_includes(text: str, path: Path, library: Path) -> str:
    if not path.is_relative_to(library):
        return text
    return _OURS.sub('include "' + "../" * (len(path.relative_to(library).parts) - 1), text)
