"""Tells a solver's crash from an answer that only looks like one."""

import re


def failed_while_loading(stderr: str) -> bool:
    """Whether Chuffed found the model unsatisfiable, and aborted before it could say so.

    Built with assertions on, as Debian builds it, Chuffed meets `assert(false)` on the line before
    the one that reports a clause with no literal left.
    """
    return re.search(r"SAT::addClause.*Assertion.*false.*failed", stderr) is not None
