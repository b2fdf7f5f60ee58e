"""Reads a rule file. Its keys are the fields of the rules' classes, whose values are checked later."""

import tomllib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import fields, replace
from typing import Any

from slidegen.errors import GeneratorError
from slidegen.rules import checks, model
from slidegen.rules.kinds import KINDS
from slidegen.rules.kinds.transitions import Transition

VERSION = 1
_TOP_KEYS = ("version", "extends", *(f.name for f in fields(model.Rules) if f.name != "rules"), "rule")
_TABLES = ("groups", "attributes", "times")


def parse_rules(text: str, load_base: Callable[[str], model.Rules] | None = None) -> model.Rules:
    """`load_base` reads the file that this one extends."""
    top = _table_of(text)
    version = checks.integer(top.pop("version", VERSION), "version", 1)
    if version > VERSION:
        raise GeneratorError(
            f"it has version {version}, and this pyslide reads version {VERSION}; upgrade pyslide"
        )
    _check_keys(top, _TOP_KEYS)
    for table in _TABLES:
        for key, value in checks.table(top.get(table, {}), table).items():
            if key in _TOP_KEYS and (
                isinstance(value, bool) or key in ("name", "values", "first_day", "parameters")
            ):
                raise GeneratorError(f"{key} is about the whole file; put it above [{table}]")
    for key in ("name",) if "extends" in top else ("name", "values"):
        if key not in top:
            raise GeneratorError(f"{key} is missing; put it above the first [[rule]]")
    entries = top.pop("rule", [])
    if not isinstance(entries, list):
        raise GeneratorError("start each rule with [[rule]], in double brackets")
    rules = []
    for number, entry in enumerate(entries, 1):
        with checks.place(model.label(number, entry.get("name") if isinstance(entry, dict) else None)):
            rules.append(_rule(dict(checks.table(entry, "a rule"))))
    if "extends" not in top:
        return model.Rules(rules=rules, **top)
    if load_base is None:
        raise GeneratorError("only a file can extend another")
    return _extended(load_base(checks.text(top.pop("extends"), "extends")), top, rules)


def _table_of(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except ValueError as error:
        advice = "; put an expression with \\/ or /\\ in single quotes" if "'\\'" in str(error) else ""
        raise GeneratorError(f"not valid TOML: {error}{advice}") from error
    except RecursionError as error:
        raise GeneratorError("not valid TOML: its lists are nested too deeply") from error


def _extended(base: model.Rules, top: dict[str, Any], rules: list[model.Rule]) -> model.Rules:
    """A key replaces the base's, and so does a rule of the same name. Tables and parameters add to it."""
    for table in _TABLES:
        top[table] = {**getattr(base, table), **top.get(table, {})}
    inherited = checks.items(base.parameters, "parameters")
    added = checks.items(top.get("parameters", []), "parameters")
    top["parameters"] = [*inherited, *(name for name in added if name not in inherited)]
    merged = list(base.rules)
    names = [rule.name for rule in merged]
    for rule in rules:
        if rule.name is not None and rule.name in names:
            at = names.index(rule.name)
            merged[at], names[at] = rule, None
        else:
            merged.append(rule)
    return replace(base, rules=merged, **top)


def _rule(entry: dict[str, Any]) -> model.Rule:
    for key in entry.keys() & set(_TOP_KEYS) - {"name", "rule"}:
        raise GeneratorError(f"{key} is about the whole file; put it above the first [[rule]]")
    _check_keys(entry, {key: None for kind in KINDS.values() for key in _keys(kind.stated)})
    kinds = [key for key in KINDS if key in entry]
    if len(kinds) != 1:
        found = " and ".join(kinds) or "none"
        raise GeneratorError(f"a rule has exactly one of {', '.join(KINDS)}; this one has {found}")
    stated = KINDS[kinds[0]].stated
    for key in entry:
        if key not in _keys(stated):
            raise GeneratorError(f"{key} does not go with {kinds[0]}, which takes {', '.join(_keys(stated))}")
    if "transitions" in entry:
        entry["transitions"] = list(_transitions(entry["transitions"]))
    return stated(**entry)


def _transitions(entries: object) -> Iterable[Transition]:
    for number, entry in enumerate(checks.items(entries, "transitions"), 1):
        with checks.place(f"transition {number}"):
            _check_keys(checks.table(entry, "a transition"), _keys(Transition))
        yield Transition(**entry)


def _keys(kind: type[Any]) -> list[str]:
    return [field.name for field in fields(kind)]


def _check_keys(entry: Mapping[str, Any], known: Iterable[str]) -> None:
    for key in entry:
        checks.one_of(key, "key", known)
