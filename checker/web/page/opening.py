"""Users' files and pasted tables, and the shipped examples, as data for the form."""

from collections.abc import Mapping
from pathlib import Path, PurePosixPath

from checker.inputs.profiles.layers import read_profile
from checker.inputs.projects.project_file import Draft, ProjectFile, read_project
from checker.inputs.projects.references import named_files
from checker.inputs.records.formats import parse_record
from checker.inputs.spectra.ordinates import read_spectrum
from checker.inputs.tables.decoding import Content, decode
from checker.model.conforming.conform import conform
from checker.model.conforming.leniency import READERS
from checker.model.paths import value_at
from checker.model.vocabulary import Fact
from checker.support.errors import InputError, refusal
from checker.support.json_types import Json, JsonObject
from checker.support.numbers import Typed, bare_float, parse_number
from checker.support.shipped import SHIPPED
from checker.support.text import Language, Text

_NOT_IN_FORM = ("format", "site")
_REPORTS = {
    "relazione.pdf": Text("A report with errors (PDF)", "Una relazione con errori (PDF)"),
    "relazione-corretta.pdf": Text("The same report, corrected (PDF)", "La stessa relazione, corretta (PDF)"),
}


def for_the_form(data: JsonObject, vocabulary: Fact) -> JsonObject:
    """The clean project; or the project as written, if each of its errors can be put right in a field."""

    def has_a_field(path: str) -> bool:
        fact, value = vocabulary.find(path), value_at(data, path)
        outermost = vocabulary.members.get(path.partition(".")[0])
        if fact is None or outermost is None or path in _NOT_IN_FORM:
            return False
        if not (fact.spec.is_entered and outermost.spec.is_entered):
            return False
        return value is None or (fact.type in READERS and not isinstance(value, dict | list))

    try:
        data = conform(data, vocabulary)
    except InputError as error:
        typed = {key: value for key, value in data.items() if not _is_recorded(vocabulary.members.get(key))}
        if _has_dotted_key(typed) or not all(has_a_field(problem.field or "") for problem in error.problems):
            raise
    written: JsonObject = _as_written(data, vocabulary)
    return written


def opened(file: ProjectFile, vocabulary: Fact) -> JsonObject:
    with file.placing_errors():
        return for_the_form(file.data, vocabulary)


def _is_recorded(fact: Fact | None) -> bool:
    return fact is not None and bool(fact.spec.recorded)


def _has_dotted_key(value: object) -> bool:
    """The error about such a key has the path of a real field, which could never put it right."""
    if isinstance(value, dict):
        return any("." in key or _has_dotted_key(item) for key, item in value.items())
    return isinstance(value, list) and any(map(_has_dotted_key, value))


def _as_written(value: Json, fact: Fact) -> Json:
    if _is_recorded(fact):
        return value
    if isinstance(value, dict):
        members = ((key, item, fact.find(key)) for key, item in value.items() if item is not None)
        return {key: _as_written(item, member) for key, item, member in members if member}
    if fact.type == "list":
        return [_as_written(item, fact.members["*"]) for item in value]
    try:
        clean: Json = conform(value, fact)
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


def lacking_files(draft: Draft) -> list[str]:
    """Those that a dropped project names, and that were not dropped with it."""
    files = draft.folder if isinstance(draft.folder, Mapping) else ()
    dropped = {PurePosixPath(name).name.casefold() for name in files}
    named = named_files(draft.data, Path())
    return list(dict.fromkeys(path.as_posix() for path in named if path.name.casefold() not in dropped))


def _examples() -> dict[str, Path]:
    folder = SHIPPED / "examples"
    return {path.name: path for path in [*map(folder.joinpath, _REPORTS), *sorted(folder.glob("*.json"))]}


def example_titles(lang: Language) -> list[JsonObject]:
    def title(path: Path) -> str:
        return (
            _REPORTS[path.name](lang)
            if path.name in _REPORTS
            else read_project(path).data.get("name", path.stem)
        )

    return [
        {"name": name, "title": title(path), "is_report": name in _REPORTS}
        for name, path in _examples().items()
    ]


def example(name: str, vocabulary: Fact) -> JsonObject | bytes:
    """A project, or the bytes of a report, which the page then reads as it would the user's."""
    path = _examples().get(name)
    if path is None:
        raise refusal("is not one of the examples.", "non è uno degli esempi.", field="name")
    return path.read_bytes() if name in _REPORTS else opened(read_project(path), vocabulary)


def table(content: bytes, name: str | None, path: str, vocabulary: Fact, lang: Language) -> JsonObject:
    """The `value` of the fact at `path`, from a file or, with no name, from pasted text.

    A table of several surveys gives them all, as `surveys`. `notices` tell what was assumed or passed over.
    """
    fact = vocabulary.find(path)
    if fact is None or not fact.spec.from_file:
        raise refusal("cannot be read from a table.", "non può essere letto da una tabella.", field="path")
    source = Content(name, content) if name else content.decode(errors="replace")
    read: JsonObject
    if fact.type == "list":
        is_column = path.startswith("soil_column.")
        profile = read_profile(source, soil_column=is_column)
        notices = profile.notices
        if is_column or len(profile.surveys) == 1:
            read = {"value": profile.only().layers}
        else:
            read = {
                "surveys": [{"name": each.name or None, "layers": each.layers} for each in profile.surveys]
            }
    else:
        state = next((part for part in path.split(".") if part not in fact.path.split(".")), None)
        spectrum = read_spectrum(source, state, vertical=path.endswith(".vertical_spectrum"))
        read, notices = {"value": spectrum.points}, spectrum.notices
    return read | {"notices": [notice.to_dict(lang) for notice in notices]}


def record(content: bytes, name: str, units: str | None, dt_s: str | None) -> JsonObject:
    """An item of `records.set`."""
    read = parse_record(decode(content, name), name, units, parse_number(dt_s, largest=1) if dt_s else None)
    return read.as_fact()
