"""Internal. A few SVG shapes. ElementTree escapes all text."""

import re
from xml.etree import ElementTree

# Okabe and Ito's palette, which colour-blind readers can tell apart, then two more.
COLOURS = ("#E69F00", "#009E73", "#0072B2", "#D55E00", "#CC79A7", "#56B4E9", "#882255", "#999933")
EMPTY = "#EEEEEE"
_NOT_IN_XML = re.compile(r"[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def text_width(text: str) -> int:
    """A generous guess, because the viewer chooses the font."""
    return sum(7 if character < "\u2e80" else 12 for character in text)


class Drawing:
    def __init__(self, width: float, height: float) -> None:
        self._root = ElementTree.Element(
            "svg",
            {"font-family": "sans-serif", "font-size": "11", "viewBox": f"0 0 {width} {height}"},
            xmlns="http://www.w3.org/2000/svg",
            width=str(width),
            height=str(height),
        )
        self.add("rect", width=width, height=height, fill="white")

    def add(
        self, tag: str, text: str | None = None, tip: str | None = None, /, **attributes: str | float
    ) -> None:
        """A viewer shows `tip` under the pointer."""
        written = {
            name.replace("_", "-"): value if isinstance(value, str) else f"{round(value, 1):g}"
            for name, value in attributes.items()
        }
        element = ElementTree.SubElement(self._root, tag, written)
        element.text = text and _NOT_IN_XML.sub(" ", text)
        if tip:
            ElementTree.SubElement(element, "title").text = _NOT_IN_XML.sub(" ", tip)

    def text(self, x: float, y: float, text: str, anchor: str = "start", **attributes: str | float) -> None:
        self.add("text", text, x=x, y=y, text_anchor=anchor, **attributes)

    def line(self, points: list[tuple[float, float]], colour: str, **attributes: str | float) -> None:
        path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        self.add("polyline", None, points=path, fill="none", stroke=colour, **attributes)

    def __str__(self) -> str:
        ElementTree.indent(self._root, "")
        return ElementTree.tostring(self._root, encoding="unicode") + "\n"
