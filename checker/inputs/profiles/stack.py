"""The layers of one survey as they pile up, and whether the next row only sums them up."""

import math
import re
from dataclasses import dataclass, field
from typing import Literal

from checker.inputs.profiles.columns import LENGTHS, MEASURES
from checker.inputs.profiles.entries import GROUND, ROUNDING_M, Entry
from checker.inputs.tables.cells import is_wording
from checker.inputs.tables.remarks import label_of, names_a_summary, rounds_to, sum_and_mean
from checker.model.bedrock import bedrock_velocity, depth_limit

_MEAN = re.compile(r"(?:medi[aeio]|valor[ei]|mean|average)\b")
_STATISTIC = re.compile(
    r"(?:valore )?(?:min|max|minim(?:o|um)|massimo|maximum|mediana?|moda|varianza|variance|scarto.*"
    r"|dev\w*[. ]*st\w*|st\w*[. ]*dev\w*)\W*"
)

Kind = Literal["layer", "summary", "doubtful"]


@dataclass
class Stack:
    name: str = ""
    entries: list[Entry] = field(default_factory=list)
    tops: list[float] = field(default_factory=list)
    reached: float = 0.0
    """The deepest level stated so far."""
    closed: bool = False
    """Whether the last layer is a half-space."""
    _depth_is: str = "bottom"
    _has_gaps: bool = False

    def add(self, entry: Entry) -> None:
        values = entry.values
        if "depth" in values:
            if not self.entries and values["depth"] == 0:
                self._depth_is = "top"
            side = {"top": "bottom", "bottom": "top"}[self._depth_is] if self._depth_is in values else None
            values.setdefault(side or self._depth_is, values.pop("depth"))
            entry.open_ends = {side or self._depth_is if end == "depth" else end for end in entry.open_ends}
        top = values.get("top", self.reached)
        # A bound that says nothing of where the layer ends, or that lies below what counts, is a half-space.
        for role, base in (("thickness_m", top), ("bottom", 0.0)):
            if role in entry.open_ends and not top + ROUNDING_M < base + values[role] < depth_limit():
                values[role] = math.inf
        bottom = values.get("bottom", top + (values.get("thickness_m") or math.inf))
        self.closed = bottom == math.inf
        self.reached = top if self.closed else bottom
        self._has_gaps |= bool(self.entries) and entry.row.after_gap
        self.tops.append(top)
        self.entries.append(entry)

    def counts_on(self, entry: Entry) -> bool:
        last = self.entries[-1].ordinal if self.entries else None
        return last is not None and entry.ordinal == last + 1

    def sets_apart(self, entry: Entry) -> bool:
        return entry.row.after_gap and not self._has_gaps

    def starts_over(self, entry: Entry) -> bool:
        """Whether Vs falls back to about that of the surface."""
        first, last, this = (
            each.values.get("vs_m_s", 0) for each in (self.entries[0], self.entries[-1], entry)
        )
        return 0 < this < min(1.25 * first, 0.75 * last)

    def rock_depth(self) -> float | None:
        layers = zip(self.tops, self.entries, strict=True)
        return next(
            (top for top, entry in layers if entry.values.get("vs_m_s", 0) >= bedrock_velocity()), None
        )

    def kind_of(self, entry: Entry) -> Kind:
        """By its figures and by how it fits the rows above; a label alone is not trusted."""
        measures = {role: value for role, value in entry.values.items() if role in MEASURES}
        lengths = [value for role, value in entry.values.items() if role in LENGTHS]
        if entry.row.is_total or (self.entries and any(map(_STATISTIC.fullmatch, entry.labels))):
            return "summary"
        if any(map(names_a_summary, entry.labels)):
            return self._kind_if_called_summary(entry, measures, lengths)
        label = " ".join(entry.labels)
        if not self.entries or entry.open_ends or self._is_numbered(entry):
            return "layer"
        if entry.faults:
            # In a table with no column for labels, a summary's stands among the lengths.
            is_labelled = len(entry.faults) == 1 and label and measures and not lengths
            return "summary" if is_labelled and self._are_means(measures, False) else "layer"
        if GROUND.search(label) and not _MEAN.match(label):
            return "doubtful" if self._sums_up_exactly(measures, lengths) else "layer"
        misfit = self._is_misfit(entry)
        is_stiffer = any(value > self._most(role) for role, value in measures.items())
        if not (self._are_totals(lengths) or (misfit and self._is_mean_thickness(lengths))):
            return "doubtful" if self._has_words_for_a_number(entry) and not is_stiffer else "layer"
        if kind := self._kind_by_figures(measures, lengths, misfit, bool(label)):
            return kind
        # Neither its figures nor its label say what it is. Only a row unlike the others is doubted.
        if label and not lengths:
            return "layer" if is_stiffer and (not misfit or GROUND.search(label)) else "doubtful"
        return "doubtful" if misfit and not is_stiffer else "layer"

    def _kind_if_called_summary(self, entry: Entry, measures: dict[str, float], lengths: list[float]) -> Kind:
        # "media" also describes a soil, and a total may be out of date.
        may_describe = "media" in entry.labels and not (self.entries and self._is_misfit(entry))
        if self._is_numbered(entry) and "media" in entry.labels:
            return "layer"
        if not measures or (self._are_totals(lengths) and not may_describe):
            return "summary"
        if self._are_totals(lengths) or self._is_mean_thickness(lengths):
            return "summary" if self._are_means(measures, True) else "doubtful"
        return "doubtful"

    def _kind_by_figures(
        self, measures: dict[str, float], lengths: list[float], misfit: bool, labelled: bool
    ) -> Kind | None:
        if len(self.entries) < 2:
            return None
        if not misfit and all(self.entries[-1].values.get(role) == value for role, value in measures.items()):
            return "layer" if measures or not lengths else "summary"
        # Round velocities often agree by chance: 200, 400, 300, or 200, 300, 500.
        if self._are_means(measures, False):
            is_round = bool(measures) and all(value % 10 == 0 for value in measures.values())
            return "doubtful" if is_round and not (misfit or labelled) else "summary"
        if lengths and (misfit or len(self.entries) > 2) and self._are_means(measures, True):
            return "summary"
        return None

    def _sums_up_exactly(self, measures: dict[str, float], lengths: list[float]) -> bool:
        """Beyond chance: the whole thickness, and a mean that is no round figure."""
        is_round = all(value % 10 == 0 for value in measures.values())
        is_whole = len(self.entries) > 1 and lengths == [self.reached]
        return is_whole and not is_round and self._are_means(measures, False)

    def _has_words_for_a_number(self, entry: Entry) -> bool:
        first, last = min(entry.row.written()), self.entries[-1]
        is_labelled = is_wording(entry.row.at(first)) and not is_wording(last.row.at(first))
        return is_labelled and last.ordinal is not None and math.inf not in entry.values.values()

    def _is_numbered(self, entry: Entry) -> bool:
        """As the next layer, or as the first of another survey."""
        first = self.entries[0].ordinal if self.entries else entry.ordinal
        return self.counts_on(entry) or (entry.ordinal is not None and entry.ordinal == first)

    def _is_misfit(self, entry: Entry) -> bool:
        last, first = self.entries[-1], min(entry.row.written())
        unnumbered = last.ordinal is not None
        labelled_alike = is_wording(entry.row.at(first)) == is_wording(last.row.at(first))
        lacks_label = first > min(last.row.written()) and bool(label_of(last.row))
        return unnumbered or lacks_label or not labelled_alike or self.sets_apart(entry)

    def _are_totals(self, lengths: list[float]) -> bool:
        totals = [self.reached, depth_limit(), self.rock_depth() or 0.0]
        spans = any(lengths) or not lengths  # a thickness of 0 alone is a half-space
        return spans and all(any(abs(n - total) <= ROUNDING_M for total in (0, *totals)) for n in lengths)

    def _is_mean_thickness(self, lengths: list[float]) -> bool:
        count = len(self.entries) - self.closed
        return len(lengths) == 1 and count > 0 and rounds_to(lengths[0], [self.reached / count])

    def _are_means(self, measures: dict[str, float], or_sums: bool) -> bool:
        return all(rounds_to(value, self._means(role, or_sums)) for role, value in measures.items())

    def _means(self, role: str, or_sum: bool) -> list[float]:
        """Plain, weighted and harmonic; over all the layers, down to 30 m and down to bedrock."""
        bottoms = [*self.tops[1:], math.inf if self.closed else self.reached]
        layers = [
            (top, bottom, entry.values[role])
            for top, bottom, entry in zip(self.tops, bottoms, self.entries, strict=True)
            if entry.values.get(role, 0) > 0
        ]
        means = sum_and_mean([value for _, _, value in layers])[0 if or_sum else 1 :]
        for depth in (self.reached, depth_limit(), self.rock_depth() or 0.0):
            parts = [
                (min(bottom, depth) - top, value) for top, bottom, value in layers if top < min(bottom, depth)
            ]
            total, time = sum(part for part, _ in parts), sum(part / value for part, value in parts)
            if time > 0:
                means += [total / time, sum(part * value for part, value in parts) / total]
        return means

    def _most(self, role: str) -> float:
        return max(entry.values.get(role, 0) for entry in self.entries)
