"""A check in, a Word file out. Each is in the language of its result, and the clock is never read."""

from checker.assessment.check import Assessment
from checker.inputs.tables.finding import Content
from checker.model.limit_states import USUAL_STATE
from checker.outputs.word.chapter.document import chapter, unsettled
from checker.outputs.word.letter.content import letter_of
from checker.outputs.word.letter.layout import Layout
from checker.outputs.word.phrases import Phrases
from checker.outputs.word.sheet import Sheet, saved
from checker.outputs.word.styles import blank_document
from checker.outputs.wording.glossary import Glossary
from checker.outputs.wording.sources import SEVERAL_SITES, obstacle
from checker.services.setup import Setup
from checker.support.errors import InputError, Problem
from checker.support.text import LANGUAGES, Text

_NO_ACTION = Text(
    "the chapter cannot be written until the project gives a spectrum. Supply what follows.",
    "il capitolo non può essere scritto finché il progetto non consente di ricavare uno spettro. Fornire quanto segue.",
)


def make_letter(assessment: Assessment, setup: Setup, template: Content | None = None) -> bytes:
    """The request for corrections, on the office's letterhead if one is given."""
    result = assessment.as_explained().result
    if (finding := obstacle(result)) and finding["rule"] == SEVERAL_SITES:
        raise InputError(Problem(Text(finding["message"], finding["message"])))
    glossary = Glossary.of(result, setup.rulebook)
    letter, say = letter_of(result, glossary), Phrases("letter", glossary.lang)
    if template:
        from checker.outputs.word.letter.template import on_letterhead

        return saved(on_letterhead(template.data, template.name, letter, say))
    document = blank_document(glossary.lang)
    layout = Layout(Sheet(document), letter, say)
    for part in (layout.office, layout.head, layout.body, layout.signature):
        part()
    return saved(document)


def make_chapter(assessment: Assessment, setup: Setup) -> bytes:
    """The seismic chapter of a calculation report, with the values that the code requires."""
    stated = assessment.result
    if (
        not stated["limit_states"][USUAL_STATE]["spectra"]["horizontal_elastic"]
        or not stated["hazard"]["table"]
    ):
        results = (setup.assess(stated["project"], lang).result for lang in LANGUAGES)
        en, it = (unsettled(result, Glossary.of(result, setup.rulebook)) for result in results)
        raise InputError(Problem(_NO_ACTION), *(Problem(Text(*pair)) for pair in zip(en, it, strict=False)))
    explained = assessment.as_explained().result
    # The designer's datum and interpolation are followed, but a point that nobody stated is not the site.
    is_same_point = explained["derived"].get("position") == stated["derived"].get("position")
    result = explained if is_same_point else stated
    return saved(chapter(result, Glossary.of(result, setup.rulebook)))
