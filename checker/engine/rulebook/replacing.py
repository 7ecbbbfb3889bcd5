"""Lets a user's copy of a shipped file, made with any release, take that file's place.

The copy wins wherever it speaks. What other rules may refer to, and the copy lacks because it is
older, is inherited: acts, facts, choices, scopes and values.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from checker.engine.rulebook.files import REVIEW_SECTIONS, RuleFile
from checker.support.json_types import JsonMapping

_NAMED = ("acts", "facts", "scopes")
_LISTED = ("values", "checks", *REVIEW_SECTIONS.values())
_INHERITED = (*_NAMED, "values")
_LATER_KEYS = ("named_by", "in_doubt", "shared_by", "at_most", "after", "presumed")

Identity = tuple[str | None, str, str]


def with_replacements(shipped: Iterable[RuleFile], copies: Mapping[str, RuleFile]) -> list[RuleFile]:
    """The shipped files, with `copies` (by the name of the file that each replaces) in their place."""
    shipped = list(shipped)
    taken = {identity for copy in copies.values() for identity in _identities(copy)}
    facts = {path: spec for file in shipped for path, spec in file.content.get("facts", {}).items()}
    files = []
    for file in shipped:
        if copy := copies.get(file.name):
            files.append(_with_later_choices(copy, facts))
            file = replace(
                file, content={k: v for k, v in file.content.items() if k in ("region", "topic", *_INHERITED)}
            )
            file = replace(file, name=f"{file.name} (inherited)")
        files.append(_without(file, taken))
    return files


def _identities(file: RuleFile) -> Iterable[Identity]:
    for section in _NAMED:
        yield from ((None, section, key) for key in file.content.get(section, ()))
    for section in _LISTED:
        yield from (_identity(file, section, rule) for rule in file.content.get(section, ()))


def _identity(file: RuleFile, section: str, rule: JsonMapping) -> Identity:
    return file.region, "checks" if section == "comparisons" else section, rule.get("gives") or rule["id"]


def _without(file: RuleFile, taken: set[Identity]) -> RuleFile:
    if taken.isdisjoint(_identities(file)):
        return file
    content = dict(file.content)
    for section in content.keys() & _NAMED:
        content[section] = {k: v for k, v in content[section].items() if (None, section, k) not in taken}
    for section in content.keys() & _LISTED:
        content[section] = [rule for rule in content[section] if _identity(file, section, rule) not in taken]
    return RuleFile(file.name, content, {})


def _with_later_choices(copy: RuleFile, shipped_facts: JsonMapping) -> RuleFile:
    """Adds the choices and groups that today's rules name and an older copy of a fact lacks."""
    facts = dict(copy.content.get("facts", {}))
    for path, spec in facts.items():
        shipped = shipped_facts.get(path, {})
        spec = facts[path] = {**{key: shipped[key] for key in _LATER_KEYS if key in shipped}, **spec}
        today = shipped.get("choices")
        if today and "choices_of" not in spec:
            own = spec.get("choices", {})
            spelt = {
                str(word).casefold() for c in own.values() for word in (c["en"], c["it"], *c.get("also", ()))
            }
            choices = {name: _regrouped(choice, today.get(name, {})) for name, choice in own.items()}
            choices |= {name: _unspelt(name, c, spelt) for name, c in today.items() if name not in own}
            facts[path] = {**spec, "choices": choices}
    return replace(copy, content={**copy.content, "facts": facts}) if facts else copy


def _regrouped(own: JsonMapping, today: JsonMapping) -> JsonMapping:
    groups = list(dict.fromkeys((*own.get("groups", ()), *today.get("groups", ()))))
    return {**own, "groups": groups} if groups else own


def _unspelt(name: str, choice: JsonMapping, spelt: set[str]) -> JsonMapping:
    """A later choice, without the words that the copy gives to another."""
    labels = {lang: f"{choice[lang]} ({name})" for lang in ("en", "it") if choice[lang].casefold() in spelt}
    return {**choice, **labels, "also": [w for w in choice.get("also", ()) if str(w).casefold() not in spelt]}
