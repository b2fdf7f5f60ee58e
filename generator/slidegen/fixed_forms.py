"""Derives the forms for fixed arguments of MiniZinc functions that are plain logic.

MiniZinc derives them too, but only after it has checked types, which is too late for `assert` and parameters.
"""

import re

from slidegen.runtime import COMMENT

# An item starts at the margin, and no later line of it does, except one that starts with a bracket or a bar.
_ITEM = re.compile(r"^(?:predicate|test|function)\b.*\n(?:[ )\]|].*\n)*", re.MULTILINE)
_SIGNATURE = re.compile(r"(?:predicate|test|function[^:]*:) (?P<name>\w+)\((?P<parameters>[^)]*)\)")


def fixed_forms(text: str) -> str:
    """A copy with no `var` of each item that takes variables.

    It leaves out a name that has such a form already, and a `promise_total` function, which is not logic.
    """
    items = _ITEM.findall(re.sub(r"(?m)^ *$\n", "", re.sub(COMMENT, "", text, flags=re.DOTALL)))
    signatures = [found for item in items if (found := _SIGNATURE.match(item))]
    written = {found["name"] for found in signatures if "var " not in found["parameters"]}
    wanted = (found.string for found in signatures if found["name"].removesuffix("_reif") not in written)
    return "\n".join(_without_variables(item) for item in wanted if ":: promise_total" not in item)


def _without_variables(item: str) -> str:
    return re.sub(r"\bvar | :: no_cse", "", re.sub(r"(?m)^predicate ", "test ", item))
