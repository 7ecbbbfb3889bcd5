"""The limit states and their spectra, plotted and tabulated."""

from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from checker.model.limit_states import USUAL_STATE
from checker.model.paths import value_at
from checker.outputs.dossier import blocks
from checker.outputs.dossier.blocks import Block, Cell
from checker.outputs.dossier.writer import QUANTITY, Writer
from checker.outputs.plots.spectra import has_site_spectrum
from checker.outputs.wording.glossary import in_usual_order
from checker.outputs.wording.runs import plain
from checker.support.text import Text, format_number

Points = Sequence[Sequence[float]]

_TITLE = Text("Limit states and response spectra", "Stati limite e spettri di risposta")
ELASTIC = Text("Horizontal elastic spectra.", "Spettri elastici orizzontali.")
_OF_STATE = Text("Spectra at {state}.", "Spettri allo {state}.")
_DISPLACEMENT = Text("Elastic displacement spectra.", "Spettri elastici in spostamento.")
_NO_SPECTRA = Text(
    "No spectrum can be given until the facts in section 1 are supplied.",
    "Non è possibile fornire spettri finché mancano i dati indicati nel capitolo 1.",
)
_NO_DESIGN = Text(
    "There is no horizontal design spectrum at {states}: the project gives no behaviour factor.",
    "Manca lo spettro di progetto orizzontale per {states}: il progetto non indica il fattore di comportamento.",
)
_SITE_SPECIFIC = Text(
    "At {states} the horizontal spectra come from the site response analysis: the factors "
    "and corner periods above do not define them.",
    "Per {states} gli spettri orizzontali derivano dall'analisi di risposta sismica locale: i coefficienti e i "
    "periodi sopra riportati non li definiscono.",
)
_ORDINATES = Text("Ordinates of the spectra", "Ordinate degli spettri")
_KEY = Text(
    "Periods T in s, accelerations in g. {symbols}. A design spectrum is listed where it differs from the elastic one.",
    "Periodi T in s, accelerazioni in g. {symbols}. Lo spettro di progetto è riportato se diverso da quello elastico.",
)
_THINNED = Text(
    "Only some points of the site-specific spectra are listed; all are in the attached project.",
    "Degli spettri di sito sono elencati solo alcuni punti; il progetto allegato li contiene tutti.",
)
_VERTICAL = Text("Vertical", "Verticale")
_MOST_ROWS = 45


class _Group(NamedTuple):
    """Columns that share their periods."""

    title: str
    columns: list[tuple[Cell, Points]]


def action(writer: Writer) -> list[Block]:
    lang, states, drawn = writer.lang, writer.result["limit_states"], writer.figures
    names = [
        name
        for name in in_usual_order(states[USUAL_STATE])
        if name != "spectra" and any(members[name] is not None for members in states.values())
    ]
    rows: list[list[Cell]] = [
        [
            writer.title(name),
            writer.symbol(name),
            plain(writer.glossary.term(name).unit, "dim"),
            *(writer.glossary.figure(name, members[name]) for members in states.values()),
        ]
        for name in names
    ]
    project = writer.result["project"]
    plotted = [
        state
        for state in states
        if state == USUAL_STATE
        or has_site_spectrum(writer.result, state)
        or any(
            value_at(project, f"declared.limit_states.{state}.{key}")
            for key in ("spectrum", "vertical_spectrum")
        )
    ]
    has_spectra = any(members["spectra"]["horizontal_elastic"] for members in states.values())
    without_q = [
        state
        for state, members in states.items()
        if members["spectra"]["horizontal_elastic"]
        and not members["spectra"]["horizontal_design"]
        and not members["q"]
    ]
    return blocks.section(
        _TITLE(lang),
        [
            blocks.table("l6.5 l1 l1" + " r1.5" * len(states), [QUANTITY(lang), "", "", *states], rows),
            site_specific_note(writer),
            None if has_spectra else blocks.paragraph(_NO_SPECTRA(lang)),
            blocks.paragraph(writer.glossary.worded(_NO_DESIGN(lang, states=", ".join(without_q))))
            if without_q
            else None,
            blocks.figure(drawn.get("spectra"), ELASTIC(lang), 88),
            *(blocks.figure(drawn.get(f"spectrum-{s}"), _OF_STATE(lang, state=s), 88) for s in plotted),
            blocks.figure(drawn.get("displacement"), _DISPLACEMENT(lang), 88),
            *blocks.subsection(_ORDINATES(lang), _ordinates(writer)),
        ],
    )


def site_specific_note(writer: Writer) -> Block | None:
    result = writer.result
    states = ", ".join(state for state in result["limit_states"] if has_site_spectrum(result, state))
    return blocks.paragraph(_SITE_SPECIFIC(writer.lang, states=states), small=True) if states else None


def _ordinates(writer: Writer) -> list[Block | None]:
    lang, groups, used = writer.lang, [], []
    vertical = _Group(_VERTICAL(lang), [])
    for state, members in writer.result["limit_states"].items():
        horizontal, spectra = _Group(state, []), members["spectra"]
        for direction, group in (("horizontal", horizontal), ("vertical", vertical)):
            elastic, design = f"{direction}_elastic", f"{direction}_design"
            for name in (elastic, design) if spectra[design] != spectra[elastic] else (elastic,):
                if spectra[name]:
                    heading = blocks.lines(
                        writer.symbol(name), plain(state, "dim") if group is vertical else ""
                    )
                    group.columns.append((heading, spectra[name]))
                    used.append(name)
        groups += _by_periods(horizontal)
    groups += _by_periods(vertical)
    if not groups:
        return []
    header: list[Cell] = []
    columns: list[list[str]] = []
    for group in groups:
        first = group.columns[0][1]
        listed = _listed(first)
        header += ["T", *(heading for heading, _ in group.columns)]
        columns.append([format_number(first[n][0], lang, 3) for n in listed])
        columns += [[format_number(points[n][1], lang, 3) for n in listed] for _, points in group.columns]
    styles = ["dim" if heading == "T" else "" for heading in header]
    rows = [
        [plain(text, style) for text, style in zip(row, styles, strict=True)]
        for row in zip_longest(*columns, fillvalue="")
    ]
    before, _, after = _KEY(lang).partition("{symbols}")
    meanings = [
        run
        for name in sorted(set(used), key=lambda name: (name[0], name.endswith("design")))
        for run in (
            *plain("; "),
            *writer.symbol(name),
            *plain(f": {writer.glossary.term(name).title.lower()}"),
        )
    ]
    is_thinned = any(len(group.columns[0][1]) > _MOST_ROWS for group in groups)
    key = plain(before) + meanings[1:] + plain(after) + plain(f" {_THINNED(lang)}" if is_thinned else "")
    spans = [(group.title, len(group.columns) + 1) for group in groups]
    return [
        blocks.table("r1 " * len(header), header, rows, spans, dense=True),
        blocks.paragraph(key, small=True),
    ]


def _by_periods(group: _Group) -> list[_Group]:
    split: dict[tuple[float, ...], _Group] = {}
    for column in group.columns:
        periods = tuple(period for period, _ in column[1])
        split.setdefault(periods, _Group(group.title, [])).columns.append(column)
    return list(split.values())


def _listed(points: Points) -> list[int]:
    """Evenly picked points and the peak, where there are more than a page holds."""
    last = len(points) - 1
    if last < _MOST_ROWS:
        return list(range(last + 1))
    peak = max(range(last + 1), key=lambda n: points[n][1])
    return sorted({peak, *(n * last // (_MOST_ROWS - 2) for n in range(_MOST_ROWS - 1))})
