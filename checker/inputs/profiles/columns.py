"""Which column of a layer profile is which, from Italian or English headings."""

from collections.abc import Collection

from checker.inputs.tables.cells import Cell, Row, as_text
from checker.inputs.tables.headers import tiers
from checker.inputs.tables.table import Table, refuse_all
from checker.inputs.tables.wording import Heading, heading
from checker.support.errors import Problem
from checker.support.text import Text

MEASURES = ("vs_m_s", "n_spt", "cu_kpa")
DYNAMIC = ("unit_weight_kn_m3", "damping_pct", "plasticity_index", "ocr", "k0", "curves")
"""What a site response analysis needs besides."""
LENGTHS = ("thickness_m", "top", "bottom", "depth", "level")
LABELS = ("survey", "ordinal")
UNITS = {
    **dict.fromkeys(LENGTHS, "m"),
    **{"vs_m_s": "m/s", "cu_kpa": "kPa", "unit_weight_kn_m3": "kN/m3", "damping_pct": "%"},
}


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


_FILLER = _words("strato strati sismostrato layer del dello della delle di of the in al alla i")
_DEPTH = _words("profondita profondit prof depth z")
_FROM_SURFACE = _words("da dal from below p c pc piano campagna surface ground")
_TOP = _words("da from top tetto inizio iniziale superiore sup start")
_BOTTOM = _words("a to bottom base letto fondo fine finale fino inferiore inf end")
_THICKNESS = _words("spessore spessori spess sp thickness thick thk potenza h hi dh dz")
_APPROXIMATE = _words("medio media medi mean average stimato stimata indicativo indicativa circa")
_VELOCITY = _words("velocita velocit vel velocity v")
_SHEAR = _words("s sh taglio shear")
_VS = _words("vs vsi vsh")
_VS_WORDING = _VELOCITY | _SHEAR | _VS | _words("onde onda wave waves media medio mean propagazione")
_SPT_WORDING = _words("nspt spt n colpi numero blows blow count 30 medio")
_UNDRAINED = _words("cu su c u coesione resistenza taglio non drenata undrained shear strength cohesion")
_WEIGHT = _words("gamma peso weight")
_WEIGHT_WORDING = _WEIGHT | _words("volume unita unit specifico naturale nat n terreno total kn m3")
_DAMPING = _words("smorzamento damping xi d d0")
_CURVES = _words("curve curva curves modello model")
_BY_NAME = {
    **dict.fromkeys(map(_words, ("pi", "ip", "plasticity index", "indice plasticita")), "plasticity_index"),
    **{_words("ocr"): "ocr", _words("k0"): "k0"},
}
_SURVEY = _words(
    "prova indagine sondaggio stendimento linea profilo verticale sito punto postazione "
    "masw survey test sounding borehole profile"
)
_NUMBERING = _words("n nr no num numero id nome name sigla codice")
_LAYER = _words("strato strati sismostrato layer livello orizzonte")
_DESCRIPTIVE = _words(
    "litologia litotipo descrizione terreno formazione materiale lithology description soil material "
    "vp poisson densita density modulo modulus g0 gmax falda"
)


def _role(title: Heading) -> str | None:
    """Every word must be accounted for, so that "Vs,30", "Vp/Vs" or "h/Vs" is not taken for Vs."""
    words = title.words - _FILLER
    if words <= _VS_WORDING and (words & _VS or (words & _VELOCITY and words & _SHEAR)):
        return "vs_m_s"
    if words <= _SPT_WORDING and words & {"nspt", "spt"}:
        return "n_spt"
    if words <= _UNDRAINED and (words & {"cu", "su", "drenata", "undrained"} or words == {"c", "u"}):
        return "cu_kpa"
    if words & _THICKNESS and words <= _THICKNESS | _APPROXIMATE:
        return "thickness_m"
    if words & _WEIGHT and words <= _WEIGHT_WORDING:
        return "unit_weight_kn_m3"
    if words & _DAMPING and words <= _DAMPING | {"pct", "ratio", "rapporto"} and title.unit is None:
        return "damping_pct"
    if plain_role := _BY_NAME.get(words - {"pct"}):
        return plain_role
    if words & _CURVES and words <= _CURVES | {"decadimento", "degrado", "g", "gmax"}:
        return "curves"
    if words & _SURVEY and words <= _SURVEY | _NUMBERING | {"sismica", "sismico"}:
        return "survey"
    if title.words and words <= _NUMBERING | _LAYER and not words & {"nome", "name"}:
        return "ordinal"
    return _depth_role(words - _APPROXIMATE)


def _depth_role(words: frozenset[str]) -> str | None:
    if words == {"quota"}:
        return "level"  # a depth only if it is negative
    if words & {"pc", "c", "campagna", "surface", "ground"}:
        words = frozenset("depth" if word == "quota" else word for word in words - _FROM_SURFACE)
    if not words:
        return None
    for role, marks in (("depth", frozenset[str]()), ("top", _TOP), ("bottom", _BOTTOM)):
        if words <= _DEPTH | marks:
            return role
    return None


def role_of(cell: Cell) -> str | None:
    return next(filter(None, (_role(heading(name)) for name in tiers(cell))), None)


def describes_layers(cell: Cell) -> bool:
    """Whether a heading is of what tables give besides, and no result depends on."""
    return role_of(cell) in DYNAMIC or not heading(cell).words.isdisjoint(_DESCRIPTIVE)


def header_score(row: Row) -> int:
    """A column that may be Vs makes a header, so that it can be asked about, but adds nothing."""
    roles = [role_of(cell) for cell in row.cells]
    doubtful = any(
        not role and _may_be_vs(heading(cell)) for role, cell in zip(roles, row.cells, strict=True)
    )
    if set(roles).isdisjoint(LENGTHS) or not (doubtful or set(roles) & set(MEASURES)):
        return 0
    return sum(role in (*MEASURES, *LENGTHS) for role in roles)


def profile_columns(table: Table, measures: Collection[str]) -> dict[str, int]:
    """The column of each role that the table has."""
    columns: dict[str, int] = {}
    problems = []
    roles = [role_of(cell) for cell in table.header.cells]
    for column, (cell, role) in enumerate(zip(table.header.cells, roles, strict=True)):
        title = heading(cell)
        if role in LABELS:
            # Of "N." and "Strato", the first is the count.
            columns.setdefault(role, column)
            continue
        if role and role not in (*measures, *LENGTHS):
            continue
        if role in columns and column in table.header.copies:
            continue
        if role in columns:
            other = as_text(table.header.cells[columns[role]])
            message = Text(
                f'gives the same quantity as "{other}". Keep one profile a table, and one column of each.',
                f'indica la stessa grandezza di "{other}". Lasciare un solo profilo per tabella e una '
                "sola colonna per grandezza.",
            )
        elif role in UNITS and title.unit not in (
            None,
            UNITS[role].lower(),
            UNITS[role].lower().replace("/", ""),
        ):
            factor = " (× 1000)" if title.unit in ("km/s", "km", "mpa") else ""
            message = Text(
                f"must be in {UNITS[role]}. Convert the values{factor} and correct the heading.",
                f"deve essere in {UNITS[role]}. Convertire i valori{factor} e correggere l'intestazione.",
            )
        elif role is None and _may_be_vs(title) and ("vs_m_s" not in roles or title.words & _SURVEY):
            message = Text(
                'may be the layers\' Vs. If so, head it "Vs (m/s)"; if not, remove it.',
                'potrebbe essere la Vs degli strati. Se lo è, intestarla "Vs (m/s)"; altrimenti toglierla.',
            )
        else:
            columns.update({role: column} if role else {})
            continue
        problems.append(Problem(message, as_text(cell), table.file, table.header.line))
    refuse_all(problems)
    if len(columns.keys() & set(LENGTHS)) > 1:
        columns.pop("level", None)
    return columns


def _may_be_vs(title: Heading) -> bool:
    return bool(title.words & (_VS | _VELOCITY)) and not title.words & {"p", "vp", "30", "eq"}
