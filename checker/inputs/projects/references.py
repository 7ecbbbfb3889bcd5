"""The files that a project names, read and put in place of their names."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Any, NamedTuple

from checker.inputs.tables.decoding import MEGABYTE, read_bytes
from checker.support.errors import InputError, Problem, refusal
from checker.support.numbers import not_a_number, parse_number
from checker.support.text import Text, nearest

MAX_REFERENCES = 200
MAX_ATTACHMENT_BYTES = 50 * MEGABYTE

_LIMIT_STATES = ("SLO", "SLD", "SLV", "SLC")
_SHEET = re.compile(r"(.*\.xls[xm])#(.+)", re.IGNORECASE)
_RECORD_SETTINGS = ("files", "units", "dt_s")
_RECORD_ENTRY = Text(
    "must be a file name, or file and scale.", "deve essere il nome di un file, oppure file e scale."
)

Keys = tuple[str | int, ...]


class Origin(NamedTuple):
    """Where an inlined value came from."""

    file: str | None
    lines: list[int]  # of each item, for a table


@dataclass
class Inlined:
    data: Any
    attachments: dict[str, bytes] = field(default_factory=dict)
    origins: dict[str, Origin] = field(default_factory=dict)  # by dotted path
    problems: list[Problem] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)  # the paths whose files had problems


def load_references(data: Any, folder: Path | None) -> Inlined:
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


def named_files(data: Any, folder: Path) -> Iterator[Path]:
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


def _mapping(holder: Any, key: str) -> dict[str, Any]:
    value = holder.get(key) if isinstance(holder, dict) else None
    return value if isinstance(value, dict) else {}


def _table_references(data: Any) -> Iterator[tuple[Keys, str]]:
    surveys = _mapping(data, "ground").get("surveys")
    for index, survey in enumerate(surveys if isinstance(surveys, list) else ()):
        if isinstance(survey, dict) and isinstance(survey.get("layers"), str) and survey["layers"].strip():
            yield ("ground", "surveys", index, "layers"), survey["layers"]
    states = _mapping(_mapping(data, "declared"), "limit_states")
    for state in states:
        for key in ("spectrum", "vertical_spectrum"):
            if isinstance(name := _mapping(states, state).get(key), str) and name.strip():
                yield ("declared", "limit_states", state, key), name
    for state, name in _mapping(data, "site_response").items():
        if str(state).upper() in _LIMIT_STATES and isinstance(name, str) and name.strip():
            yield ("site_response", state), name


def _with(holder: Any, keys: Keys, value: Any) -> Any:
    if not keys:
        return value
    copy = holder.copy()
    copy[keys[0]] = _with(holder[keys[0]], keys[1:], value)
    return copy


@dataclass
class _Loader:
    result: Inlined
    folder: Path | None
    problems: list[Problem] = field(default_factory=list)
    count: int = 0

    def inline_table(self, keys: Keys, reference: str) -> None:
        from checker.inputs.profiles.layers import read_profile
        from checker.inputs.spectra.ordinates import read_spectrum
        from checker.inputs.tables.finding import Content

        where = ".".join(map(str, keys))
        name, sheet = split_sheet(reference)
        self._count(where)
        try:
            path, data = self._attach(name)
            content = Content(str(path), data)
            rows: list[Any]
            if keys[0] == "ground":
                rows, file, lines = read_profile(content, sheet)
            else:
                state = str(keys[1] if keys[0] == "site_response" else keys[2]).upper()
                vertical = keys[-1] == "vertical_spectrum"
                rows, file, lines = read_spectrum(content, state, vertical=vertical, sheet=sheet)
        except InputError as error:
            self._note(error, where)
            self.result.unread.append(where)
        else:
            self.result.data = _with(self.result.data, keys, rows)
            self.result.origins[where] = Origin(file, lines)

    def inline_records(self, records: dict[str, Any]) -> None:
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
        rest = {key: value for key, value in records.items() if key not in _RECORD_SETTINGS}
        self.result.data = _with(self.result.data, ("records",), rest | {"set": inlined})

    def _record(self, entry: Any, units: str | None, dt_s: float | None, where: str) -> dict[str, Any]:
        from checker.inputs.records.formats import read_record

        entry = entry if isinstance(entry, dict) else {"file": entry}
        if not isinstance(entry.get("file"), str) or entry.keys() - {"file", "scale"}:
            raise InputError(Problem(_RECORD_ENTRY))
        path, _ = self._attach(entry["file"])
        record = read_record(path, units, dt_s)
        self.result.origins[where] = Origin(str(path), [])
        return record.as_fact(entry.get("scale"))

    def _attach(self, reference: str) -> tuple[Path, bytes]:
        if self.folder is None:
            raise refusal(
                "names a file, which cannot be opened from here. Give its values in the project instead.",
                "indica un file, che da qui non può essere aperto. Riportarne i valori nel progetto.",
            )
        relative = _relative_name(reference)
        path = self.folder / relative
        if relative not in self.result.attachments:
            _require(path, reference)
            self.result.attachments[relative] = read_bytes(path, MAX_ATTACHMENT_BYTES)
        return path, self.result.attachments[relative]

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


def _time_step(value: Any) -> float | None:
    if isinstance(value, str):
        return parse_number(value, largest=1)
    if value is None or (isinstance(value, int | float) and not isinstance(value, bool)):
        return value
    raise not_a_number(value)


def _relative_name(reference: str) -> str:
    """A project from someone else must not reach outside its own folder."""
    name = reference.strip()
    path = PurePosixPath(name.replace("\\", "/"))
    if not path.parts or len(name) > 250 or re.search(r"[\x00-\x1f]", name):
        raise refusal(
            "is not a file name. Write / between folder and file: in quotes, \\ starts a special character.",
            "non è un nome di file. Scrivere / tra cartella e file: tra virgolette, \\ introduce un "
            "carattere speciale.",
        )
    if PureWindowsPath(name).anchor or ".." in path.parts:
        raise refusal(
            f'"{name}" is not in the project\'s folder. Copy the file there, or into a subfolder, and '
            f'write "{path.name}".',
            f'"{name}" non è nella cartella del progetto. Copiare lì il file, o in una sottocartella, e '
            f'scrivere "{path.name}".',
        )
    return str(path)


def _require(path: Path, reference: str) -> None:
    try:
        if path.is_file():
            return
        similar = nearest(path.name, (other.name for other in path.parent.iterdir() if other.is_file()))
    except OSError:
        similar = []
    en, it = (
        (f'Did you mean "{similar[0]}"?', f'Forse "{similar[0]}"?')
        if similar
        else ("Check its name and extension.", "Controllarne il nome e l'estensione.")
    )
    raise refusal(
        f'there is no file "{reference}" beside the project. {en}',
        f'il file "{reference}" non si trova accanto al progetto. {it}',
    )
