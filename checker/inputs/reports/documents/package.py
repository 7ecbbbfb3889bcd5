"""A ZIP archive, or an office file made as one, read within a budget of unpacked bytes."""

import io
import lzma
import zipfile
import zlib

from lxml import etree

from checker.inputs.reports.documents import refusals
from checker.inputs.reports.documents.limits import MAX_UNPACKED_BYTES, MAX_XML_BYTES

Element = etree._Element

_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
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
        except (*_DAMAGE, NotImplementedError):
            raise refusals.damaged(name) from None
        self.members = {
            one.filename: one for one in self._archive.infolist() if not one.filename.endswith("/")
        }

    def __contains__(self, member: str) -> bool:
        return member in self.members

    def read(self, member: str) -> bytes:
        """For what may be asked for many times, such as a logo."""
        if member not in self._read:
            self._read[member] = self.unpack(member, self.name)
        return self._read[member]

    def unpack(self, member: str, name: str) -> bytes:
        """`name` is the file that an error speaks of."""
        if member not in self.members:
            raise refusals.damaged(name)
        entry = self.members[member]
        if entry.flag_bits & 1:
            raise refusals.encrypted(name)
        if entry.file_size > self._budget.bytes_left:
            raise refusals.too_big_unpacked(name)
        self._budget.bytes_left -= entry.file_size
        try:
            with self._archive.open(entry) as stream:
                return stream.read(entry.file_size + 1)
        except NotImplementedError:
            raise refusals.unknown_compression(name) from None
        except _DAMAGE:
            raise refusals.damaged(name) from None

    def xml(self, member: str) -> Element:
        if member in self.members and self.members[member].file_size > MAX_XML_BYTES:
            raise refusals.too_much_text(self.name)
        return _parse_xml(self.unpack(member, self.name), self.name)


def _parse_xml(data: bytes, name: str) -> Element:
    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
    try:
        return etree.fromstring(data, parser)
    except etree.XMLSyntaxError:
        raise refusals.damaged(name) from None


def tag(element: Element) -> str:
    """Without its namespace, which differs between versions of a format."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def attribute(element: Element, name: str) -> str:
    return next((value for key, value in element.items() if key.rpartition("}")[2] == name), "")


def count(text: str | None, least: int, most: int, base: int = 10) -> int:
    """A number that a file states, held within bounds."""
    try:
        return min(max(int(text or "", base), least), most)
    except ValueError:
        return least
