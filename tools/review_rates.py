"""How often sound reports are failed, and planted errors missed.

python -m tools.review_rates [COUNT]
"""

import math
import sys
from collections import Counter

import checker
from tests import by_hand
from tests.review.reports import PRINTED, STATES, sound_report, with_planted_error, with_usual_mistake

MISTAKES = (
    *("metres_per_second_squared", "table_divided_by_gravity", "linear_in_return_period", "nearest_node"),
    *("four_nearest_nodes", "another_class", "another_limit_state", "another_subsoil", "another_site"),
)


def on_numbers(project):
    return [f for f in checker.check(project).findings if f["subject"].startswith("declared.limit_states")]


def kind_of_site(project):
    site = project["site"]
    if "lat" not in site:
        return "municipality"
    return "coarse" if all(round(site[key], 3) == site[key] for key in ("lat", "lon")) else "precise"


def worst(findings):
    statuses = {finding["status"] for finding in findings}
    return next(status for status in ("fail", "unknown", "warning", "pass") if status in statuses)


def traced(seed, states):
    """How far from its true place a hazard printed to three decimals is traced, in km; None if it is not."""
    report = sound_report(seed)
    hazards = {state: by_hand.hazard(report.table, by_hand.return_period(50, state)) for state in states}
    declared = {
        state: dict(zip(PRINTED, (f"{x:.3f}" for x in row), strict=False)) for state, row in hazards.items()
    }
    for finding in on_numbers({"work": {"uses": ["dwelling"]}, "declared": {"limit_states": declared}}):
        if site := finding.get("matching_site"):
            east = (site["lon"] - report.lon) * math.cos(math.radians(report.lat))
            return 111.2 * math.hypot(site["lat"] - report.lat, east)
    return None


def main(count):
    sound, planted = Counter(), Counter()
    for seed in range(count):
        findings = on_numbers(sound_report(seed).project())
        sound[worst(findings)] += 1
        sound["with a likely cause"] += any("likely_cause" in finding for finding in findings)
        if project := with_planted_error(seed):
            planted[kind_of_site(project), worst(on_numbers(project))] += 1
    print("Sound:", dict(sound))
    print("Planted errors:", dict(sorted(planted.items())))
    for mistake in MISTAKES:
        outcomes = Counter()
        for project in filter(None, (with_usual_mistake(seed, mistake) for seed in range(count // 10))):
            findings = on_numbers(project)
            named = any(mistake in finding.get("mistakes", ()) for finding in findings)
            outcomes[
                kind_of_site(project), "named" if named else "caught" if worst(findings) != "pass" else "pass"
            ] += 1
        print(f"{mistake}:", dict(sorted(outcomes.items())))
    for states in (STATES, ["SLD", "SLV"], ["SLV"]):
        found = [km for seed in range(count // 20) if (km := traced(seed, states)) is not None]
        near = sum(km < 5 for km in found)
        print(
            f"Traced from {states}: {len(found)} of {count // 20}, {near} within 5 km, the worst {max(found):.1f}"
        )


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 2000)
