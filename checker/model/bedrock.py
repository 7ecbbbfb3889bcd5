"""What ">800" and "oltre 30 m" refer to, for those who read a value before any rule is run."""

from functools import cache

from checker.support.shipped import SHIPPED


def bedrock_velocity() -> float:
    return _shipped_values()["bedrock_velocity"]


def depth_limit() -> float:
    return _shipped_values()["depth_limit"]


@cache
def _shipped_values() -> dict[str, float]:
    from checker.support.strict_yaml import parse_yaml

    rules, _ = parse_yaml((SHIPPED / "rules" / "survey.yaml").read_text("utf-8"), "survey.yaml")
    return {
        rule["gives"]: rule["value"] for rule in rules["values"] if isinstance(rule.get("value"), int | float)
    }
