"""Damaged reports for the fuzzer, in the formats whose readers are ours."""

import base64
import io
import zipfile
from collections.abc import Callable
from random import Random

from checker.inputs.reports.documents.opening import Filing
from tests.inputs.reports.documents import making, test_flowing
from tools.fuzz.inputs import damaged

_TEXTS = ((10, 10, "Stato limite"), (150, 10, "ag [g]"), (10, 40, "SLV"), (150, 40, "0,256"))
_RTF_WORDS = rb"\cell \row \trowd \intbl \pard \par \page \clmrg \clvmrg \cellx-5 \u-10179 \u-8704 \uc9 \bin3 \' { }".split()
_RTF_WORDS += (
    rb"{\*\shppict {\pict {\header {\fldrslt {\*\fldinst \ansicpg0 \ansicpg932 \f1 \super \nestcell".split()
)


def _seed(suffix: str, rng: Random) -> bytes:
    return rng.choice((test_flowing.MERGED[f"a.{suffix}"](), test_flowing.STYLED[f"a.{suffix}"]))


def _office_file(suffix: str, rng: Random) -> bytes:
    """Mostly with well-formed XML, whose elements are renamed or whose numbers are odd."""
    seed = _seed(suffix, rng)
    if rng.random() < 0.2:
        return damaged(seed, rng)
    with zipfile.ZipFile(io.BytesIO(seed)) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    name = "content.xml" if suffix == "odt" else "word/document.xml"
    members[name] = damaged(members[name], rng) if rng.random() < 0.2 else _shuffled(members[name], rng)
    return making.zipped(members)


def _shuffled(xml: bytes, rng: Random) -> bytes:
    from lxml import etree

    root = etree.fromstring(xml)
    elements = list(root.iter())[1:]
    for element, other in (rng.sample(elements, 2) for _ in range(rng.randint(1, 6))):
        if (choice := rng.random()) < 0.4:
            element.tag = other.tag
        elif choice < 0.7 and other not in element.iterancestors():
            element.append(other)
        for key in element.attrib:
            element.set(key, rng.choice(("", "0", "-1", "99999999999", "D800", "x", "²")))
    return etree.tostring(root)


def _rtf(rng: Random) -> bytes:
    data = damaged(_seed("rtf", rng), rng)
    for at in (rng.randint(6, len(data) + 6) for _ in range(rng.randint(0, 6))):
        data = data[:at] + rng.choice(_RTF_WORDS) + b" " + data[at:]
    return data + b"}"


def _flipped(data: bytes, rng: Random) -> bytes:
    changed = bytearray(data)
    for _ in range(rng.randint(1, 5)):
        changed[rng.randrange(len(data))] = rng.choice((0, 0x80, 0xFF, rng.randrange(256)))
    return bytes(changed)


def _metafile(rng: Random) -> bytes:
    picture = rng.choice((_flipped, _flipped, damaged))(rng.choice((making.emf, making.wmf))(*_TEXTS), rng)
    return rb"{\rtf1{\pict " + picture.hex().encode() + b"}}"


def _container(rng: Random) -> bytes:
    data = b"ag = 0,256 g"
    wrappers = (making.signed, making.streamed, lambda inner: making.zipped({"a.txt.p7m": inner}))
    for wrap in rng.choices(wrappers, k=rng.randint(1, 3)):
        data = wrap(data)
    data = rng.choice((_flipped, damaged))(data, rng)
    return base64.encodebytes(data) if rng.random() < 0.2 else data


def _pdf(rng: Random) -> bytes:
    content = (
        making.shown("SLV 0,256", 60, 700)
        + making.shown("h", 200, 704, 7, "S")
        + making.drawn(60, 100, 300, 200)
    )
    content += "BT /F 20 Tf 0 1 -1 0 200 500 Tm (50) Tj ET"
    file = making.pdf(damaged(content.encode(), rng).decode("ascii", "ignore"), attributes="/Rotate 90")
    return damaged(file, rng) if rng.random() < 0.4 else file


_MAKERS: tuple[Callable[[Random], bytes], ...] = (
    lambda rng: _office_file("docx", rng),
    lambda rng: _office_file("odt", rng),
    lambda rng: damaged(b"<html>" + _seed("html", rng), rng),
    lambda rng: damaged(test_flowing.STYLED["a.md"] + b"\n|a|b|\n|-|-|\n|1|2|\nc\td\ne\tf\f", rng),
    _rtf,
    _metafile,
    _container,
    _pdf,
)


def make(rng: Random) -> bytes:
    return rng.choice(_MAKERS)(rng)


def run(data: bytes) -> None:
    """Whatever is read must keep the page model's promises."""
    filing = Filing()
    filing.add(("a.txt", "a.md", "a.csv")[len(data) % 3], data)
    for page in (page for document in filing.documents for page in document.pages):
        page.text.encode()
        page.pictures()
        for line in page.lines:
            line.text.encode()
            assert all(cell.text.strip() and cell.words for cell in line.cells)
            assert all(0 <= edge <= 1 for edge in line.box())
