"""SVG elements. Only presentation attributes are used, which a strict content security policy allows."""

from collections.abc import Iterable, Sequence
from html import escape

from checker.outputs.wording.runs import Run, plain, printable

INK, GREY, RULE = "#1c2430", "#5b6573", "#dde1e6"
BLUE, RED, GREEN, AMBER, VIOLET = "#17457a", "#b3261e", "#2a7f62", "#b8740a", "#6b4c9a"
FONT_SIZE = 12
# The PDF has only the last family but one; browsers take the first that they have.
_FONTS = "'Segoe UI', Arial, 'Liberation Sans', 'Libertinus Serif', sans-serif"
_SUBSCRIPT_DROP = 3


def element(tag: str, content: str = "", /, **attributes: object) -> str:
    """`content` is markup already. Underscores in attributes' names become hyphens."""
    written = "".join(
        f' {name.replace("_", "-")}="{_value(value)}"'
        for name, value in attributes.items()
        if value is not None
    )
    return f"<{tag}{written}>{content}</{tag}>" if content else f"<{tag}{written}/>"


def _value(value: object) -> str:
    return f"{round(value, 2):g}" if isinstance(value, float) else escape(printable(str(value)))


def label(x: float, y: float, text: str | Sequence[Run], anchor: str = "start", **attributes: object) -> str:
    spans, drop = [], 0
    for run in plain(text) if isinstance(text, str) else text:
        # Firefox ignores baseline-shift.
        wanted = _SUBSCRIPT_DROP if "sub" in run.style else 0
        size = "75%" if wanted else None
        spans.append(element("tspan", escape(run.text), dy=wanted - drop or None, font_size=size))
        drop = wanted
    return element("text", "".join(spans), x=x, y=y, text_anchor=anchor, **attributes)


def path_through(points: Iterable[tuple[float, float]]) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points)


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def drawing(width: int, height: int, title: str, parts: Iterable[str], **attributes: object) -> str:
    paper = element("rect", width=width, height=height, fill="#fff")
    return element(
        "svg",
        element("title", escape(printable(title))) + paper + "".join(parts),
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {width} {height}",
        width=width,
        height=height,
        role="img",
        aria_label=title,
        font_family=_FONTS,
        font_size=FONT_SIZE,
        fill=INK,
        **attributes,
    )
