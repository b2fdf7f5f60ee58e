"""Internal. Reads NSPLib's nurse scheduling files."""

from pathlib import Path
from typing import Any

from pyslide.formats.text import File, Numbers


def read_nsplib(path: File) -> dict[str, Any]:
    """The data of models/nurse. The preferences are read and, as in the paper, dropped."""
    numbers = Numbers(Path(path))
    nurses = numbers.take("the number of nurses", 1)
    days = numbers.take("the number of days", 1)
    shifts = numbers.take("the number of shifts (day, evening, night, off)", 4, 4)
    cover = []
    for day in range(1, days + 1):
        cover.append([numbers.take(f"the cover of day {day}") for _ in range(shifts - 1)])
        numbers.take(f"the cover of the free shift on day {day}", 0, 0)
    for nurse in range(1, nurses + 1):
        for _ in range(days * shifts):
            numbers.take(f"a preference of nurse {nurse}")
    numbers.finish()
    return {"nurses": nurses, "days": days, "cover": cover}
