"""Walks the constraints of an instance, through its blocks, groups and slides."""

from collections.abc import Callable

from pyslide.xcsp3 import automata, comparisons, connections, counting, extremes, packing, slides, tables
from pyslide.xcsp3.document import Element
from pyslide.xcsp3.expressions import Writer
from pyslide.xcsp3.reader import Reader, parameter_count, takes_the_rest

Translation = Callable[[Element, Reader, Writer], list[str]]

TRANSLATIONS: dict[str, Translation] = {
    "intension": tables.intension,
    "extension": tables.extension,
    "regular": automata.regular,
    "mdd": automata.regular,
    "stretch": automata.stretch,
    "allDifferent": comparisons.all_different,
    "allEqual": comparisons.all_equal,
    "precedence": comparisons.precedence,
    "ordered": comparisons.ordered,
    "lex": comparisons.lex,
    "sum": counting.total,
    "count": counting.count,
    "nValues": counting.distinct_values,
    "cardinality": counting.cardinality,
    "minimum": extremes.extreme,
    "maximum": extremes.extreme,
    "minimumArg": extremes.position_of_extreme,
    "maximumArg": extremes.position_of_extreme,
    "element": connections.element_at,
    "channel": connections.channel,
    "circuit": connections.circuit,
    "noOverlap": packing.no_overlap,
    "cumulative": packing.cumulative,
    "binPacking": packing.bin_packing,
    "knapsack": packing.knapsack,
    "instantiation": connections.instantiation,
}


def post_all(parent: Element, read: Reader, write: Writer) -> None:
    for element in parent.all():
        remarks = [text for name in ("id", "note", "class") if (text := element.attribute(name))]
        if remarks or element.tag in ("block", "group", "slide"):
            write.model.heading(": ".join(remarks) or f"The {element.tag} at line {element.line}.")
        with element.blamed():
            _STRUCTURES.get(element.tag, _post)(element, read, write)
        element.refuse_unread()
        if remarks or element.tag in ("block", "group", "slide"):
            write.model.heading("")


def _translation(element: Element) -> Translation:
    if element.tag in _STRUCTURES:
        raise element.error("is not supported as a template")
    if element.tag not in TRANSLATIONS:
        raise element.error(f"is not supported; the constraints are slide, {', '.join(TRANSLATIONS)}")
    # Early, since an attribute such as type="hybrid" explains faults in the content.
    element.refuse_attributes("case", "startIndex", "rank", "zeroIgnored")
    return TRANSLATIONS[element.tag]


def _post(element: Element, read: Reader, write: Writer) -> None:
    with element.blamed():
        for expression in _translation(element)(element, read, write):
            write.model.constrain(expression)


def _post_group(group: Element, read: Reader, write: Writer) -> None:
    template, *members = group.all() or [group]
    if not members or template.tag == "args" or any(member.tag != "args" for member in members):
        raise group.error("needs one constraint and then one or more <args>")
    _translation(template)
    numbered, open_ended = parameter_count(template), takes_the_rest(template)
    for member in members:
        arguments = read.terms(member)
        if len(arguments) < numbered or (len(arguments) > numbered and not open_ended):
            raise member.error(f"has {len(arguments)} entries, but its template takes {numbered}")
        _post(template, read.given(arguments, numbered), write)


def _post_slide(element: Element, read: Reader, write: Writer) -> None:
    slide = slides.read_slide(element, read)
    translate = _translation(slide.template)
    if call := slides.as_one_call(slide, read, write):
        write.model.constrain(call)
        return
    numbered = parameter_count(slide.template)
    for number in range(slide.window_count()):
        _post(slide.template, read.given(slide.window(number), numbered), write)
    if slide.window_count() == 0:
        # No window fits, but a fault in the template must still be reported.
        translate(slide.template, read.given(slide.window(0), numbered), write)


_STRUCTURES = {"block": post_all, "group": _post_group, "slide": _post_slide}
