"""The municipality, the date and the code that a document names."""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from functools import cache
from itertools import takewhile

from checker.inputs.reports.language.passages import Passage, nearby
from checker.inputs.reports.language.tokens import cues_of
from checker.inputs.reports.language.wording import wording_file
from checker.inputs.reports.statements.statement import Span, Statement, Strength
from checker.places.names import is_municipality, province_named

_SEPARATOR = r"\s?[-./ ]\s?"
_NAME = re.compile(r"\"?((?:[^\W\d_]+(?:\.|'|-| - )? ?){1,7})")
_WITH_PROVINCE = re.compile(r"((?:[^\W\d_]+[.' -]+){1,6})\(([A-Z][^\d()]{1,24})\)")
_AFTER_NAME = re.compile(r"\"?\s?\(([^\d()]{2,25})\)")
_ACT = re.compile(r"\b[dl]\.\s?[mpglr]\b|\bn[.°]\s?\d", re.IGNORECASE)
_AT_A_PLACE = re.compile(r"[A-Z][^\d\t]{2,40},\s*(?:l[iì]'?,?\s*|il\s+)?")
_COVER_PASSAGES = 45


@cache
def patterns(key: str) -> re.Pattern[str]:
    return _either(wording_file("descriptions")[key])


def _either(listed: Sequence[str]) -> re.Pattern[str]:
    return re.compile("|".join(f"(?:{one.replace('{sep}', _SEPARATOR)})" for one in listed), re.IGNORECASE)


def is_on_cover(passage: Passage) -> bool:
    return passage.is_on_first_page and passage.order < _COVER_PASSAGES and not passage.is_furniture


def _name_at(passage: Passage, start: int, strength: Strength) -> Iterator[Statement]:
    """The longest run of words from here that is a municipality's name."""
    match = _NAME.match(passage.text, start)
    if not match or not match[1][0].isupper():
        return
    ends = [word.end() for word in re.finditer(r"[^\W\d_]+'?(?=\W|$)", match[1])]
    for end in reversed(ends):
        name = match[1][:end]
        if is_municipality(name) and (name.split()[-1][0].isupper() or "'" in name):
            span = Span(passage, match.start(1), match.start(1) + end)
            yield Statement("municipality", name, span, strength)
            if (after := _AFTER_NAME.match(passage.text, span.end)) and (
                province := province_named(after[1])
            ):
                yield Statement("province", province, Span(passage, span.start, after.end()), strength)
            return


def places_in(passages: Sequence[Passage]) -> Iterator[Statement]:
    for passage in passages:
        text = passage.text
        headed = Strength.TABULATED if not passage.is_prose or is_on_cover(passage) else Strength.ASSERTED
        for match in patterns("municipality").finditer(text):
            if not cues_of(passage.sentences[passage.token_at(match.start()).sentence]) & {
                "other_place",
                "studio",
                "former",
            }:
                strength = Strength.MENTIONED if _is_a_party(passage, match.start()) else headed
                yield from _name_at(passage, match.end(), strength)
        for match in patterns("municipality_loosely").finditer(text):
            yield from _name_at(passage, match.end(), Strength.MENTIONED)
        for match in patterns("province").finditer(text) if "studio" not in passage.cues else ():
            words = re.findall(r"[^\W\d_]+(?:'[^\W\d_]+)?", text[match.end() :].split("\t")[0])[:5]
            names = (" ".join(words[:count]) for count in range(len(words), 0, -1))
            if province := next(filter(None, map(province_named, names)), None):
                yield Statement("province", province, Span(passage, match.start(), len(text)), headed)
        if (not passage.is_furniture or "works" in passage.cues) and "studio" not in cues_of(
            passage.sentences[0]
        ):
            for match in (
                patterns("municipality_in_a_title").finditer(text)
                if is_on_cover(passage) and passage.order < 8
                else ()
            ):
                yield from _name_at(passage, match.end(), Strength.MENTIONED)
            yield from _labelled_places(passages, passage)


def _is_a_party(passage: Passage, start: int) -> bool:
    """A municipality that is the client, or where the design is filed, need not be the site."""
    before = [one for one in passage.tokens if one.start < start and one.kind == "word"][-2:]
    return any(
        one.text.lower() == "presso"
        or ("signatory" in one.cues and passage.text[one.end : start].strip(":\t ") == "")
        for one in before
    )


def _labelled_places(passages: Sequence[Passage], passage: Passage) -> Iterator[Statement]:
    text, is_labelled = passage.text, False
    for cell in passage.token_cells if not passage.is_prose or ":" in text[:25] else ():
        label = re.match(r"[^\t:]{0,30}[\t:]\s*", text[cell[0].start :])
        if "place" not in cell[0].cues or not label:
            continue
        start, is_labelled = cell[0].start + label.end(), True
        if cell[0].text.lower() in ("comune", "municipality", "gemeinde"):
            yield from _name_at(passage, start, Strength.TABULATED)
        else:
            # A locality or an address, of which the municipality is one part.
            value = text[start:].split("\t")[0]
            for part in re.finditer(
                r"(?:^|[,;]\s*|\s-\s|\d{5}\s)(?=([^\W\d_][^,;(\d]*?)\s*(?:$|[,;(]|\s-\s))", value
            ):
                if is_municipality(part[1]):
                    yield from _name_at(passage, start + part.end(), Strength.MENTIONED)
    is_address = re.search(r"\b\d{5}\b", text) or any(
        cues_of(one.sentences[0]) & {"studio", "signatory"}
        for one in nearby(passages, passage, len(passage.tokens) < 12)
    )
    if is_labelled or (passage.page <= 3 and not is_address):
        for match in _WITH_PROVINCE.finditer(text):
            starts = [match.start() + word.start() for word in re.finditer(r"[^\W\d_]+", match[1])]
            named = [at for at in starts if is_municipality(text[at : match.end(1)].strip())]
            is_the_studios = "studio" in cues_of(
                passage.sentences[passage.token_at(match.end() - 1).sentence]
            )
            if named and province_named(match[2]) and not is_the_studios:
                yield from _name_at(
                    passage,
                    named[0],
                    Strength.ASSERTED
                    if is_labelled and "address" not in passage.cues
                    else Strength.MENTIONED,
                )


@cache
def _dates() -> re.Pattern[str]:
    months = "|".join(wording_file("descriptions")["months"])
    return re.compile(
        rf"(?<![\d./-])(?:(\d\d?)°?(?:[-./](\d\d?)[-./]|\s+({months})\s+)(20\d\d|(?<=/)\d\d)|(20\d\d)-(\d\d)-(\d\d))(?![\d/]|\.\d)",
        re.IGNORECASE,
    )


def dates_in(passages: Sequence[Passage]) -> Iterator[Statement]:
    """A date on the cover, or beside the signature."""
    for passage in passages:
        for match in _dates().finditer(passage.text):
            day = _day(match)
            if (
                day
                and _is_the_documents(passage, match)
                and (strength := _firmness(passages, passage, match))
            ):
                yield Statement("date", day.isoformat(), Span(passage, *match.span()), strength)


def _day(match: re.Match[str]) -> date | None:
    day, month, name, year = match.groups()[:4] if match[1] else (match[7], match[6], "", match[5])
    number = int(month) if month else wording_file("descriptions")["months"].index(name.lower()) + 1
    try:
        return date(int(year) % 2000 + 2000, number, int(day)) if len(year) == 4 or int(year) < 60 else None
    except ValueError:
        return None


def _is_the_documents(passage: Passage, match: re.Match[str]) -> bool:
    """Not the date of an act, a permit or a survey."""
    sentence = passage.sentences[passage.token_at(match.start()).sentence]
    start = max(
        sentence[0].start,
        passage.text.rfind(" - ", 0, match.start()),
        passage.text.lower().rfind("\tdata", 0, match.start()),
    )
    words = passage.text[start : match.end()]
    if cues_of(one for one in sentence if start <= one.start < match.start()) & {"act", "occasion"}:
        return False
    return not _ACT.search(words) and not any(pattern.search(words) for pattern in _codes().values())


def _firmness(passages: Sequence[Passage], passage: Passage, match: re.Match[str]) -> Strength | None:
    before = [one for one in passage.tokens if one.start < match.start() and one.kind == "word"]
    if passage.is_prose:
        is_titled = any(one.text == "Data" for one in before[-3:])
        return Strength.MENTIONED if passage.is_on_first_page and (passage.order < 3 or is_titled) else None
    rows = [one for one in nearby(passages, passage, 3) if len(one.cells) > 1]
    is_labelled = "date" in cues_of(before[-3:]) or any("date" in one.cues for one in rows)
    if is_on_cover(passage) or (is_labelled and passage.page <= 2):
        return Strength.TABULATED if is_labelled else Strength.ASSERTED
    is_at_the_end = passage.is_furniture or len(passages) - passage.order < 12
    return (
        Strength.MENTIONED
        if _AT_A_PLACE.fullmatch(passage.text[: match.start()]) or (is_labelled and is_at_the_end)
        else None
    )


@cache
def _codes() -> dict[str, re.Pattern[str]]:
    listed = wording_file("descriptions")
    return {name: _either(one) for name, one in (listed["codes"] | listed["older_codes"]).items()}


def codes_in(passages: Sequence[Passage]) -> Iterator[Statement]:
    """An entry in the list of references is a mention; "secondo il D.M." and "Normativa:" are choices."""
    for passage in passages:
        if not re.search(r"[019][568]\b|3274|3431", passage.text):
            continue
        found = sorted(
            (match.span(), name)
            for name, pattern in _codes().items()
            for match in pattern.finditer(passage.text)
        )
        since = 0
        for at, ((start, end), name) in enumerate(found):
            token = passage.token_at(start)
            until = next((span[0] for span, other in found[at + 1 :] if other != name), len(passage.text))
            before = [one for one in passage.tokens if since <= one.start < start][-22:]
            before = [one for one in before if one.sentence >= token.sentence - (len(before) < 8)]
            after = [
                one
                for one in passage.tokens
                if end <= one.start < until and one.sentence == passage.token_at(end - 1).sentence
            ][:12]
            is_last = until == len(passage.text)
            clause = list(takewhile(lambda one: one.text != ",", reversed(before[-12:])))
            if "passing" in cues_of(clause if since else before[-12:]) or (
                "passing" in cues_of(after) and is_last
            ):
                strength = Strength.HEDGED
            elif (
                "code_label" in cues_of(passage.tokens[:1])
                and re.match(r"[^\t:]{0,90}[\t:][^\t]{0,45}$", passage.text[:start])
                and len({one for _, one in found}) == 1
            ):
                strength = Strength.TABULATED
            else:
                strength = Strength.ASSERTED if "adopts" in cues_of(before) else Strength.MENTIONED
            yield Statement(
                "edition" if name.startswith("NTC") else "older_code",
                name,
                Span(passage, start, end),
                strength,
            )
            since = end if not is_last else since
