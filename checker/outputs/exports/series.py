"""Sampled spectra as CSV, as plain pairs and as a plot."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.outputs.plots import spectra
from checker.outputs.plots.chart import Axis, Curve, chart
from checker.outputs.wording.glossary import Glossary
from checker.outputs.wording.runs import plain
from checker.support.text import format_number

PERIOD_DECIMALS, VALUE_DECIMALS = 6, 6


class Series(NamedTuple):
    """One component at some limit states, on shared periods."""

    component: str
    unit: str
    periods: list[float]
    by_state: dict[str, list[float | None]]
    """None where a site-specific spectrum does not reach."""

    def rows(self) -> list[Sequence[float | None]]:
        return list(zip(self.periods, *self.by_state.values(), strict=True))

    def header(self, glossary: Glossary) -> list[str]:
        symbol = glossary.term(self.component).plain_symbol
        return ["T (s)", *(f"{symbol} {state} ({self.unit})" for state in self.by_state)]

    def points(self, state: str) -> list[list[float]]:
        pairs = zip(self.periods, self.by_state[state], strict=True)
        return [[period, value] for period, value in pairs if value is not None]


def csv(series: Series, glossary: Glossary) -> bytes:
    """As Excel opens it in each language: semicolons and decimal commas in Italian."""
    lang = glossary.lang
    rows = [
        ["" if n is None else format_number(n, lang, VALUE_DECIMALS) for n in row] for row in series.rows()
    ]
    separator = ";" if lang == "it" else ","
    return "".join(separator.join(row) + "\r\n" for row in [series.header(glossary), *rows]).encode(
        "utf-8-sig"
    )


def pairs(series: Series) -> bytes:
    """Period and value with a decimal point, and no header or blank line to trip an analysis program."""
    (state,) = series.by_state
    lines = (
        f"{period:.{PERIOD_DECIMALS}f} {value:.{VALUE_DECIMALS}f}\r\n"
        for period, value in series.points(state)
    )
    return "".join(lines).encode("ascii")


def plot(series: Series, glossary: Glossary, all_states: Sequence[str]) -> bytes:
    title = glossary.term(series.component).title
    curves = [
        Curve(plain(s), series.points(s), spectra.state_pen(all_states.index(s))) for s in series.by_state
    ]
    highest = max(value for curve in curves for _, value in curve.points)
    x = Axis(plain(spectra.PERIOD(glossary.lang)), series.periods[-1])
    y = Axis(plain(f"{title} ({series.unit})"), spectra.HEADROOM * highest, 9)
    return chart(title, curves, x, y, glossary.lang, (640, 360)).encode()
