"""What offices and forgers do to a dossier."""

import io
import json
import re

import pypdfium2
from asn1crypto import cms
from pypdf import PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    ByteStringObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    NumberObject,
    RectangleObject,
)

from checker.model.paths import value_at
from checker.services.verification import verify
from tests.outputs.dossier.making import updated


def verified(content):
    return verify(content if isinstance(content, bytes) else json.dumps(content).encode(), "file", "en")


def paths(verification):
    return [difference.path for difference in verification.differences]


def messages(verification):
    return " ".join(difference.describe("en") for difference in verification.differences)


def edited(saved, path, value):
    holder, _, key = path.rpartition(".")
    (value_at(saved, holder) if holder else saved)[int(key) if key.isdecimal() else key] = value
    return saved


def enveloped(content):
    inside = {"content_type": "data", "content": content}
    signed = {"version": "v1", "digest_algorithms": [], "encap_content_info": inside, "signer_infos": []}
    return cms.ContentInfo({"content_type": "signed_data", "content": signed}).dump()


def names(**entries):
    values = {
        key: NameObject(f"/{value}") if isinstance(value, str) else value for key, value in entries.items()
    }
    return DictionaryObject({NameObject(f"/{key}"): value for key, value in values.items()})


def drawing(words, x, y, erasing=None):
    stream = DecodedStreamObject()
    paint = "1 g {} {} {} {} re f ".format(*erasing) if erasing else ""
    stream.set_data(f"{paint}0 g BT /H 9 Tf {x} {y} Td ({words}) Tj ET".encode())
    return stream, names(Font=names(H=names(Type="Font", Subtype="Type1", BaseFont="Helvetica")))


def stamped(pdf, words, x, y, erasing=None, page=0):
    """Drawn into the page, as protocol programs do."""
    stamp = PdfWriter()
    sheet = stamp.add_blank_page(595.2756, 841.8898)
    stream, sheet[NameObject("/Resources")] = drawing(words, x, y, erasing)
    sheet.replace_contents(stream)
    stamp.write(out := io.BytesIO())
    return updated(pdf, lambda writer: writer.pages[page].merge_page(PdfReader(out).pages[0]), False)


def signed(pdf, rectangle, words=None):
    """With a signature field, added as PAdES does."""

    def sign(writer):
        field = names(
            Type="Annot", Subtype="Widget", FT="Sig", F=NumberObject(4), Rect=RectangleObject(rectangle)
        )
        if words:
            look, resources = drawing(words, 4, 4)
            size = RectangleObject((0, 0, rectangle[2] - rectangle[0], rectangle[3] - rectangle[1]))
            look.update(names(Type="XObject", Subtype="Form", BBox=size, Resources=resources))
            field.update(names(AP=names(N=writer._add_object(look))))
        fields = ArrayObject([writer.add_annotation(0, field).indirect_reference])
        writer.root_object.update(names(AcroForm=names(Fields=fields, SigFlags=NumberObject(3))))

    return updated(pdf, sign)


def place_of(pdf, words, page=0):
    """Left, bottom, width and height."""
    text = pypdfium2.PdfDocument(pdf)[page].get_textpage()
    text.count_rects(*text.search(words, match_case=True).get_next())
    left, bottom, right, top = text.get_rect(0)
    return left - 1, bottom - 1, right - left + 2, top - bottom + 2


def overwritten(pdf, old, new, page=0):
    box = place_of(pdf, old, page)
    return stamped(pdf, new, box[0], box[1] + 1, box, page)


def retyped(pdf, old, new, page=0):
    """The first text that reads `old` is set again, in the page's own font."""

    def change(writer):
        sheet = writer.pages[page]
        content, letters = sheet.get_contents(), {}
        for index, (operands, operator) in enumerate(content.operations):
            if operator == b"Tf":
                table = sheet["/Resources"]["/Font"][operands[0]]["/ToUnicode"].get_data().decode()
                pairs = re.findall(r"<(\w{4})> <(\w{4})>", table)
                letters = {bytes.fromhex(code): chr(int(letter, 16)) for code, letter in pairs}
            elif operator in (b"Tj", b"TJ"):
                parts = operands[0] if operator == b"TJ" else operands
                codes = b"".join(part.original_bytes for part in parts if hasattr(part, "original_bytes"))
                if "".join(letters.get(codes[n : n + 2], "?") for n in range(0, len(codes), 2)) == old:
                    code_of = {letter: code for code, letter in letters.items()}
                    content.operations[index] = [ByteStringObject(b"".join(map(code_of.get, new)))], b"Tj"
                    return sheet.replace_contents(content)
        raise AssertionError(f"{old} is not on the page")

    return updated(pdf, change, False)


def saved_again(pdf):
    """With every number in its pages rounded, and the pages' streams rewritten."""

    def change(writer):
        for sheet in writer.pages[:2]:
            content = sheet.get_contents()
            for operands, operator in content.operations:
                if operator in (b"cm", b"m", b"l"):
                    operands[:] = [FloatObject(f"{number:.5g}") for number in operands]
            content.operations = [([], b"q"), *content.operations, ([], b"Q")]
            sheet.replace_contents(content)

    return updated(pdf, change, False)
