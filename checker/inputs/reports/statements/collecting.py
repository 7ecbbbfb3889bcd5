"""Everything that one document states."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from checker.inputs.reports.documents import Document
from checker.inputs.reports.language.passages import Passage, Placed, passages_of
from checker.inputs.reports.relevance import pages_that_matter
from checker.inputs.reports.statements.context import Context, contexts_of
from checker.inputs.reports.statements.described.descriptions import described_in, extents_in, systems_in
from checker.inputs.reports.statements.described.positions import Position, positions_of
from checker.inputs.reports.statements.described.title_block import codes_in, dates_in, places_in
from checker.inputs.reports.statements.labelled.choices import choices_beside_labels, without_quoted_lists
from checker.inputs.reports.statements.labelled.pairs import numbers_beside_labels
from checker.inputs.reports.statements.statement import Statement, Strength
from checker.inputs.reports.statements.tabular.layers import listed_velocities, profile_in, profiles_in_text
from checker.inputs.reports.statements.tabular.spectra import plots_of, spectra_in, without_plots
from checker.inputs.reports.statements.tabular.tables import tables_of, values_under_labels

_DIVIDERS = ("/", "-", "–")


@dataclass
class Source:
    """A document and what it states, in the order of its text."""

    document: Document
    passages: list[Passage]
    statements: list[Statement]
    positions: list[Position]

    def all(self, *quantities: str) -> list[Statement]:
        return [one for one in self.statements if one.quantity in quantities]


def source_of(document: Document) -> Source:
    passages = passages_of(document, pages_that_matter(document))
    plots = plots_of(passages)
    passages = without_plots(passages, plots)
    contexts = contexts_of(passages)
    statements = [one for plot in plots for one in spectra_in(plot, contexts[plot.order])]
    paired: set[Passage] = set()
    for passage, context in zip(passages, contexts, strict=True):
        if not passage.is_contents and not passage.is_furniture:
            beside = list(_beside_labels(passages, passage, context))
            paired.update(
                one.passage
                for one in beside
                if one.strength and (one.printed is None or one.strength is Strength.TABULATED)
            )
            statements += [*beside, *described_in(passage, context)]
    profiles: list[Statement] = []
    for table in tables_of(passages, paired):
        statements += values_under_labels(table, contexts)
        profiles += profile_in(table)
    statements += [*profiles, *profiles_in_text(passages, profiles)]
    statements += [
        *places_in(passages),
        *dates_in(passages),
        *codes_in(passages),
        *systems_in(passages),
        *extents_in(passages),
    ]
    statements = without_quoted_lists(statements)
    statements.sort(key=lambda one: (one.passage.order, one.span.start))
    return Source(document, passages, statements, positions_of(passages))


def _beside_labels(passages: Sequence[Passage], passage: Passage, context: Context) -> Iterator[Statement]:
    passage = _dealt_out(passage)
    yield from numbers_beside_labels(passage, context)
    yield from choices_beside_labels(passages, passage, context)
    yield from listed_velocities(passages, passage)
    joined = _with_its_sequel(passages, passage)
    if joined:
        for one in (
            *numbers_beside_labels(joined, context),
            *choices_beside_labels(passages, joined, context),
        ):
            if one.span.start < len(passage.text) < one.span.end:
                yield one


def _dealt_out(passage: Passage) -> Passage:
    """ "Vita nominale / classe d'uso | 50 anni / II" is two labels, each with its value."""
    cells = passage.cells
    if len(cells) == 1 and (
        colons := [at for at, one in enumerate(cells[0], 1) if one.word.text.endswith(":")]
    ):
        cells = [cells[0][: colons[0]], cells[0][colons[0] :]]
    if len(cells) != 2 or not any(one.word.text in _DIVIDERS for one in cells[0]):
        return passage
    labels, values = map(_divided, cells)
    named = sum(token.kind == "label" for token in passage.tokens)
    if len(labels) != len(values) or not 1 < len(labels) <= named:
        return passage
    return Passage(
        passage.document, [cell for pair in zip(labels, values, strict=True) for cell in pair], passage.order
    )


def _divided(cell: list[Placed]) -> list[list[Placed]]:
    return [
        list(part) for is_mark, part in groupby(cell, lambda one: one.word.text in _DIVIDERS) if not is_mark
    ]


def _with_its_sequel(passages: Sequence[Passage], passage: Passage) -> Passage | None:
    """A label that ends its passage, joined to the next, which may hold its value."""
    if passage.order + 1 == len(passages) or len(passage.cells) > 1:
        return None
    sequel, last = passages[passage.order + 1], passage.tokens[-1]
    if (
        not any(token.is_label for token in passage.sentences[-1])
        or sequel.opens_section
        or sequel.is_furniture
        or len(sequel.cells) > 2
    ):
        return None
    first = sequel.tokens[0]
    if passage.tokens[0].is_label and "=" in passage.text and first.text in ("risulta", "vale", "pari"):
        # The sentence goes on after a displayed formula.
        return Passage(passage.document, [passage.cells[0], *sequel.cells], passage.order)
    is_open = (
        last.is_link or (last.kind in ("label", "unit") and not passage.is_prose) or last.text in (")", "]")
    )
    is_value = (
        first.kind == "number"
        or first.text in ('"', "risulta", "pari")
        or first.is_vague
        or (len(first.text) <= 3 and first.kind == "word")
    )
    if (
        not is_open
        or not is_value
        or (
            len(sequel.tokens) > 5
            and (sequel.tokens[1].text not in ("-", "(", ":") or first.kind == "number")
        )
    ):
        return None
    after = passages[sequel.order + 1 : sequel.order + 2]
    if (
        after
        and not after[0].is_prose
        and after[0].tokens[0].kind == first.kind
        and len(after[0].tokens[0].text) <= 3
        and not after[0].opens_section
    ):
        return None
    return Passage(passage.document, [passage.cells[0], *sequel.cells], passage.order)
