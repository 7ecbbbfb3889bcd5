"""Holds the verdict and figures that pages show against a result, knowing only the conventions of their layout."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import cycle, takewhile
from typing import TYPE_CHECKING

from checker.model.paths import value_at
from checker.services.verification.differences import Difference
from checker.services.verification.pages import conventions
from checker.services.verification.pages.printed import (
    Printed,
    fits,
    has_unit,
    in_order,
    is_figure,
    is_value,
    leaves,
    letters,
    precise_numbers,
)
from checker.services.verification.pages.report import PageCheck, Row, Visible
from checker.support.json_types import Json, JsonMapping

if TYPE_CHECKING:
    from checker.model.result import Finding

_VERDICTS = {word: key for key, words in conventions.VERDICTS.items() for word in words}
_STATUSES = {word: key for key, words in conventions.STATUSES.items() for word in words}
_TITLES = {title: name for name, titles in conventions.TITLES.items() for title in titles}
_SYMBOLS = conventions.GENERAL_SYMBOLS | conventions.STATE_SYMBOLS
_HEAD = re.compile(r"[^\s:=(]*")
_ORDINATE = re.compile(r"\d+[.,]\d{3}")
_FEWEST_ORDINATES, _LONGEST_FULL_CURVE, _LONGEST_UNBROKEN_MESSAGE = 6, 45, 600


def check_figures(visible: Visible, result: JsonMapping, shown: JsonMapping | None) -> PageCheck:
    """`shown` is the result under its explanation. If that cannot be had, only verdict and findings are read."""
    check = PageCheck(is_complete=shown is not None)
    _check_verdict(visible.rows, result, check)
    _check_messages(visible, result, check)
    if shown is not None:
        try:
            reader = _Reader(result, shown)
            check.differences += [found for row in visible.rows for found in reader.differences(row)]
            check.unfamiliar += reader.absent()
        except (AttributeError, TypeError, ValueError):  # An edited result may hold anything.
            check.is_complete = False
    return check


def _check_verdict(rows: Sequence[Row], result: JsonMapping, check: PageCheck) -> None:
    keys = [
        result["verdict"],
        *([result.get("reviewed_verdict")] if result["project"].get("decisions") else []),
    ]
    if value_at(result, "coverage.compared") == 0:
        keys = ["computed" if key == "compliant" else key for key in keys]
    language = result["language"] == "it"
    right = [conventions.VERDICTS.get(str(key), ("?", "?"))[language] for key in keys]
    found = [(row.place, cell) for row in rows if row.is_front for cell in row.cells if cell in _VERDICTS]
    name = result["project"].get("name"), result["project"].get("filing")
    # The project's name and references stand above the verdict, and may be any words.
    while len(found) > len(right) and found[0][1] in str(name):
        found.pop(0)
    if [word for _, word in found] != right:
        place, words = found[0][0] if found else "pages.1", " | ".join(word for _, word in found)
        wrong = check.differences if found else check.unfamiliar
        wrong.append(Difference(place, words or None, " | ".join(right), "result"))


def _check_messages(visible: Visible, result: JsonMapping, check: PageCheck) -> None:
    """Whatever does not pass is printed in full, and so is the reason for each decision."""
    text = letters(visible.text)
    leading = [f for f in result["findings"] if f["status"] != "pass" and "consequence_of" not in f]
    for message in (value_at(f, key) for f in leading for key in ("message", "decision.reason")):
        if (
            isinstance(message, str)
            and len(message) <= _LONGEST_UNBROKEN_MESSAGE
            and letters(message) not in text
        ):
            check.unfamiliar.append(Difference("pages", None, message, "result"))


class _Reader:
    def __init__(self, result: JsonMapping, shown: JsonMapping) -> None:
        self._result, self._shown = result, shown
        self._states = list(shown["limit_states"])
        # A user's rules may give a value another symbol, title or number of decimals.
        self._is_standard = "user_rules" not in result["provenance"]
        self._names = {name for key, name in leaves(result["project"]) if key == "name"}
        self._all = Printed([_with_plateaus_only(result), _with_plateaus_only(shown)], result["language"])
        self._stated = Printed(result["project"], result["language"])
        self._columns = _ordinate_columns(shown)
        self._read: set[str] = set()
        self._ordinate_rows = 0

    def absent(self) -> Iterator[Difference]:
        """What page one always shows, and did not."""
        paths = [f"values.{name}" for name in conventions.ON_PAGE_ONE]
        paths += [f"limit_states.{state}.ag" for state in self._states]
        for path in paths if self._is_standard else ():
            if path not in self._read and (value := value_at(self._shown, path)) is not None:
                yield Difference("pages.1", None, f"{path} = {value}", "result")

    def differences(self, row: Row) -> Iterator[Difference]:
        cells = row.cells
        if len(cells) >= _FEWEST_ORDINATES and all(map(_ORDINATE.fullmatch, cells)):
            yield from self._ordinates(row)
            return
        if cells[0] in _STATUSES and len(cells) > 1:
            labelled = self._finding(row)
        elif cells[-1] in conventions.STATED:
            unstated = [cell for cell in cells[1:-1] if is_figure(cell) and not self._stated.holds(cell)]
            labelled = (_wrong(row, f"{cells[0]} {cell}", None) for cell in unstated)
        elif row.is_front and cells[0] in self._states and any(map(is_figure, cells)):
            members = [conventions.STATE_SYMBOLS[symbol] for symbol in conventions.STATE_ROW]
            paths = [(f"limit_states.{cells[0]}.{name}", decimals) for name, decimals in members]
            labelled = self._against(row, cells[0], cells[1:], paths)
        else:
            labelled = (found for index in range(len(cells) - 1) for found in self._labelled(row, index))
        yield from list(labelled) or (
            _wrong(row, cell, None)
            for index, cell in enumerate(cells)
            for figure in (
                [cell] if index > 1 and has_unit(cell) else precise_numbers(cell, self._result["language"])
            )
            if not self._all.holds(figure)
        )

    def _labelled(self, row: Row, index: int) -> Iterator[Difference]:
        label = row.cells[index]
        following = [cell.strip(conventions.MARKS) for cell in row.cells[index + 1 :]]
        following = following[following[0] in conventions.UNITS :]
        if label in self._names or not following:
            return
        general = _TITLES.get(label) or conventions.GENERAL_SYMBOLS.get(label, ("",))[0]
        if general and not row.is_front and len(following) == 2 and all(map(is_value, following)):
            yield from self._pair(row, f"declared.{general}", following, (f"values.{general}", 0))
            return
        if label in _TITLES and is_value(following[0]):
            yield from self._against(row, label, following[:1], [(f"values.{general}", 0)])
        symbol = _HEAD.findall(label)[0]
        figures = list(takewhile(lambda cell: is_figure(cell) or cell == "–", following))
        is_formula = label[len(symbol) :].lstrip().startswith((":", "="))
        name, decimals = _SYMBOLS.get(symbol, ("", 0))
        if not name or not figures:
            return
        is_general = symbol in conventions.GENERAL_SYMBOLS
        paths = [f"values.{name}"] if is_general else [f"limit_states.{s}.{name}" for s in self._states]
        table = self._shown["hazard"].get("table") or ()
        if row.is_front and is_general and label == symbol:
            yield from self._against(row, label, figures[:1], [(paths[0], decimals)])
        elif len(figures) == 1 and index == 1 and len(row.cells) <= 4 and (is_formula or label == symbol):
            values = [value_at(self._shown, path) for path in paths]
            if not any(fits(figures[0], value) for value in values + self._namesakes(name)):
                yield _wrong(row, f"{symbol} {figures[0]}", _rounded(values))
        elif len(figures) == 2 * len(self._states) and label == symbol:
            for at, (state, path) in enumerate(zip(self._states, cycle(paths), strict=False)):
                subject = f"declared.limit_states.{state}.{name}"
                yield from self._pair(row, subject, figures[2 * at : 2 * at + 2], (path, decimals))
        elif is_general or is_formula:
            return
        elif len(figures) == len(table) and index == 0:
            in_table = [(f"hazard.table.{n}.{name}", decimals) for n in range(len(table))]
            yield from self._against(row, symbol, figures, in_table)
        elif len(figures) > 1 and label == symbol:
            yield from self._against(row, symbol, figures, [(path, decimals) for path in paths])

    def _pair(
        self, row: Row, subject: str, cells: Sequence[str], value: tuple[str, int]
    ) -> Iterator[Difference]:
        """A declared figure, and the required one: the result's value, or what its finding expected."""
        yield from self._against(row, subject, cells[:1], [(f"project.{subject}", 0)])
        judged = (
            f["expected"] for f in self._result["findings"] if f["subject"] == subject and "expected" in f
        )
        if not any(fits(cells[1], expected, value[1]) for expected in judged):
            yield from self._against(row, subject, cells[1:], [value])

    def _value(self, path: str) -> Json:
        """A declared value that the project does not state may have been inferred."""
        inferred = (
            f for f in self._result["findings"] if f.get("inferred") and f"project.{f['subject']}" == path
        )
        value = value_at(self._shown, path)
        return next((f.get("declared") for f in inferred), None) if value is None else value

    def _namesakes(self, name: str) -> list[Json]:
        """The values that may share a symbol, such as a survey's velocity and the site's."""
        return [
            step.get("result")
            for step in self._shown["trace"]
            if not step["value"].startswith(("values.", "limit_states."))
            and (not self._is_standard or f"_{name}_" in f"_{step['value']}_".replace(".", "_"))
        ]

    def _against(
        self, row: Row, label: str, cells: Sequence[str], paths: Sequence[tuple[str, int]]
    ) -> Iterator[Difference]:
        if row.is_front:
            self._read.update(path for path, _ in paths)
        values = [self._value(path) for path, _ in paths]
        if len(cells) != len(paths):
            yield _wrong(row, " ".join([label, *cells]), _rounded(values))
            return
        for cell, value, (path, decimals) in zip(cells, values, paths, strict=True):
            if not fits(cell, value, decimals if self._is_standard else 0):
                yield Difference(f"{row.place} ({path})", cell, value, "result")

    def _finding(self, row: Row) -> Iterator[Difference]:
        status, start = _STATUSES[row.cells[0]], letters(row.cells[1])
        titled = [
            finding
            for finding in self._result["findings"]
            for title in _labels(finding)
            if (whole := title + letters(str(finding.get("message")))).startswith(start)
            or start.startswith(whole if row.is_front else title)
        ]
        alike = [f for f in titled if status == ("consequence" if "consequence_of" in f else f["status"])]
        cells = [cell for cell in row.cells[2:4] if is_value(cell) and cell != "–"]
        pairs = [[f[key] for key in ("declared", "expected") if f.get(key) is not None] for f in alike]
        if not alike:
            yield _wrong(row, " ".join(row.cells[:2]), titled[0]["status"] if titled else None)
        elif not any(in_order(cells, pair) for pair in pairs):
            yield _wrong(row, " ".join([row.cells[1][:60], *cells]), _rounded(pairs[0]))

    def _ordinates(self, row: Row) -> Iterator[Difference]:
        """Row n holds point n of each curve, though a long curve is listed only in part."""
        number, self._ordinate_rows = self._ordinate_rows, self._ordinate_rows + 1
        remaining = (
            column if len(column) > _LONGEST_FULL_CURVE else column[number : number + 1]
            for column in self._columns
        )
        for cell in row.cells:
            if not any(fits(cell, value) for values in remaining for value in values):
                yield _wrong(row, f"{cell} ({' '.join(row.cells)})", None)
                return


def _labels(finding: Finding) -> list[str]:
    stem, _, rest = str(finding.get("title")).partition(" (")
    name = finding["subject"].rpartition(".")[2]
    symbols = [symbol for symbol, (own, _) in _SYMBOLS.items() if own == name]
    return [letters(stem + symbol + rest) for symbol in ("", *symbols)]


def _ordinate_columns(shown: JsonMapping) -> list[Sequence[Json]]:
    """Each state's horizontal curves, then all the vertical ones, after the periods that they share."""
    spectra = [value_at(members, "spectra") or {} for members in shown["limit_states"].values()]
    columns: list[Sequence[Json]] = []
    for direction, group in (*(("horizontal", [own]) for own in spectra), ("vertical", spectra)):
        by_periods: dict[tuple[Json, ...], list[Sequence[Json]]] = {}
        for own in group:
            elastic, design = (own.get(f"{direction}_{kind}") for kind in ("elastic", "design"))
            for curve in filter(None, (elastic, design if design != elastic else None)):
                periods, ordinates = zip(*curve, strict=True)
                by_periods.setdefault(periods, [periods]).append(ordinates)
        columns += [column for shared in by_periods.values() for column in shared]
    return columns


def _wrong(row: Row, shown: str, right: object) -> Difference:
    return Difference(row.place, shown, right, "result")


def _rounded(values: Iterable[object]) -> str:
    return " ".join(f"{value:.4g}" if isinstance(value, float) else str(value) for value in values)


def _with_plateaus_only(data: object) -> Json:
    """With all their points, the computed curves would account for almost any number."""
    if isinstance(data, Mapping):
        return {key: value if key == "project" else _with_plateaus_only(value) for key, value in data.items()}
    if isinstance(data, list):
        is_curve = bool(data) and isinstance(data[0], list)
        return data[:2] if is_curve else [_with_plateaus_only(item) for item in data]
    return data
