"""The rules, entries and facts of a rulebook, listed for a reader."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from checker.engine.rulebook import REVIEW_SECTIONS, Rule, Rulebook, rules_in
from checker.support.text import Language


class Item(NamedTuple):
    name: str
    kind: str
    """The section of the rule file: values, checks, comparisons, alternatives, mistakes, doubts, entries or facts."""
    title: str
    region: str | None
    rule: Rule

    @property
    def location(self) -> str:
        return f"{self.rule.file.name}:{self.rule.file.lines.get(self.rule.at, 1)}"


def catalogue(rulebook: Rulebook, lang: Language) -> Iterator[Item]:
    files = rulebook.all_files()
    titles = {rule.spec["gives"]: rule.spec["title"] for rule in rules_in(files, "values")}
    for file in files:
        for section in ("values", "checks", *REVIEW_SECTIONS):
            for rule in rules_in([file], section):
                spec = rule.spec
                title = spec.get("title") or spec.get("message") or spec.get("note") or titles[spec["value"]]
                yield Item(spec.get("gives") or spec["id"], section, title[lang], file.region, rule)
        for rule in rules_in([file], "lists"):
            for index, entry in enumerate(rule.spec["entries"]):
                spec = {**{key: rule.spec[key] for key in ("act", "acts") if key in rule.spec}, **entry}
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
                spec = {**spec, "choices": fact.choices} if fact.choices else spec
                yield Item(path, "facts", spec["title"][lang], file.region, Rule(spec, file, f"facts.{path}"))


def in_one_language(data: Any, lang: Language) -> Any:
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
