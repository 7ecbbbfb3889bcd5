"""Envelopes, archives, and files that cannot be read."""

import base64
import hashlib
import io

import pypdf
import pytest
from asn1crypto.core import OctetString

from checker import InputError
from checker.inputs.reports.documents import opening, package, unpacking
from checker.inputs.reports.documents.envelope import unwrap
from checker.inputs.reports.documents.opening import Filing
from checker.inputs.reports.documents.pdf import file as pdf_file
from tests.inputs.reports.documents.making import (
    cells,
    docx,
    odt,
    opened,
    paragraph,
    pdf,
    png,
    shown,
    signed,
    streamed,
    zipped,
)
from tests.projects import EXAMPLES

REPORT = pdf(shown("relazione", 60, 700), *[""] * 10)
COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)
FIXTURES = EXAMPLES.parent / "tests" / "fixtures" / "format-1"


def armoured(data):
    return b"-----BEGIN PKCS7-----\r\n" + base64.encodebytes(data) + b"-----END PKCS7-----\r\n"


def time_stamped(content):
    """RFC 5544: a version, the content, and evidence of its time."""
    fields = b"\x02\x01\x01" + OctetString(content).dump() + b"\xa0\x00"
    return bytes.fromhex("3080 060b2a864886f70d010910011f a080 3080") + fields + bytes(6)


def locked(password):
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(REPORT))
    writer.encrypt(password, "owner", algorithm="RC4-128")
    writer.write(file := io.BytesIO())
    return file.getvalue()


def nested(wrap, times):
    data = REPORT
    for _ in range(times):
        data = wrap(data)
    return data


@pytest.mark.parametrize(
    "wrap",
    [
        signed,
        streamed,
        lambda data: armoured(signed(data)),
        lambda data: base64.b64encode(streamed(data)),
        lambda data: streamed(armoured(signed(data))) + b"\r\n",
        lambda data: time_stamped(signed(data)),
    ],
)
def test_an_envelope_gives_its_document(wrap):
    filed = wrap(REPORT)
    assert unwrap(filed, "a.p7m") == REPORT
    document = opened(filed, "misnamed.pdf")
    assert (document.signed, document.sha256) == (True, hashlib.sha256(filed).hexdigest())
    assert cells(document) == [["relazione"]]


def test_a_pdf_that_only_restricts_printing_is_read():
    assert cells(opened(locked(""))) == [["relazione"]]


def test_a_report_attached_to_a_pdf_is_named():
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(REPORT))
    writer.add_attachment("geologica.pdf", REPORT)
    writer.write(file := io.BytesIO())
    (filing := Filing()).add("a.pdf", file.getvalue())
    assert [problem.file for problem in filing.skipped] == ["a.pdf/geologica.pdf"]


def test_an_archive_gives_each_document_once_and_names_the_rest():
    filing = Filing()
    members = {
        "a/relazione.pdf": REPORT,
        "a/relazione.pdf.p7m": signed(REPORT),
        "b.zip.p7m": signed(zipped({"geologica.docx": docx(paragraph("geologia"))})),
        "tavola.dxf.p7m": signed(b"0\nSECTION"),
        "chiusa.pdf": locked("segreto"),
        "vecchia.doc": COMPOUND,
        "__MACOSX/._relazione.pdf": b"\0",
    }
    filing.add("p.zip", zipped(members))
    assert [(one.name, one.signed) for one in filing.documents] == [
        ("p.zip/a/relazione.pdf", False),
        ("p.zip/b.zip.p7m/geologica.docx", True),
    ]
    assert [problem.describe()[:45] for problem in filing.skipped] == [
        "p.zip/chiusa.pdf: is encrypted or protected b",
        "p.zip/tavola.dxf.p7m: is not in a format that",
        "p.zip/vecchia.doc: is in the old Word format ",
    ]


REFUSED = [
    ("a.pdf", lambda: b"", "is empty"),
    ("a.txt", lambda: b" \r\n", "is empty"),
    ("a.zip", lambda: zipped({}), "is empty"),
    ("a.pdf", lambda: REPORT[:200], "damaged"),
    ("a.pdf", lambda: bytes(range(256)) * 9, "damaged"),
    ("a.pdf", lambda: b"<html>Sessione scaduta</html>", "damaged"),
    ("a.docx", lambda: docx(paragraph("a"))[:-30], "damaged"),
    ("a.docx", lambda: docx("<w:p>"), "damaged"),
    ("a.rtf", lambda: rb"{\rtf1 ag = 0,2", "damaged"),
    ("a.png", lambda: png()[:20], "damaged"),
    ("a.p7m", lambda: streamed(REPORT)[:1500], "damaged"),
    ("a.p7m", lambda: signed(REPORT)[:1500], "damaged"),
    ("a.p7m", lambda: signed(None), "detached signature"),
    ("a.p7m", lambda: bytes.fromhex("3080 06092a864886f70d010703 a080"), "encrypted"),
    ("a.pdf", lambda: locked("segreto"), "password"),
    ("a.docx", lambda: COMPOUND + "EncryptedPackage".encode("utf-16-le"), "password"),
    ("a.odt", lambda: odt("", **{"META-INF/manifest.xml": "<encryption-data/>"}), "password"),
    ("a.docx", lambda: COMPOUND + "WordDocument".encode("utf-16-le"), "old Word format.*save it as PDF"),
    ("a.7z", lambda: b"7z\xbc\xaf\x27\x1c", "Unpack it"),
    ("a.dwg", lambda: b"AC1032\0\0\1\2\3", "not in a format"),
    ("a.p7m", lambda: nested(signed, 9), "nested more than 8"),
    ("a.zip", lambda: zipped({f"{number}.txt": "a" for number in range(2001)}), "more than 2000 files"),
    ("a.pdf", lambda: (FIXTURES / "dossier.pdf").read_bytes(), "ntc verify"),
    ("a.html", lambda: (FIXTURES / "dossier.html").read_bytes(), "ntc verify"),
]


@pytest.mark.parametrize(("name", "make", "message"), REFUSED)
def test_a_refusal_names_the_file_and_the_cause(name, make, message):
    with pytest.raises(InputError, match=f"^{name}: .*{message}"):
        opened(make(), name)


def test_archives_nested_too_deep_are_not_opened():
    filing = Filing()
    filing.add("a.zip", nested(lambda data: zipped({"b.zip": data}), 9))
    assert not filing.documents
    assert "nested more than 8" in filing.skipped[0].describe()


@pytest.mark.parametrize(
    ("module", "limit", "data", "message"),
    [
        (package, "MAX_UNPACKED_BYTES", zipped({"a.txt": "a" * 6, "b.txt": "b" * 6}), "once unpacked"),
        (package, "MAX_TAGS", odt("<text:p/>" * 10), "text and markup"),
        (unpacking, "MAX_FILE_BYTES", REPORT, "over the limit"),
        (pdf_file, "MAX_PAGES", REPORT, "pages"),
        (opening, "MAX_PAGES", b"a\f" * 12, "pages"),
    ],
    ids=["unpacked", "markup", "file", "PDF pages", "text pages"],
)
def test_limits(module, limit, data, message, monkeypatch):
    monkeypatch.setattr(module, limit, 10)
    with pytest.raises(InputError, match=message):
        opened(data)


def test_an_entity_reads_no_other_file(tmp_path):
    (secret := tmp_path / "secret.txt").write_text("riservato", "utf-8")
    xml = f'<!DOCTYPE d [<!ENTITY e SYSTEM "{secret.as_uri()}">]><d><p><r><t>a&e;</t></r></p></d>'
    assert cells(opened(zipped({"[Content_Types].xml": "", "word/document.xml": xml}))) == [["a"]]
