"""SHA-256 digests of JSON data and of the shipped data files."""

import hashlib
from functools import cache

import rfc8785

from checker.support.json_types import Json
from checker.support.shipped import DATA


def digest_of(data: Json) -> str:
    """Of the canonical JSON (RFC 8785), so that key order and spacing do not count."""
    return hashlib.sha256(rfc8785.dumps(data)).hexdigest()


@cache
def data_digest() -> str:
    """Of the data files' provenance notes, which hold the SHA-256 of each file."""
    notes = sorted(DATA.glob("*.md"))
    return hashlib.sha256(b"".join(note.read_bytes() for note in notes)).hexdigest()
