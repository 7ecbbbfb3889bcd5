"""Static checks of what rule files declare: nothing twice, nothing dangling, every rule cited."""

from collections.abc import Iterable, Iterator

from checker.engine.expressions.kinds import not_among
from checker.engine.rulebook.book import Rulebook
from checker.engine.rulebook.files import REVIEW_SECTIONS, SECTIONS, Rule, RuleFile, rules_in
from checker.model.rules.law import Branch, Check, Cited, Value, WorksList
from checker.model.rules.review import Doubt, Mistake
from checker.model.vocabulary import CONTAINERS, ITEM, Fact
from checker.support.errors import Problem, refusal
from checker.support.json_types import JsonMapping
from checker.support.text import fold

Problems = Iterator[Problem]

_BODY_KEYS = ("value", "is_", "first", "table", "highest")


def declaration_problems(rulebook: Rulebook) -> Problems:
    files = rulebook.all_files()
    yield from _repeats(rulebook)
    for file in files:
        yield from _file_problems(file, rulebook)
    for kind in (Value, Check, Doubt, Mistake):
        for rule in rules_in(files, kind):
            yield from _among(rule, "each", rulebook.scopes)
            yield from _among(rule, "only", rulebook.editions)
    for value in rules_in(files, Value):
        yield from _value_problems(value, rulebook)
    for check in rules_in(files, Check):
        for index, outcome in enumerate(check.spec.outcomes):
            editions = [] if check.spec.cites_from else _editions_of(check.spec, rulebook)
            yield from _citation_problems(
                check, f"outcomes.{index}", [outcome, check.spec], rulebook, editions
            )
    for listing in rules_in(files, WorksList):
        for act in listing.spec.all_acts or ["?"]:
            if act not in rulebook.acts:
                yield from listing.blame(not_among(act, rulebook.acts), "act").problems


def _editions_of(rule: Value | Check, rulebook: Rulebook) -> list[str]:
    return [rule.only] if rule.only else rulebook.editions


def _say(rule: Rule[object], key: str, en: str, it: str) -> Iterable[Problem]:
    return rule.blame(refusal(en, it), key).problems


def _among(rule: Rule[object], key: str, options: Iterable[str]) -> Problems:
    if (word := getattr(rule.spec, key, None)) and word not in options:
        yield from rule.blame(not_among(word, options), key).problems


def _repeats(rulebook: Rulebook) -> Problems:
    def declared(file: RuleFile) -> Iterator[tuple[tuple[str, ...], Rule[object]]]:
        for section in ("acts", "facts", "scopes"):
            for key, spec in file.content.get(section, {}).items():
                yield (section, key), Rule(spec, file, f"{section}.{key}")
        yield from ((("values", value.spec.gives), value) for value in rules_in([file], Value))
        for kind in (Check, *REVIEW_SECTIONS):
            family = "checks" if SECTIONS[kind] == "comparisons" else SECTIONS[kind]
            yield from (((family, rule.written["id"]), rule) for rule in rules_in([file], kind))
        for listing in rules_in([file], WorksList):
            for index, entry in enumerate(listing.spec.entries):
                identity = (str(listing.spec.all_acts), entry.title.en, entry.item)
                yield identity, Rule(entry, file, f"{listing.at}.entries.{index}")

    seen: dict[tuple[str, ...], list[Rule[object]]] = {}
    for file in rulebook.all_files():
        for identity, rule in declared(file):
            for other in seen.setdefault(identity, []):
                regions = {file.region, other.file.region}
                apart = len(regions) == 2 and (None not in regions or getattr(other.spec, "regional", False))
                if not apart or identity[0] in ("acts", "facts", "scopes"):
                    yield from _say(
                        rule,
                        "",
                        f"{identity[-1]} is already defined in {other.file.name}. Keep one, or rename it.",
                        f"{identity[-1]} è già definito in {other.file.name}. Lasciarne uno, o rinominarlo.",
                    )
            seen[identity].append(rule)


def _file_problems(file: RuleFile, rulebook: Rulebook) -> Problems:
    whole, vocabulary = Rule(file.sections, file, ""), rulebook.vocabulary
    if regions := vocabulary.find("site.region"):
        yield from _among(whole, "region", regions.choices)
    for section in REVIEW_SECTIONS.values():
        if file.region and section in file.content:
            yield from _say(
                whole, section, "belongs in a national file. Move it.", "va in un file nazionale. Spostarlo."
            )
    topic = file.sections.topic
    paths = [
        (f"{key}.{path}", path) for key in ("more_choices", "terms") for path in file.content.get(key, ())
    ]
    paths += [("topic.raised_by", path) for path in (topic.raised_by if topic else ())]
    paths += [
        (f"scopes.{name}", scope.over or "") for name, scope in file.sections.scopes.items() if not scope.keys
    ]
    for path, spec in file.content.get("facts", {}).items():
        others = (
            path.rpartition(".")[0],
            spec.get("choices_of"),
            spec.get("at_most"),
            *spec.get("after", ()),
        )
        paths += [(f"facts.{path}", other) for other in others if other]
    paths += [(rule.at, rule.spec.choices_of) for rule in rules_in([file], Value) if rule.spec.choices_of]
    for key, path in paths:
        if not vocabulary.find(path):
            yield from whole.blame(rulebook.names.no_such_name(path), key).problems
    for section in ("facts", "more_choices"):
        for path in file.content.get(section, ()):
            if fact := vocabulary.find(path):
                yield from _fact_problems(Rule(fact.spec, file, f"{section}.{path}"), fact)
    for path, groups in file.content.get("terms", {}).items():
        if fact := vocabulary.find(path):
            for index, terms in enumerate(groups):
                yield from _terms_problems(Rule(terms, file, f"terms.{path}.{index}"), fact, vocabulary)


def _terms_problems(rule: Rule[JsonMapping], fact: Fact, vocabulary: Fact) -> Problems:
    beside = rule.spec.get("beside", {}) | rule.spec.get("within", {})
    unknown = [
        name for name in (rule.spec.get("means"), *beside.values()) if name and name not in fact.choices
    ]
    for name in unknown + [group for group in beside if not fact.expand(group)]:
        yield from rule.blame(not_among(name, fact.choices)).problems
    section = vocabulary.find(fact.path.rpartition(".")[0]) or vocabulary
    for key, value in rule.spec.get("implies", {}).items():
        if key not in section.members:
            yield from rule.blame(not_among(key, section.members), "implies").problems
        elif (choices := section.members[key].choices) and value not in choices:
            yield from rule.blame(not_among(value, choices), "implies").problems


def _fact_problems(rule: Rule[object], fact: Fact) -> Problems:
    lacks_item = fact.type in ("list", "map") and ITEM not in fact.members
    if (
        lacks_item
        or (fact.type == "map" and fact.spec.keys is None and not fact.spec.open)
        or (fact.members and fact.type not in CONTAINERS)
    ):
        yield from _say(
            rule,
            "type",
            "only a section, list or map has members; a list or map needs its item `.*`, and a map its `keys`.",
            "solo section, list e map hanno membri; list e map richiedono l'elemento `.*`, e map le sue `keys`.",
        )
    for choice in fact.choices:
        for word in fact.spellings_of(choice):
            if (other := fact.spellings[fold(word)]) != choice:
                yield from _say(
                    rule,
                    "",
                    f'"{word}" means both {choice} and {other}. Change one.',
                    f'"{word}" indica sia {choice} sia {other}. Cambiarne uno.',
                )


def _value_problems(rule: Rule[Value], rulebook: Rulebook) -> Problems:
    spec = rule.spec
    for edition in spec.editions:
        if edition not in rulebook.editions:
            yield from rule.blame(not_among(edition, rulebook.editions), "editions").problems
    if spec.each != rulebook.names.value_scopes[spec.gives]:
        yield from _say(
            rule,
            "each",
            "differs from the other rule for this value.",
            "differisce dall'altra regola per questo valore.",
        )
    for edition in _editions_of(spec, rulebook):
        body = spec.under(edition)
        if sum(map(body.writes, _BODY_KEYS)) != 1 or any(
            b.writes("value") == b.writes("is_") for b in body.first
        ):
            keys = ", ".join(key.removesuffix("_") for key in _BODY_KEYS)
            yield from _say(
                rule,
                "",
                f"under {edition} it must have exactly one of {keys}, and each branch value or is.",
                f"con le {edition} deve avere uno solo tra {keys}, e ogni ramo value oppure is.",
            )
        for branch in body.first or [Branch()]:
            yield from _citation_problems(rule, "cites", [branch, body], rulebook, [edition])


def _citation_problems(
    rule: Rule[object], key: str, parts: list[Cited], rulebook: Rulebook, editions: list[str]
) -> Problems:
    """`editions` are those under which a citation is needed."""
    cited = [act for part in parts for act in part.cites]
    for act in (*cited, *(act for part in parts for act in part.unverified)):
        if act not in rulebook.acts:
            yield from rule.blame(not_among(act, rulebook.acts), key).problems
            return
    for edition in editions:
        if not any(rulebook.acts[act].holds_under(edition) for act in cited):
            yield from _say(
                rule,
                key,
                f"has no citation under {edition}. Add one to `cites`, or limit the rule with `only`.",
                f"non ha riferimenti normativi con le {edition}. Aggiungerne uno in `cites` o limitare la regola con `only`.",
            )
