"""Says what was generated, and warns of what is weaker or other than the user would expect."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from slidegen.rules.checked import CheckedRule
from slidegen.rules.compiler import CLAUSES, LINEAR, PROPAGATORS, Group, Options, Plan, Side, labels
from slidegen.rules.rule_set import RuleSet
from slidegen.rules.windows import WindowedRule

_SOLVERS = {CLAUSES: "solvers that learn clauses", LINEAR: "slide-cg and MIP solvers"}


def report(side: Side, title: str) -> Iterator[str]:
    for single in side.singles:
        rule = single.rules[0]
        yield str(rule)
        if isinstance(rule, WindowedRule):
            windows = len(rule.alphabet) ** rule.width
            yield f"  windows: {number(rule.diagram.allowed_windows)} allowed of {number(windows)}"
        yield f"  {_sizes(single)}"
    groups = side.plan.groups
    for position, group in enumerate(groups, 1):
        which = f" {position} of {len(groups)}" if len(groups) > 1 else ""
        yield f"{title}{which}: {labels(group.rules)}"
        yield f"  {'unrolled cycle: ' * group.rules[0].horizon.circular}{_sizes(group)}"
        if group.closed:
            yield f"  closed cycle: {_sizes(group.closed)}"
            lengths = (
                "every length" if group.closed_up_to is None else f"up to {group.closed_up_to:,} entries"
            )
            yield f"  the closed cycle is used for {lengths}"
    for direct in side.plan.direct:
        yield f"posted directly: {direct.rule}"
    for name, plan in side.plans.items():
        if name != PROPAGATORS:
            yield f"for {_SOLVERS[name]}: {_outline(plan)}"


def warnings(side: Side, options: Options, what: str) -> Iterator[str]:
    for direct in side.plan.direct:
        if direct.obstacle and direct.call.macro == "holds" and not direct.rule.needs_parameters:
            cause = f"{direct.rule.label}: {direct.obstacle}"
            yield f"{cause}, so it is slid as the expression, which prunes less"
    groups = [group for group in side.plan.groups if not group.factor]
    if len(groups) > 1 and options.encoding != "separate":
        listed = "; ".join(f"({labels(group.rules)})" for group in groups)
        yield (
            f"one automaton for the {what} rules would pass the budget of {options.budget:,} transitions, "
            f"so they are split into {len(groups)} groups: {listed}"
        )
    for group in groups if what == "hard" and options.encoding != "unrolled" else ():
        if group.rules[0].horizon.circular and not group.closed:
            cause = f"{labels(group.rules)}: a closed cycle would pass the budget"
            yield f"{cause}, so it is unrolled, which prunes less"


def doubts(rules: RuleSet) -> Iterator[str]:
    """About what the rules mean, whatever their encoding."""
    for number in dict.fromkeys(part.number for part in rules.parts):
        parts = [part for part in rules.parts if part.number == number]
        effects = {part.forbids() for part in parts}
        if effects == {"nothing"} or "everything" in effects:
            effect = "everything" if "everything" in effects else "nothing"
            yield f"{parts[0]} {'forbids' if parts[0].weight is None else 'charges for'} {effect}"
    # A total over the sequence is expected to leave out the past, unless the past is then of no use at all.
    ignoring, is_unread = rules.ignoring_before(), not any(part.reads_before for part in rules.parts)
    if surprising := [part for part in ignoring if is_unread or not part.is_linear]:
        yield ignores_before(surprising)


def ignores_before(rules: Sequence[CheckedRule]) -> str:
    return f"{labels(rules)}: a rule about the whole sequence looks at x alone, and does not read `before`"


def strength(hard: Side) -> str:
    plan = hard.plan
    if plan.direct:
        claim = "that of clauses and linear constraints, for the rules posted directly"
    elif any(group.rules[0].horizon.circular and group.closed is None for group in plan.groups):
        claim = "domain consistent on the cycle cut open"
    else:
        claim = "domain consistent" if len(plan.groups) <= 1 else "domain consistent for each automaton alone"
        if limits := [group.closed_up_to for group in plan.groups if group.closed_up_to is not None]:
            claim += f" up to {min(limits):,} entries, and past that on the cycle cut open"
    if any(group.forbidden for group in plan.groups):
        claim += ", which at the root Chuffed gets as clauses that prune less"
    return claim + ", except on solvers that learn clauses" * (CLAUSES in hard.plans and not plan.direct)


def number(count: int) -> str:
    """Exact up to 30 digits."""
    if count < 10**30:
        return f"{count:,}"
    return f"about {Decimal(count):.3e}"


def _outline(plan: Plan) -> str:
    def numbers(rules: Iterable[CheckedRule]) -> str:
        listed = dict.fromkeys(str(rule.number) for rule in rules)
        return f"rule{'s' * (len(listed) > 1)} {', '.join(listed)}"

    parts = [f"{numbers(group.rules)} as an automaton" for group in plan.groups]
    return "; ".join(
        parts + [f"{numbers(direct.rule for direct in plan.direct)} posted directly"] * bool(plan.direct)
    )


def _sizes(group: Group) -> str:
    return f"{group.unminimised} before minimising; {group.dfa.size} after"
