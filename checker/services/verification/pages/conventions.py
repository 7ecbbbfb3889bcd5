"""How every release prints its verdict and figures.

Dossiers already issued are read by these words, so they are spelt out here and not taken from today's
wording. A release may add to them, and never changes or removes one.
"""

VERDICTS = {
    "compliant": ("COMPLIANT", "CONFORME"),
    "non_compliant": ("NOT COMPLIANT", "NON CONFORME"),
    "incomplete": ("INCOMPLETE", "INCOMPLETO"),
    "computed": ("COMPUTED", "CALCOLATO"),
}
"""On page one: the program's, then the reviewed one if the project has decisions."""

STATUSES = {
    "fail": ("Fails", "Non conforme"),
    "unknown": ("Unknown", "Non valutabile"),
    "warning": ("Warning", "Avviso"),
    "pass": ("Passes", "Conforme"),
    "consequence": ("→ consequence", "→ conseguenza"),
}
"""A finding's row has one of these, its title (with its symbol, before any bracket), and perhaps its two values."""

GENERAL_SYMBOLS = {
    **{"VN": ("VN", 0), "CU": ("CU", 1), "VR": ("VR", 0), "ST": ("ST", 3)},
    **{"VS,eq": ("vs_eq", 1), "Vs,30": ("vs_eq", 1)},
}
"""The value of each symbol, and the fewest decimals to which it is true."""

STATE_SYMBOLS = {
    **{symbol: (symbol, 3) for symbol in ("ag", "F0", "SS", "CC", "S", "TB", "TC", "TD", "Fv", "amax", "dg", "vg")},
    **{"PVR": ("PVR", 2), "TR": ("TR", 0), "TC*": ("Tc_star", 3), "Tc*": ("Tc_star", 3), "η": ("eta", 3)},
    **{"q": ("q", 2), "qv": ("q_vertical", 2)},
}  # fmt: skip
"""Followed by a figure for each limit state, a declared and a required one for each, or one for each return period."""

STATE_ROW = ("TR", "ag", "F0", "TC*", "SS", "CC", "S", "TB", "TC", "TD", "amax")
"""What follows the name of a limit state on page one."""

MARKS = "●○? ()"
"""May stand around a declared value. In brackets it was inferred."""

UNITS = ("g", "s", "m", "m/s", "years", "anni")

TITLES = {
    "use_class": ("Use class", "Classe d'uso"),
    "required_use_class": ("Required use class", "Classe d'uso richiesta"),
    "highest_possible_use_class": ("Highest class still possible", "Classe più alta ancora possibile"),
    "required_VN": ("Required nominal life", "Vita nominale richiesta"),
    "subsoil": ("Subsoil category", "Categoria di sottosuolo"),
    "vs_eq": ("Equivalent shear-wave velocity", "Velocità equivalente delle onde di taglio"),
    "topography": ("Topographic category", "Categoria topografica"),
    "ST": ("Topographic factor", "Coefficiente topografico"),
    "zone": ("Seismic zone", "Zona sismica"),
    "zone_suggested_by_ag": (
        "Zone that ag would suggest (information only)",
        "Zona suggerita da ag (solo informativa)",
    ),
}
"""Followed by the value, or by the declared one and the value."""

STATED = ("Stated in the project", "Dato di progetto")
"""Ends a row that repeats a fact of the project."""

ON_PAGE_ONE = ("VN", "use_class", "CU", "VR", "subsoil", "topography", "ST")

FONTS = ("Libertinus", "DejaVuSansMono", "NewCM")

HTML_STYLES = {
    "89d4245c18e2d90ab08f402ae25069ab8130029094022dd4cb5048a298d3d5eb",  # 0.1.0
    "832469040f444bd310cb559cafc457b5e94bd537f16ae7a9f87446e0517a0a6b",  # 0.2.0
}
"""SHA-256 of each release's style sheet, which could otherwise hide or add any text."""
