"""Reads a file of entries. docs/catalog/entries.md describes the format."""

import re
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib.resources import files
from typing import Any

from slidegen.catalog.arguments import ARRAY, SCALAR, Argument, Check, checks_of, parse_arguments
from slidegen.catalog.automata import Automaton, read_automaton
from slidegen.catalog.fields import Fields, names_in
from slidegen.errors import GeneratorError
from slidegen.names import check_identifier, suggestion

FORMAT_VERSION = 1
CATEGORIES = ("Auto", "Sort", "Conj", "PFD", "GenPat", "Logic", "QLogic", "RIC", "RSC")
_DEFINITION = re.compile(r"[^:=]+:\s*(\w+)\s*=")
_FILE_NAME = re.compile(r"\w+(/\w+)*\.mzn")


@dataclass(frozen=True)
class Body:
    """The keys that belong to one category."""

    automaton: Automaton | None = None
    sorted: Mapping[str, str] = field(default_factory=dict)
    sorted_rows: Mapping[str, str] = field(default_factory=dict)
    quantifiers: Sequence[tuple[str, str]] = ()
    formulas: Sequence[str] = ()


@dataclass(frozen=True)
class Entry:
    name: str
    category: str
    arguments: Sequence[Argument]
    meaning: str
    example: str
    checks: Sequence[Check]
    lets: Sequence[str]
    body: Body
    tests: Sequence[str]
    determines: Mapping[str, str]
    returns: bool
    """The results are tested like any argument, and their values only serve the functions."""
    root: Sequence[str]
    root_when: str
    large: Sequence[str]
    large_when: str
    fits: str
    otherwise: str
    includes: Sequence[str]
    domain_consistent: bool
    internal: bool

    @property
    def inputs(self) -> list[Argument]:
        return [argument for argument in self.arguments if argument.name not in self.determines]

    @property
    def results(self) -> list[Argument]:
        return [argument for argument in self.arguments if argument.name in self.determines]

    @property
    def input_checks(self) -> list[Check]:
        return [check for check in self.checks if not names_in(check.condition) & self.determines.keys()]

    @property
    def reads_results(self) -> bool:
        """Then the entry tests them itself, and `determines` only serves the functions."""
        automaton = self.body.automaton
        in_word = automaton is not None and any(map(automaton.signature.mentions, self.determines))
        return self.returns or in_word

    def suffix(self, result: Argument) -> str:
        """What the function for a result adds to the predicate's name."""
        return f"_{result.name}" if len(self.determines) > 1 else ""


@dataclass(frozen=True)
class Theme:
    name: str
    title: str
    entries: Sequence[Entry]

    @property
    def public(self) -> list[Entry]:
        return [entry for entry in self.entries if not entry.internal]


@cache
def themes() -> list[Theme]:
    paths = sorted(files(__package__).joinpath("themes").iterdir(), key=lambda path: path.name)
    return [
        read_theme(path.read_text(encoding="utf-8"), path.name.removesuffix(".toml"), path.name)
        for path in paths
        if path.name.endswith(".toml")
    ]


def catalog() -> dict[str, Entry]:
    return {entry.name: entry for theme in themes() for entry in theme.public}


def read_theme(text: str, name: str, source: str) -> Theme:
    try:
        document = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise GeneratorError(f"{source}: not valid TOML: {error}") from error
    tables = {key: value for key, value in document.items() if isinstance(value, dict)}
    for key in document.keys() - tables.keys() - {"version", "title", "include"}:
        raise GeneratorError(f"{source}: `{key}` must stand under a heading that names its entry: [NAME]")
    if (version := document.get("version", FORMAT_VERSION)) != FORMAT_VERSION:
        raise GeneratorError(f"{source}: `version` is {version!r}, but this pyslide reads {FORMAT_VERSION}")
    if not tables:
        raise GeneratorError(f"{source}: no entry; each starts with a heading that names it: [NAME]")
    settings = Fields({key: value for key, value in document.items() if key not in tables})
    resolved: dict[str, dict[str, Any]] = {}
    entries = []
    for key, table in tables.items():
        try:
            resolved[key] = _with_inherited(table, resolved)
            entries.append(_entry(key, Fields(resolved[key]), settings))
        except GeneratorError as error:
            raise GeneratorError(f"{source}: [{key}]: {error}") from error
    return Theme(name, str(document.get("title", name)), entries)


def _with_inherited(table: dict[str, Any], earlier: Mapping[str, dict[str, Any]]) -> dict[str, Any]:
    if "like" not in table:
        return table
    if (model := Fields(table).text("like")) not in earlier:
        raise GeneratorError(f"`like` must name an earlier entry, not {model!r}")
    return earlier[model] | {key: value for key, value in table.items() if key != "like"}


def _entry(name: str, fields: Fields, whole_file: Fields) -> Entry:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", name):
        check_identifier(name)
    category = fields.choice("category", CATEGORIES)
    arguments = parse_arguments(fields.text("arguments"))
    required = [Check(condition, " ".join(condition.split())) for condition in fields.expressions("requires")]
    fits, large = fields.optional_expression("fits"), fields.expressions("large")
    determines, returns = fields.named_expressions("determines"), fields.named_expressions("returns")
    if determines and returns:
        raise GeneratorError("give either `determines` or `returns`, not both")
    entry = Entry(
        name=name,
        category=category,
        arguments=arguments,
        meaning=" ".join(fields.text("meaning").split()),
        example=fields.optional_expression("example"),
        checks=[*checks_of(arguments), *required, *_worded_checks(fields)],
        lets=fields.expressions("let"),
        body=_body(category, fields),
        tests=fields.expressions("test"),
        determines=determines or returns,
        returns=bool(returns),
        root=fields.expressions("root"),
        root_when=fields.optional_expression("root_when"),
        large=large,
        large_when=fields.expression("large_when") if large else fields.optional_expression("large_when"),
        fits=fits,
        otherwise=fields.expression("otherwise") if fits else "",
        includes=fields.texts("include") + whole_file.texts("include"),
        domain_consistent=fields.choice("strength", ("exact", "domain"), "exact") == "domain",
        internal=fields.flag("internal"),
    )
    fields.refuse_others()
    _check_parts(entry)
    _check_results(entry)
    _check_names(entry)
    return entry


def _worded_checks(fields: Fields) -> list[Check]:
    """`expects` maps the words of a message to the condition, for one that does not read well."""
    return [Check(condition, words) for words, condition in fields.worded_expressions("expects").items()]


def _body(category: str, fields: Fields) -> Body:
    if category == "Auto":
        return Body(automaton=read_automaton(fields))
    if category == "Sort":
        return Body(
            sorted=fields.named_expressions("sorted"), sorted_rows=fields.named_expressions("sorted_rows")
        )
    if category in ("Conj", "QLogic"):
        words = ("forall",) if category == "Conj" else ("forall", "exists")
        quantifiers = [(word, fields.expression(word)) for word in words if word in fields]
        formulas = fields.expressions("parts" if category == "Conj" else "formula")
        return Body(quantifiers=quantifiers, formulas=formulas)
    return Body()


def _check_parts(entry: Entry) -> None:
    body, tested = entry.body, entry.tests or entry.determines
    needs = {
        "Auto": (tested or (body.automaton and not body.automaton.counters), "`test` or `determines`"),
        "Sort": ((body.sorted or body.sorted_rows) and tested, "`sorted`, and `test` or `determines`"),
        "Conj": (body.formulas or (entry.determines and not body.quantifiers), "`parts`"),
        "PFD": (entry.determines, "`determines`"),
        "GenPat": (entry.lets and tested, "`let`, and `test` or `determines`"),
        "QLogic": (body.quantifiers and body.formulas, "`forall` or `exists`, and `formula`"),
    }
    present, words = needs.get(entry.category, (tested, "`test`"))
    if not present:
        raise GeneratorError(f"this {entry.category} entry needs {words}")
    for name in entry.includes:
        if not _FILE_NAME.fullmatch(name):
            raise GeneratorError(f"`include` must name a MiniZinc file, such as table.mzn, not {name!r}")


def _check_results(entry: Entry) -> None:
    possible = [a.name for a in entry.arguments if a.kind == "var" and a.shape in (SCALAR, ARRAY)]
    for name in entry.determines:
        if name not in possible:
            hint = suggestion(name, possible) if possible else "there is none"
            raise GeneratorError(f"`determines.{name}` must name an argument of type var or var[]; {hint}")
    if entry.determines and not entry.inputs:
        raise GeneratorError("`determines` leaves no argument to determine them from")
    sorted_copies = [*entry.body.sorted.values(), *entry.body.sorted_rows.values()]
    texts = [*entry.determines.values(), *sorted_copies, *entry.lets, *entry.tests, *entry.body.formulas]
    if entry.returns:
        if untested := entry.determines.keys() - names_in(*entry.lets, *entry.tests, *entry.body.formulas):
            raise GeneratorError(f"`returns.{min(untested)}` needs a `test` of {min(untested)}")
        texts = list(entry.determines.values())
    if used := names_in(*texts) & entry.determines.keys():
        raise GeneratorError(f"{min(used)} is determined, so the rest must use its value instead of its name")


def _check_names(entry: Entry) -> None:
    names = [name for argument in entry.arguments for name in argument.names]
    for definition in entry.lets:
        # A variable with no value is not fixed by the arguments, and would be wrong under a negation.
        if not (match := _DEFINITION.match(definition)):
            raise GeneratorError(f"`let` must give a value, as in TYPE: NAME = VALUE, unlike {definition!r}")
        names.append(match[1])
    local = names[len(names) - len(entry.lets) :] + list(entry.determines)
    names += [*entry.body.sorted, *entry.body.sorted_rows]
    if automaton := entry.body.automaton:
        if used := names_in(*(text for c in automaton.counters for text in c.updates)).intersection(local):
            raise GeneratorError(
                f"an arc cannot use {min(used)}: it sees the other arguments, counters and i"
            )
        names += [counter.name for counter in automaton.counters]
        names += [*automaton.signature.window, "i"]
        names += [*automaton.computed.parts, "v"] if automaton.computed else []
    for position, name in enumerate(names):
        if name.startswith("slide_"):
            raise GeneratorError(f"the name {name} is reserved by the slide library; choose another")
        if name in names[:position]:
            reason = "the automaton defines it" if automaton and name in ("i", "v") else "it is used twice"
            raise GeneratorError(f"choose another name than {name}: {reason}")
