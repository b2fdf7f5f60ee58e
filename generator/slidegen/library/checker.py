"""slide_checker.mzn: the forms for fixed arguments in one file, since a solution checker gets no `-I`."""

from pathlib import Path

from slidegen.render import render_file
from slidegen.runtime import inline_includes

_LIBRARY = Path(__file__).resolve().parents[3] / "mznlib"


def files() -> dict[str, str]:
    parts = sorted(path.name for path in (_LIBRARY / "slide" / "fixed").iterdir())
    return {"mznlib/slide_checker.mzn": inline_includes(render_file("checker.mzn.j2", parts=parts), _LIBRARY)}
