"""The project as it is put together: each fact with the places that state it."""

from collections.abc import Iterable, Sequence

from checker.inputs.reports.language.wording import wording
from checker.inputs.reports.statements.statement import Span, Statement
from checker.model.paths import nested
from checker.support.json_types import Json, JsonObject

_MOST_PLACES = 6
_CONTEXT = 90
_CONVERTED = ("m/s2", "cm/s2", "g/10", "percent", "cm", "mm", "cm/s")


class Draft:
    def __init__(self) -> None:
        self.facts: JsonObject = {}
        self.adopted: dict[str, Statement] = {}
        self._places: dict[str, list[tuple[Statement, Json]]] = {}

    def adopt(
        self,
        path: str,
        agreeing: Sequence[Statement],
        differing: Iterable[Statement] = (),
        value: object = None,
    ) -> None:
        """The first statement gives the fact, unless `value` does."""
        self.adopted[path] = agreeing[0]
        self.facts[path] = _plain(agreeing[0].value) if value is None else value
        self._places[path] = [(one, self.facts[path]) for one in agreeing[:_MOST_PLACES]]
        for one in differing:
            self.dissent(path, one)

    def dissent(self, path: str, statement: Statement) -> None:
        self._places[path].append((statement, _plain(statement.value)))

    def drop(self, prefix: str) -> None:
        for path in [one for one in self.facts if f"{one}.".startswith(f"{prefix}.")]:
            del self.facts[path], self.adopted[path], self._places[path]

    def has(self, prefix: str) -> bool:
        return any(f"{one}.".startswith(f"{prefix}.") for one in self.facts)

    def section(self, name: str) -> JsonObject:
        found: JsonObject = _nested(self.facts).get(name, {})
        return found

    def project(self) -> JsonObject:
        evidence = {
            path: [_place(one, value, places) for one, value in places]
            for path, places in self._places.items()
        }
        printed = {path: text for path, one in self.adopted.items() if (text := _as_printed(path, one))}
        return {"format": 1, **_nested(self.facts), "evidence": evidence, "printed": printed}


def _plain(value: object) -> Json:
    if isinstance(value, tuple):
        return [list(point) for point in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _nested(facts: JsonObject) -> JsonObject:
    root = nested(facts)
    if surveys := root.get("ground", {}).get("surveys"):
        root["ground"]["surveys"] = list(surveys.values())
    return root


def _as_printed(path: str, statement: Statement) -> str | None:
    if statement.printed is None or (path.startswith("site.") and "°" in statement.printed):
        return None
    if statement.quantity in ("TR", "vs_eq") and statement.step >= 1:
        return f"{statement.number:.0f}"
    if statement.quantity in ("damping", "eccentricity", "participating_mass") or statement.unit in (
        "daN",
        "kg",
    ):
        return None
    is_converted = statement.unit in _CONVERTED
    return (
        f"{statement.printed} {wording().units[statement.unit or ''].shown}"
        if is_converted
        else statement.printed
    )


def _place(statement: Statement, value: object, places: Sequence[tuple[Statement, Json]]) -> JsonObject:
    span = statement.span
    words = span.passage.placed(span.start, span.end)
    page = words[-1].page
    if statement.last:
        words += statement.last.passage.placed(statement.last.start, statement.last.end)
    boxes = [one.line.box(one.word.left, one.word.right) for one in words if one.page == page]
    place: JsonObject = {"file": span.passage.document.name, "page": page, "text": _quoted(span)}
    if not isinstance(value, list):
        place["value"] = value
    place["box"] = [pick(box[side] for box in boxes) for side, pick in enumerate((min, min, max, max))]
    if span.is_ocr:
        seconded = any(same == value and other.passage is not span.passage for other, same in places)
        place["ocr"] = "confirmed" if statement.confirmed or seconded else "unconfirmed"
    return place


def _quoted(span: Span) -> str:
    text = span.passage.shown
    start, end = max(span.start - _CONTEXT, 0), min(span.end, span.start + 200) + _CONTEXT
    if start:
        start = text.find(" ", start, span.start) + 1 or span.start
    if end < len(text):
        end = max(text.rfind(" ", span.end, end), span.end)
    return ("… " if start else "") + text[start:end].replace("\t", " | ") + (" …" if end < len(text) else "")
