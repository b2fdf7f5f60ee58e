"""Picks each rule's encoding for each sort of solver, and fuses the automata as far as that pays."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from math import lcm

from slidegen.automata.dfa import DEAD, Dfa, Size, minimise, product
from slidegen.automata.machine import automaton_of, close_cycle
from slidegen.automata.symbols import END
from slidegen.errors import GeneratorError, TooLargeError
from slidegen.rules import checks, patterns
from slidegen.rules.checked import Call, CheckedRule, NoAutomatonError
from slidegen.rules.context import Formula

ENCODINGS = ("auto", "fused", "unrolled", "separate", "direct")
PROPAGATORS, CLAUSES, LINEAR = PLANS = ("propagators", "clauses", "linear")
"""The sorts of solver, as `slide_rule_plan` in mznlib names them."""

DEFAULT_BUDGET = 20_000
"""Transitions of a fused automaton, after minimising."""
MAX_STEPS = 1_000_000
"""Steps to unfold any one automaton, before minimising."""
CYCLE_EDGES = 100_000
"""Length times transitions, up to which a cyclic sequence is closed and not unrolled."""
WORTH_AN_AUTOMATON = 2_000
"""Transitions of one rule's automaton, past which its direct encoding is the faster on every solver."""
WORTH_LEARNING = 1_500
"""Transitions of all the automata, past which a solver that learns clauses is faster without them."""

_STEPS_PER_TRANSITION = 15
# After this many products have failed, a rule only tries the newest group.
_PATIENCE = 6


@dataclass(frozen=True)
class Group:
    """Rules that share one automaton."""

    rules: Sequence[CheckedRule]
    dfa: Dfa
    unminimised: Size
    overhang: int = 0
    period: int = 1
    closed: "Group | None" = None
    """The same rules on a closed cycle, which reads no entry twice."""
    closed_up_to: int | None = None
    """The longest sequence that uses `closed`; None for all."""
    forbidden: patterns.PatternTable | None = None
    """What Chuffed gets in place of the unrolled cycle."""

    @property
    def factor(self) -> Formula | None:
        weight = self.rules[0].weight
        return weight if isinstance(weight, Formula) else None


@dataclass(frozen=True)
class Direct:
    """A rule that is posted with no automaton."""

    rule: CheckedRule
    call: Call
    obstacle: str
    """Why it has none; empty if this encoding is simply the better one."""


@dataclass(frozen=True)
class Plan:
    groups: Sequence[Group]
    direct: Sequence[Direct]

    @property
    def outline(self) -> object:
        return [list(map(id, group.rules)) for group in self.groups]


@dataclass(frozen=True)
class Side:
    """The hard rules, or the soft ones."""

    singles: Sequence[Group]
    plans: Mapping[str, Plan]
    """That for propagators, and those that differ from it."""
    padded: bool

    @property
    def plan(self) -> Plan:
        return self.plans[PROPAGATORS]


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

    @property
    def worth_an_automaton(self) -> int:
        """A larger budget raises it in proportion."""
        return WORTH_AN_AUTOMATON * max(self.budget, DEFAULT_BUDGET) // DEFAULT_BUDGET


def compile_side(rules: Sequence[CheckedRule], options: Options, *, listed_only: bool) -> Side:
    rules = [rule for rule in rules if rule.weight != 0]
    compiler = _Compiler(rules, options, listed_only)
    plans = {PROPAGATORS: (main := compiler.plan([]))}
    if options.encoding == "auto":
        plain = [rule for rule in rules if rule.has_plain_call]
        linear = [rule for rule in rules if rule.is_linear]
        is_small = sum(group.dfa.size.transitions for group in main.groups) <= WORTH_LEARNING
        # On hard rules, clauses lose to one small automaton. On costs they win.
        keeps_automata = is_small and all(rule.weight is None for rule in rules)
        has_patterns = any(group.forbidden for group in main.groups)
        others = {
            CLAUSES: main if keeps_automata or has_patterns else compiler.plan(plain),
            LINEAR: main if is_small and not linear else compiler.plan(linear, WORTH_AN_AUTOMATON),
        }
        plans |= {name: plan for name, plan in others.items() if plan.outline != main.outline}
    return Side(list(compiler.singles.values()), plans, compiler.padded)


def labels(rules: Iterable[CheckedRule]) -> str:
    return ", ".join(dict.fromkeys(rule.label for rule in rules))


class _Compiler:
    def __init__(self, rules: Sequence[CheckedRule], options: Options, listed_only: bool) -> None:
        self._rules = rules
        self._options = options
        self._listed_only = listed_only
        self.padded = any(rule.needs_phase_of_before for rule in rules)
        self.singles: dict[int, Group] = {}
        self._direct: dict[int, Direct] = {}
        for rule in rules:
            with checks.place(rule.label):
                self._encode(rule)

    def plan(self, preferably_direct: Sequence[CheckedRule], transitions: int = MAX_STEPS) -> Plan:
        direct = dict(self._direct)
        for rule in preferably_direct:
            if id(rule) not in direct and (call := rule.call()):
                direct[id(rule)] = Direct(rule, call, "")
        singles = [single for key, single in self.singles.items() if key not in direct]
        options = replace(self._options, budget=min(self._options.budget, transitions))
        # A weight that the model passes multiplies the rule's own total, so that rule joins no other.
        apart = [group for group in singles if options.encoding == "separate" or group.factor]
        groups = (
            _fuse([group for group in singles if all(group is not other for other in apart)], options) + apart
        )
        return Plan(
            [self._finished(group, options) for group in groups],
            [direct[id(rule)] for rule in self._rules if id(rule) in direct],
        )

    def _encode(self, rule: CheckedRule) -> None:
        options = self._options
        may_choose = rule.has_plain_call and options.encoding == "auto"
        if (options.encoding == "direct" or isinstance(rule.weight, Formula)) and (call := rule.call()):
            self._direct[id(rule)] = Direct(rule, call, "")
            return
        try:
            steps = min(MAX_STEPS, 50 * options.worth_an_automaton) if may_choose else MAX_STEPS
            single = self._single(rule, steps)
        except (TooLargeError, NoAutomatonError) as error:
            if isinstance(error, TooLargeError) and options.encoding == "fused":
                raise
            if call := rule.call():
                self._direct[id(rule)] = Direct(rule, call, str(error))
                return
            if not may_choose:
                raise TooLargeError(
                    f"{error}; narrow the rule, or state it with count, sum or run"
                ) from error
            single = self._single(rule, MAX_STEPS)
        if may_choose and single.dfa.size.transitions > options.worth_an_automaton and (call := rule.call()):
            self._direct[id(rule)] = Direct(rule, call, "")
        self.singles[id(rule)] = single

    def _single(self, rule: CheckedRule, steps: int) -> Group:
        machine = rule.machine()
        weight = 1 if isinstance(rule.weight, Formula) else rule.weight
        unfolded = automaton_of(
            machine, rule.horizon, weight, steps, listed_only=self._listed_only, padded=self.padded
        )
        return Group([rule], minimise(unfolded), unfolded.size, machine.overhang, machine.period)

    def _finished(self, group: Group, options: Options) -> Group:
        group = replace(group, rules=sorted(group.rules, key=self._rules.index))
        is_hard, circular = group.rules[0].weight is None, group.rules[0].horizon.circular
        if is_hard and circular and options.encoding != "unrolled":
            group = _with_closed_cycle(group, options)
            return _with_patterns(group) if options.encoding == "auto" else group
        return (
            group
            if is_hard or circular
            else replace(group, dfa=_without_free_end(group.dfa, padded=self.padded))
        )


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
                raise GeneratorError(f"{labels(newcomer.rules)}: too large to fuse with the other rules")
            failures += 1
        else:
            groups.append(newcomer)
    return groups


def _joined(first: Group, second: Group, options: Options) -> Group:
    unfolded = product(first.dfa, second.dfa, options.steps)
    # One rule may be past the budget by itself. Joining it costs nothing if it gets no larger.
    allowance = max(options.transitions, first.dfa.size.transitions, second.dfa.size.transitions)
    return Group(
        [*first.rules, *second.rules],
        _within(unfolded, allowance),
        unfolded.size,
        max(first.overhang, second.overhang),
        lcm(first.period, second.period),
    )


def _with_closed_cycle(group: Group, options: Options) -> Group:
    with suppress(TooLargeError):
        unfolded = close_cycle(group.dfa, options.steps)
        closed = Group(group.rules, _within(unfolded, options.transitions), unfolded.size)
        transitions = closed.dfa.size.transitions
        always = options.encoding == "fused" or transitions <= group.dfa.size.transitions
        return replace(group, closed=closed, closed_up_to=None if always else CYCLE_EDGES // transitions)
    if options.encoding == "fused":
        raise GeneratorError(f"{labels(group.rules)}: too large to close into a cycle")
    return group


def _with_patterns(group: Group) -> Group:
    if group.closed is not None and group.closed_up_to is None:
        return group
    of_each_rule = (rule.patterns() for rule in group.rules)
    return replace(group, forbidden=patterns.tabulated(of_each_rule, len(group.rules[0].alphabet)))


def _without_free_end(dfa: Dfa, *, padded: bool) -> Dfa:
    """A cost automaton need not read the end of a line if nothing is paid there."""
    end = dfa.column_of[END]
    if any(row[end] for row in dfa.costs):
        return dfa
    # The same marker pads the front, where it stays.
    padding, state = set(), 0
    while padded and state not in padding:
        padding.add(state)
        state = dfa.target(state, END)
    successors = [
        [DEAD if column == end and state not in padding else target for column, target in enumerate(row)]
        for state, row in enumerate(dfa.targets)
    ]
    return minimise(replace(dfa, targets=successors, accepting=[True] * len(successors)))


def _within(unfolded: Dfa, transitions: int) -> Dfa:
    minimal = minimise(unfolded)
    if minimal.size.transitions > transitions:
        raise TooLargeError("past the budget")
    return minimal
