"""Projects that declare every number at all four limit states, as a calculation report does."""

from dataclasses import replace
from typing import Any

from tests import by_hand
from tests.review.reports import PRINTED, STATES, Report, sound_report

FAULTS = ("ag", "F0", "SS", "class", "subsoil", "site")


def full_report(seed: int) -> Report:
    """Its site is given in any of the usual ways, a sixth of them by the municipality alone."""
    return replace(
        sound_report(seed), states=STATES, names=PRINTED, decimals=3, truncates=False, has_spectrum=False
    )


def faulty(report: Report, fault: str) -> dict[str, Any]:
    """A parameter a tenth too low, or the numbers of another class, category or site."""

    def parameters(state: str) -> dict[str, float]:
        table = sound_report(-1).table if fault == "site" else report.table
        use_class = ("III" if report.use_class == "II" else "II") if fault == "class" else None
        subsoil = ("A" if report.subsoil == "B" else "B") if fault == "subsoil" else None
        hazard = by_hand.hazard(table, report.return_period(state, use_class))
        return report.parameters(state, hazard, {fault: 0.9}, subsoil)

    return report.project(parameters)
