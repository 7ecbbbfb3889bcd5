"""The files of a filing, out of their envelopes and archives."""

import hashlib
from collections.abc import Iterator
from typing import NamedTuple

from checker.inputs.reports.documents import refusals
from checker.inputs.reports.documents.envelope import unwrap
from checker.inputs.reports.documents.formats import (
    HEAD_BYTES,
    binary_format,
    is_litter,
    may_be_document,
    printable,
)
from checker.inputs.reports.documents.limits import MAX_FILE_BYTES, MAX_MEMBERS, MAX_NESTING
from checker.inputs.reports.documents.package import Budget, Package
from checker.inputs.tables.decoding import empty, too_big
from checker.support.errors import InputError

_OFFICE_MEMBERS = ("[Content_Types].xml", "content.xml")


class Unpacked(NamedTuple):
    name: str
    data: bytes
    sha256: str
    signed: bool
    budget: Budget


def unpack(name: str, data: bytes) -> Iterator[Unpacked | InputError]:
    """An error that concerns one member of an archive is given in its place, and the rest go on."""
    if len(data) > MAX_FILE_BYTES:
        raise too_big(name, MAX_FILE_BYTES)
    for number, found in enumerate(_unpack(name, data, False, Budget(), 0)):
        if number == MAX_MEMBERS:
            raise refusals.too_many_files(name)
        yield found


def _unpack(
    name: str, filed: bytes, signed: bool, budget: Budget, depth: int
) -> Iterator[Unpacked | InputError]:
    data = unwrap(filed, name)
    if not data:
        raise empty(name)
    signed = signed or data is not filed
    archive = Package(data, name, budget) if binary_format(data[:HEAD_BYTES]) == "zip" else None
    if archive is None or any(member in archive for member in _OFFICE_MEMBERS):
        yield Unpacked(name, data, hashlib.sha256(filed).hexdigest(), signed, budget)
        return
    if depth == MAX_NESTING:
        raise refusals.too_deep(name)
    members = sorted(member for member in archive.members if not is_litter(member))
    if not members:
        raise empty(name)
    if len(members) > MAX_MEMBERS:
        raise refusals.too_many_files(name)
    if (
        sum(archive.members[member].file_size for member in filter(may_be_document, members))
        > budget.bytes_left
    ):
        raise refusals.too_big_unpacked(name)
    for member in members:
        inner = f"{name}/{printable(member)}"
        try:
            if not may_be_document(member):
                raise refusals.no_document(inner)
            if archive.members[member].file_size > MAX_FILE_BYTES:
                raise too_big(inner, MAX_FILE_BYTES)
            yield from _unpack(inner, archive.unpack(member, inner), signed, budget, depth + 1)
        except InputError as error:
            yield error
