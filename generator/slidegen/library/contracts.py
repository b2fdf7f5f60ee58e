"""The forms for fixed arguments of the contract rules in mznlib."""

from pathlib import Path

from slidegen.fixed_forms import fixed_forms
from slidegen.render import GENERATED_MARK

_SLIDE = Path(__file__).resolve().parents[3] / "mznlib" / "slide"


def files() -> dict[str, str]:
    sources = [
        _SLIDE / "contract_rules.mzn",
        *sorted(set(_SLIDE.glob("rules/*.mzn")) - {_SLIDE / "rules" / "fixed.mzn"}),
    ]
    text = fixed_forms("\n".join(source.read_text(encoding="utf-8") for source in sources))
    return {"mznlib/slide/rules/fixed.mzn": f"{GENERATED_MARK}\n\n{text}"}
