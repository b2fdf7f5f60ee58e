"""Draws the automaton of the hard rules, as SVG and as DOT."""

import math
import textwrap
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from slidegen.automata.dfa import DEAD, Dfa
from slidegen.errors import TooLargeError
from slidegen.explain.languages import Languages
from slidegen.explain.layout import Box, arrange, chain
from slidegen.render import MARK_WORDS, render
from slidegen.rules.rule_set import RuleSet

MAX_SVG_ARROWS = 1_000
# With more arrows than this, those that lead back would hide the rest, so they become labels.
_FULLY_DRAWN_ARROWS = 40
# With more than this, only the first arrow into each state is drawn, and none cross.
_CROSSING_ARROWS = 100
_COLOURS = ("#0060a8", "#c05000", "#8a3f9e", "#00795a", "#b0003a", "#7a6400", "#007c91", "#5b4bd6")
_SHARED_COLOUR = "#444444"
_RADIUS = 18
_LOOP_HEIGHT = 44
_CHARACTER_WIDTH = 7.6
_LINE_HEIGHT = 18
_MARGIN = 24


@dataclass(frozen=True)
class _Arrow:
    source: int
    target: int
    label: str
    colour: str


class Picture:
    def __init__(self, rules: RuleSet) -> None:
        self._dfa = Languages(rules).of_every_rule()
        self._arrows = _arrows(self._dfa, [str(value) for value in rules.context.alphabet.values])
        self._title = f"{rules.name}: {self._dfa.size}"
        self._captions = [
            *map(str, rules.hard),
            "A sequence is allowed if it leads from the start to a double circle.",
        ]

    def dot(self) -> str:
        return self._render(
            "dot", captions=self._captions, accepting=self._dfa.accepting, arrows=self._arrows
        )

    def svg(self) -> str:
        if len(self._arrows) > MAX_SVG_ARROWS:
            raise TooLargeError(
                f"its automaton has {len(self._arrows):,} arrows, and an SVG takes {MAX_SVG_ARROWS:,}; "
                "draw fewer rules, or write DOT"
            )
        in_full = len(self._arrows) <= _FULLY_DRAWN_ARROWS
        ranks = _ranks(self._arrows, len(self._dfa.targets), in_full=in_full)
        states = [Box(2 * rank, 2 * _RADIUS, _RADIUS, _RADIUS) for rank in ranks]
        first_into = {arrow.target: arrow for arrow in reversed(self._arrows)}

        def drawn(arrow: _Arrow) -> bool:
            may_cross = len(self._arrows) <= _CROSSING_ARROWS
            onward = ranks[arrow.target] > ranks[arrow.source]
            return in_full or (onward and (may_cross or first_into[arrow.target] is arrow))

        routes = [_route(arrow, states, drawn=drawn(arrow)) for arrow in self._arrows]
        between = [box for route in routes for box in route.between]
        width, height = arrange([*states, *between], column_gap=64 if in_full else 44)
        width = max(width + 2 * _RADIUS, 760)
        captions = self._captions + ["A label such as “A → 3” goes on at state 3."] * (not in_full)
        lines = [
            line
            for caption in captions
            for line in textwrap.wrap(caption, int(width / _CHARACTER_WIDTH), subsequent_indent="\xa0" * 4)
        ]
        top = _MARGIN + _LINE_HEIGHT * (len(lines) + 2)
        return self._render(
            "svg",
            width=round(width + 2 * _MARGIN),
            height=round(top + height + _MARGIN),
            margin=_MARGIN,
            top=top,
            radius=_RADIUS,
            line_height=_LINE_HEIGHT,
            captions=lines,
            states=list(zip(states, self._dfa.accepting, strict=True)),
            routes=routes,
            colours=sorted({_SHARED_COLOUR, *(arrow.colour for arrow in self._arrows)}),
            start_colour=_SHARED_COLOUR,
        )

    def _render(self, kind: str, **values: object) -> str:
        return render(f"rules/automaton.{kind}.j2", mark=MARK_WORDS, title=self._title, **values)


def _arrows(dfa: Dfa, values: Sequence[str]) -> list[_Arrow]:
    """One for each pair of states, whatever the number of values that lead from one to the other."""
    arrows = []
    for source, row in enumerate(dfa.targets):
        columns_to = defaultdict(list)
        for column, target in enumerate(row):
            if target != DEAD:
                columns_to[target].append(column)
        for target, columns in columns_to.items():
            symbols = sorted(symbol for column in columns for symbol in dfa.columns[column])
            colour = _COLOURS[columns[0] % len(_COLOURS)] if len(columns) == 1 else _SHARED_COLOUR
            arrows.append(_Arrow(source, target, _label(symbols, values), colour))
    return arrows


def _label(symbols: Sequence[int], values: Sequence[str]) -> str:
    if len(symbols) == len(values) > 1:
        return "any value"
    others = sorted(set(range(len(values))).difference(symbols))
    negated = len(symbols) > 3 and len(others) < len(symbols)
    stretches: list[list[str]] = []
    for previous, symbol in pairwise([-2, *(others if negated else symbols)]):
        if symbol != previous + 1:
            stretches.append([])
        stretches[-1].append(values[symbol])
    listed = ", ".join(f"{run[0]}..{run[-1]}" if len(run) > 3 else ", ".join(run) for run in stretches)
    return f"all but {listed}" if negated else listed


def _ranks(arrows: Sequence[_Arrow], states: int, *, in_full: bool) -> list[int]:
    """States are numbered breadth first. In a full drawing no arrow may stay within a rank."""
    earlier = defaultdict(list)
    for arrow in arrows:
        if arrow.source < arrow.target or (in_full and arrow.source > arrow.target):
            earlier[max(arrow.source, arrow.target)].append(min(arrow.source, arrow.target))
    ranks = [0]
    for state in range(1, states):
        ranks.append(1 + (max if in_full else min)(ranks[other] for other in earlier[state]))
    return ranks


@dataclass(frozen=True)
class _Route:
    """An arrow. A loop has nothing between its ends, and a line with no `target` ends at its label."""

    text: str
    colour: str
    source: Box
    between: Sequence[Box]
    target: Box | None

    @property
    def label(self) -> Box:
        if self.between:
            return self.between[0]
        return Box(0, _text_width(self.text), x=self.source.x, y=self.source.y - _LOOP_HEIGHT - 8)

    @property
    def path(self) -> str:
        start = self.source
        if not self.between:
            top = start.y - _LOOP_HEIGHT - 4
            ends = [f"{start.x + side * 9:.1f} {start.y - 16:.1f}" for side in (-1, 1)]
            return f"M {ends[0]} C {start.x - 26:.1f} {top:.1f} {start.x + 26:.1f} {top:.1f} {ends[1]}"
        side = math.copysign(1, self.between[0].x - start.x)
        points = [_rim(start, self.between[0])]
        for box in self.between:
            points += [(box.x - side * box.width / 2, box.y), (box.x + side * box.width / 2, box.y)]
        commands = ["M {:.1f} {:.1f}".format(*points[0])]
        for (x1, y1), (x2, y2) in pairwise(points):
            middle = (x1 + x2) / 2
            commands.append(f"C {middle:.1f} {y1:.1f} {middle:.1f} {y2:.1f} {x2:.1f} {y2:.1f}")
        if self.target is not None:
            (x1, y1), (x2, y2) = points[-1], _rim(self.target, self.between[-1])
            # It arrives along a radius, so that arrowheads fan out round the circle.
            outside = f"{2 * x2 - self.target.x:.1f} {2 * y2 - self.target.y:.1f}"
            commands.append(f"C {(x1 + x2) / 2:.1f} {y1:.1f} {outside} {x2:.1f} {y2:.1f}")
        return " ".join(commands)


def _route(arrow: _Arrow, states: Sequence[Box], *, drawn: bool) -> _Route:
    source, target = states[arrow.source], states[arrow.target]
    if source is target:
        source.above = _LOOP_HEIGHT + _LINE_HEIGHT
        source.width = max(source.width, _text_width(arrow.label))
        return _Route(arrow.label, arrow.colour, source, [], target)
    text = arrow.label if drawn else f"{arrow.label} → {arrow.target + 1}"
    side = -1 if drawn and target.column < source.column else 1
    stop = target.column if drawn else source.column + 2
    label = Box(source.column + side, _text_width(text), _LINE_HEIGHT / 2, _LINE_HEIGHT / 2)
    between = [label, *map(Box, range(label.column + side, stop, side))]
    chain([source, *between, *[target] * drawn])
    return _Route(text, arrow.colour, source, between, target if drawn else None)


def _text_width(text: str) -> float:
    return _CHARACTER_WIDTH * len(text) + 10


def _rim(state: Box, towards: Box) -> tuple[float, float]:
    slope = math.atan2(towards.y - state.y, abs(towards.x - state.x))
    angle = max(-1.0, min(1.0, slope))
    reach = math.copysign(_RADIUS * math.cos(angle), towards.x - state.x)
    return state.x + reach, state.y + _RADIUS * math.sin(angle)
