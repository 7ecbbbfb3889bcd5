"""A JSON or YAML document as plain data, with the line of each value."""

import json
import math
import re
from collections.abc import Mapping
from functools import partial

from checker.inputs.projects import json_faults
from checker.inputs.tables.decoding import MEGABYTE, empty, too_big
from checker.support.document_faults import MAX_DEPTH, MAX_NODES
from checker.support.errors import FlawedDocument, InputError, Problem, refusal
from checker.support.json_types import Json, JsonObject
from checker.support.lines import LazyLines
from checker.support.numbers import bare_float
from checker.support.text import Text

MAX_JSON_BYTES = 20 * MEGABYTE  # of a request, or a line of a batch
MAX_JSON_FILE_BYTES = 160 * MEGABYTE  # room for all the samples that a project may inline, a line each
MAX_YAML_BYTES = MEGABYTE
MAX_JSON_VALUES = 5_000_000

_LOOKS_LIKE_JSON = re.compile(r"\s*(?:[{\[]|//|/\*)")
_SURROGATE_ESCAPE = re.compile(r"\\u[dD][89a-fA-F]")
_REPEATED = Text(
    "a key is given twice. Keep one of the two.", "una chiave compare due volte. Lasciarne una sola."
)


def parse_document(text: str, file: str) -> tuple[Json, Mapping[str, int]]:
    """The data, and the line of each dotted path. Bare numbers shaped like `5.000` come as `Typed`."""
    name = file.lower()
    is_json = name.endswith((".json", ".jsonl", ".ndjson")) or (
        not name.endswith((".yaml", ".yml")) and _LOOKS_LIKE_JSON.match(text) is not None
    )
    limit = MAX_JSON_FILE_BYTES if is_json else MAX_YAML_BYTES
    if len(text) > limit:
        raise too_big(file, limit)
    if not text.isascii() and (broken := json_faults.SURROGATE.search(text)):
        line = text.count("\n", 0, broken.start()) + 1
        raise InputError(Problem(json_faults.BROKEN_CHARACTER, None, file, line))
    if not text or text.isspace():
        raise empty(file)
    if is_json:
        return _parse_json(text, file), LazyLines(partial(_json_lines, text))
    from checker.support.strict_yaml import parse_yaml

    # Text copied from a web page or a PDF is indented with no-break spaces.
    return parse_yaml(text.replace("\u00a0", " "), file, bare_float)


def _parse_json(text: str, file: str) -> Json:
    if len(text) > MAX_NODES and (
        text.count(",") > MAX_JSON_VALUES or sum(map(text.count, "[{:")) > MAX_NODES
    ):
        raise _too_complex(file)
    hooks = _Hooks()
    try:
        data = json.loads(
            text,
            object_pairs_hook=hooks.mapping,
            parse_float=hooks.decimal,
            parse_int=hooks.integer,
            parse_constant=hooks.decimal,
        )
    except json.JSONDecodeError as error:
        raise InputError(json_faults.syntax_problem(error, file)) from None
    except RecursionError:
        raise _too_complex(file) from None
    if _too_deep(data):
        raise _too_complex(file)
    if _SURROGATE_ESCAPE.search(text) and json_faults.SURROGATE.search(json.dumps(data, ensure_ascii=False)):
        hooks.fault = json_faults.BROKEN_CHARACTER
    if hooks.fault:
        lines, problems = json_faults.survey(text, file)
        flawed = FlawedDocument(*problems or [Problem(hooks.fault, None, file)])
        flawed.data, flawed.lines = data, lines
        raise flawed
    return data


class _Hooks:
    """Notes that something is wrong; finding where is left to the slow path."""

    fault: Text | None = None

    def mapping(self, pairs: list[tuple[str, Json]]) -> JsonObject:
        mapping = dict(pairs)
        if len(mapping) < len(pairs):
            self.fault = _REPEATED
        return mapping

    def decimal(self, token: str) -> float:
        # Called for every sample of an accelerogram, so the common case makes no further call.
        number = bare_float(token) if len(token) < 9 and token[-4:-3] == "." else float(token)
        if not math.isfinite(number):
            self.fault = json_faults.NOT_FINITE
        return number

    def integer(self, token: str) -> int:
        if len(token) <= json_faults.MAX_INTEGER_DIGITS or json_faults.usable_number(token):
            return int(token)
        self.fault = json_faults.NOT_FINITE
        return 0


def _too_deep(data: object) -> bool:
    level = [data] if isinstance(data, dict | list) else []
    for _ in range(MAX_DEPTH + 1):
        if not level:
            return False
        level = [
            child
            for holder in level
            for child in (holder.values() if type(holder) is dict else holder)
            if type(child) is dict or type(child) is list
        ]
    return bool(level)


def _too_complex(file: str) -> InputError:
    return refusal(
        f"is over the limits of {MAX_DEPTH} levels of nesting, {MAX_NODES} keys and lists, and "
        f"{MAX_JSON_VALUES} values. Simplify the file.",
        f"supera i limiti di {MAX_DEPTH} livelli di annidamento, {MAX_NODES} chiavi ed elenchi e "
        f"{MAX_JSON_VALUES} valori. Semplificare il file.",
        file=file,
    )


def _json_lines(text: str) -> dict[str, int]:
    return json_faults.survey(text, "")[0]
