"""The hazard grid, as functions for the rules."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.engine.expressions.names import Function
from checker.seismic import datum, grid
from checker.support.errors import InputError, refusal
from checker.support.json_types import JsonObject

PARAMETERS = ("ag", "F0", "Tc_star")

Position = Sequence[float]
"""Latitude, then longitude."""
Nodes = list[JsonObject]


@dataclass
class HazardTable:
    rows: list[list[float]]

    def at(self, return_period: float, parameter: str, logarithmic: bool = True) -> float:
        return grid.parameter_at(self.rows, PARAMETERS.index(parameter), return_period, logarithmic)

    def to_json(self) -> list[dict[str, float]]:
        return [{"TR": period, "ag": ag, "F0": f0, "Tc_star": tc} for period, ag, f0, tc in self.rows]


def off_the_grid(lat: float, lon: float, field: str = "site") -> InputError:
    if grid.cell_nodes(lon, lat, "inverse_distance"):
        en, it = "Latitude and longitude look swapped.", "Latitudine e longitudine sembrano scambiate."
    else:
        en, it = "Check the coordinates.", "Controllare le coordinate."
    return refusal(
        f"latitude {lat:g}, longitude {lon:g} is outside Italy's hazard grid and on no tabulated island. {en}",
        f"latitudine {lat:g}, longitudine {lon:g}: fuori dal reticolo di pericolosità italiano e dalle isole tabellate. {it}",
        field=field,
    )


def _listed(nodes: Sequence[grid.Node]) -> Nodes:
    return [node._asdict() for node in nodes]


def _cell_nodes(position: Position, method: str) -> Nodes:
    lat, lon = position
    if nodes := grid.cell_nodes(lat, lon, method):
        return _listed(nodes)
    raise off_the_grid(lat, lon)


def _neighbour_cells(position: Position, method: str, margin: float) -> list[Nodes]:
    lat, lon = position
    return [_listed(nodes) for nodes in grid.neighbour_cells(lat, lon, margin, method)]


def _precision_of(position: Position) -> float:
    """Half a unit of the last digit written, between 50 m and the 10 m to which the nodes are printed."""
    return 0.0005 if all(round(degrees, 3) == degrees for degrees in position) else 0.0001


def _in_tenths_of_g(rows: list[list[float]]) -> HazardTable:
    return HazardTable([[period, round(ag / 10, 12), f0, tc] for period, ag, f0, tc in rows])


FUNCTIONS = {
    "latitude": Function(lambda position: position[0], "list", "number"),
    "longitude": Function(lambda position: position[1], "list", "number"),
    "wgs84_to_ed50": Function(lambda p: list(datum.wgs84_to_ed50(*map(float, p))), "list", "list"),
    "ed50_to_wgs84": Function(lambda p: list(datum.ed50_to_wgs84(*map(float, p))), "list", "list"),
    "precision_of": Function(_precision_of, "list", "number"),
    "cell_nodes": Function(_cell_nodes, "list text", "list"),
    "neighbour_cells": Function(_neighbour_cells, "list text number", "list"),
    "nearest_nodes": Function(
        lambda p, count: _listed(grid.nearest_nodes(p[0], p[1], count)), "list number", "list"
    ),
    "weighted_table": Function(
        lambda ns: HazardTable(grid.weighted_table([grid.Node(**n) for n in ns])), "list", "object"
    ),
    "table_in_tenths_of_g": Function(_in_tenths_of_g, "list", "object"),
    "at_return_period": Function(HazardTable.at, "object number text", "number"),
    "linearly_at_return_period": Function(
        lambda t, tr, name: t.at(tr, name, False), "object number text", "number"
    ),
}
