"""Settings under trial."""

import ast
import os
from typing import Any


def T(name: str, default: Any) -> Any:
    given = os.environ.get("T_" + name)
    return default if given is None else ast.literal_eval(given)
