"""The files that a project names, read and put in place of their names."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from checker.assessment.rules import limit_states
from checker.inputs.projects.attachments import Folder, attachment
from checker.inputs.tables.decoding import Content, decode
from checker.model.paths import Keys, dotted, with_value
from checker.support.errors import InputError, Problem, refusal
from checker.support.json_types import Json, JsonObject
from checker.support.numbers import not_a_number, parse_number
from checker.support.text import Text

MAX_REFERENCES = 200
# With more, the project that a dossier embeds would be too large to check again.
MAX_SAMPLES = 4_000_000

_SHEET = re.compile(r"(.*\.(?:xls[xm]?|ods))#(.+)", re.IGNORECASE)
_RECORD_SETTINGS = ("files", "units", "dt_s")
_RECORD_ENTRY = Text(
    "must be a file name, or file and scale.", "deve essere il nome di un file, oppure file e scale."
)


class Origin(NamedTuple):
    """Where an inlined value came from."""

    file: str | None
    lines: list[int]  # of each item, for a table


@dataclass
class Inlined:
    data: Json
    attachments: dict[str, bytes] = field(default_factory=dict)
    origins: dict[str, Origin] = field(default_factory=dict)  # by dotted path
    problems: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)  # what was passed over or assumed
    unread: list[str] = field(default_factory=list)  # the paths whose files had problems


def load_references(data: Json, folder: Folder) -> Inlined:
    """The project with tables and accelerograms in place of their file names; `data` is not changed.

    With no `folder` (a project sent to the web service) nothing is read, and a file name is an error.
    """
    loader = _Loader(Inlined(data), folder)
    for keys, name in _table_references(data):
        loader.inline_table(keys, name)
    if "files" in _mapping(data, "records"):
        known = len(loader.problems)
        loader.inline_records(data["records"])
        loader.result.unread += ["records"] * (len(loader.problems) > known)
    loader.result.problems = list(dict.fromkeys(loader.problems))
    return loader.result


def named_files(data: object, folder: Path) -> Iterator[Path]:
    """The tables and accelerograms that a project names, whether or not they can be read."""
    names = [split_sheet(name)[0] for _, name in _table_references(data)]
    files = _mapping(data, "records").get("files")
    names += [
        str(entry.get("file") if isinstance(entry, dict) else entry)
        for entry in (files if isinstance(files, list) else [files])
        if entry
    ]
    return (folder / name.strip().replace("\\", "/") for name in names)


def split_sheet(reference: str) -> tuple[str, str | None]:
    """The file and the sheet of `indagini.xlsx#MASW 1`."""
    match = _SHEET.fullmatch(reference)
    return (match[1], match[2]) if match else (reference, None)


def _mapping(holder: object, key: str) -> JsonObject:
    value = holder.get(key) if isinstance(holder, dict) else None
    return value if isinstance(value, dict) else {}


def _table_references(data: object) -> Iterator[tuple[Keys, str]]:
    surveys = _mapping(data, "ground").get("surveys")
    for index, survey in enumerate(surveys if isinstance(surveys, list) else ()):
        if isinstance(survey, dict) and isinstance(survey.get("layers"), str) and survey["layers"].strip():
            yield ("ground", "surveys", index, "layers"), survey["layers"]
    if isinstance(name := _mapping(data, "soil_column").get("layers"), str) and name.strip():
        yield ("soil_column", "layers"), name
    states = _mapping(_mapping(data, "declared"), "limit_states")
    for state in states:
        for key in ("spectrum", "vertical_spectrum"):
            if isinstance(name := _mapping(states, state).get(key), str) and name.strip():
                yield ("declared", "limit_states", state, key), name
    for state, name in _mapping(data, "site_response").items():
        if isinstance(name, str) and name.strip() and str(state).upper() in limit_states():
            yield ("site_response", state), name


@dataclass
class _Loader:
    result: Inlined
    folder: Folder
    problems: list[Problem] = field(default_factory=list)
    count: int = 0

    def inline_table(self, keys: Keys, reference: str) -> None:
        name, sheet = split_sheet(reference)
        where = dotted(keys)
        self._count(where)
        try:
            inline = self._inline_layers if keys[-1] == "layers" else self._inline_spectrum
            inline(keys, self._attach(name), sheet)
        except InputError as error:
            self._note(error, where)
            self.result.unread.append(where)

    def _inline_spectrum(self, keys: Keys, content: Content, sheet: str | None) -> None:
        from checker.inputs.spectra.ordinates import read_spectrum

        state = str(keys[1] if keys[0] == "site_response" else keys[2]).upper()
        spectrum = read_spectrum(content, state, vertical=keys[-1] == "vertical_spectrum", sheet=sheet)
        self._put(keys, spectrum.points, Origin(spectrum.file, spectrum.lines))
        self.result.notices += spectrum.notices

    def _inline_layers(self, keys: Keys, content: Content, sheet: str | None) -> None:
        from checker.inputs.profiles.layers import read_profile

        is_column = keys[0] == "soil_column"
        profile = read_profile(content, sheet, soil_column=is_column)
        self.result.notices += profile.notices
        if is_column or len(profile.surveys) == 1:
            self._put(keys, profile.only().layers, Origin(profile.file, profile.only().lines))
            return
        # The further surveys go last, so that the project's own keep their positions.
        surveys = list(self.result.data["ground"]["surveys"])
        stated = surveys[int(keys[2])]
        for number, survey in enumerate(profile.surveys, 1):
            names = (stated.get("name"), survey.name or f"{Path(content.name).stem} {number}")
            position = int(keys[2]) if number == 1 else len(surveys)
            named = {"name": ": ".join(str(name) for name in names if name), "layers": survey.layers}
            surveys[position : position + 1] = [stated | named]
            self.result.origins[f"ground.surveys.{position}.layers"] = Origin(profile.file, survey.lines)
        self.result.data = with_value(self.result.data, keys[:2], surveys)

    def _put(self, keys: Keys, value: object, origin: Origin) -> None:
        self.result.data = with_value(self.result.data, keys, value)
        self.result.origins[dotted(keys)] = origin

    def inline_records(self, records: JsonObject) -> None:
        files = [records["files"]] if isinstance(records["files"], str) else records["files"]
        if not isinstance(files, list) or "set" in records:
            message = Text(
                "must be a list of file names, and cannot go with records.set. Keep one list.",
                "deve essere un elenco di nomi di file, e non può stare insieme a records.set. Lasciare "
                "un solo elenco.",
            )
            self.problems.append(Problem(message, "records.files"))
            return
        try:
            dt_s = _time_step(records.get("dt_s"))
        except InputError as error:
            self._note(error, "records.dt_s")
            return
        units = None if records.get("units") is None else str(records["units"])
        inlined = []
        for index, entry in enumerate(files):
            self._count("records.files")
            try:
                inlined.append(self._record(entry, units, dt_s, f"records.set.{index}"))
            except InputError as error:
                self._note(error, f"records.files.{index}")
            if sum(len(record["acceleration_g"]) for record in inlined) > MAX_SAMPLES:
                message = Text(
                    f"the records hold over {MAX_SAMPLES} samples in all. Trim their quiet ends, or keep fewer.",
                    f"gli accelerogrammi superano in tutto {MAX_SAMPLES} campioni. Tagliarne le code, o ridurne il numero.",
                )
                self.problems.append(Problem(message, "records.files"))
                return
        rest = {key: value for key, value in records.items() if key not in _RECORD_SETTINGS}
        self.result.data = with_value(self.result.data, ("records",), rest | {"set": inlined})

    def _record(self, entry: Json, units: str | None, dt_s: float | None, where: str) -> JsonObject:
        from checker.inputs.records.formats import parse_record

        entry = entry if isinstance(entry, dict) else {"file": entry}
        if not isinstance(entry.get("file"), str) or entry.keys() - {"file", "scale"}:
            raise InputError(Problem(_RECORD_ENTRY))
        content = self._attach(entry["file"])
        record = parse_record(decode(content.data, content.name), content.name, units, dt_s)
        self.result.origins[where] = Origin(content.name, [])
        return replace(record, name=Path(content.name).name).as_fact(entry.get("scale"))

    def _attach(self, reference: str) -> Content:
        relative, content = attachment(self.folder, reference)
        return content._replace(data=self.result.attachments.setdefault(relative, content.data))

    def _count(self, where: str) -> None:
        self.count += 1
        if self.count > MAX_REFERENCES:
            raise refusal(
                f"the project names over {MAX_REFERENCES} files. Keep those it needs.",
                f"il progetto richiama più di {MAX_REFERENCES} file. Lasciare solo quelli necessari.",
                field=where,
            )

    def _note(self, error: InputError, where: str) -> None:
        self.problems += [
            problem if problem.file else replace(problem, field=where) for problem in error.problems
        ]


def _time_step(value: object) -> float | None:
    if isinstance(value, str):
        return parse_number(value, largest=1)
    if value is None or (isinstance(value, int | float) and not isinstance(value, bool)):
        return value
    raise not_a_number(value)
