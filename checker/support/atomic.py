"""Writing a file so that an interruption leaves the earlier one intact."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from checker.support.errors import refusal


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A binary file that takes the place of `path` only once the block has ended without error."""
    partial = path.parent / f".{path.name}.{os.urandom(4).hex()}.partial"
    try:
        try:
            with partial.open("xb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            os.replace(partial, path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise refusal(
            f"cannot be written ({error.strerror}). Check that the folder exists and that the file "
            "is not open in another program.",
            f"impossibile scrivere il file ({error.strerror}). Verificare che la cartella esista e che "
            "il file non sia aperto in un altro programma.",
            file=str(path),
        ) from error


def write_atomically(path: Path, content: bytes) -> None:
    with replacing(path) as file:
        file.write(content)
