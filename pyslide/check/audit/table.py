"""Internal. The audit as the table of docs/reified-globals.md."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from pyslide.check.audit.instance import Instance
from pyslide.check.audit.instances import instances_in
from pyslide.check.audit.runner import Auditor, Finding, Verdict
from pyslide.driver.toolchain import SOLVERS
from pyslide.paths import library_path

RELEASE = (2, 9, 2)
"""The MiniZinc that the table describes."""
HEADING = "| Global | Stock, Gecode | Stock, Chuffed | With `-I mznlib` |\n|---|---|---|---|\n"
# Chuffed does not finish listing the solutions of the stock form, whose helpers are unbounded.
_ENDLESS = {("sliding_sum", "chuffed")}

Findings = Mapping[tuple[Instance, str], Finding]
"""By instance and solver."""


def global_names() -> list[str]:
    return sorted({instance.name for instance in instances_in(RELEASE)})


def findings_on(auditor: Auditor, name: str, solvers: Sequence[str], library: Path | None) -> Findings:
    """Every form of one global. Of our solvers, only Gecode has floats."""
    return {
        (instance, solver): auditor.finding(instance, solver, library)
        for instance in instances_in(auditor.toolchain.version)
        for solver in solvers
        if instance.name == name and (solver == "gecode" or not instance.needs_floats)
    }


def row(auditor: Auditor, name: str, ours: Findings) -> str:
    stock = [
        "not run" if (name, solver) in _ENDLESS else _cell(findings_on(auditor, name, [solver], None))
        for solver in SOLVERS
    ]
    return f"| `{name}` | {' | '.join([*stock, _cell(ours)])} |\n"


def table(auditor: Auditor) -> str:
    return HEADING + "".join(
        row(auditor, name, findings_on(auditor, name, SOLVERS, library_path())) for name in global_names()
    )


def _cell(findings: Findings) -> str:
    """One word if all the forms agree, and else the forms that fail."""
    verdicts = {finding.verdict for finding in findings.values()}
    if len(verdicts) < 2:
        return verdicts.pop().value if verdicts else "no floats"
    parts = []
    for verdict in (Verdict.WRONG, Verdict.ABORTS):
        forms = (
            instance.form or "plain" for (instance, _), found in findings.items() if found.verdict is verdict
        )
        if verdict in verdicts:
            parts.append(verdict.value + "".join(f" ({form})" for form in dict.fromkeys(forms)))
    return ", ".join(parts)
