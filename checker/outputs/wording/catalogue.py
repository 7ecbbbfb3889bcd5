"""The rules, entries and facts of a rulebook, listed for a reader."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from checker.engine.rulebook.book import Rulebook
from checker.engine.rulebook.files import REVIEW_SECTIONS, SECTIONS, Rule, rules_in
from checker.model.rules.law import Check, Value, WorksList
from checker.support.json_types import Json, JsonObject
from checker.support.text import Language


class Item(NamedTuple):
    name: str
    kind: str
    """The section of the rule file: values, checks, comparisons, alternatives, mistakes, doubts, entries or facts."""
    title: str
    region: str | None
    rule: Rule[JsonObject]
    """As it is written."""

    @property
    def location(self) -> str:
        return f"{self.rule.file.name}:{self.rule.file.lines.get(self.rule.at, 1)}"


def catalogue(rulebook: Rulebook, lang: Language) -> Iterator[Item]:
    files = rulebook.all_files()
    titles = {rule.spec.gives: rule.spec.title for rule in rules_in(files, Value)}
    for file in files:
        for kind in (Value, Check, *REVIEW_SECTIONS):
            for rule in rules_in([file], kind):
                spec = rule.written
                title = spec.get("title") or spec.get("message") or spec.get("note") or titles[spec["value"]]
                yield Item(
                    spec.get("gives") or spec["id"],
                    SECTIONS[kind],
                    title[lang],
                    file.region,
                    Rule(spec, file, rule.at),
                )
        for rule in rules_in([file], WorksList):
            for index, entry in enumerate(rule.written["entries"]):
                spec = {**{key: rule.written[key] for key in ("act", "acts") if key in rule.written}, **entry}
                title = f"{entry['class']}: {entry['title'][lang]}"
                yield Item(
                    entry["item"],
                    "entries",
                    title,
                    file.region,
                    Rule(spec, file, f"{rule.at}.entries.{index}"),
                )
        for path, spec in file.content.get("facts", {}).items():
            if (fact := rulebook.vocabulary.find(path)) and "derived" not in spec:
                labels = {name: choice.text._asdict() for name, choice in fact.choices.items()}
                spec = {**spec, "choices": labels} if labels else spec
                yield Item(path, "facts", spec["title"][lang], file.region, Rule(spec, file, f"facts.{path}"))


def in_one_language(data: object, lang: Language) -> Json:
    """Rule data with each bilingual text reduced to one language."""
    if isinstance(data, list):
        return [in_one_language(item, lang) for item in data]
    if not isinstance(data, Mapping):
        return data
    return (
        data[lang]
        if "en" in data and "it" in data
        else {k: in_one_language(v, lang) for k, v in data.items()}
    )
