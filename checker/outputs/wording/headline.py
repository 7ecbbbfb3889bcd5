"""The verdict and how much it rests on, as every output words it."""

from collections import Counter
from typing import NamedTuple

from checker.model.paths import value_at
from checker.outputs.wording.glossary import VERDICTS
from checker.support.json_types import JsonMapping
from checker.support.text import Language, Text

TITLES = VERDICTS | {"computed": Text("Computed", "Calcolato")}
"""By `standing`."""

_NOTHING_DECLARED = Text("nothing declared to compare", "nessun valore dichiarato da confrontare")
_COMPARED = (
    Text("1 declared value compared", "1 valore dichiarato confrontato"),
    Text("{count} declared values compared", "{count} valori dichiarati confrontati"),
)
_UNVERIFIED = (
    Text("1 taken on trust", "1 assunto senza verifica"),
    Text("{count} taken on trust", "{count} assunti senza verifica"),
)
_COUNTS = {
    "fail": (Text("1 failure", "1 non conformità"), Text("{count} failures", "{count} non conformità")),
    "unknown": (
        Text("1 check undecided", "1 verifica non valutabile"),
        Text("{count} checks undecided", "{count} verifiche non valutabili"),
    ),
    "warning": (Text("1 warning", "1 avviso"), Text("{count} warnings", "{count} avvisi")),
}
_NO_WARNING = Text("no warnings", "nessun avviso")
_MEANINGS = {
    "compliant": Text(
        "The seismic action passes the checks that were made.",
        "L'azione sismica supera le verifiche eseguite.",
    ),
    "computed": Text(
        "The seismic action was derived from the project's facts, and compared with no report.",
        "L'azione sismica è stata ricavata dai dati del progetto, senza confronto con una relazione.",
    ),
    "non_compliant": Text(
        "The seismic action must be corrected on the points below.",
        "L'azione sismica va corretta nei punti indicati di seguito.",
    ),
    "incomplete": Text(
        "No judgement can be given until the missing facts are supplied.",
        "Non è possibile esprimere un giudizio finché non sono forniti i dati mancanti.",
    ),
}
_PROVISIONAL = Text(
    "The values are provisional: the missing facts may change them (highest class still possible: {highest}).",
    "I valori sono provvisori: i dati mancanti possono modificarli (classe più alta ancora possibile: {highest}).",
)
ON_TRUST = Text("Taken on trust", "Assunti senza verifica")
PROGRAMS_VERDICT = Text("Program's verdict", "Esito del programma")
REVIEWED_VERDICT = Text("After the reviewer's decisions", "Dopo le decisioni dell'istruttore")


class Headline(NamedTuple):
    standing: str
    """The verdict, or `computed` for a compliant project that declares nothing."""
    title: str
    """One or two words: Compliant, Computed."""
    words: str
    """The same, standing alone: "Computed; nothing declared to compare"."""
    tally: str
    """What was compared, what was taken on trust, and the failures and warnings. It starts in lower case."""
    meaning: str
    provisional: str
    """Empty unless missing facts may change the values."""
    explanation: str
    """The point, datum and interpolation under which the comparisons are made, if not those stated."""
    reviewed_standing: str | None
    """None if the project holds no decision."""
    reviewed_title: str | None

    @property
    def summary(self) -> str:
        """The tally as a sentence: "Computed; nothing declared to compare; 1 warning."."""
        text = f"{self.title}; {self.tally}" if self.standing == "computed" else self.tally
        return f"{text[:1].upper()}{text[1:]}."


def standing(result: JsonMapping, key: str = "verdict") -> str:
    verdict = str(result.get(key) or result["verdict"])
    return "computed" if verdict == "compliant" and value_at(result, "coverage.compared") == 0 else verdict


def verdict_words(result: JsonMapping, lang: Language, key: str = "verdict") -> str:
    found = standing(result, key)
    return TITLES[found](lang) + (f"; {_NOTHING_DECLARED(lang)}" if found == "computed" else "")


def counts(result: JsonMapping) -> Counter[str]:
    """By status. One mistake is one finding: its consequences do not count."""
    return Counter(finding["status"] for finding in result["findings"] if "consequence_of" not in finding)


def counted(forms: tuple[Text, Text], count: int, lang: Language) -> str:
    return forms[count != 1](lang, count=count)


def tally(result: JsonMapping, lang: Language) -> str:
    parts, found = [], counts(result)
    if coverage := result.get("coverage"):
        compared, trusted = coverage["compared"], len(coverage["unverified"])
        parts.append(counted(_COMPARED, compared, lang) if compared else _NOTHING_DECLARED(lang))
        parts += [counted(_UNVERIFIED, trusted, lang)] if trusted else []
    parts += [counted(forms, found[status], lang) for status, forms in _COUNTS.items() if found[status]]
    return "; ".join(parts if found["warning"] else [*parts, _NO_WARNING(lang)])


def headline(result: JsonMapping, lang: Language) -> Headline:
    found, values = standing(result), result["values"]
    reviewed = standing(result, "reviewed_verdict") if result["project"].get("decisions") else None
    return Headline(
        found,
        TITLES[found](lang),
        verdict_words(result, lang),
        tally(result, lang),
        _MEANINGS[found](lang),
        _PROVISIONAL(lang, highest=values["highest_possible_use_class"]) if values["provisional"] else "",
        value_at(result, "explanation.message") or "",
        reviewed,
        TITLES[reviewed](lang) if reviewed else None,
    )
