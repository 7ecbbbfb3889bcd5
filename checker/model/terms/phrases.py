"""What a phrase means: which of the terms in it count, and the choice that each stands for."""

import re
from collections.abc import Collection, Mapping
from itertools import groupby

from checker.model.terms.lexicon import Term, Token, lexicon_of
from checker.model.terms.meaning import Meaning
from checker.model.terms.mentions import Mention, Mentions, Standing
from checker.model.vocabulary import Fact

_FULL = ("use", "apart", "way")
_TOWN = re.compile(
    r"(?:,| [-–]| ad?| in) (?:(?! [-–] | ad? | in )[^,()]){1,30}\((?-i:[A-Z]{2})\)", re.IGNORECASE
)
"""A name before a province's initials, as in " - Mercato Saraceno (FC)"."""
_LONGEST_NAME = 2
"""In terms and other words, without articles."""
_OF_A_TITLE = ("works", "conversion", "address", "setting", "demolition", "with", "number")


def read_phrase(text: str, fact: Fact, beside: Collection[str] = ()) -> Meaning:
    """The choices that a phrase names. `beside` are others of the same work, which may settle an ambiguous word."""
    tokens = lexicon_of(fact).tokens(_TOWN.sub(" - ", text))
    mentions = Mentions(tokens)
    around = {m.term.means or "" for m in mentions.found if m.standing in ("work", "setting")}
    terms = _counted(mentions, fact)
    choices = [
        _in_company(term.within, around, fact)
        or _in_company(term.beside, around.union(beside), fact)
        or term.means
        for term in terms
    ]
    understood = {mention.clause for mention in mentions.found}
    return Meaning(
        list(dict.fromkeys(filter(None, choices))),
        {key: value for term in (*terms, *mentions.statements) for key, value in term.implies.items()},
        _is_title(tokens),
        tuple(words[0] for clause, words in mentions.unknown.items() if clause not in understood),
        next((token.term.hint for token in tokens if token.term.hint), None),
    )


def _in_company(meanings: Mapping[str, str], company: set[str], fact: Fact) -> str | None:
    return next((choice for group, choice in meanings.items() if fact.expand(group) & company), None)


def _is_title(tokens: list[Token]) -> bool:
    clauses = groupby(tokens, lambda token: token.term.role in ("pause", "and"))
    longest = max((len(list(clause)) for is_break, clause in clauses if not is_break), default=0)
    return longest > _LONGEST_NAME or any(
        token.term.role in _OF_A_TITLE or token.words in ((":",), ("-",)) for token in tokens
    )


def _counted(mentions: Mentions, fact: Fact) -> list[Term]:
    def standing(*wanted: Standing) -> list[Mention]:
        return [mention for mention in mentions.found if mention.standing in wanted]

    work, setting = standing("work"), standing("setting")
    in_doubt = [Term("use", fact.spec.in_doubt)]
    if uses := _uses(work):
        return uses
    if accessories := _in_role(work, "accessory"):
        return accessories[:1]
    if parts := _in_role(work, "part"):
        hosts = (
            _in_role(setting, "accessory") or _in_role(work + setting, "generic") or _in_role(setting, "part")
        )
        # A stair is some building's, and a name that is not understood may be that building.
        has_unknown_name = any(word[0].isupper() for words in mentions.unknown.values() for word in words)
        return _uses(setting) or hosts[:1] or (in_doubt if has_unknown_name else parts[:1])
    if named := _uses(standing("quoted")):
        return named
    if standing("former"):
        return in_doubt
    # Beside a word that is not understood, "edificio" would hide the use that the word names.
    if generic := _in_role(
        [mention for mention in work if mention.clause not in mentions.unknown], "generic"
    ):
        return generic[:1]
    return [] if mentions.unknown else _uses(standing("demolished")) or _uses(setting)


def _uses(mentions: list[Mention]) -> list[Term]:
    """The terms that name a use. A lesser one gives way to a fuller one in its clause, as in "uffici della questura"."""
    full = {mention.clause for mention in mentions if mention.term.role in _FULL}
    return [
        mention.term
        for mention in mentions
        if mention.term.role in _FULL
        or (mention.term.role == "lesser" and (mention.clause not in full or mention.term.beside))
    ]


def _in_role(mentions: list[Mention], role: str) -> list[Term]:
    return [mention.term for mention in mentions if mention.term.role == role]
