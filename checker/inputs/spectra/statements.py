"""What a heading, a title or a note says of a spectrum: limit state, component, quantity and unit."""

import re
from collections.abc import Sequence

from checker.inputs.tables.cells import Cell, as_text
from checker.inputs.tables.remarks import Note
from checker.inputs.tables.table import Table
from checker.inputs.tables.wording import heading, plain, units_in
from checker.support.errors import InputError, refusal

ONE_G = {"g": 1.0, "m/s2": 9.81, "cm/s2": 981.0, "%g": 100.0}

_STATE = re.compile(r"(?<![a-z])s\.?l\.?([odvc])(?![a-z])")
_STATES_BY_NAME = {"operativita": "slo", "di danno": "sld", "salvaguardia": "slv", "collasso": "slc"}
_VERTICAL = re.compile(
    r"(?<![a-z])(?:vert(?:ical[ei]?)?|sve|svd|(?:componente|direzione|dir\.?|asse|sisma) z|se[,_ ]z|sez(?= ?[(\[]))(?![a-z])"
)
_HORIZONTAL = re.compile(r"(?<![a-z])(?:ori[zs]|horiz)")
_COMPONENTS = (("horizontal", "orizzontale"), ("vertical", "verticale"))
_DENIAL = re.compile(r"\b(?:non|not|senza|esclus\w+|trascur\w+|without)\b")
_OTHER_QUANTITY = re.compile(
    r"(?:spettro|spectrum).{0,40}(?:spostament|velocit)|(?:displacement|velocity).{0,20}spectr"
)
_RESCALED = re.compile(
    r"\bg ?/ ?10+\b|(?<![a-z\d])[x×] ?10+\b|\bin (?:ms|millisecondi|mg|mm/s2)\b"
    r"|\bs[aed]? ?(?:\(t\) ?)?/ ?\(?(?:a_?g|pga|amax)\b"
)
_NORMALISED = re.compile(r"normali[zs](?!.*\b(?:g|gravita|gravity)\b)")
_NOT_ACCELERATION = {"sv", "psv", "sde", "spostamento", "spostamenti", "velocita", "displacement", "velocity"}
_NOT_OF_G = {"m", "cm", "mm", "m/s", "cm/s"}
_GRAVITY = re.compile(r"9[.,]8\d* ?m|98[01][.,]?\d* ?cm")


def states_in(cell: Cell) -> set[str]:
    text = plain(as_text(cell)[:2000])
    named = {state for name, state in _STATES_BY_NAME.items() if name in text}
    return named | {f"sl{letter}" for letter in _STATE.findall(text)}


def components_in(cell: Cell) -> set[bool]:
    """True stands for the vertical one."""
    text = plain(as_text(cell)[:2000])
    found = {vertical for vertical, word in ((True, _VERTICAL), (False, _HORIZONTAL)) if word.search(text)}
    return set() if _DENIAL.search(text) else found


def check_notes(table: Table, title: Cell, notes: Sequence[Note], state: str | None, vertical: bool) -> None:
    """Refuses a table that its own words call another spectrum. The column's `title` has the last word."""
    stating = [note for note in notes if states_in(note.text)]
    named = set[str]().union(*(states_in(note.text) for note in stating))
    if state and named and state.lower() not in named | states_in(title):
        other = ", ".join(sorted(named)).upper()
        raise _another(table, stating[0], (other, other), (state, f"lo {state}"))
    # Titles are asked first: under a vertical spectrum, a note may mention the horizontal one's q.
    first = next((note for note in notes if components_in(note.text)), None)
    if first and vertical not in components_in(first.text) | components_in(title):
        names = [(f"the {en} component", f"componente {it}") for en, it in _COMPONENTS]
        raise _another(table, first, names[not vertical], (names[vertical][0], f"la {names[vertical][1]}"))


def _another(table: Table, note: Note, said: tuple[str, str], wanted: tuple[str, str]) -> InputError:
    return refusal(
        f"speaks of {said[0]}, but the table is given for {wanted[0]}. Name the right file, or correct the text.",
        f"parla di {said[1]}, ma la tabella è indicata per {wanted[1]}. Indicare il file giusto, oppure "
        "correggere il testo.",
        field=f'"{note.text[:40]}"',
        file=table.file,
        line=note.line,
    )


def unit_of(table: Table, column: int, notes: Sequence[Note]) -> str | None:
    """The one that the heading and the notes agree on; None if none is stated."""
    unit = heading(table.header.at(column)).unit
    if unit not in (None, *ONE_G):
        raise no_unit(table, table.header.line, column)
    if unit is None and heading(table.header.at(column)).words & _NOT_ACCELERATION:
        raise no_unit(table, table.header.line, column)
    for note in (Note(table.header.line, as_text(table.header.at(column))), *notes):
        if _RESCALED.search(plain(note.text[:2000])):
            raise no_unit(table, note.line, column)
    # Beside other columns, a note may be about those.
    if unit and sum(bool(heading(cell).unit) for cell in table.header.cells) > 1:
        return unit
    headed = unit
    for note in notes:
        for stated in units_in(note.text) & ONE_G.keys():
            is_of_parameter = re.search(r"(?<![a-z])(?:ag|amax|pga)\b", plain(note.text))
            if is_of_parameter and (headed or stated == "g"):
                continue
            if is_of_parameter or unit not in (None, stated):
                raise no_unit(table, note.line, column)
            unit = stated
    for note in notes if unit is None else ():
        # The unit of a figure, as in "ag = 2,5 m/s²", may or may not be the column's.
        figures = units_in(_GRAVITY.sub("", note.text), of_figures=True)
        text = plain(note.text[:2000])
        is_other = _OTHER_QUANTITY.search(text) or _NORMALISED.search(text) or _in_other_units(text)
        if figures & {"m/s2", "cm/s2"} or is_other:
            raise no_unit(table, note.line, column)
    return unit


def _in_other_units(text: str) -> bool:
    return bool(
        units_in(text) & _NOT_OF_G and re.search(r"\b(?:valori|values|ordinate|ordinates|sd)\b", text)
    )


def no_unit(table: Table, line: int | None, column: int) -> InputError:
    return refusal(
        'the values must be accelerations in one stated unit. Head the columns "T (s)" and "Se (g)" or '
        '"Se (m/s²)", and make the notes agree.',
        'i valori devono essere accelerazioni in un\'unica unità dichiarata. Intestare le colonne "T (s)" e '
        '"Se (g)" oppure "Se (m/s²)", e rendere concordi le note.',
        field=as_text(table.header.at(column)) or None,
        file=table.file,
        line=line,
    )
