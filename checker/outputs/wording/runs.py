"""Text split into runs, so that subscripts are data and no text is ever read as markup."""

import re
from collections.abc import Iterable
from typing import NamedTuple


class Run(NamedTuple):
    text: str
    style: str = ""
    """Any of `sub`, `sup`, `bold`, `dim`, `mono` and a status, separated by spaces."""


# Listed rather than taken from the rules: S_e would catch the Italian "Se", and T_1 the category T1.
_WITH_SUBSCRIPT = (
    "a_g a_max F_0 F_v V_N V_R C_U P_VR T_R S_S S_T C_C d_g v_g T_B T_C T_D T_c T_is V_s V_S V_s,eq V_S,eq "
    "V_s,30 V_S,30 N_SPT N_SPT,30 c_u c_u,30 q_0 q_v q_lim q_ND q_c1n q_c1N K_R k_h k_v k_w β_s β_m α_u α_1 ζ_E ψ_2 ν_k"
)
_IN_PROSE = {symbol.replace("_", ""): symbol for symbol in _WITH_SUBSCRIPT.split()}
# Two capitals alone in brackets are a province: Terni (TR).
_SYMBOL = (
    r"(?<![\w.])(?!(?<=\()[A-Z]{2}\))(?:" + "|".join(sorted(_IN_PROSE, key=len, reverse=True)) + r")(?!\w)"
)
_SCRIPT = re.compile(r"_(\w+(?:,\w+)*)|\^\(([^()]*)\)|\^(\w+(?:[.,]\d+)?)")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Without the control characters that XML refuses, or that would reverse the text around them."""
    return _UNPRINTABLE.sub(" ", text)


def plain(text: str, style: str = "") -> list[Run]:
    return [Run(printable(text), style)] if text else []


def symbols(text: str, style: str = "") -> list[Run]:
    """A symbol or formula, with `_` before each subscript and `^` before each exponent."""
    runs, start = [], 0
    for match in _SCRIPT.finditer(text):
        runs += plain(text[start : match.start()], style)
        runs += plain(match[match.lastindex or 0], f"{style} {'sub' if match[1] else 'sup'}".strip())
        start = match.end()
    return runs + plain(text[start:], style)


def prose(text: str, style: str = "", keep: Iterable[str] = ()) -> list[Run]:
    """A message with its symbols given subscripts. Names in `keep` are the user's, and stay as typed."""
    kept = "|".join(re.escape(name) for name in keep if name and name in text) or "(?!)"
    runs, start = [], 0
    for match in re.finditer(rf"(?<!\w)(?:{kept})(?!\w)|({_SYMBOL})", text):
        if match[1]:
            runs += plain(text[start : match.start()], style) + symbols(_IN_PROSE[match[1]], style)
            start = match.end()
    return runs + plain(text[start:], style)


def text_of(runs: Iterable[Run]) -> str:
    return "".join(run.text for run in runs)
