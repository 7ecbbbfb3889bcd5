"""Small files of each format, written from the formats' specifications."""

import io
import struct
import zipfile

from checker.inputs.reports.documents.opening import Filing

WORD = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" '
    'xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" '
    'xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"'
)
OPEN_DOCUMENT = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{prefix}:1.0"'
    for prefix in ("office", "text", "table", "style", "draw", "xlink")
)


def opened(data, name="file"):
    filing = Filing()
    filing.add(name, data)
    (document,) = filing.documents
    return document


def cells(document):
    return [[cell.text for cell in line.cells] for page in document.pages for line in page.lines]


def zipped(members):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return file.getvalue()


def docx(body, **parts):
    """Each part is named after its kind (header, footer, image), which is also its id."""
    links = "".join(
        f'<Relationship Id="{kind}" Type="http://x/{kind}" Target="{kind}.bin"/>' for kind in parts
    )
    return zipped(
        {
            "[Content_Types].xml": "<Types/>",
            "word/document.xml": f"<w:document {WORD}><w:body>{body}</w:body></w:document>",
            "word/_rels/document.xml.rels": f"<Relationships>{links}</Relationships>",
            **{f"word/{kind}.bin": content for kind, content in parts.items()},
        }
    )


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def paragraph(*runs):
    return "<w:p>" + "".join(one if one.startswith("<") else run(one) for one in runs) + "</w:p>"


PASTED = '<w:p><w:r><w:drawing><a:blip r:embed="image"/></w:drawing></w:r></w:p>'


def odt(body, styles="", **members):
    content = (
        f"<office:document-content {OPEN_DOCUMENT}><office:automatic-styles>{styles}</office:automatic-styles>"
        f"<office:body><office:text>{body}</office:text></office:body></office:document-content>"
    )
    return zipped({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": content, **members})


def shown(text, x, y, size=10, font="F"):
    return f"BT /{font} {size} Tf {x} {y} Td ({text}) Tj ET "


def drawn(x, y, width, height):
    """A grey picture."""
    return f"q {width} 0 0 {height} {x} {y} cm /P Do Q "


def pdf(*pages, attributes=""):
    """Of 600 by 800 points, with fonts F (Helvetica), S (Symbol) and C (Courier). A page is its content stream."""
    fonts = "".join(
        f"/{key}<</Type/Font/Subtype/Type1/BaseFont/{name}{encoding}>>"
        for key, name, encoding in (
            ("F", "Helvetica", "/Encoding/WinAnsiEncoding"),
            ("S", "Symbol", ""),
            ("C", "Courier", "/Encoding/WinAnsiEncoding"),
        )
    )
    kids = " ".join(f"{5 + 2 * at} 0 R" for at in range(len(pages)))
    objects = [
        "<</Type/Catalog/Pages 2 0 R>>",
        f"<</Type/Pages/Count {len(pages)}/Kids[{kids}]>>",
        f"<</Font<<{fonts}>>/XObject<</P 4 0 R>>>>",
        "<</Subtype/Image/Width 1/Height 1/ColorSpace/DeviceGray/BitsPerComponent 8/Length 1>>stream\nx\nendstream",
    ]
    for content in pages:
        objects += [
            f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources 3 0 R/Contents {len(objects) + 2} 0 R{attributes}>>",
            f"<</Length {len(content)}>>stream\n{content}\nendstream",
        ]
    file, offsets = bytearray(b"%PDF-1.4\n"), []
    for number, body in enumerate(objects, 1):
        offsets.append(len(file))
        file += f"{number} 0 obj\n{body}\nendobj\n".encode("cp1252")
    table = "".join(f"{offset:010} 00000 n \n" for offset in offsets)
    size = len(objects) + 1
    ending = f"xref\n0 {size}\n0000000000 65535 f \n{table}trailer<</Size {size}/Root 1 0 R>>\nstartxref\n{len(file)}\n%%EOF"
    return bytes(file) + ending.encode()


def png(width=600, height=300, shade=255):
    from PIL import Image

    Image.new("L", (width, height), shade).save(file := io.BytesIO(), "PNG")
    return file.getvalue()


def signed(content):
    """In DER, with no signer: a signature is never looked at."""
    from asn1crypto import cms

    inner = {"content_type": "data"} | ({} if content is None else {"content": content})
    data = {"version": "v3", "digest_algorithms": [], "encap_content_info": inner, "signer_infos": []}
    return cms.ContentInfo({"content_type": "signed_data", "content": data}).dump()


def streamed(content):
    """As signing programs write it: BER, with indefinite lengths and chunks of 1000 bytes."""
    chunks = (content[at : at + 1000] for at in range(0, len(content), 1000))
    opening = "3080 06092a864886f70d010702 a080 3080 020101 3100 3080 06092a864886f70d010701 a080 2480"
    body = b"".join(b"\x04\x82" + len(chunk).to_bytes(2) + chunk for chunk in chunks)
    return bytes.fromhex(opening) + body + bytes(6) + b"\x31\x00" + bytes(6)


def emf(*texts):
    """Each text is x, y and its words, in a font 16 units high whose letters are 8 wide."""

    def record(kind, body):
        body += bytes(-len(body) % 4)
        return struct.pack("<II", kind, len(body) + 8) + body

    records = [
        record(
            82, struct.pack("<Ii4i8x", 1, -16, 0, 0, 0, 400) + "Arial".encode("utf-16-le").ljust(64, b"\0")
        ),
        record(37, struct.pack("<I", 1)),
    ]
    for x, y, text in texts:
        letters = text.encode("utf-16-le") + bytes(2 * (len(text) % 2))
        head = struct.pack("<16xIffiiIII16xI", 1, 1, 1, x, y, len(text), 76, 0, 76 + len(letters))
        records.append(record(84, head + letters + struct.pack("<i", 8) * len(text)))
    body = b"".join([*records, record(14, struct.pack("<III", 0, 16, 20))])
    bounds = (0, 0, 400, 100, 0, 0, 10000, 2500)
    head = struct.pack(
        "<8i4sIIIH14x4i", *bounds, b" EMF", 0x10000, 88 + len(body), len(records) + 2, 2, 1600, 1200, 400, 300
    )
    return record(1, head) + body


def wmf(*texts):
    def record(kind, body):
        return struct.pack("<IH", 3 + len(body) // 2, kind) + body

    records = [record(0x02FB, struct.pack("<5h8x32s", -16, 0, 0, 0, 400, b"Arial")), record(0x012D, bytes(2))]
    for x, y, text in texts:
        letters = text.encode("cp1252") + bytes(len(text) % 2)
        records.append(
            record(0x0A32, struct.pack("<hhHH", y, x, len(text), 0) + letters + b"\x08\0" * len(text))
        )
    body = b"".join([*records, record(0, b"")])
    return struct.pack("<HHHIHIH", 1, 9, 0x300, 9 + len(body) // 2, 1, 100, 0) + body
