"""The files beside a project: in its folder, or sent along with it."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path, PurePosixPath, PureWindowsPath

from checker.inputs.tables.decoding import MEGABYTE, Content, read_bytes, too_big
from checker.support.errors import InputError, refusal
from checker.support.text import nearest

MAX_ATTACHMENT_BYTES = 50 * MEGABYTE

Folder = Path | Mapping[str, bytes] | None
"""Where named files are sought: on disk, among files in memory by name, or nowhere."""


def attachment(folder: Folder, reference: str) -> tuple[str, Content]:
    """The file's name relative to the project, and the file."""
    if folder is None:
        raise refusal(
            "names a file, which cannot be opened from here. Give its values in the project instead.",
            "indica un file, che da qui non può essere aperto. Riportarne i valori nel progetto.",
        )
    relative = _relative_name(reference)
    if isinstance(folder, Path):
        return relative, _from_disk(folder / relative, reference)
    return relative, _from_memory(folder, relative, reference)


def _from_disk(path: Path, reference: str) -> Content:
    try:
        names = None if path.is_file() else [other.name for other in path.parent.iterdir() if other.is_file()]
    except OSError:
        names = []
    if names is not None:
        raise _not_found(reference, path.name, names)
    return Content(str(path), read_bytes(path, MAX_ATTACHMENT_BYTES))


def _from_memory(files: Mapping[str, bytes], relative: str, reference: str) -> Content:
    """A browser sends a file without its folders, and Windows ignores case."""
    name = PurePosixPath(relative).name
    for wanted in (relative, name):
        found = [each for each in files if f"/{each}".casefold().endswith(f"/{wanted}".casefold())]
        if relative in files or len(found) == 1:
            data = files[relative if relative in files else found[0]]
            if len(data) > MAX_ATTACHMENT_BYTES:
                raise too_big(relative, MAX_ATTACHMENT_BYTES)
            return Content(relative, data)
    raise _not_found(reference, name, files)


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


def _not_found(reference: str, name: str, others: Iterable[str]) -> InputError:
    similar = nearest(name, others)
    en, it = (
        (f'Did you mean "{similar[0]}"?', f'Forse "{similar[0]}"?')
        if similar
        else ("Check its name and extension.", "Controllarne il nome e l'estensione.")
    )
    return refusal(
        f'there is no file "{reference}" beside the project. {en}',
        f'il file "{reference}" non si trova accanto al progetto. {it}',
    )
