"""What a signed envelope (.p7m) or a time stamp's (.tsd) holds. The signature is not validated."""

import base64
import re

from checker.inputs.reports.documents import refusals
from checker.inputs.reports.documents.limits import MAX_NESTING
from checker.support.errors import refusal

# The object identifiers that follow the opening of a CMS structure.
_PKCS7 = bytes.fromhex("06092a864886f70d0107")
_SIGNED, _ENCRYPTED = _PKCS7 + b"\x02", _PKCS7 + b"\x03"
_TIME_STAMPED = bytes.fromhex("060b2a864886f70d010910011f")
_OCTETS, _CONSTRUCTED = 0x04, 0x20
_DEEPEST = 20
_ARMOUR = re.compile(rb"(?:\xef\xbb\xbf)?\s*(?:-----BEGIN [\w #]+-----\s*)?(?=M[A-I])")


def is_envelope(data: bytes) -> bool:
    """The first thousand bytes are enough to tell."""
    head = _binary(data[:1000])
    return head[:1] == b"\x30" and any(kind in head[:24] for kind in (_SIGNED, _ENCRYPTED, _TIME_STAMPED))


def unwrap(data: bytes, name: str) -> bytes:
    """The file inside however many envelopes; `data` itself if it is in none."""
    for _ in range(MAX_NESTING + 1):
        if not is_envelope(data):
            return data
        data = _content(_binary(data), name)
    raise refusals.too_deep(name)


def _binary(data: bytes) -> bytes:
    if not (armour := _ARMOUR.match(data)):
        return data
    letters = data[armour.end() :].partition(b"-----")[0].translate(None, b" \t\r\n=")
    try:
        return base64.b64decode(letters[: len(letters) - (len(letters) % 4 == 1)] + b"==")
    except ValueError:
        return data


def _content(data: bytes, name: str) -> bytes:
    if _ENCRYPTED in data[:24]:
        raise refusals.encrypted(name)
    try:
        content = _Reader(data).content()
    except IndexError:
        raise refusals.damaged(name) from None
    if content is None:
        raise refusal(
            "is a detached signature and holds no document. Give the file that was signed.",
            "è una firma separata e non contiene il documento. Indicare il file che è stato firmato.",
            file=name,
        )
    return content


class _Reader:
    """Walks BER once. Signing programs cut a file into chunks of 1000 bytes, on which asn1crypto is quadratic."""

    def __init__(self, data: bytes) -> None:
        self._data = memoryview(data)
        self._at = 0

    def content(self) -> bytes | None:
        self._enter()  # ContentInfo
        self._skip()  # its type
        self._enter()
        end = self._enter()  # SignedData or TimeStampedData
        if _SIGNED in bytes(self._data[:24]):
            self._skip()  # version
            self._skip()  # digest algorithms
            end = self._enter()
            self._skip()  # the type of what is signed
        else:
            while not self._ends(end) and self._data[self._at] not in (_OCTETS, _OCTETS | _CONSTRUCTED):
                self._skip()
            if self._data[self._at] & ~_CONSTRUCTED != _OCTETS:
                return None
        return None if self._ends(end) else b"".join(self._leaves())

    def _enter(self) -> int | None:
        """Steps over a tag and a length. Gives where the value ends, unless it runs to an end mark."""
        length = self._data[self._at + 1]
        self._at += 2
        if length == 0x80:
            return None
        if length > 0x80:
            start, self._at = self._at, self._at + length - 0x80
            length = int.from_bytes(self._data[start : self._at])
        if self._at + length > len(self._data):
            raise IndexError
        return self._at + length

    def _ends(self, end: int | None) -> bool:
        return self._data[self._at] == 0 if end is None else self._at >= end

    def _skip(self) -> None:
        self._leaves()

    def _leaves(self, depth: int = 0) -> list[memoryview]:
        """The bytes of one value, out of however many chunks."""
        constructed = self._data[self._at] & _CONSTRUCTED
        end = self._enter()
        if end is not None and not constructed:
            start, self._at = self._at, end
            return [self._data[start:end]]
        if not constructed or depth > _DEEPEST:
            raise IndexError
        leaves = []
        while not self._ends(end):
            leaves += self._leaves(depth + 1)
        self._at = self._at + 2 if end is None else end
        return leaves
