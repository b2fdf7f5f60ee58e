"""Internal. Says what was generated, and where it is weaker than one automaton would be."""

from collections.abc import Iterator
from decimal import Decimal

from slidegen.rules.compiler import Group, Options, Side, labels
from slidegen.rules.machine import Horizon
from slidegen.rules.windows import WindowMachine


def report(side: Side, horizon: Horizon, title: str) -> Iterator[str]:
    for single in side.singles:
        meaning = single.meanings[0]
        yield str(meaning)
        if isinstance(meaning.machine, WindowMachine):
            test, values = meaning.machine.diagram, len(horizon.alphabet)
            yield f"  windows: {number(test.allowed_windows(values))} allowed of {number(values**test.width)}"
        yield f"  {_sizes(single)}"
    for position, group in enumerate(side.groups, 1):
        which = f" {position} of {len(side.groups)}" if len(side.groups) > 1 else ""
        yield f"{title}{which}: {labels(group.meanings)}"
        yield f"  {'unrolled ring: ' * horizon.circular}{_sizes(group)}"
        if group.ring:
            yield f"  closed ring: {_sizes(group.ring)}"
            lengths = "every length" if group.ring_up_to is None else f"up to {group.ring_up_to:,} entries"
            yield f"  the closed ring is used for {lengths}"


def warnings(side: Side, options: Options, what: str) -> Iterator[str]:
    for meaning in side.posted:
        how = "slid as the expression" if meaning.slid else "posted as a sum"
        yield f"{meaning.label}: {meaning.obstacle}, so it is {how}, which prunes less"
    if len(side.groups) > 1 and options.encoding != "separate":
        groups = "; ".join(f"({labels(group.meanings)})" for group in side.groups)
        yield (
            f"one automaton for the {what} rules would pass the budget of {options.budget:,} transitions, "
            f"so they are split into {len(side.groups)} groups: {groups}"
        )


def ring_warnings(hard: Side, horizon: Horizon, options: Options) -> Iterator[str]:
    if horizon.circular and options.encoding != "unrolled":
        for group in hard.groups:
            if group.ring is None:
                rules = labels(group.meanings)
                yield f"{rules}: a closed ring would pass the budget, so it is unrolled, which prunes less"


def number(count: int) -> str:
    """Exact up to 30 digits."""
    if count < 10**30:
        return f"{count:,}"
    return f"about {Decimal(count):.3e}"


def _sizes(group: Group) -> str:
    return f"{group.unminimised} before minimising; {group.dfa.size} after"
