"""Users' files and pasted tables, and the shipped examples, as data for the form."""

from pathlib import Path
from typing import Any

from checker.inputs.profiles.layers import layers_from_table
from checker.inputs.projects.project_file import ProjectFile, parse_project, read_project
from checker.inputs.records.formats import parse_record
from checker.inputs.spectra.ordinates import spectrum_from_table
from checker.inputs.tables.decoding import decode
from checker.inputs.tables.finding import Content
from checker.model.conform import conform
from checker.model.leniency import READERS
from checker.model.paths import value_at
from checker.model.vocabulary import Fact
from checker.support.errors import InputError, refusal
from checker.support.numbers import Typed, bare_float, parse_number
from checker.support.shipped import SHIPPED

_NOT_IN_FORM = ("format", "site")


def opened_project(content: bytes, name: str, vocabulary: Fact) -> dict[str, Any]:
    return _for_the_form(parse_project(content, name, folder=None), vocabulary)


def _for_the_form(file: ProjectFile, vocabulary: Fact) -> dict[str, Any]:
    """The clean project; or the project as written, if each of its errors can be put right in a field."""

    def has_a_field(path: str) -> bool:
        fact, value = vocabulary.find(path), value_at(file.data, path)
        if fact is None or not fact.spec.keys().isdisjoint(("derived", "file_only")) or path in _NOT_IN_FORM:
            return False
        return value is None or (fact.type in READERS and not isinstance(value, dict | list))

    data = file.data
    try:
        data = conform(data, vocabulary)
    except InputError as error:
        if _has_dotted_key(data) or not all(has_a_field(problem.field or "") for problem in error.problems):
            raise file.place(error) from None
    written: dict[str, Any] = _as_written(data, vocabulary)
    return written


def _has_dotted_key(value: Any) -> bool:
    """The error about such a key has the path of a real field, which could never put it right."""
    if isinstance(value, dict):
        return any("." in key or _has_dotted_key(item) for key, item in value.items())
    return isinstance(value, list) and any(map(_has_dotted_key, value))


def _as_written(value: Any, fact: Fact) -> Any:
    if isinstance(value, dict):
        members = ((key, item, fact.find(key)) for key, item in value.items() if item is not None)
        return {key: _as_written(item, member) for key, item, member in members if member}
    if fact.type == "list":
        return [_as_written(item, fact.members["*"]) for item in value]
    try:
        clean: Any = conform(value, fact)
    except InputError:
        # As text, a doubtful 5.000 stays doubtful instead of turning into 5.
        return value.text if isinstance(value, Typed) else value
    if isinstance(clean, float):
        try:
            conform(bare_float(repr(clean)), fact)
        except InputError:
            # Nor may a plain 1.1250 turn doubtful by losing its zero.
            return f"{clean}0"
    return clean


def _examples() -> dict[str, Path]:
    return {path.name: path for path in sorted((SHIPPED / "examples").glob("*.json"))}


def example_titles() -> list[dict[str, str]]:
    return [
        {"name": name, "title": str(read_project(path).data.get("name", path.stem))}
        for name, path in _examples().items()
    ]


def example(name: str, vocabulary: Fact) -> dict[str, Any]:
    path = _examples().get(name)
    if path is None:
        raise refusal("is not one of the examples.", "non è uno degli esempi.", field="name")
    return _for_the_form(read_project(path), vocabulary)


def table(content: bytes, name: str | None, path: str, vocabulary: Fact) -> list[Any]:
    """The value of the fact at `path`, from a file or, with no name, from pasted text."""
    fact = vocabulary.find(path)
    if fact is None or "from_file" not in fact.spec:
        raise refusal("cannot be read from a table.", "non può essere letto da una tabella.", field="path")
    source = Content(name, content) if name else content.decode(errors="replace")
    if fact.type == "list":
        return layers_from_table(source)
    state = next((part for part in path.split(".") if part not in fact.path.split(".")), None)
    return spectrum_from_table(source, state, vertical=path.endswith(".vertical_spectrum"))


def record(content: bytes, name: str, units: str | None, dt_s: str | None) -> dict[str, Any]:
    """An item of `records.set`."""
    read = parse_record(decode(content, name), name, units, parse_number(dt_s, largest=1) if dt_s else None)
    return read.as_fact()
