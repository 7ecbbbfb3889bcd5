"""The lawful ways of computing a site's hazard, and what each gives across the site."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.engine.evaluation.run import Run
from checker.engine.expressions.truth import Datum, is_known
from checker.model.rules.review import Alternative
from checker.review.declared.digits import Span
from checker.review.declared.variations import value_in
from checker.review.site.area import Area, area_of
from checker.review.site.search import PARAMETERS
from checker.seismic import grid
from checker.seismic.trigonometry import Array
from checker.support.errors import InputError

# The values of the rules that tie a run to the grid.
POSITION = "position"
GRID_POSITION = "grid_position"
INTERPOLATION = "interpolation"
TABLE = "hazard_table"
RETURN_PERIOD = "TR"

UNCHANGED = Span(1.0, 1.0)


class Placing(NamedTuple):
    """A lawful way of computing the hazard, at the stated point or another of the site's."""

    run: Run
    changed: dict[str, Datum]
    """The option taken for each alternative that is not the project's own, by the value that it varies."""
    point: tuple[float, float] | None = None

    def at(self, lat: float, lon: float) -> "Placing":
        return Placing(self.run.supposing({POSITION: [lat, lon]}), self.changed, (lat, lon))


class Placings:
    """A variant is known by its index in `variants`, and a point by its index in `area`."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self.own = Placing(run, {})
        self.on_grid = is_known(value_in(run, GRID_POSITION)) and is_known(value_in(run, INTERPOLATION))
        self._tables: dict[tuple[int, str | None], Array] = {}
        self._sites: dict[tuple[float, ...], grid.Sites] = {}
        self._ranges: dict[tuple[str, str | None], Span] = {}
        self._moved: dict[tuple[int, int], Run] = {}

    @cached_property
    def variants(self) -> list[Placing]:
        """Every combination of the lawful alternatives, the project's own first."""
        variants = [self.own]
        for spec in (rule.spec for rule in self._run.law.rules(Alternative)):
            if spec.applies is None or self._run.root.evaluate(spec.applies) is True:
                variants += [each for variant in variants for each in _alternatives_to(variant, spec)]
        return variants

    @cached_property
    def area(self) -> Area:
        return area_of(self._run)

    def range(self, name: str, key: str | None) -> Span:
        """Of a parameter over the area and the variants, as factors on the project's own value."""
        if not self.on_grid:
            return UNCHANGED
        if (name, key) not in self._ranges:
            columns = [
                self.table(index, key)[:, PARAMETERS.index(name)] for index in range(len(self.variants))
            ]
            factors = np.concatenate(columns) / columns[0][-1]
            self._ranges[name, key] = Span(float(np.fmin.reduce(factors)), float(np.fmax.reduce(factors)))
        return self._ranges[name, key]

    def sites(self, index: int) -> grid.Sites:
        """Each point of the area, and lastly the stated point, in a variant's datum."""
        run, area = self.variants[index].run, self.area
        (north, east), (lat, lon) = shift_to_grid(run), value_in(run, GRID_POSITION)
        if (place := (north, east, lat, lon)) not in self._sites:
            self._sites[place] = grid.Sites(np.append(area.lat + north, lat), np.append(area.lon + east, lon))
        return self._sites[place]

    def table(self, index: int, key: str | None) -> Array:
        """The hazard of one limit state at each of a variant's `sites`."""
        if (index, key) not in self._tables:
            run = self.variants[index].run
            keys = [frame.key for frame in run.each(run.law.values[RETURN_PERIOD].scope)]
            periods = [value_in(run, RETURN_PERIOD, each) for each in keys]
            values = self.sites(index).hazard(periods, value_in(run, INTERPOLATION))
            self._tables |= {(index, each): values[:, at] for at, each in enumerate(keys)}
        return self._tables[index, key]

    @cached_property
    def is_tabulated(self) -> bool:
        """Whether the run's hazard is the grid's: a rule case may impose another."""
        frame = self._run.each(self._run.law.values[RETURN_PERIOD].scope)[-1]
        if not is_known(frame.get(RETURN_PERIOD)):
            return False
        return bool(np.allclose([frame.get(name) for name in PARAMETERS], self.table(0, frame.key)[-1]))

    def at_point(self, index: int, point: int) -> Run:
        if (index, point) not in self._moved:
            lat, lon = float(self.area.lat[point]), float(self.area.lon[point])
            self._moved[index, point] = self.variants[index].at(lat, lon).run
        return self._moved[index, point]


def _alternatives_to(variant: Placing, spec: Alternative) -> Iterator[Placing]:
    try:
        options, current = variant.run.root.evaluate(spec.options), variant.run.root.get(spec.varies)
    except InputError:
        return
    for option in options if is_known(options) else ():
        if option != current:
            run = variant.run.supposing({spec.varies: option})
            if is_known(value_in(run, TABLE)):
                yield Placing(run, {**variant.changed, spec.varies: option})


def shift_to_grid(run: Run) -> tuple[float, float]:
    """From the project's coordinates to ED50. It changes by under a metre across a municipality."""
    (lat, lon), (grid_lat, grid_lon) = value_in(run, POSITION), value_in(run, GRID_POSITION)
    return grid_lat - lat, grid_lon - lon
