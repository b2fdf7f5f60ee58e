"""What the hard rules allow at one length, and which of them conflict or add nothing."""

import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice

from slidegen.automata.words import Words, reached_states, some_word
from slidegen.errors import TooLargeError
from slidegen.explain.languages import Languages
from slidegen.names import in_a_row
from slidegen.rules import checks
from slidegen.rules.model import Value
from slidegen.rules.report import number
from slidegen.rules.rule_set import RuleSet

USUAL_LENGTH = 14
MAX_LENGTH = 10_000
MAX_SAMPLES = 1_000
_MAX_COUNTING_STEPS = 10_000_000
_LENGTHS_TRIED = 400


@dataclass(frozen=True)
class Redundancy:
    """A rule that forbids nothing that the rules in `implied_by` allow. Rules are numbered from 1."""

    rule: int
    implied_by: Sequence[int]
    at_every_length: bool


@dataclass(frozen=True)
class Explanation:
    """What the hard rules allow. Rules are numbered from 1, and `str` gives the whole as text."""

    length: int
    allowed: int
    """How many sequences of that length. It is an upper bound if a rule is `left_out`."""
    samples: Sequence[Sequence[Value]] = ()
    redundant: Sequence[Redundancy] = ()
    """These rules can all be dropped together."""
    conflict: Sequence[int] = ()
    """When nothing is allowed: a smallest set of rules that allows nothing."""
    left_out: Sequence[int] = ()
    """Rules too large for the automaton."""
    notes: Sequence[str] = ()
    """Where a size limit cut the answer short."""
    _possible: int = field(default=0, repr=False)
    _titles: Mapping[int, str] = field(default_factory=dict, repr=False)

    def __str__(self) -> str:
        return "\n".join(self._lines())

    def _lines(self) -> Iterator[str]:
        bound = "at most " if self.left_out and self.allowed else ""
        share = f"{bound}{number(self.allowed)} of {number(self._possible)}"
        yield f"Allowed sequences of length {self.length}: {share}"
        if self.samples:
            yield "Samples:"
            yield from (f"  {in_a_row(sample)}" for sample in self.samples)
        if not self.allowed:
            yield "Nothing is allowed, because these rules conflict:"
            yield from (f"  {self._titles[rule]}" for rule in self.conflict)
        elif self.redundant:
            yield "Redundant rules, which can all be dropped together:"
        elif not self.notes:
            yield "No rule is redundant."
        for found in self.redundant:
            when = "at every length" if found.at_every_length else "at this length"
            causes = " and ".join(f"rule {rule}" for rule in found.implied_by)
            yield f"  {self._titles[found.rule]}"
            yield f"    follows from {causes} {when}" if causes else f"    forbids nothing {when}"
        yield from (textwrap.fill(f"Note: {note}", 110, subsequent_indent="  ") for note in self.notes)


def explain(rules: RuleSet, length: int | None, samples: int, seed: int) -> Explanation:
    checks.integer(samples, "the number of samples", 0, MAX_SAMPLES)
    if length is not None:
        checks.integer(length, "the length", 0, MAX_LENGTH)
    languages = Languages(rules)
    if length is None:
        length = _telling_length(rules, languages)
    rules.check_length(length)
    # The counts have a digit or so per entry, so long sequences cost more for each step.
    if length * (1 + length // 200) * languages.whole.size.transitions > _MAX_COUNTING_STEPS:
        raise TooLargeError(f"with {languages.whole.size}, a length of {length:,} is too long to count")
    words, values = Words(languages.whole, length), rules.context.alphabet.values
    found = Explanation(
        length,
        words.count,
        left_out=sorted(languages.left_out),
        notes=[f"left out {reason}" for _, reason in sorted(languages.left_out.items())],
        _possible=len(values) ** length,
        _titles={part.number: str(part) for part in reversed(rules.parts)},
    )
    if not words.count:
        return _with_conflict(found, languages)
    drawn = [] if languages.left_out else words.sample(samples, seed)
    return _with_redundancies(
        replace(found, samples=[[values[s] for s in word] for word in drawn]), languages
    )


def _telling_length(rules: RuleSet, languages: Languages) -> int:
    """Long enough for every window, and if possible one at which something is allowed."""
    usual = max([USUAL_LENGTH, *(part.width for part in rules.parts)])
    layers = enumerate(islice(reached_states(languages.whole), usual + _LENGTHS_TRIED))
    whole_weeks = rules.context.horizon.circular and any(part.needs_whole_weeks for part in rules.parts)
    usual += -usual % (unit := 7 if whole_weeks else 1)
    fitting = (
        n
        for n, layer in layers
        if n >= usual and n % unit == 0 and any(languages.whole.accepting[s] for s in layer)
    )
    return next(fitting, usual)


def _with_conflict(found: Explanation, languages: Languages) -> Explanation:
    conflict, smallest = languages.smallest_conflict(
        languages.anything, sorted(languages.rules), found.length
    )
    notes = list(found.notes)
    if not smallest:
        notes.append("the search for a smaller conflict stopped at its budget")
    return replace(found, conflict=conflict, notes=notes)


def _with_redundancies(found: Explanation, languages: Languages) -> Explanation:
    kept = sorted(languages.rules)
    undecided: list[str] = []
    dropped: list[int] = []
    # Of two rules that say the same, the later one goes.
    for rule in sorted(languages.rules, reverse=True):
        others = [other for other in kept if other != rule]
        try:
            if some_word(languages.under(languages.breaking(rule), others), found.length) is None:
                kept = others
                dropped.insert(0, rule)
        except TooLargeError:
            undecided.insert(0, languages.rules[rule].label)
    notes = [f"too large to tell whether these are redundant: {', '.join(undecided)}"] if undecided else []
    redundant = [_redundancy(languages, rule, kept, found.length) for rule in dropped]
    return replace(found, redundant=redundant, notes=[*found.notes, *notes])


def _redundancy(languages: Languages, rule: int, kept: Sequence[int], length: int) -> Redundancy:
    breaking = languages.breaking(rule)
    causes = languages.smallest_conflict(breaking, kept, length)[0]
    try:
        always = not any(languages.under(breaking, causes).accepting)
    except TooLargeError:
        always = False
    return Redundancy(rule, causes, always)
