"""Internal. Writes a rule file."""

import json
from collections.abc import Iterable, Mapping


def rule_file_text(head: Mapping[str, object], rules: Iterable[Mapping[str, object]]) -> str:
    """The values are strings, integers, Booleans and lists, which TOML spells as JSON does."""
    return "\n[[rule]]\n".join(
        "".join(f"{key} = {json.dumps(value, ensure_ascii=False)}\n" for key, value in table.items())
        for table in (head, *rules)
    )
