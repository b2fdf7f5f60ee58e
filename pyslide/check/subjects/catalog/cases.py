"""Turns an instance into a case: some values become variables, with others near them as domains."""

from collections.abc import Sequence
from itertools import product

from pyslide.check.case import Assignment, Case, Variable
from pyslide.check.subjects.catalog.calls import End, Slot, call_text, function_calls, leaves_of, map_leaves
from pyslide.check.subjects.catalog.dice import Dice
from pyslide.check.subjects.catalog.instances import draw_instance, link_spans
from pyslide.reference.catalog import checker_of
from slidegen.catalog.entries import Entry
from slidegen.catalog.fields import names_in

_ASSIGNMENTS = 100
_ATTEMPTS = 8
_WIDE = "-1000000..1000000"
# Their products of wide variables pass the integers of Gecode and Chuffed.
_MULTIPLYING = """
    sum_squares_ctr sum_cubes_ctr sum_powers4_ctr sum_powers5_ctr sum_powers6_ctr crossing orchard
"""


def random_case(entry: Entry, include: str, seed: int) -> Case:
    """Usually one that holds for some assignments and not for others: a constant one shows little."""
    for attempt in range(_ATTEMPTS if seed % 8 else 1):
        case = _case(entry, include, Dice(f"{entry.name} {seed} {attempt}"))
        names = [variable.name for variable in case.variables]
        assignments = product(*(variable.values for variable in case.variables))
        if len({case.holds(dict(zip(names, values, strict=True))) for values in assignments}) == 2:
            break
    return case


def case_of_sizes(entry: Entry, include: str, n: int, m: int) -> Case:
    """With n items in each collection of variables, and m in the others, as far as the entry allows."""
    dice = Dice(entry.name)
    dice.resize(n, m)
    return _case(entry, include, dice)


def takes_wide_domains(entry: Entry) -> bool:
    """Past a budget on its domains an entry warns, which the harness would take for a fault."""
    tabulates = entry.body.automaton and entry.body.automaton.signature.window
    counts_values = entry.fits and names_in(entry.fits) & {"slide_cat_width", "has_bounds"}
    return not (tabulates or counts_values or entry.name in _MULTIPLYING.split())


def _case(entry: Entry, include: str, dice: Dice) -> Case:
    instance = draw_instance(entry, dice)
    values = {
        a.name: map_leaves(Slot, instance[a.name]) if a.is_variable else instance[a.name]
        for a in entry.arguments
    }
    if not entry.domain_consistent and dice.random() < 0.7:
        link_spans(values, End)
    slots = [leaf for leaf in leaves_of(list(values.values())) if isinstance(leaf, Slot)]
    dice.shuffle(slots)
    wide = takes_wide_domains(entry) and dice.random() < 0.15
    repeats = len(slots) > 1 and dice.random() < 0.15
    as_function = bool(entry.results) and dice.random() < 0.25
    variables = _free(slots[1:] if repeats else slots, dice, wide)
    if repeats and type(slots[0].value) is type(slots[1].value):
        slots[0].variable = slots[1].variable
    checker = checker_of(entry.name)

    def holds(assignment: Assignment) -> bool:
        read = map_leaves(
            lambda leaf: leaf.read(assignment) if isinstance(leaf, Slot | End) else leaf,
            list(values.values()),
        )
        return checker(*read)

    inputs = leaves_of([values[argument.name] for argument in entry.inputs])
    as_function = as_function and any(isinstance(leaf, Slot) and leaf.variable for leaf in inputs)
    # Of an empty result only the length is read, and MiniZinc posts nothing for that.
    as_function = as_function and all(values[result.name] != [] for result in entry.results)
    return Case(
        variables,
        function_calls(entry, values, dice) if as_function else call_text(entry, values, dice),
        holds,
        includes=(include,),
        domain_consistent=entry.domain_consistent and not (wide or repeats or as_function),
        may_be_undefined=as_function,
    )


def _free(slots: Sequence[Slot], dice: Dice, wide: bool) -> list[Variable]:
    variables: list[Variable] = []
    assignments = 1
    # All sets vary in the same members, so that both ends of an edge can change together.
    members = dice.different(2) if dice.random() < 0.4 else dice.sample(dice.pool, 2)
    for slot in slots:
        size = dice.choice([2, 2, 3] if len(slots) > 3 else [3, 4, 5])
        size = 4 if isinstance(slot.value, frozenset) else size
        if (assignments := assignments * size) > _ASSIGNMENTS:
            break
        name = f"v{len(variables) + 1}"
        if isinstance(slot.value, frozenset):
            near = [slot.value ^ frozenset(flipped) for flipped in ([], members[:1], members[1:], members)]
            slot.variable = Variable(name, near)
        else:
            others = sorted({*dice.pool, slot.value - 1, slot.value + 1} - {slot.value})
            others = [value for value in others if abs(value) < 1000]
            domain = sorted([slot.value, *dice.sample(others, min(size - 1, len(others)))])
            if wide or abs(slot.value) >= 1000:
                slot.variable = Variable(name, domain, _WIDE)
            else:
                slot.variable = Variable(
                    name, (False, True) if domain == [0, 1] and dice.random() < 0.3 else domain
                )
        variables.append(slot.variable)
    return variables
