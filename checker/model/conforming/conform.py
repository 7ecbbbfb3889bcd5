"""Validates a project against the vocabulary, reporting every problem at once."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import replace

from checker.model.conforming.chosen_lists import listed_choices, meaning_of, with_figures
from checker.model.conforming.free_text import MAX_TEXT, shown, unusable_text
from checker.model.conforming.leniency import READERS, plain_number
from checker.model.vocabulary import ITEM, Fact
from checker.support.errors import InputError, Problem, refusal
from checker.support.json_types import Json, JsonObject
from checker.support.text import Text, fold, nearest

MAX_PROBLEMS = 100
MAX_ITEMS = 1000
MAX_PERIOD = 100


class NotConforming(InputError):
    clean: JsonObject
    """The project as far as it could be read, with None for each value at fault."""


def conform(project: object, vocabulary: Fact) -> JsonObject:
    """The project in its one clean form, keys in the vocabulary's order. Null and blank mean absent."""
    walk = _Walk()
    if not vocabulary.path and not isinstance(project, Mapping):
        example = '{"site": {"lat": 44.8, "lon": 11.5}}'
        walk.report(
            "",
            f"A project must be a mapping of keys and values, such as {example}.",
            f"Un progetto deve essere un insieme di chiavi e valori, ad esempio {example}.",
        )
        raise walk.error({})
    if isinstance(project, Mapping) and "$schema" in project:
        project = {key: value for key, value in project.items() if key != "$schema"}
    clean: JsonObject = walk.read(project, vocabulary, "")
    if walk.problems:
        raise walk.error(clean or {})
    return clean


def _is_absent(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


class _Walk:
    def __init__(self) -> None:
        self.problems: list[Problem] = []
        self.implied: dict[str, dict[str, object]] = {}
        """What the words of a list of choices state of the facts beside it, by the path of their section."""

    def report(self, path: str, en: str, it: str) -> None:
        self.problems.append(Problem(Text(en, it), path or None))

    def error(self, clean: JsonObject) -> NotConforming:
        error = NotConforming(*self.problems[:MAX_PROBLEMS])
        error.clean = clean
        return error

    def read(self, value: object, fact: Fact, path: str) -> Json:
        try:
            if isinstance(value, str) and len(value) > MAX_TEXT:
                raise unusable_text()
            if reader := READERS.get(fact.type):
                return reader(value, fact)
            if fact.type in ("section", "map"):
                return self.section(value, fact, path)
            return self.sequence(value, fact, path)
        except InputError as error:
            self.problems += (replace(problem, field=path or None) for problem in error.problems)
            return None

    def section(self, value: object, fact: Fact, path: str) -> JsonObject:
        if fact.spec.shorthand and isinstance(value, str):
            value = {fact.spec.shorthand: value}
        members = fact.members_by_key(value if isinstance(value, Mapping) else ())
        if not isinstance(value, Mapping):
            example = f'{{"{next(iter(members), "")}": …}}'
            raise refusal(
                f"must be a group of keys and values, such as {example}.",
                f"deve essere un gruppo di chiavi e valori, ad esempio {example}.",
            )
        prefix = f"{path}." if path else ""
        clean: JsonObject = {}
        for key, item in value.items():
            if len(self.problems) >= MAX_PROBLEMS:
                break
            member = members.get(key)
            if member is None or member.spec.derived:
                self.unknown_key(key, members, prefix)
            elif member.spec.file_only:
                self.report(
                    prefix + key,
                    "goes with files, which only a project read from a file can name. Give the data themselves.",
                    "riguarda dei file, che solo un progetto letto da file può indicare. Inserire i dati stessi.",
                )
            elif member.spec.required_except_last and type(item) in (int, float) and item == 0:
                self.report(
                    prefix + key,
                    "cannot be 0. For a last layer that is a half-space, leave it out.",
                    "non può essere 0. Per un ultimo strato che è un semispazio, ometterlo.",
                )
                clean[key] = None
            elif not _is_absent(item):
                clean[key] = self.read(item, member, prefix + key)
        for key, item in self.implied.pop(path, {}).items():
            if key not in clean and key in members:
                clean[key] = self.read(item, members[key], prefix + key)
        self.check_company(clean, members, prefix)
        for key in clean.keys() & members.keys():
            if members[key].item and clean[key]:
                self.check_shares(clean[key], clean, members, prefix + key)
        return {key: clean[key] for key in members if key in clean}

    def check_shares(
        self, items: list[Json], whole: JsonObject, members: Mapping[str, Fact], path: str
    ) -> None:
        for index, item in enumerate(items):
            for key, figure in item.items() if isinstance(item, dict) else ():
                if (
                    whole.get(key) is not None
                    and members[key].spec.shared_by is not None
                    and (figure or 0) > whole[key]
                ):
                    self.report(
                        f"{path}.{index}.{key}",
                        f"is more than the whole work's, {members[key].path}. Correct one of the two.",
                        f"supera il dato dell'intera opera, {members[key].path}. Correggere uno dei due.",
                    )

    def unknown_key(self, key: object, members: Mapping[str, Fact], prefix: str) -> None:
        name = shown(str(key)).strip('"')
        spelt = name.replace("*", "_star")
        names = [name for name, member in members.items() if not member.spec.derived]
        by_title = {word: name for name in names for word in members[name].title} | {
            name: name for name in names
        }
        longer = [known for known in names if fold(name) and fold(known).startswith(fold(name))]
        if near := [by_title[word] for word in nearest(spelt, by_title)] or longer:
            en, it = f'Did you mean "{near[0]}"?', f'Si intendeva "{near[0]}"?'
        else:
            en, it = (
                f"Remove it or use one of: {', '.join(names)}.",
                f"Toglierla o usare una tra: {', '.join(names)}.",
            )
        self.report(prefix + name, f"is not a known key. {en}", f"non è una chiave prevista. {it}")

    def check_company(self, clean: JsonObject, members: Mapping[str, Fact], prefix: str) -> None:
        for key, member in members.items():
            spec = member.spec
            if key not in clean:
                if spec.required:
                    self.report(prefix + key, "is required. Add it.", "è un dato obbligatorio. Aggiungerlo.")
                continue
            for other in spec.with_:
                if other not in clean:
                    self.report(
                        prefix + other,
                        f"is needed with {member.title.en}. Add it.",
                        f"serve insieme a {member.title.it}. Aggiungere il dato.",
                    )
            for other in spec.without:
                if other in clean:
                    self.report(
                        prefix + other,
                        f"cannot be given with {member.title.en}. Keep one of the two.",
                        f"non si può indicare insieme a {member.title.it}. Lasciare uno solo dei due dati.",
                    )

    def sequence(self, value: object, fact: Fact, path: str) -> list[Json]:
        if fact.type == "choices" and isinstance(value, str):
            value = listed_choices(value, fact)
        elif fact.item and isinstance(value, Mapping) and fact.name_key in value:
            value = [value]
        if hasattr(value, "tolist"):
            value = value.tolist()
        if isinstance(value, str):
            raise refusal(
                "must be a list. A file can be named here only in a project that is itself read from a file.",
                "deve essere un elenco. Qui si può indicare un file solo se anche il progetto è letto da file.",
            )
        if not isinstance(value, list | tuple):
            raise refusal("must be a list, written [ … ].", "deve essere un elenco, scritto [ … ].")
        least = fact.spec.min_items or 0
        most = MAX_ITEMS if fact.spec.max_items is None else fact.spec.max_items
        if least and not value:
            raise refusal(
                "cannot be empty. Give at least one item, or leave it out if unknown.",
                "l'elenco non può essere vuoto. Indicare almeno un elemento, oppure ometterlo se non è noto.",
            )
        if not least <= len(value) <= most:
            raise refusal(
                f"has {len(value)} items; give from {least} to {most}.",
                f"contiene {len(value)} elementi; indicarne da {least} a {most}.",
            )
        if fact.type == "series":
            return [plain_number(sample, 100) for sample in value]
        if fact.type == "curve":
            return _curve(value)
        if fact.type == "choices":
            return self.choices(value, fact, path)
        items = [
            self.read(item, fact.members[ITEM], f"{path}.{index}")
            for index, item in enumerate(value)
            if len(self.problems) < MAX_PROBLEMS
        ]
        self.check_all_but_last(items, fact.members[ITEM], path)
        return items

    def choices(self, value: Json, fact: Fact, path: str) -> list[Json]:
        items = [with_figures(item, fact) for item in value]
        key = fact.spec.named_by
        names = [item.get(key) if key and isinstance(item, Mapping) else item for item in items]
        company: list[str] = []
        for name in names if len(names) > 1 else ():
            with suppress(InputError):
                company += meaning_of(name, fact).choices
        chosen: list[Json] = []
        for index, item in enumerate(items):
            try:
                named = self.chosen(item, names[index], fact, f"{path}.{index}", company)
                chosen += (each for each in named if isinstance(each, dict) or each not in chosen)
            except InputError as error:
                self.problems += (replace(problem, field=f"{path}.{index}") for problem in error.problems)
            if len(self.problems) >= MAX_PROBLEMS:
                break
        return chosen

    def chosen(
        self, item: object, name: object, fact: Fact, path: str, company: Collection[str]
    ) -> list[Json]:
        """The choices that one item names; the first keeps the item's own facts."""
        if fact.item and isinstance(item, Mapping) and _is_absent(name):
            return [self.section(item, fact.item, path)]
        meaning = meaning_of(name, fact, company)
        self.implied.setdefault(".".join(path.split(".")[:-2]), {}).update(meaning.implied)
        first, *others = meaning.choices
        if fact.item and isinstance(item, Mapping):
            own = self.section({**item, fact.name_key: first}, fact.item, path)
            return [own if len(own) > 1 else first, *others]
        return meaning.choices

    def check_all_but_last(self, items: list[Json], item_fact: Fact, path: str) -> None:
        for key, member in item_fact.members.items():
            if member.spec.required_except_last:
                for index, item in enumerate(items[:-1]):
                    if item is not None and key not in item:
                        self.report(
                            f"{path}.{index}.{key}",
                            "may be left out only on the last item. Add it.",
                            "si può omettere solo nell'ultimo elemento. Aggiungere il dato.",
                        )


def _curve(value: Json) -> list[list[float]]:
    points: list[list[float]] = []
    for number, point in enumerate(value, 1):
        if not isinstance(point, list | tuple) or len(point) != 2:
            raise refusal(
                f"point {number} must be a pair [period, value].",
                f"il punto {number} deve essere una coppia [periodo, valore].",
            )
        period, ordinate = (plain_number(part, MAX_PERIOD) for part in point)
        if not 0 <= period <= MAX_PERIOD or ordinate < 0 or (points and period < points[-1][0]):
            raise refusal(
                f"point {number} is negative or out of order. Give periods from 0 to {MAX_PERIOD} s, rising.",
                f"il punto {number} è negativo o fuori ordine. Indicare periodi crescenti, da 0 a {MAX_PERIOD} s.",
            )
        points.append([period, ordinate])
    return points
