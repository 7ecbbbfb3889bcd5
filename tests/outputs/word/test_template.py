import io
import zipfile

import docx
import pytest

from checker.inputs.tables.finding import Content
from checker.services.documents import make_letter
from checker.support.errors import InputError
from tests.outputs.word.documents import SETUP, opened, styled, text_of
from tests.projects import example

TYPED = "<b>&amp; {{ name }} {_{ {% raw %}"


@pytest.fixture(scope="module")
def assessment():
    return SETUP.assess(example("faulty-submission") | {"filing": {"number": "17", "client": TYPED}}, "it")


def template(*paragraphs, header="Regione", bare=False):
    document = docx.Document()
    document.sections[0].header.paragraphs[0].text = header
    for text in paragraphs:
        document.add_paragraph(text)
    if bare:
        # Word saves only the styles in use, and no numbering.
        for style in list(document.styles):
            if style.name != "Normal":
                style.delete()
        (key,) = (key for key, rel in document.part.rels.items() if rel.reltype.endswith("/numbering"))
        del document.part.rels[key]
    document.save(saved := io.BytesIO())
    return saved.getvalue()


def letter(assessment, content):
    return make_letter(assessment, SETUP, Content("carta.docx", content))


def test_a_plain_letterhead_gets_the_whole_letter(assessment):
    content = letter(assessment, template("Servizio sismico", "", bare=True))
    assert opened(content).sections[0].header.paragraphs[0].text == "Regione"
    assert text_of(content).startswith("Servizio sismico\nProt. n.")
    assert len(styled(content, "Letter Request")) == 3
    assert "Il responsabile del procedimento" in text_of(content)


def test_a_dotx_is_a_letterhead_too(assessment):
    with (
        zipfile.ZipFile(io.BytesIO(template())) as source,
        zipfile.ZipFile(dotx := io.BytesIO(), "w") as target,
    ):
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"ml.document.main", b"ml.template.main"))
    assert len(styled(letter(assessment, dotx.getvalue()), "Letter Request")) == 3


def test_tags_that_place_no_request_do_not_lose_them(assessment):
    content = letter(assessment, template(header="Pratica {{ filing.number }}, rev. {{ filing.revision }}"))
    assert opened(content).sections[0].header.paragraphs[0].text.startswith("Pratica 17, rev. ___")
    assert len(styled(content, "Letter Request")) == 3


def test_the_body_goes_where_it_is_asked_for(assessment):
    lines = text_of(letter(assessment, template("Prima", "{{ body }}", "Il dirigente"))).split("\n")
    assert (lines[0], lines[-2], lines[-1]) == ("Prima", "Distinti saluti.", "Il dirigente")
    assert lines[1].startswith("Nell'ambito")


def test_a_template_may_list_the_requests_itself(assessment):
    own = template(
        "{%p for r in requests %}", "{{ r.number }}) {{ r.title }}: {{ r.required }}", "{%p endfor %}"
    )
    assert text_of(letter(assessment, own)).split("\n")[:2] == [
        "1) Classe d'uso: almeno IV.",
        "2) Categoria di sottosuolo: E.",
    ]


@pytest.mark.parametrize(
    "tag", ["{{ filing.client }}", "{{ filing.client | safe }}", "{{ filing.client | e }}"]
)
def test_users_text_stays_text(assessment, tag):
    assert text_of(letter(assessment, template(tag, "{{ body }}"))).split("\n")[0] == TYPED


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (template("{{ committente }}"), 'names "committente"'),
        (template("{{ filing.numero }}"), "filing.number"),
        (template("{% for r in requests %}"), "cannot be read"),
        (template("{{ name "), "cannot be read"),
        (template("{{ name.__class__.__name__ }}"), "not allowed"),
        (template("{{ name * 3 }}"), "not allowed"),
        (template("Testo: {{ body }}"), "alone in a paragraph"),
        (template(header="{{ letter }}"), "alone in a paragraph"),
        (b"", "save it as .docx"),
        (b"{\\rtf1 Regione}", "save it as .docx"),
        (template()[:5000], "save it as .docx"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_template_is_refused_by_name(assessment, content, said):
    with pytest.raises(InputError, match=r"carta\.docx") as refused:
        letter(assessment, content)
    assert said in str(refused.value)
