"""From a file as it was saved to text: size limit, encoding and line ends."""

import codecs
import io
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, NamedTuple

from checker.support.errors import InputError, refusal
from checker.support.reasons import reason_for

MEGABYTE = 1_000_000

_CHUNK_BYTES = 1 << 16
# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BINARY_SIGNATURES = (b"PK\x03\x04", b"%PDF-", b"\xd0\xcf\x11\xe0", b"\x1f\x8b", b"\x89PNG", b"{\\rtf")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")
_DOS_END_OF_FILE = "\x1a"
# An accented letter in UTF-8. Read as Windows-1252 it is Ã and a symbol, which nobody writes.
_UTF8_ACCENT = re.compile(rb"\xc3[\x80-\xbf]")
_MIXED = "checker.windows-1252"


class Content(NamedTuple):
    """A file that is already in memory."""

    name: str
    data: bytes


class Encoding(NamedTuple):
    encoding: str
    errors: str = "strict"


def _stray_bytes(error: UnicodeError) -> tuple[str, int]:
    """For a UTF-8 file in which some line was added by a program that writes Windows-1252."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252"), error.end


codecs.register_error(_MIXED, _stray_bytes)


@contextmanager
def opened(path: Path) -> Iterator[BinaryIO]:
    """The file, open for reading; the system's errors become messages."""
    try:
        if path.is_dir():
            raise refusal(
                "is a folder. Name a file inside it.",
                "è una cartella. Indicare un file al suo interno.",
                file=str(path),
            )
        file = path.open("rb")
    except InputError:
        raise
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise refusal(
            "file not found. Check its name, extension and folder.",
            "file non trovato. Controllare il nome, l'estensione e la cartella.",
            file=str(path),
        ) from None
    except OSError as error:
        raise refusal(
            f"cannot be read ({error.strerror}). Check the permissions and close it in other programs.",
            f"impossibile leggere il file ({reason_for(error).it}). Controllare i permessi e chiuderlo "
            "negli altri programmi.",
            file=str(path),
        ) from None
    with file:
        yield file


def read_bytes(path: Path, limit_bytes: int) -> bytes:
    with opened(path) as file:
        if os.fstat(file.fileno()).st_size > limit_bytes:
            raise too_big(str(path), limit_bytes)
        return read_stream(file, str(path), limit_bytes)


def read_stream(stream: BinaryIO, file: str, limit_bytes: int) -> bytes:
    data = stream.read(limit_bytes + 1)
    if len(data) > limit_bytes:
        raise too_big(file, limit_bytes)
    if not data:
        raise empty(file)
    return data


def read_text(path: Path, limit_bytes: int) -> str:
    return decode(read_bytes(path, limit_bytes), str(path))


def decode(data: bytes, file: str) -> str:
    """Text with `\\n` line ends and no byte-order mark."""
    try:
        text = data.decode(*encoding_of(io.BytesIO(data), file))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1 if error.object == data else None
        raise undecodable(file, line) from None
    text = text.lstrip("\ufeff").rstrip(_DOS_END_OF_FILE)
    if _CONTROL.search(text, 0, _CHUNK_BYTES) or "\0" in text:
        raise not_text(file)
    if not text or text.isspace():
        raise empty(file)
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def encoding_of(stream: BinaryIO, file: str) -> Encoding:
    """The encoding of a file of any length, found in flat memory."""
    chunk = stream.read(_CHUNK_BYTES)
    if evident := _evident_encoding(chunk, file):
        return Encoding(evident)
    if _CONTROL.search(chunk.decode("latin-1")):
        raise not_text(file)
    utf8 = codecs.getincrementaldecoder("utf-8")()
    valid, accented = True, False
    while chunk:
        accented = accented or _UTF8_ACCENT.search(chunk) is not None
        following = stream.read(_CHUNK_BYTES)
        try:
            utf8.decode(chunk if valid else b"", final=valid and not following)
        except UnicodeDecodeError:
            valid = False
            utf8.reset()
        chunk = following
    return Encoding("utf-8") if valid else Encoding("utf-8", _MIXED) if accented else Encoding("cp1252")


def _evident_encoding(head: bytes, file: str) -> str | None:
    if head.startswith(_BINARY_SIGNATURES):
        raise not_text(file)
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    # In UTF-16 every other byte of Latin text is zero.
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if head[start::2].count(0) > len(head) * 0.4:
            return encoding
    return None


def too_big(file: str, limit_bytes: int) -> InputError:
    limit = f"{limit_bytes / MEGABYTE:g} MB"
    return refusal(
        f"is over the limit of {limit}. Check that it is the right file.",
        f"supera il limite di {limit.replace('.', ',')}. Verificare che sia il file giusto.",
        file=file,
    )


def empty(file: str) -> InputError:
    return refusal(
        "is empty. Check that it was saved.", "è vuoto. Verificare che sia stato salvato.", file=file
    )


def not_text(file: str) -> InputError:
    return refusal(
        "is not a plain text file. Check that it is the right file, or save it as text (UTF-8).",
        "non è un file di testo semplice. Verificare che sia il file giusto, oppure salvarlo come "
        "testo (UTF-8).",
        file=file,
    )


def undecodable(file: str, line: int | None = None) -> InputError:
    return refusal(
        "has damaged characters or an unknown encoding. Save it again as UTF-8.",
        "contiene caratteri danneggiati o ha una codifica sconosciuta. Salvarlo di nuovo come UTF-8.",
        file=file,
        line=line,
    )
