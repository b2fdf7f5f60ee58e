"""Internal. Keeps a standard global off the root, where the solver answers and not the library."""

from dataclasses import replace

from pyslide.check.case import Case, Variable


def conditional(case: Case, *includes: str) -> Case:
    """Negating the disjunction still gives the plain negation of the global."""
    return replace(
        case,
        variables=[*case.variables, Variable("excused", [False, True])],
        call=f"excused \\/ {case.call}",
        holds=lambda values: values["excused"] or case.holds(values),
        includes=includes,
    )
