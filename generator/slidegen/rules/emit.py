"""Internal. Turns compiled rules into the tables and calls that the templates lay out."""

import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from slidegen import names
from slidegen.render import render_file
from slidegen.rules.alphabet import END, OTHER, START, Alphabet, set_literal
from slidegen.rules.compiler import Group, Side, labels
from slidegen.rules.dfa import DEAD
from slidegen.rules.machine import Horizon
from slidegen.rules.meaning import Meaning
from slidegen.rules.runs import TotalMachine

FORMAT = 1
_WIDTH = 110


@dataclass(frozen=True)
class Table:
    """One automaton, as MiniZinc literals."""

    name: str
    title: str
    legend: Sequence[str]
    classes: str
    moves: str
    accepting: str | None
    costs: str | None
    sets: str | None
    patterns: str | None


@dataclass
class Writer:
    """Collects the tables while it writes calls over `entries` and `earlier`, which the template binds."""

    name: str
    horizon: Horizon
    tables: list[Table] = field(default_factory=list)
    slid: list[tuple[str, Meaning]] = field(default_factory=list)
    helpers: set[str] = field(default_factory=set)

    @property
    def prefix(self) -> str:
        # No part after it has two underscores, so two libraries cannot make the same name.
        return f"slide_{self.name}__"

    def constraints(self, side: Side, *, listed_only: bool) -> list[str]:
        calls = [self._accepts(group, listed_only) for group in side.groups]
        if listed_only and not calls:
            calls.append(f"forall(entry in earlier ++ entries)(slide_member(entry, {self.prefix}values))")
        return calls + [self._as_written(meaning) for meaning in side.posted]

    def costs(self, side: Side) -> list[str]:
        self.helpers.update(["paid"] * bool(side.groups))
        calls = ["{}paid({}, {}, {}, {})".format(self.prefix, *self._tally(group)) for group in side.groups]
        return calls + [self._as_written(meaning) for meaning in side.posted]

    def count(self, side: Side) -> str:
        """For one rule whose automaton charges 1 for each window that holds."""
        if side.groups:
            self.helpers.add("counter")
            return "slide_run_cost({}, {}, {}, 1, {})".format(*self._tally(side.groups[0]))
        return f"count(at in {self._starts(side.posted[0])})({self._holds_at(side.posted[0])})"

    def file(self, template: str, **values: object) -> dict[str, str]:
        alphabet = self.horizon.alphabet
        text = render_file(
            template,
            format=FORMAT,
            writer=self,
            name=self.name,
            prefix=self.prefix,
            horizon=self.horizon,
            comment=names.comment_text,
            values=_wrapped(set_literal(alphabet.numbers)),
            value_names=f"[{', '.join(map(names.string_literal, alphabet.names))}]",
            before=[alphabet.number(symbol) for symbol in self.horizon.before],
            markers={
                "other": alphabet.number(OTHER),
                "end": alphabet.number(END),
                "start": alphabet.number(START),
            },
            includes=sorted({file for _, m in self.slid if m.slid for file in m.slid.expression.includes}),
            **values,
        )
        return {f"{self.name}.mzn": text}

    def _accepts(self, group: Group, listed_only: bool) -> str:
        def call(source: Group, kind: str, overhang: int | None) -> str:
            table = self._table(source, kind, with_costs=False)
            word = self._word(table, overhang, listed_only)
            automaton = f"{word}, {table}_classes, {table}_moves"
            if source.forbidden is None:
                return f"slide_accepts({automaton}, 1, {table}_accepting)"
            self.helpers.add("patterns")
            patterns = f"entries, {self.prefix}values, {table}_sets, {table}_patterns"
            return f"slide_ring_avoids({patterns},\n    {automaton}, {table}_accepting)"

        if not self.horizon.circular:
            return call(group, "automaton", None)
        if group.ring is None:
            return call(group, "unrolled", _overhang(group))
        closed = call(group.ring, "ring", None)
        if group.ring_up_to is None:
            return closed
        unrolled = call(group, "unrolled", _overhang(group))
        return f"if length(entries) <= {group.ring_up_to} then\n  {closed}\nelse\n  {unrolled}\nendif"

    def _tally(self, group: Group) -> tuple[str, str, str, str]:
        """The word that a cost automaton reads, and its classes, moves and costs."""
        table = self._table(group, "tally", with_costs=True)
        pays_at_end = any(row[group.dfa.column_of[END]] for row in group.dfa.costs)
        word = self._word(table, _overhang(group) if self.horizon.circular or pays_at_end else None, False)
        return word, f"{table}_classes", f"{table}_moves", f"{table}_costs"

    def _word(self, table: str, overhang: int | None, listed_only: bool) -> str:
        """What the automaton reads. With an overhang, that includes the end marker."""
        entries, earlier = "entries", "earlier"
        if not listed_only:
            self.helpers.add("known")
            entries, earlier = (f"{self.prefix}known({part}, {table}_classes)" for part in (entries, earlier))
        if overhang is not None:
            self.helpers.add("ended")
            entries = f"{self.prefix}ended({entries}, {overhang})"
        return f"{earlier} ++ [{self.prefix}start] ++ {entries}" if self.horizon.takes_before else entries

    def _table(self, group: Group, kind: str, *, with_costs: bool) -> str:
        name = f"{self.prefix}{kind}{len(self.tables) + 1}"
        title = f"{names.comment_text(labels(group.meanings))}: {group.dfa.size}"
        self.tables.append(_table(name, title, group, self.horizon.alphabet, with_costs))
        return name

    def _as_written(self, meaning: Meaning) -> str:
        if isinstance(total := meaning.machine, TotalMachine):
            members = set_literal([self.horizon.alphabet.number(symbol) for symbol in sorted(total.members)])
            high = "length(entries)" if total.high is None else total.high
            test = (
                f"slide_member(count(entry in entries)(slide_member(entry, {members})), {total.low}..{high})"
            )
            return test if meaning.weight is None else f"{meaning.weight} * (1 - bool2int({test}))"
        starts, holds = self._starts(meaning), self._holds_at(meaning)
        if meaning.weight is None:
            return f"forall(at in {starts})({holds})"
        return f"{meaning.weight} * sum(at in {starts})(1 - bool2int({holds}))"

    def _starts(self, meaning: Meaning) -> str:
        assert meaning.slid is not None
        self.helpers.add("windows")
        shape = f"{meaning.slid.width}, {meaning.slid.step}"
        return f"{self.prefix}starts(length(earlier), length(entries), {shape})"

    def _holds_at(self, meaning: Meaning) -> str:
        assert meaning.slid is not None
        known = {known.label: name for name, known in self.slid}
        name = known.get(meaning.label, f"{self.prefix}holds{len(self.slid) + 1}")
        if meaning.label not in known:
            self.slid.append((name, meaning))
        return f"{name}({self.prefix}window(earlier, entries, at, {meaning.slid.width}))"


def _overhang(group: Group) -> int:
    return max(meaning.machine.overhang for meaning in group.meanings if meaning.machine)


def _table(name: str, title: str, group: Group, alphabet: Alphabet, with_costs: bool) -> Table:
    dfa, forbidden = group.dfa, group.forbidden
    used = [at for at in range(len(dfa.columns)) if any(row[at] != DEAD for row in dfa.moves)]
    columns = {at: dfa.columns[at] for at in used} or {dfa.column_of[0]: [0]}
    spelled = (", ".join(alphabet.spell(symbols[:50])) for symbols in columns.values())
    legend = [
        f"column {number}: {textwrap.shorten(words, 90, placeholder=' ...')}"
        for number, words in enumerate(spelled, 1)
    ]
    accepting = set_literal([state for state, accepts in enumerate(dfa.accepting, 1) if accepts])
    return Table(
        name,
        "\n% ".join(textwrap.wrap(title, _WIDTH - 2)),
        list(map(names.comment_text, legend)),
        _sets(columns.values(), alphabet),
        _matrix([[row[at] + 1 for at in columns] for row in dfa.moves]),
        None if with_costs else _wrapped(accepting),
        _matrix([[row[at] for at in columns] for row in dfa.costs]) if with_costs else None,
        _sets(forbidden.sets, alphabet) if forbidden else None,
        _matrix(forbidden.rows) if forbidden else None,
    )


def _sets(sets: Iterable[Iterable[int]], alphabet: Alphabet) -> str:
    literals = (set_literal(sorted(map(alphabet.number, symbols))) for symbols in sets)
    return _wrapped(f"[{', '.join(literals)}]")


def _matrix(rows: Sequence[Sequence[int]]) -> str:
    digits = max(len(str(extreme(map(extreme, rows)))) for extreme in (min, max))
    lines = [", ".join(str(cell).rjust(digits) for cell in row) for row in rows]
    return "\n  [| " + "\n   | ".join(lines) + " |]"


def _wrapped(literal: str) -> str:
    """A literal of numbers with its leading space, on lines of its own if it is long."""
    if len(literal) <= 50:
        return f" {literal}"
    return "".join(f"\n  {line}" for line in textwrap.wrap(literal, _WIDTH - 2, break_on_hyphens=False))
