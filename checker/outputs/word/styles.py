"""A blank A4 document, and the styles and numbering that a document must have to be written into."""

from typing import NamedTuple

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.parts.numbering import NumberingPart
from docx.shared import Cm, Pt, RGBColor
from lxml import etree

from checker.support.text import Language

Element = etree._Element

INDENT_CM = 0.75
_FONT = "Calibri"
_LOCALES = {"it": "it-IT", "en": "en-GB"}


class _Look(NamedTuple):
    before: float = 0
    after: float = 6
    size: float | None = None
    bold: bool | None = None
    align: WD_ALIGN_PARAGRAPH | None = None
    indent_cm: float = 0
    with_next: bool | None = None


# Word's own names wherever it has one, so that pasted text takes the look of the document that receives it.
_LOOKS = {
    "Heading 1": _Look(0, 10, 16, True, with_next=True),
    "Heading 2": _Look(16, 6, 13, True, with_next=True),
    "Heading 3": _Look(10, 4, 11, True, with_next=True),
    "Body Text": _Look(align=WD_ALIGN_PARAGRAPH.JUSTIFY),
    "Caption": _Look(8, 4, 9.5, True, WD_ALIGN_PARAGRAPH.CENTER),
    "Table Text": _Look(1.5, 1.5, 9.5, align=WD_ALIGN_PARAGRAPH.LEFT),
    "Table Text Small": _Look(0, 0, 8.5, align=WD_ALIGN_PARAGRAPH.LEFT),
    "Table Note": _Look(4, 8, 9),
    "Figure": _Look(10, 0, align=WD_ALIGN_PARAGRAPH.CENTER, with_next=True),
    "Equation": _Look(2, 6),
    "Letter Office": _Look(0, 12, 13, True, WD_ALIGN_PARAGRAPH.CENTER),
    "Letter Address": _Look(0, 6, align=WD_ALIGN_PARAGRAPH.LEFT, indent_cm=8.5),
    "Letter Subject": _Look(12, 8, bold=True, align=WD_ALIGN_PARAGRAPH.LEFT),
    "Letter Heading": _Look(12, 4, bold=True, with_next=True),
    "Letter Request": _Look(8, 3, bold=True, with_next=True),
    "Letter Detail": _Look(0, 3, align=WD_ALIGN_PARAGRAPH.JUSTIFY, indent_cm=INDENT_CM),
    "Letter Item": _Look(0, 3, align=WD_ALIGN_PARAGRAPH.JUSTIFY),
    "Letter Signature": _Look(12, 0, align=WD_ALIGN_PARAGRAPH.CENTER, indent_cm=8.5),
}


def xml(markup: str) -> Element:
    """An element of our own markup, whose root is given the namespaces of text and mathematics."""
    name = markup[1:].replace("/", " ").replace(">", " ").partition(" ")[0]
    element: Element = parse_xml(markup.replace(name, f"{name} {nsdecls('w', 'm')}", 1))
    return element


def append(parent: Element, child: Element) -> None:
    """python-docx types each of its elements as holding only its own kind."""
    parent.append(child)


def blank_document(lang: Language) -> Document:
    document = docx.Document()
    section = document.sections[0]
    section.page_width, section.page_height = Cm(21), Cm(29.7)
    section.left_margin = section.right_margin = Cm(2.25)
    section.top_margin = section.bottom_margin = Cm(2.2)
    styles = document.styles.element
    for fonts in list(styles.iter(qn("w:rFonts"))):
        fonts.attrib.clear()
        for script in ("ascii", "hAnsi", "cs"):
            fonts.set(qn(f"w:{script}"), _FONT)
    for language in styles.iter(qn("w:lang")):
        language.set(qn("w:val"), _LOCALES[lang])
    document.styles["Normal"].paragraph_format.line_spacing = 1.05
    for name in _LOOKS.keys() & {style.name for style in document.styles}:
        _dress(document, name)
        document.styles[name].font.color.rgb = RGBColor(0, 0, 0)
    for setting in document.settings.element.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")
    for key, relation in list(document.part.package.rels.items()):
        if relation.reltype == RELATIONSHIP_TYPE.THUMBNAIL:
            del document.part.package.rels[key]
    properties = document.core_properties._element
    del properties[:]
    return document


def style_named(document: Document, name: str) -> str:
    """Adds the style if the document lacks it. An office's own style of that name is left as it is."""
    if name not in document.styles:
        style = document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        style.base_style = document.styles.default(WD_STYLE_TYPE.PARAGRAPH)
        _dress(document, name)
    return name


def _dress(document: Document, name: str) -> None:
    style, look = document.styles[name], _LOOKS[name]
    style.font.size, style.font.bold = Pt(look.size) if look.size else None, look.bold
    layout = style.paragraph_format
    layout.space_before, layout.space_after = Pt(look.before), Pt(look.after)
    layout.alignment, layout.keep_with_next = look.align, look.with_next
    layout.left_indent = Cm(look.indent_cm) if look.indent_cm else None
    layout.widow_control = True


def new_list(document: Document, kind: str, label: str, depth: int = 1) -> int:
    """The id of a list that Word numbers itself. `kind` is decimal, lowerLetter or bullet."""
    numbering = _numbering(document)
    used = [
        int(value)
        for child in numbering
        for name in ("w:abstractNumId", "w:numId")
        if (value := child.get(qn(name), "")).isdecimal()
    ]
    number, step = max(used, default=0) + 1, Cm(INDENT_CM).twips
    definition = xml(
        f'<w:abstractNum w:abstractNumId="{number}"><w:multiLevelType w:val="singleLevel"/><w:lvl w:ilvl="0">'
        f'<w:start w:val="1"/><w:numFmt w:val="{kind}"/><w:lvlText w:val="{label}"/><w:lvlJc w:val="left"/>'
        f'<w:pPr><w:ind w:left="{depth * step}" w:hanging="{step}"/></w:pPr></w:lvl></w:abstractNum>'
    )
    # The schema wants every definition before the first list.
    before = numbering.findall(qn("w:numPicBullet")) + numbering.findall(qn("w:abstractNum"))
    numbering.insert(len(before), definition)
    instance = xml(f'<w:num w:numId="{number}"><w:abstractNumId w:val="{number}"/></w:num>')
    numbering.insert(len(before) + 1 + len(numbering.findall(qn("w:num"))), instance)
    return number


def _numbering(document: Document) -> Element:
    try:
        document.part.part_related_by(RELATIONSHIP_TYPE.NUMBERING)
    except KeyError:
        name, empty = PackURI("/word/numbering.xml"), parse_xml(f"<w:numbering {nsdecls('w')}/>")
        part = NumberingPart(name, CONTENT_TYPE.WML_NUMBERING, empty, document.part.package)
        document.part.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
    element: Element = document.part.numbering_part.element
    return element
