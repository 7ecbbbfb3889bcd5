"""The code, the date and the use of the work."""

import re
from collections.abc import Iterator

from checker.inputs.reports.language.passages import Passage
from checker.inputs.reports.language.tokens import cues_of
from checker.inputs.reports.language.wording import wording_file
from checker.inputs.reports.project.agreement import Filing, adopt_undisputed
from checker.inputs.reports.project.draft import Draft
from checker.inputs.reports.statements.collecting import Source
from checker.inputs.reports.statements.described.title_block import is_on_cover, patterns
from checker.inputs.reports.statements.statement import Span, Statement, Strength, quantity_of
from checker.model.terms.phrases import read_phrase
from checker.model.vocabulary import Fact


def older_code(filing: Filing) -> Statement | None:
    """The earlier code that the report follows. F0 and Tc* came only with NTC 2008."""
    if filing.all("F0", "Tc_star"):
        return None
    older, editions = filing.all("older_code"), filing.all("edition")
    has_action = any("older_action" in one.cues for source in filing.sources for one in source.passages)
    if not older or not (has_action or filing.all("subsoil", "zone", "q", "ag")):
        return None
    lead = max(older, key=lambda one: one.strength)
    rival = max((one.strength for one in editions), default=Strength.HEDGED)
    is_recent = bool(
        filing.all("VR") or (filing.all("VN") and filing.all("use_class") and filing.all("topography"))
    )
    return lead if lead.strength > rival and not is_recent else None


def adopt_date(draft: Draft, filing: Filing) -> None:
    dates = filing.all("date")
    if dates:
        # Of the revisions in a title block, the last.
        draft.adopt("date", [max(dates, key=lambda one: (-filing.rank(one), one.strength, str(one.value)))])


def adopt_edition(draft: Draft, filing: Filing) -> None:
    """A text that names NTC 2018 follows it, unless it says more firmly that it follows NTC 2008."""
    newest, earlier = wording_file("descriptions")["codes"]
    is_recent = draft.facts.get("date", "") > wording_file("descriptions")["newest_code_since"]
    for source in filing.sources:
        named = sorted(source.all("edition"), key=lambda one: -one.strength)
        old, new = (
            [one for one in named if one.value == name and one.strength] for name in (earlier, newest)
        )
        if not old:
            new = new or [one for one in named if one.value == newest]
        if new and not (old and _prevails(source, old, new)):
            draft.adopt("edition", new[:3])
            return
        # The ministry's sheets name NTC 2008 to this day.
        if old and (new or not is_recent or old[0].strength > Strength.MENTIONED):
            draft.adopt("edition", old[:3], [one for one in new[:1] if one.strength >= Strength.ASSERTED])
            return


def _prevails(source: Source, old: list[Statement], new: list[Statement]) -> bool:
    if old[0].strength <= new[0].strength:
        return False
    if old[0].strength is Strength.ASSERTED:
        return len(new) <= len(old)
    # A setting of the program that calculated the action, and not of one that made an annex.
    at, hazard = old[0].passage.order, [one.passage.order for one in source.all("ag")]
    return any(0 <= order - at < 40 for order in hazard) or (
        new[0].strength is Strength.MENTIONED and bool(hazard) and at < hazard[0]
    )


def adopt_type(draft: Draft, filing: Filing) -> None:
    """A short life is lawful for a temporary work, which the title or the sentence that states the life may name."""
    adopt_undisputed(
        draft,
        "work.type",
        filing.groups(one for one in filing.all("work_type") if one.strength >= Strength.ASSERTED),
    )
    life = draft.adopted.get("declared.VN")
    if not life or life.number >= wording_file("descriptions")["ordinary_life"] or draft.has("work.type"):
        return
    cover = [one for one in filing.sources[filing.rank(life)].passages if is_on_cover(one)]
    for passage in (*(one.passage for one in filing.all("VN") if one.agrees_with(life)), *cover):
        if "temporary" in passage.cues and "permanent" not in passage.cues:
            named = [token for token in passage.tokens if "temporary" in token.cues]
            draft.adopt("work.type", [Statement("work_type", "temporary", Span.over(passage, named))])
            return


def adopt_use(draft: Draft, filing: Filing, vocabulary: Fact) -> None:
    uses = vocabulary.find("work.uses")
    assert uses
    for candidates in (_labelled_uses, _titles, _descriptions):
        for span in (span for source in filing.sources for span in candidates(source)):
            words = span.passage.shown[span.start : span.end]
            meaning = read_phrase(words.replace("\t", " "), uses)
            if all(use.startswith("other_") for use in meaning.choices):
                continue
            draft.adopt("work.uses", [Statement("uses", "", span)], value=list(meaning.choices))
            if candidates is _titles:
                title = re.sub(r"(?i)^oggetto\W+", "", words.split("\t")[-1])
                draft.adopt("name", [Statement("name", title[:200], span)])
            for key, value in meaning.implied.items():
                draft.adopt(f"work.{key}", [Statement(key, "", span)], value=value)
            for fact in ("work.capacity", "work.workers"):
                adopt_undisputed(draft, fact, filing.groups(filing.all(fact)))
            return


def _whole(passage: Passage) -> Span:
    return Span(passage, 0, len(passage.text))


def _labelled_uses(source: Source) -> Iterator[Span]:
    for passage in source.passages:
        if (
            (
                passage.tokens[0].text.lower() == "destinazione"
                and (len(passage.cells) == 2 or ":" in passage.text[:40])
                and passage.page <= 4
            )
            and "other_category" not in passage.cues
            and not cues_of(passage.tokens[:5]) & {"former", "other_use"}
            and not any(token.name == "use_class" for token in passage.tokens)
        ):
            yield _whole(passage)


def _titles(source: Source) -> Iterator[Span]:
    """What a title block labels as the subject, and then the lines of the cover."""
    cover: list[Passage] = []
    for passage in source.passages:
        if not is_on_cover(passage) or (passage.opens_section and cover) or passage.is_contents:
            break
        cover.append(passage)
    labelled = [
        one
        for one in source.passages
        if one.page <= 2 and "subject" in one.tokens[0].cues and re.match(r"[^\t:]{0,25}[\t:].", one.text)
    ]
    lines = sorted(
        cover[:14], key=lambda one: (one.is_prose and one.text.endswith("."), "works" not in one.cues)
    )
    # A title that is repeated at the head of each page is kept only there.
    repeated = [one for one in source.passages if one.is_furniture and "works" in one.cues]
    for passage in (*labelled, *lines, *repeated):
        opening = _opening_of(passage, 3 if passage in labelled and len(passage.cells) == 3 else 2)
        if (passage in labelled or len(passage.cells) <= 2) and _could_be_a_title(opening):
            yield _with_next_lines(opening, cover) if opening.shown == passage.shown else _whole(opening)


def _opening_of(passage: Passage, cells: int) -> Passage:
    """Its first cells; of a paragraph, the first sentence that says what it is about."""
    issuer, dash, _ = passage.text.partition(" - ")
    if dash and len(passage.cells) == 1 and "letterhead" in passage.tokens[0].cues:
        after = [one for one in passage.sentences[0] if one.start > len(issuer) + 1]
        if "works" in cues_of(after):
            return Passage(passage.document, [passage.placed(after[0].start, after[-1].end)], passage.order)
    if len(passage.cells) > 1 or len(passage.sentences) == 1:
        return Passage(passage.document, passage.cells[:cells], passage.order)
    sentence = next((one for one in passage.sentences if "subject" in one[0].cues), passage.sentences[0])
    return Passage(passage.document, [passage.placed(sentence[0].start, sentence[-1].end)], passage.order)


def _could_be_a_title(passage: Passage) -> bool:
    opening = cues_of(passage.tokens[:3])
    is_a_place = "place" in cues_of(passage.tokens[:2]) or patterns("province").match(passage.text)
    return (
        len(passage.tokens) < 70
        and not opening & {"signatory", "act"}
        and not (cues_of(passage.tokens[:2]) & {"letterhead", "drawing"} and "works" not in passage.cues)
        and "=" not in passage.text
        and not (is_a_place and " - " not in passage.text and "subject" not in passage.cues)
        and not ("company" in passage.cues and not passage.cues & {"works", "subject"})
        and not ("studio" in passage.cues and "works" not in passage.cues and " per un" not in passage.text)
        and not any(
            token.is_label and (token.name in ("use_class", "subsoil") or quantity_of(token).by_state)
            for token in passage.tokens
        )
    )


def _with_next_lines(passage: Passage, cover: list[Passage]) -> Span:
    """A title runs over several lines of one size."""
    cells, last = [list(cell) for cell in passage.cells], passage.cells[-1][-1].line
    for other in cover[passage.order + 1 : passage.order + 4]:
        line = other.cells[0][0].line
        height = last.bottom - last.top
        is_alike = (
            abs(line.bottom - line.top - height) < 0.1 * height and line.top - last.bottom < 0.7 * height
        )
        runs_on = passage.document.format in ("pdf", "text") or other.text[0].islower()
        if (
            len(other.cells) > 1
            or not is_alike
            or not runs_on
            or re.match(r"\w+ del \d\d?[-./]\d", other.text)
            or cues_of(other.tokens[:3])
            & {"signatory", "studio", "place", "letterhead", "engineer", "geologist"}
        ):
            break
        cells[-1] += other.cells[0]
        last = other.cells[0][-1].line
    return _whole(Passage(passage.document, cells, passage.order))


def _descriptions(source: Source) -> Iterator[Span]:
    """A sentence of the opening pages that says what the work is for."""
    for passage in [one for one in source.passages if one.is_prose or one.order < 6][:12]:
        for sentence in passage.sentences:
            cues = cues_of(sentence)
            if (
                (cues & {"use", "works"} or "structure" in sentence[0].cues)
                and not cues & {"hedged", "other_category", "act", "denied", "former"}
                and not ("other_use" in cues and "use" in cues)
                and not any(
                    token.is_label and (token.name == "use_class" or quantity_of(token).by_state)
                    for token in sentence
                )
            ):
                yield Span.over(passage, sentence)
