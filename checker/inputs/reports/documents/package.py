"""A ZIP archive, or an office file made as one, read within a budget of unpacked bytes."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from lxml import etree

from checker.inputs.reports.documents import refusals
from checker.inputs.reports.documents.limits import MAX_TAGS, MAX_UNPACKED_BYTES

Element = etree._Element

_CHUNK_BYTES = 1 << 20
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    NotImplementedError,
    EOFError,
    OSError,
    ValueError,
    KeyError,
    OverflowError,
)


class Budget:
    """What is left to unpack from one file, at all its depths together."""

    def __init__(self) -> None:
        self.bytes_left = MAX_UNPACKED_BYTES


class Package:
    def __init__(self, data: bytes, name: str, budget: Budget) -> None:
        self.name = name
        self._budget = budget
        self._read: dict[str, bytes] = {}
        try:
            self._archive = zipfile.ZipFile(io.BytesIO(data))
        except _DAMAGE:
            raise refusals.damaged(name) from None
        self.members = {
            one.filename: one for one in self._archive.infolist() if not one.filename.endswith("/")
        }

    def __contains__(self, member: str) -> bool:
        return member in self.members

    def inner(self, data: bytes) -> "Package":
        return Package(data, self.name, self._budget)

    def read(self, member: str) -> bytes:
        """For what may be asked for many times, such as a logo."""
        if member not in self._read:
            self._read[member] = self.unpack(member, self.name)
        return self._read[member]

    def unpack(self, member: str, name: str) -> bytes:
        """`name` is the file that an error speaks of."""
        return b"".join(self._chunks(member, name))

    def xml(self, member: str) -> Element:
        (root,) = self.xml_in_parts(member, None)
        return root

    def xml_in_parts(self, member: str, holder: str | None) -> Iterator[Element]:
        """The children of `holder` as they are parsed, each then dropped to save memory; at last, the root."""
        parser = etree.XMLPullParser(
            ("start",) if holder else (),
            tag=holder,
            resolve_entities=False,
            remove_comments=True,
            remove_pis=True,
        )
        parent: Any = None
        tags = 0
        try:
            for chunk in self._chunks(member, self.name):
                if (tags := tags + chunk.count(b"<")) > MAX_TAGS:
                    raise refusals.too_much_text(self.name)
                parser.feed(chunk)
                parent = (
                    next((element for _, element in parser.read_events()), None) if parent is None else parent
                )
                if parent is not None and len(parent) > 1:
                    yield from parent[:-1]
                    del parent[:-1]
                    tags = 0
            yield parser.close()
        except etree.XMLSyntaxError:
            raise refusals.damaged(self.name) from None

    def _chunks(self, member: str, name: str) -> Iterator[bytes]:
        if member not in self.members:
            raise refusals.damaged(name)
        entry = self.members[member]
        if entry.flag_bits & 1:
            raise refusals.encrypted(name)
        if entry.file_size > self._budget.bytes_left:
            raise refusals.too_big_unpacked(name)
        # zipfile gives no more than the declared size, but unpacks these other methods without any bound.
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise refusals.unknown_compression(name)
        self._budget.bytes_left -= entry.file_size
        try:
            with self._archive.open(entry) as stream:
                yield from iter(lambda: stream.read(_CHUNK_BYTES), b"")
        except _DAMAGE:
            raise refusals.damaged(name) from None


def tag(element: Element) -> str:
    """Without its namespace, which differs between versions of a format."""
    return _local(str(element.tag))


@lru_cache(maxsize=1024)
def _local(name: str) -> str:
    return name.rpartition("}")[2]


def attribute(element: Element, name: str) -> str:
    return next((value for key, value in element.items() if _local(key) == name), "")


def count(text: str | None, least: int, most: int, base: int = 10) -> int:
    """A number that a file states, held within bounds."""
    try:
        return min(max(int(text or "", base), least), most)
    except ValueError:
        return least
