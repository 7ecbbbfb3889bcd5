"""Reads a folder of the user's rule files."""

from pathlib import Path

from checker.inputs.tables.decoding import read_text
from checker.support.errors import refusal

MAX_FILES = 500
MAX_FILE_BYTES = 1_000_000


def read_rule_folder(folder: Path) -> dict[str, str]:
    """The text of each YAML file, by its path within the folder."""
    paths = sorted(path for pattern in ("*.yaml", "*.yml") for path in folder.rglob(pattern))
    if not 0 < len(paths) <= MAX_FILES:
        raise refusal(
            f"must be a folder holding from 1 to {MAX_FILES} rule files (.yaml). Check the path.",
            f"deve essere una cartella con almeno 1 e al più {MAX_FILES} file di regole (.yaml). Controllare il percorso.",
            file=str(folder),
        )
    return {path.relative_to(folder).as_posix(): read_text(path, MAX_FILE_BYTES) for path in paths}
