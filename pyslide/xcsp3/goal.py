"""The solve item: the objective, and the variables to decide first."""

from pyslide.xcsp3.counting import sum_of, weighted_terms
from pyslide.xcsp3.document import Element, Unsupported
from pyslide.xcsp3.expressions import Writer
from pyslide.xcsp3.reader import Reader
from pyslide.xcsp3.terms import Call

_OPERATORS = {"product": "mul", "minimum": "min", "maximum": "max"}


def solve_item(instance: Element, read: Reader, write: Writer) -> str:
    search = ""
    annotations = instance.optional("annotations")
    if annotations and (decision := annotations.optional("decision")):
        with decision.blamed():
            search = f":: int_search({write.numbers(read.terms(decision))}, first_fail, indomain_min) "
    objectives = instance.optional("objectives")
    goals = objectives.all("minimize", "maximize") if objectives else []
    if not objectives or not goals:
        return f"solve {search}satisfy;"
    if len(goals) > 1:
        raise goals[1].error("is a second objective, which is not supported")
    objectives.choice("combination", "pareto", "lexico")
    with goals[0].blamed():
        return f"solve {search}{goals[0].tag} {_objective(goals[0], read, write)};"


def _objective(goal: Element, read: Reader, write: Writer) -> str:
    kind = goal.choice("type", "expression", "sum", "nValues", *_OPERATORS)
    if kind == "expression":
        return write.integer(read.term(goal)).text
    terms = weighted_terms(goal, read)
    if not terms:
        raise Unsupported("has no terms")
    if kind == "sum":
        return sum_of(terms, write).text
    if kind == "nValues":
        write.model.include("nvalue_fn.mzn")
        return f"nvalue({write.integers(terms)})"
    return write.integer(Call(_OPERATORS[kind], tuple(terms))).text
