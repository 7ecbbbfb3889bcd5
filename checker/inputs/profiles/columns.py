"""Which column of a layer profile is which, from Italian or English headings."""

from checker.inputs.tables.cells import Heading, Row, heading
from checker.inputs.tables.table import Table, refuse_all
from checker.support.errors import Problem
from checker.support.text import Text

MEASURES = ("vs_m_s", "n_spt", "cu_kpa")
LENGTHS = ("thickness_m", "top", "bottom", "depth")
UNITS = {"vs_m_s": "m/s", "cu_kpa": "kPa", **dict.fromkeys(LENGTHS, "m")}


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


_FILLER = _words("strato strati sismostrato layer del dello della delle di of the in al alla i")
_DEPTH = _words("profondita profondit prof depth z")
_FROM_SURFACE = _words("da dal from below p c pc piano campagna surface ground")
_TOP = _words("da from top tetto inizio iniziale superiore sup start")
_BOTTOM = _words("a to bottom base letto fondo fine finale fino inferiore inf end")
_THICKNESS = _words("spessore spessori spess sp thickness thick thk potenza h hi dh dz")
_VELOCITY = _words("velocita velocit vel velocity v")
_SHEAR = _words("s sh taglio shear")
_VS = _words("vs vsi vsh")
_VS_WORDING = _VELOCITY | _SHEAR | _VS | _words("onde onda wave waves media medio mean propagazione")
_SPT_WORDING = _words("nspt spt n colpi numero blows blow count 30 medio")
_UNDRAINED = _words("cu su c u coesione resistenza taglio non drenata undrained shear strength cohesion")


def _role(title: Heading) -> str | None:
    """Every word must be accounted for, so that "Vs,30", "Vp/Vs" or "h/Vs" is not taken for Vs."""
    words = title.words - _FILLER
    if words <= _VS_WORDING and (words & _VS or (words & _VELOCITY and words & _SHEAR)):
        return "vs_m_s"
    if words <= _SPT_WORDING and words & {"nspt", "spt"}:
        return "n_spt"
    if words <= _UNDRAINED and (words & {"cu", "su", "drenata", "undrained"} or words == {"c", "u"}):
        return "cu_kpa"
    if words and words <= _THICKNESS:
        return "thickness_m"
    if words & {"pc", "c", "campagna", "surface", "ground"}:
        words -= _FROM_SURFACE
    if not words:
        return None
    for role, marks in (("depth", frozenset[str]()), ("top", _TOP), ("bottom", _BOTTOM)):
        if words <= _DEPTH | marks:
            return role
    return None


def is_profile_header(row: Row) -> bool:
    roles = {_role(heading(cell)) for cell in row.cells}
    return not roles.isdisjoint(MEASURES) and not roles.isdisjoint(LENGTHS)


def profile_columns(table: Table) -> dict[str, int]:
    """The column of each role that the table has."""
    columns: dict[str, int] = {}
    problems = []
    for column, cell in enumerate(table.header.cells):
        title = heading(cell)
        role = _role(title)
        if role in columns:
            other = table.header.cells[columns[role]]
            message = Text(
                f'gives the same quantity as "{other}". Keep one profile a table, and one column of each.',
                f'indica la stessa grandezza di "{other}". Lasciare un solo profilo per tabella e una '
                "sola colonna per grandezza.",
            )
        elif role in UNITS and title.unit not in (None, UNITS[role].lower()):
            factor = " (× 1000)" if title.unit in ("km/s", "km", "mpa") else ""
            message = Text(
                f"must be in {UNITS[role]}. Convert the values{factor} and correct the heading.",
                f"deve essere in {UNITS[role]}. Convertire i valori{factor} e correggere l'intestazione.",
            )
        elif (
            role is None
            and _may_be_vs(title)
            and "vs_m_s" not in map(_role, map(heading, table.header.cells))
        ):
            message = Text(
                'may be the layers\' Vs. If so, head it "Vs (m/s)"; if not, remove it.',
                'potrebbe essere la Vs degli strati. Se lo è, intestarla "Vs (m/s)"; altrimenti toglierla.',
            )
        else:
            columns.update({role: column} if role else {})
            continue
        problems.append(Problem(message, str(cell), table.file, table.header.line))
    refuse_all(problems)
    return columns


def _may_be_vs(title: Heading) -> bool:
    return bool(title.words & (_VS | _VELOCITY)) and not title.words & {"p", "vp", "30", "eq"}
