"""Columns that give a figure of one use of a mixed work: "Capienza albergo", `work.uses.1.capacity`."""

from collections.abc import Mapping

from checker.inputs.registers.names import WITH_UNIT, Names
from checker.model.conforming.chosen_lists import listed_choices, meaning_of, with_figures
from checker.model.paths import Keys
from checker.model.vocabulary import Fact
from checker.support.errors import InputError
from checker.support.json_types import Json
from checker.support.text import fold

USES: Keys = ("work", "uses")


def use_and_figure(heading: str, names: Names) -> list[Keys]:
    """The keys have the use in place of its position."""
    uses = names.vocabulary.find("work.uses")
    parts = WITH_UNIT.fullmatch(heading)
    for name, unit in [(heading, ""), *([(parts[1], f" ({parts[2]})")] if parts else [])]:
        words = name.split()[:12]
        for cut in range(1, len(words)) if uses else ():
            before, after = " ".join(words[:cut]), " ".join(words[cut:])
            for figure, use in ((before, after), (after, before)):
                found = names.find(figure + unit)
                is_figure = len(found) == 1 and found[0][0] == "work" and found[0] != USES
                if uses and is_figure and (choice := uses.spellings.get(fold(use))):
                    return [(*USES, choice, found[0][-1])]
    return []


def by_position(keys: Keys) -> Keys:
    """As the vocabulary finds them."""
    return (*USES, 0, *keys[3:]) if keys[:2] == USES and len(keys) > 2 else keys


def with_figures_of_uses(values: Mapping[Keys, Json], uses: Fact | None) -> dict[Keys, Json]:
    """The row's values, with the list of uses and their figures made into items by position."""
    figures = {keys: value for keys, value in values.items() if keys[:2] == USES and len(keys) > 2}
    if uses is None or not figures:
        return dict(values)
    key = uses.name_key
    listed = (
        (with_figures(item, uses) for item in listed_choices(str(values[USES]), uses))
        if USES in values
        else ()
    )
    items: dict[int, dict[str | int, Json]] = {
        n: dict(item) if isinstance(item, Mapping) else {key: item} for n, item in enumerate(listed)
    }
    for (*_, use, member), value in sorted(figures.items(), key=lambda item: isinstance(item[0][2], str)):
        if isinstance(use, str):
            new = max(items, default=-1) + 1
            position = next((n for n, item in items.items() if use in _choices(item.get(key), uses)), new)
            items.setdefault(position, {key: use})[member] = value
        else:
            items.setdefault(use, {})[member] = value
    rest = {keys: value for keys, value in values.items() if keys[:2] != USES}
    return rest | {(*USES, n, member): value for n, item in items.items() for member, value in item.items()}


def _choices(name: object, uses: Fact) -> list[str]:
    try:
        return list(meaning_of(name, uses).choices[:1])
    except InputError:
        return []  # told when the project is validated
