"""YAML read without PyYAML's surprises, and with the line of every value.

`NO` and `010` stay text, dates stay text, a repeated key is an error, and tags are refused.
"""

import math
import re
from collections.abc import Callable
from typing import Any

import yaml

from checker.support.document_faults import DECIMAL_COMMA, MAX_DEPTH, MAX_NODES, MAX_PROBLEMS, repeated_key
from checker.support.errors import FlawedDocument, InputError, Problem, refusal
from checker.support.json_types import Json, JsonObject
from checker.support.reasons import yaml_reason

MAX_ALIASES = 200

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NUMBER = re.compile(r"[-+]?(?:(?:0|[1-9][0-9]{0,30})(\.[0-9]*)?|(\.[0-9]+))([eE][-+]?[0-9]+)?")
_WORDS: JsonObject = {
    **dict.fromkeys(("", "~", "null", "Null", "NULL")),
    **dict.fromkeys(("true", "True", "TRUE"), True),
    **dict.fromkeys(("false", "False", "FALSE"), False),
}


def parse_yaml(
    text: str, file: str, read_float: Callable[[str], float] = float
) -> tuple[Json, dict[str, int]]:
    """The document, and the line of each dotted path in it."""
    try:
        reader = _Reader(text, file, read_float)
        document = reader.document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        detail = yaml_reason(getattr(error, "problem", None) or getattr(error, "reason", ""))
        raise refusal(
            f"not valid YAML ({detail.en}). Check the indentation (spaces, not tabs), colons and quotes.",
            f"YAML non valido ({detail.it}). Controllare i rientri (spazi, non tabulazioni), "
            "i due punti e le virgolette.",
            file=file,
            line=mark.line + 1 if mark else None,
        ) from None
    if reader.problems:
        flawed = FlawedDocument(*reader.problems)
        flawed.data, flawed.lines = document, reader.lines
        raise flawed
    return document, reader.lines


def _plain_scalar(text: str, read_float: Callable[[str], float]) -> Json:
    if text in _WORDS:
        return _WORDS[text]
    if match := _NUMBER.fullmatch(text):
        number = read_float(text) if match.lastindex else int(text)
        if math.isfinite(number):
            return number
    return text


class _Reader:
    def __init__(self, text: str, file: str, read_float: Callable[[str], float]) -> None:
        self.read_float = read_float
        self.next_event: Any = _Loader(text).get_event
        self.file = file
        self.lines: dict[str, int] = {}
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Json, int]] = {}
        self.aliases = 0
        self.nodes = 0

    def document(self) -> Json:
        self.next_event()
        if isinstance(self.next_event(), yaml.StreamEndEvent):
            return None
        document = self.node(self.next_event(), "", 0)
        self.next_event()
        if not isinstance(event := self.next_event(), yaml.StreamEndEvent):
            raise self.refuse(
                event,
                "holds more than one YAML document. Keep one a file.",
                "contiene più di un documento YAML. Lasciarne uno per file.",
            )
        return document

    def node(self, event: Any, prefix: str, depth: int) -> Json:
        kind = type(event)
        if kind is yaml.AliasEvent:
            return self.alias(event)
        nodes_before = self.nodes
        self.nodes += 1
        if depth > MAX_DEPTH or self.nodes > MAX_NODES:
            raise self.too_big(event)
        if event.tag is not None:
            raise self.refuse(
                event,
                "YAML tags (!) are not accepted. Remove it.",
                "i tag YAML (!) non sono ammessi. Toglierlo.",
            )
        if kind is yaml.ScalarEvent:
            value = event.value if event.style else _plain_scalar(event.value, self.read_float)
        elif kind is yaml.SequenceStartEvent:
            value = []
            while type(item := self.next_event()) is not yaml.SequenceEndEvent:
                path = f"{prefix}{len(value)}"
                self.lines[path] = item.start_mark.line + 1
                value.append(self.node(item, path + ".", depth + 1))
        else:
            value = self.mapping(prefix, depth)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.nodes - nodes_before)
        return value

    def mapping(self, prefix: str, depth: int) -> JsonObject:
        mapping: JsonObject = {}
        last_path, number_end = "", None
        while type(key := self.next_event()) is not yaml.MappingEndEvent:
            if type(key) is not yaml.ScalarEvent:
                raise self.refuse(
                    key, "a key must be a plain word.", "una chiave deve essere una semplice parola."
                )
            if len(self.problems) >= MAX_PROBLEMS:
                raise InputError(*self.problems)
            start: Any = key.start_mark
            path = prefix + key.value
            line = self.lines[path] = start.line + 1
            event = self.next_event()
            value = self.node(event, path + ".", depth + 1)
            # {lat: 44,8267} is valid YAML: lat is 44, and 8267 is a key with no value.
            if value is None and key.value.isdigit() and start.index - 1 == number_end:
                self.problems.append(Problem(DECIMAL_COMMA, last_path, self.file, line))
                continue
            if key.value in mapping:
                self.problems.append(repeated_key(path, self.file, line))
            mapping[key.value] = value
            last_path = path
            number_end = event.end_mark.index if isinstance(value, int | float) else None
        return mapping

    def alias(self, event: Any) -> Json:
        if event.anchor not in self.anchors:
            raise self.refuse(
                event,
                f"the alias *{event.anchor} refers to nothing before it. Quote the text or define "
                "the anchor.",
                f"l'alias *{event.anchor} non richiama nulla. Mettere il testo tra virgolette o "
                "definire l'ancora.",
            )
        value, size = self.anchors[event.anchor]
        self.aliases += 1
        # An alias counts for all it stands for, so that a small file cannot expand into a huge one.
        self.nodes += size
        if self.aliases > MAX_ALIASES or self.nodes > MAX_NODES:
            raise self.too_big(event)
        return value

    def too_big(self, event: object) -> InputError:
        return self.refuse(
            event,
            f"is over the limits of {MAX_DEPTH} levels of nesting, {MAX_ALIASES} aliases and {MAX_NODES} "
            "values. Simplify the file.",
            f"supera i limiti di {MAX_DEPTH} livelli di annidamento, {MAX_ALIASES} alias e {MAX_NODES} "
            "valori. Semplificare il file.",
        )

    def refuse(self, event: Any, en: str, it: str) -> InputError:
        return refusal(en, it, file=self.file, line=event.start_mark.line + 1)
