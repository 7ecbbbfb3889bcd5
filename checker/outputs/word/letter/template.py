"""An office's own letterhead, with or without tags."""

import io
import zipfile
from collections.abc import Callable
from dataclasses import asdict

import docx
from docx.document import Document
from docx.oxml.ns import qn
from docxtpl import DocxTemplate
from jinja2 import StrictUndefined, TemplateError, TemplateSyntaxError, UndefinedError
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment
from lxml import etree
from markupsafe import Markup, escape

from checker.outputs.word.letter.content import Letter
from checker.outputs.word.letter.layout import BLANK, Layout
from checker.outputs.word.phrases import Phrases
from checker.outputs.word.sheet import Sheet
from checker.outputs.wording.runs import printable
from checker.support.errors import InputError, refusal
from checker.support.json_types import JsonObject

_MOST_BYTES = 100_000_000
_TYPES = "[Content_Types].xml"
_TEMPLATE_TYPE, _DOCUMENT_TYPE = b"wordprocessingml.template.main", b"wordprocessingml.document.main"
# Characters that `printable` removes from users' text, so that none can be taken for a mark.
_MARKS = {"letter": "\u2066letter\u2069", "body": "\u2066body\u2069"}


class _Sandbox(ImmutableSandboxedEnvironment):
    """A letterhead has no use for arithmetic that could fill the memory."""

    intercepted_binops = frozenset(("*", "**"))

    def __init__(self) -> None:
        super().__init__(autoescape=True, undefined=StrictUndefined, finalize=_as_text)
        self.globals.clear()
        self.filters["safe"] = str

    def call_binop(self, context: Context, operator: str, left: object, right: object) -> object:
        raise SecurityError(operator)


def _as_text(value: object) -> Markup:
    """Escaped once, and the underscore too, as docxtpl turns `{_{` into `{{` afterwards."""
    text = value.unescape() if isinstance(value, Markup) else str(value)
    text = text if text in _MARKS.values() else printable(text)
    return Markup(str(escape(text)).replace("_", "&#95;"))


def on_letterhead(content: bytes, name: str, letter: Letter, say: Phrases) -> Document:
    """The letter goes where the template says; if it places no requests, after all that it holds."""
    document, used = _rendered(_as_document(content, name), name, letter)
    layout = Layout(Sheet(document), letter, say)
    whole: list[Callable[[], None]] = [layout.head, layout.body, layout.signature]
    placed = [_place(document, "letter", whole, name), _place(document, "body", [layout.body], name)]
    if not any(placed) and "requests" not in used:
        last = document.paragraphs[-1:]
        if last and not last[0].text and not last[0]._p.xpath("w:r | w:pPr/w:sectPr"):
            document.element.body.remove(last[0]._p)
        for part in whole:
            part()
    return document


def _as_document(content: bytes, name: str) -> bytes:
    """A .dotx differs from a .docx in its type alone."""
    copy = io.BytesIO()
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(copy, "w") as target:
            if sum(member.file_size for member in source.infolist()) > _MOST_BYTES:
                raise refusal(
                    "holds more than 100 MB. Use a letterhead with lighter pictures.",
                    "contiene più di 100 MB. Usare una carta intestata con immagini più leggere.",
                    file=name,
                )
            for member in dict.fromkeys(source.namelist()):
                data = source.read(member)
                target.writestr(
                    member, data.replace(_TEMPLATE_TYPE, _DOCUMENT_TYPE) if member == _TYPES else data
                )
        if docx.Document(copy).element.find(qn("w:body")) is None:
            raise ValueError(name)
    except InputError:
        raise
    except Exception:  # The archive, the package and the XML each fail in ways of their own.
        raise refusal(
            "is not a Word file that can be used as a template. Open it in Word and save it as .docx, "
            "with no password and no macros.",
            "non è un file di Word utilizzabile come modello. Aprirlo in Word e salvarlo come .docx, "
            "senza password né macro.",
            file=name,
        ) from None
    return copy.getvalue()


def _rendered(content: bytes, name: str, letter: Letter) -> tuple[Document, set[str]]:
    """The document with its tags filled in, and the variables that they name."""
    variables: JsonObject = asdict(letter) | _MARKS
    variables["filing"] = {key: value or BLANK for key, value in letter.filing.items()}
    for points in (variables["requests"], variables["observations"]):
        for number, point in enumerate(points, 1):
            point["number"] = number
    template, filled = DocxTemplate(io.BytesIO(content)), io.BytesIO()
    try:
        used = template.get_undeclared_template_variables(_Sandbox())
        template.render(variables, _Sandbox(), autoescape=True)
        template.save(filled)
        return docx.Document(filled), used
    except UndefinedError as error:
        known = ", ".join(
            [*(f"filing.{key}" for key in letter.filing), *sorted(variables.keys() - {"filing"})]
        )
        unknown = str(error).split("'")[-2] if "'" in str(error) else "?"
        raise refusal(
            f'names "{unknown}", which a letter does not have. The variables are: {known}.',
            f'usa "{unknown}", che la lettera non prevede. Le variabili sono: {known}.',
            file=name,
        ) from None
    except SecurityError:
        raise refusal(
            "has a tag that does more than print the letter's text, which is not allowed. Remove it.",
            "contiene un segnaposto che non si limita a stampare il testo della lettera, il che non è ammesso. Eliminarlo.",
            file=name,
        ) from None
    except (
        TemplateError,
        etree.LxmlError,
        ArithmeticError,
        LookupError,
        TypeError,
        ValueError,
        RecursionError,
    ) as error:
        detail = f" ({error.message})" if isinstance(error, TemplateSyntaxError) else ""
        raise refusal(
            f"has a tag that cannot be read{detail}. Check that each {{{{ has its }}}}, and each for or if its end.",
            "contiene un segnaposto non leggibile. Controllare che ogni {{ abbia il suo }}, e ogni for o if la sua chiusura.",
            file=name,
        ) from None


def _place(document: Document, variable: str, parts: list[Callable[[], None]], name: str) -> bool:
    """Puts the parts in place of the paragraph that holds the variable's mark, if there is one."""
    mark, body = _MARKS[variable], document.element.body
    holders = [p for p in body.iter(qn("w:p")) if p.xpath("string(.)").strip() == mark]
    marks = sum(part.blob.count(mark.encode()) for part in document.part.package.iter_parts())
    if marks != len(holders):
        raise refusal(
            f"must have {{{{ {variable} }}}} alone in a paragraph of the text, outside header and footer.",
            f"deve avere {{{{ {variable} }}}} da solo in un paragrafo del testo, fuori da intestazione e piè di pagina.",
            file=name,
        )
    for holder in holders:
        before = set(body)
        for part in parts:
            part()
        for added in [element for element in body if element not in before]:
            holder.addprevious(added)
        # It may carry the end of a section.
        if holder.xpath("w:pPr/w:sectPr"):
            holder.clear_content()
        else:
            holder.getparent().remove(holder)
    return bool(holders)
