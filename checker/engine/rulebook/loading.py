"""Reads rule files into a rulebook."""

import hashlib
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from checker.engine.expressions.names import Function
from checker.engine.rulebook.book import Rulebook
from checker.engine.rulebook.files import RuleFile
from checker.engine.rulebook.parsed import parsed_files
from checker.support.shipped import SHIPPED

FOLDERS = ("rules", "regions")
CASES = "cases"
"""Folders of this name hold test cases, which are no part of the law."""
_TERMS = "rules/vocabulary/terms/"


def shipped_texts(cases: bool = False, root: Path = SHIPPED) -> dict[str, str]:
    """The text of each shipped rule file, or each file of cases, by its path."""
    paths = (path for folder in FOLDERS for path in (root / folder).rglob("*.yaml"))
    wanted = (path for path in paths if (path.parent.name == CASES) == cases)
    return dict(sorted((path.relative_to(root).as_posix(), path.read_text("utf-8")) for path in wanted))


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
        from checker.engine.rulebook.replacing import with_replacements
        from checker.engine.rulebook.validation import sound_rulebook, well_formed_files

        # The shipped files are taken to fit the schema: the project's own tests see to that.
        added = {file.name: file for file in well_formed_files(own)}
        copies = {known: added[name] for known, name in replacing.items()}
        files = with_replacements(parsed_files("all", shipped), copies)
        files += (file for name, file in added.items() if name not in replacing.values())
        return sound_rulebook(Rulebook(files, {}, functions, digest, own))

    by_region: dict[str, dict[str, str]] = {}
    for name, text in texts.items():
        folder, region = name.split("/")[:2]
        group = region if folder == "regions" else "terms" if name.startswith(_TERMS) else "national"
        by_region.setdefault(group, {})[name] = text
    readers: dict[str, Callable[[], list[RuleFile]]] = {
        region: partial(parsed_files, region, group) for region, group in by_region.items()
    }
    national, terms = readers.pop("national"), readers.pop("terms")
    return Rulebook(national(), readers, functions, digest, {}, terms)
