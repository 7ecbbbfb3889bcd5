"""How often sound reports are failed, and planted errors missed.

python -m tools.review_rates [COUNT]
"""

import sys
from collections import Counter

import checker
from tests.review.reports import sound_report, with_planted_error, with_usual_mistake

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


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 2000)
