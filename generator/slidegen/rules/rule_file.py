"""Internal. Reads a rule file. Its keys are the fields of `model`, whose values are checked later."""

import tomllib
from collections.abc import Iterable, Mapping
from dataclasses import fields
from typing import Any

from slidegen.errors import GeneratorError
from slidegen.rules import checks, model

VERSION = 1
_TOP_KEYS = ("version", "name", "values", "circular", "before", "takes_before", "rule")


def parse_rules(text: str) -> model.Rules:
    try:
        top = tomllib.loads(text)
    except ValueError as error:
        advice = "; put an expression with \\/ or /\\ in single quotes" if "'\\'" in str(error) else ""
        raise GeneratorError(f"not valid TOML: {error}{advice}") from error
    except RecursionError as error:
        raise GeneratorError("not valid TOML: its lists are nested too deeply") from error
    version = checks.integer(top.pop("version", VERSION), "version", 1)
    if version > VERSION:
        raise GeneratorError(
            f"it has version {version}, and this pyslide reads version {VERSION}; upgrade pyslide"
        )
    _check_keys(top, _TOP_KEYS)
    for key in ("name", "values"):
        if key not in top:
            raise GeneratorError(f"{key} is missing; put it above the first [[rule]]")
    entries = top.pop("rule", [])
    if not isinstance(entries, list):
        raise GeneratorError("start each rule with [[rule]], in double brackets")
    rules = []
    for number, entry in enumerate(entries, 1):
        with checks.place(model.label(number, entry.get("name") if isinstance(entry, dict) else None)):
            rules.append(_rule(dict(checks.table(entry, "a rule"))))
    return model.Rules(rules=rules, **top)


def _rule(entry: dict[str, Any]) -> model.Rule:
    for key in entry.keys() & set(_TOP_KEYS) - {"name", "rule"}:
        raise GeneratorError(f"{key} is about the whole file; put it above the first [[rule]]")
    _check_keys(entry, {key: None for kind in model.KINDS.values() for key in _keys(kind)})
    kinds = [key for key in model.KINDS if key in entry]
    if len(kinds) != 1:
        found = " and ".join(kinds) or "none"
        raise GeneratorError(f"a rule has exactly one of {', '.join(model.KINDS)}; this one has {found}")
    kind = model.KINDS[kinds[0]]
    for key in entry:
        if key not in _keys(kind):
            raise GeneratorError(f"{key} does not go with {kinds[0]}, which takes {', '.join(_keys(kind))}")
    if kind is model.Automaton:
        entry["transitions"] = list(_transitions(entry["transitions"]))
    return kind(**entry)


def _transitions(entries: object) -> Iterable[model.Transition]:
    for number, entry in enumerate(checks.items(entries, "transitions"), 1):
        with checks.place(f"transition {number}"):
            _check_keys(checks.table(entry, "a transition"), _keys(model.Transition))
        yield model.Transition(**entry)


def _keys(kind: type[Any]) -> list[str]:
    return [field.name for field in fields(kind)]


def _check_keys(entry: Mapping[str, Any], known: Iterable[str]) -> None:
    for key in entry:
        checks.one_of(key, "key", known)
