"""Internal. Fuses the rules into as few minimal automata as the budget allows, and picks the encoding."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from slidegen.errors import GeneratorError
from slidegen.rules import checks, holds, patterns
from slidegen.rules.alphabet import END
from slidegen.rules.checks import TooLargeError
from slidegen.rules.dfa import DEAD, Dfa, Size, minimise, product
from slidegen.rules.expressions import Tabulate
from slidegen.rules.machine import Horizon, automaton_of, close_ring
from slidegen.rules.meaning import Meaning, RuleSet
from slidegen.rules.runs import TotalMachine

ENCODINGS = ("auto", "fused", "unrolled", "separate")

DEFAULT_BUDGET = 20_000
"""Transitions of a fused automaton, after minimising."""
MAX_STEPS = 1_000_000
"""Steps to unfold any one automaton, before minimising."""
RING_EDGES = 100_000
"""Length times transitions, up to which a ring is closed and not unrolled."""

_STEPS_PER_TRANSITION = 15
# After this many products have failed, a rule only tries the newest group.
_PATIENCE = 6


@dataclass(frozen=True)
class Group:
    """Rules that share one automaton."""

    meanings: Sequence[Meaning]
    dfa: Dfa
    unminimised: Size
    ring: "Group | None" = None
    """The same rules on a closed ring, which reads no entry twice."""
    ring_up_to: int | None = None
    """The longest sequence that uses `ring`; None for all."""
    forbidden: patterns.PatternTable | None = None
    """What Chuffed gets in place of the unrolled ring."""


@dataclass(frozen=True)
class Side:
    """The hard rules, or the soft ones."""

    singles: Sequence[Group]
    groups: Sequence[Group]
    posted: Sequence[Meaning]
    """Rules with no automaton, which are posted as written."""


@dataclass(frozen=True)
class Options:
    encoding: str = "auto"
    budget: int = DEFAULT_BUDGET

    def __post_init__(self) -> None:
        checks.one_of(self.encoding, "encoding", ENCODINGS)
        checks.integer(self.budget, "the budget", 1, MAX_STEPS)

    @property
    def transitions(self) -> int:
        return MAX_STEPS if self.encoding == "fused" else self.budget

    @property
    def steps(self) -> int:
        return min(MAX_STEPS, _STEPS_PER_TRANSITION * max(self.transitions, 1_000))


def compile_rules(rules: RuleSet, tabulate: Tabulate, options: Options) -> tuple[Side, Side]:
    hard = [meaning for meaning in rules.meanings if meaning.weight is None]
    soft = [meaning for meaning in rules.meanings if meaning.weight]
    return (
        compile_side(hard, rules.horizon, tabulate, options, hard=True, listed_only=True),
        compile_side(soft, rules.horizon, tabulate, options, hard=False, listed_only=False),
    )


def compile_side(
    meanings: Sequence[Meaning],
    horizon: Horizon,
    tabulate: Tabulate,
    options: Options,
    *,
    hard: bool,
    listed_only: bool,
) -> Side:
    singles, posted = [], []
    for meaning in meanings:
        with checks.place(meaning.label):
            try:
                singles.append(single(meaning, horizon, options, listed_only=listed_only))
            except TooLargeError as error:
                if options.encoding == "fused":
                    raise
                posted.append(_as_written(meaning, error, horizon, tabulate))
    groups = singles if options.encoding == "separate" else _fuse(singles, options)
    order = {meaning.label: number for number, meaning in enumerate(meanings)}
    groups = [
        replace(group, meanings=sorted(group.meanings, key=lambda m: order[m.label])) for group in groups
    ]
    if hard and horizon.circular and options.encoding != "unrolled":
        groups = [_with_ring(group, options) for group in groups]
        if options.encoding == "auto":
            groups = [_with_patterns(group, horizon) for group in groups]
    if not hard and not horizon.circular:
        groups = [replace(group, dfa=_without_free_end(group.dfa)) for group in groups]
    return Side(singles, groups, posted)


def single(meaning: Meaning, horizon: Horizon, options: Options, *, listed_only: bool) -> Group:
    machine = meaning.machine
    if machine is None:
        raise TooLargeError(meaning.obstacle)
    if isinstance(machine, TotalMachine) and 2 * machine.cap > options.transitions:
        raise TooLargeError(f"counting to {machine.cap:,} is past the budget")
    unfolded = automaton_of(machine, horizon, meaning.weight, MAX_STEPS, listed_only=listed_only)
    return Group([meaning], minimise(unfolded), unfolded.size)


def labels(meanings: Iterable[Meaning]) -> str:
    return ", ".join(meaning.label for meaning in meanings)


def _as_written(meaning: Meaning, error: TooLargeError, horizon: Horizon, tabulate: Tabulate) -> Meaning:
    if meaning.slid is not None:
        with checks.place("holds"):
            expression = holds.check_on_variables(tabulate, meaning.slid.expression, horizon.alphabet)
        return replace(meaning, slid=replace(meaning.slid, expression=expression), obstacle=str(error))
    if isinstance(meaning.machine, TotalMachine):
        return replace(meaning, obstacle=str(error))
    advice = "narrow the rule, or state it in the model, where slide_among takes a count over any window"
    raise TooLargeError(f"{error}; {advice}") from error


def _fuse(singles: Sequence[Group], options: Options) -> list[Group]:
    """Small automata go first: they cost little, and often cut the large ones down."""
    groups: list[Group] = []
    failures = 0
    for newcomer in sorted(singles, key=lambda group: group.dfa.size.transitions):
        for at in range(len(groups))[0 if failures < _PATIENCE else -1 :]:
            with suppress(TooLargeError):
                groups[at] = _joined(groups[at], newcomer, options)
                break
            if options.encoding == "fused":
                raise GeneratorError(f"{labels(newcomer.meanings)}: too large to fuse with the other rules")
            failures += 1
        else:
            groups.append(newcomer)
    return groups


def _joined(first: Group, second: Group, options: Options) -> Group:
    unfolded = product(first.dfa, second.dfa, options.steps)
    # One rule may be past the budget by itself. Joining it costs nothing if it gets no larger.
    allowance = max(options.transitions, first.dfa.size.transitions, second.dfa.size.transitions)
    return _within([*first.meanings, *second.meanings], unfolded, allowance)


def _with_ring(group: Group, options: Options) -> Group:
    with suppress(TooLargeError):
        ring = _within(group.meanings, close_ring(group.dfa, options.steps), options.transitions)
        transitions = ring.dfa.size.transitions
        always = options.encoding == "fused" or transitions <= group.dfa.size.transitions
        return replace(group, ring=ring, ring_up_to=None if always else RING_EDGES // transitions)
    if options.encoding == "fused":
        raise GeneratorError(f"{labels(group.meanings)}: too large to close into a ring")
    return group


def _with_patterns(group: Group, horizon: Horizon) -> Group:
    if group.ring is not None and group.ring_up_to is None:
        return group
    of_each_rule = (meaning.forbidden for meaning in group.meanings)
    return replace(group, forbidden=patterns.tabulated(of_each_rule, len(horizon.alphabet)))


def _without_free_end(dfa: Dfa) -> Dfa:
    """A cost automaton need not read the end of a line if nothing is paid there."""
    end = dfa.column_of[END]
    if any(row[end] for row in dfa.costs):
        return dfa
    moves = [[DEAD if column == end else target for column, target in enumerate(row)] for row in dfa.moves]
    return minimise(replace(dfa, moves=moves, accepting=[True] * len(moves)))


def _within(meanings: Sequence[Meaning], unfolded: Dfa, transitions: int) -> Group:
    minimal = minimise(unfolded)
    if minimal.size.transitions > transitions:
        raise TooLargeError("past the budget")
    return Group(meanings, minimal, unfolded.size)
