"""Word files, read as their reader sees them."""

import io

import docx
from docx.oxml.ns import qn

from checker.services.setup import Setup

SETUP = Setup()


def opened(content):
    return docx.Document(io.BytesIO(content))


def text_of(content):
    paragraphs = opened(content).element.body.iter(qn("w:p"))
    return "\n".join("".join(t.text or "" for t in p.iter(qn("w:t"))) for p in paragraphs)


def styled(content, style):
    return [paragraph.text for paragraph in opened(content).paragraphs if paragraph.style.name == style]
