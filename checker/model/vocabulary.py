"""The facts that a project may state, as the rule files declare them."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property

from checker.model.rules.facts import Choice, FactSpec, Terms
from checker.support.json_types import JsonMapping
from checker.support.text import Text, fold

ITEM = "*"
"""Stands for any position of a list, or any key of a map, in a fact's path."""

CONTAINERS = ("section", "list", "map")


class Fact:
    """One key of the project file."""

    def __init__(self, path: str, written: JsonMapping) -> None:
        self.path = path
        self.spec = FactSpec.read(written)
        self.type: str = self.spec.type
        self.members: dict[str, Fact] = {}
        self.choices: dict[str, Choice] = dict(self.spec.choices or {})
        self.read_terms: Callable[[], list[Terms]] = list
        self.item: Fact | None = None
        """For choices that may carry facts of their own, the section that such an item is."""

    @cached_property
    def terms(self) -> list[Terms]:
        """The words by which its choices are found in running text."""
        return self.read_terms()

    @property
    def title(self) -> Text:
        return self.spec.title.text

    @property
    def question(self) -> Text:
        return (self.spec.question or self.spec.title).text

    @property
    def name_key(self) -> str:
        """The key that holds the choice, in an item that carries facts of its own."""
        assert self.spec.named_by, self.path
        return self.spec.named_by

    def members_by_key(self, given: Iterable[object] = ()) -> dict[str, "Fact"]:
        """The members of a section or map. An open map has one for each of the keys `given`."""
        if self.type != "map":
            return self.members
        keys = self.spec.keys or (key for key in given if isinstance(key, str) and key.isprintable())
        return dict.fromkeys(keys, self.members[ITEM])

    def label(self, choice: str) -> Text:
        return self.choices[choice].text if choice in self.choices else Text(choice, choice)

    def spellings_of(self, choice: str) -> list[str]:
        spec = self.choices[choice]
        return [choice, spec.en, spec.it, *map(str, spec.also)]

    @cached_property
    def spellings(self) -> dict[str, str]:
        """Each accepted way of writing a choice, folded, and the choice it means."""
        return {fold(word): choice for choice in self.choices for word in self.spellings_of(choice)}

    def expand(self, name: str) -> frozenset[str]:
        """The choices that a choice or a group stands for; none if the name is neither."""
        return frozenset((name,) if name in self.choices else self._groups.get(name, ()))

    @cached_property
    def _groups(self) -> dict[str, list[str]]:
        groups: dict[str, list[str]] = {}
        for choice, spec in self.choices.items():
            for group in spec.groups:
                groups.setdefault(group, []).append(choice)
        return groups

    def find(self, path: str) -> "Fact | None":
        """The fact at a dotted path, in which items may be named by position, key or `*`."""
        fact = self
        for part in path.split("."):
            member = (
                fact.members.get(part) or fact.members.get(ITEM) or (fact.item if part.isdigit() else None)
            )
            if member is None:
                return None
            fact = member
        return fact

    @cached_property
    def with_own_facts(self) -> list["Fact"]:
        return [fact for fact in self.walk() if fact.item]

    def walk(self) -> Iterator["Fact"]:
        for member in self.members.values():
            yield member
            yield from member.walk()


def build_vocabulary(specs: Mapping[str, JsonMapping]) -> Fact:
    """The tree of facts. A fact whose container is not declared is left out; rule validation reports it."""
    root = Fact("", {"type": "section", "title": {"en": "Project", "it": "Progetto"}})
    facts = {"": root} | {path: Fact(path, spec) for path, spec in specs.items()}
    for path in specs:
        fact = facts[path]
        container, _, name = path.rpartition(".")
        if container in facts:
            facts[container].members[name] = fact
        if (shared := fact.spec.choices_of) is not None and shared in facts:
            fact.choices = facts[shared].choices
    for path, fact in facts.items():
        if fact.spec.named_by and (section := facts.get(path.rpartition(".")[0])):
            fact.item = _item_of(fact, section)
    return root


def _item_of(fact: Fact, container: Fact) -> Fact:
    """A choice, with any of the facts that stand beside its list."""
    key, title = fact.name_key, fact.title._asdict()
    item = Fact(f"{fact.path}.{ITEM}", {"type": "section", "title": title})
    name = Fact(f"{item.path}.{key}", {"type": "choice", "title": title, "required": True})
    name.choices = fact.choices
    item.members = {key: name} | {
        key: member
        for key, member in container.members.items()
        if member is not fact and member.type not in CONTAINERS and not member.spec.writes("default")
    }
    return item
