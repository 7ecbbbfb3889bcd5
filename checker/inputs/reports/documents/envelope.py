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
    from asn1crypto import cms, core, tsp  # noqa: F401 (importing tsp teaches cms about time stamps)

    try:
        envelope = cms.ContentInfo.load(data)["content"]
        inner = (envelope["encap_content_info"] if _SIGNED in data[:24] else envelope)["content"]
        content = None if isinstance(inner, core.Void) else bytes(inner)
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        raise refusals.damaged(name) from None
    if content is None:
        raise refusal(
            "is a detached signature and holds no document. Give the file that was signed.",
            "è una firma separata e non contiene il documento. Indicare il file che è stato firmato.",
            file=name,
        )
    return content
