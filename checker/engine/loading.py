"""Reads rule files into a rulebook."""

import hashlib
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from checker.engine.rulebook import Rulebook, RuleFile
from checker.engine.syntax import Function
from checker.support.errors import refusal
from checker.support.shipped import SHIPPED
from checker.support.strict_yaml import parse_yaml

FOLDERS = ("rules", "regions")
CASES = "cases"
"""Folders of this name hold test cases, which are no part of the law."""


def shipped_texts(cases: bool = False, root: Path = SHIPPED) -> dict[str, str]:
    """The text of each shipped rule file, or each file of cases, by its path."""
    paths = (path for folder in FOLDERS for path in (root / folder).rglob("*.yaml"))
    wanted = (path for path in paths if (path.parent.name == CASES) == cases)
    return dict(sorted((path.relative_to(root).as_posix(), path.read_text("utf-8")) for path in wanted))


def parse_rule_file(name: str, text: str) -> RuleFile:
    content, lines = parse_yaml(text, name)
    if not isinstance(content, dict):
        raise refusal(
            "is not a rule file: it must hold sections such as `values:` or `lists:`.",
            "non è un file di regole: deve contenere sezioni come `values:` o `lists:`.",
            file=name,
        )
    return RuleFile(name, content, lines)


def load_rulebook(functions: Mapping[str, Function], user_rules: Mapping[str, str] | None = None) -> Rulebook:
    """The shipped rules, with the user's added and everything validated if there are any.

    A user's file takes the place of the shipped file that has the same path, with or without the
    leading `rules/` or `regions/`.
    """
    user_rules = dict(sorted((user_rules or {}).items()))
    shipped = shipped_texts()
    own = {name: text for name, text in user_rules.items() if CASES not in name.split("/")[:-1]}
    replacing = {known: name for known in shipped for name in (known, known.partition("/")[2]) if name in own}
    texts = {replacing.get(name, name): text for name, text in shipped.items()} | own
    digest = hashlib.sha256("\0".join(part for item in texts.items() for part in item).encode()).hexdigest()
    if own:
        from checker.engine.validation import validated_rulebook

        return validated_rulebook(texts, functions, digest, own)

    by_region: dict[str, dict[str, str]] = {}
    for name, text in texts.items():
        folder, region = name.split("/")[:2]
        by_region.setdefault(region if folder == "regions" else "", {})[name] = text
    readers: dict[str, Callable[[], list[RuleFile]]] = {
        region: partial(_parse_all, group) for region, group in by_region.items()
    }
    return Rulebook(readers.pop("")(), readers, functions, digest, {})


def _parse_all(texts: Mapping[str, str]) -> list[RuleFile]:
    return [parse_rule_file(name, text) for name, text in texts.items()]
