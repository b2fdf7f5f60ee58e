"""Turns plans into terms, each of which a macro of the template `calls.j2` writes as MiniZinc."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from slidegen.automata.dfa import DEAD, Dfa
from slidegen.automata.symbols import END, OTHER, PAD, START
from slidegen.fixed_forms import fixed_forms
from slidegen.render import render_file
from slidegen.rules.checked import Call
from slidegen.rules.compiler import Direct, Group, Plan, Side, labels
from slidegen.rules.context import Context, Quantity
from slidegen.rules.expressions import Expression
from slidegen.rules.patterns import PatternTable

FORMAT = 1


@dataclass(frozen=True)
class Table:
    """One automaton, with states from 1 and the values as the model numbers them."""

    name: str
    title: str
    legend: Sequence[str]
    classes: Sequence[Sequence[int]]
    moves: Sequence[Sequence[int]]
    accepting: Sequence[int]
    costs: Sequence[Sequence[int]] | None
    sets: Sequence[Sequence[int]] | None
    patterns: Sequence[Sequence[int]] | None


@dataclass(frozen=True)
class Term:
    """A part of a conjunction, or of a sum."""

    call: Call
    factor: Quantity | None = None


@dataclass
class Writer:
    """Collects the tables and the expressions that the terms refer to."""

    name: str
    context: Context
    listed_only: bool
    """Whether the constraint confines every entry to the listed values."""
    tables: list[Table] = field(default_factory=list)
    expressions: dict[str, tuple[str, Expression]] = field(default_factory=dict)
    macros: set[str] = field(default_factory=set)
    _names: dict[int, str] = field(default_factory=dict)

    @property
    def prefix(self) -> str:
        # No part after it has two underscores, so two libraries cannot make the same name.
        return f"slide_{self.name}__"

    @property
    def has_fixed_forms(self) -> bool:
        return not any(expression.needs_solver for _, expression in self.expressions.values())

    def constraints(self, side: Side) -> dict[str, list[Term]]:
        return {name: self._conjunction(plan, side.padded) for name, plan in side.plans.items()}

    def costs(self, side: Side, macro: str = "paid") -> dict[str, list[Term]]:
        return {
            name: [Term(self._tally(macro, group, side.padded), group.factor) for group in plan.groups]
            + [Term(self._direct(direct), direct.rule.weight) for direct in plan.direct]
            for name, plan in side.plans.items()
        }

    def file(self, template: str, **values: object) -> dict[str, str]:
        alphabet, horizon = self.context.alphabet, self.context.horizon
        markers = {"other": OTHER, "end": END, "start": START, "pad": PAD}
        text = render_file(
            template,
            format=FORMAT,
            writer=self,
            fixed_forms=fixed_forms,
            name=self.name,
            prefix=self.prefix,
            horizon=horizon,
            alphabet=alphabet,
            parameters=[name for name, value in self.context.scope.parameters.items() if value is None],
            before=[alphabet.number(symbol) for symbol in horizon.before],
            markers={name: alphabet.number(symbol) for name, symbol in markers.items()},
            includes=sorted(
                {file for _, expression in self.expressions.values() for file in expression.includes}
            ),
            **values,
        )
        return {f"{self.name}.mzn": text}

    def _conjunction(self, plan: Plan, padded: bool) -> list[Term]:
        calls = [self._accepts(group, padded) for group in plan.groups]
        if self.listed_only and not calls:
            calls.append(self._used(Call("listed", {})))
        for direct in plan.direct:
            calls.append(self._direct(direct))
            if isinstance(fronts := direct.call.arguments.get("fronts"), Dfa):
                table = self._table(fronts, "fronts", f"how a window of {direct.rule.label} may begin")
                arguments = {"table": table, "width": direct.rule.width}
                calls.append(Call("fronts", arguments, {**direct.call.options, "continues": None}))
        return list(map(Term, calls))

    def _accepts(self, group: Group, padded: bool) -> Call:
        def call(source: Group, kind: str, overhang: int | None) -> Call:
            table = self._table(source.dfa, kind, labels(source.rules), source.forbidden)
            word = {"table": table, "overhang": overhang, "period": group.period if padded else None}
            return Call("avoids" if source.forbidden else "accepts", word)

        if not self.context.horizon.circular:
            return call(group, "automaton", None)
        if group.closed is None:
            return call(group, "unrolled", group.overhang)
        closed = call(group.closed, "closed", None)
        if group.closed_up_to is None:
            return closed
        unrolled = call(group, "unrolled", group.overhang)
        return Call("by_length", {"up_to": group.closed_up_to, "short": closed, "long": unrolled})

    def _tally(self, macro: str, group: Group, padded: bool) -> Call:
        table = self._table(group.dfa, "tally", labels(group.rules))
        reads_end = self.context.horizon.circular or any(
            row[group.dfa.column_of[END]] for row in group.dfa.costs
        )
        overhang = group.overhang if reads_end else None
        return Call(macro, {"table": table, "overhang": overhang, "period": group.period if padded else None})

    def _direct(self, direct: Direct) -> Call:
        call = self._used(direct.call)
        if not isinstance(expression := call.arguments.get("expression"), Expression):
            return call
        name = self._names.setdefault(id(expression), f"{self.prefix}holds{len(self.expressions) + 1}")
        self.expressions[name] = direct.rule.label, expression
        return Call(call.macro, {**call.arguments, "predicate": name}, call.options)

    def _used(self, call: Call) -> Call:
        self.macros.add(call.macro)
        return call

    def _table(self, dfa: Dfa, kind: str, about: str, forbidden: PatternTable | None = None) -> str:
        alphabet = self.context.alphabet
        title = f"{about}: {dfa.size}"
        used = [at for at in range(len(dfa.columns)) if any(row[at] != DEAD for row in dfa.targets)]
        columns = {at: dfa.columns[at] for at in used} or {dfa.column_of[0]: [0]}
        spelled = (", ".join(alphabet.spell(symbols[:50])) for symbols in columns.values())
        table = Table(
            f"{self.prefix}{kind}{len(self.tables) + 1}",
            title,
            [textwrap.shorten(words, 90, placeholder=" ...") for words in spelled],
            list(map(alphabet.numbers_of, columns.values())),
            [[row[at] + 1 for at in columns] for row in dfa.targets],
            [state for state, accepts in enumerate(dfa.accepting, 1) if accepts],
            [[row[at] for at in columns] for row in dfa.costs] if kind == "tally" else None,
            list(map(alphabet.numbers_of, forbidden.sets)) if forbidden else None,
            forbidden.rows if forbidden else None,
        )
        for known in self.tables:
            if known == replace(table, name=known.name):
                return known.name
        self.tables.append(table)
        return table.name
