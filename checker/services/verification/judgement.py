"""Reproduced, altered, or made with other rules."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from checker.engine.rulebook.loading import CASES, shipped_texts
from checker.outputs.wording.runs import printable
from checker.services.dossier import as_shown
from checker.services.setup import Setup
from checker.services.verification import account
from checker.services.verification.differences import (
    Difference,
    contradictions,
    in_everything,
    in_judgement,
    in_values,
    without_additions,
)
from checker.services.verification.pages.check import compare_pages, read_pages
from checker.services.verification.pages.report import PageCheck
from checker.services.verification.saved import Saved, open_saved
from checker.support.digest import data_digest
from checker.support.errors import InputError
from checker.support.json_types import JsonMapping, JsonObject
from checker.support.text import Language
from checker.support.version import __version__

Outcome = Literal["reproduced", "altered", "other_rules"]

_FAVOUR = ("non_compliant", "incomplete", "compliant")
_MOST_LISTED = 100


@dataclass(frozen=True)
class Verification:
    outcome: Outcome
    summary: str
    differences: list[Difference]
    notes: list[str]
    pages_match: bool | None
    """None for a saved result, and where the pages could not be compared."""
    user_rules: list[str]
    lang: Language
    version: str
    verdict: str
    verdict_today: str | None
    """None if the project cannot be run again."""

    def to_dict(self) -> JsonObject:
        members = {key: value for key, value in vars(self).items() if key != "lang"}
        described = [d._asdict() | {"message": d.describe(self.lang)} for d in self.differences]
        return members | {"differences": described}


@dataclass
class _Rerun:
    setup: Setup
    result: JsonMapping | None = None
    changes: list[str] = field(default_factory=list)
    """How the program, its rules and its data differ from those that made the file."""
    refusal: list[str] = field(default_factory=list)


def verify(
    content: bytes, name: str, lang: Language, user_rules: Mapping[str, str] | None = None
) -> Verification:
    """`content` is a PDF or HTML dossier, or a JSON result. Anything else raises `InputError`.

    It is run again with the user rules that it embeds, unless others are given.
    """
    saved = open_saved(content, name)
    result, version = saved.result, saved.result["provenance"]["version"]
    rerun = _run_again(saved, user_rules, lang)
    current = rerun.result

    differing = list((in_values if rerun.changes else in_everything)(result, current)) if current else []
    agrees = current is not None and not differing
    proofs, today = list(contradictions(saved)), differing if rerun.changes else []
    if not rerun.changes:
        # An edited fact is the cause of whatever else differs, so it comes first.
        proofs = sorted(differing + proofs, key=lambda difference: not difference.path.startswith("project."))
    pages = _check_pages(saved, rerun, agrees, lang)
    proofs += pages.differences

    outcome: Outcome = "altered" if proofs else "other_rules"
    if current and not proofs:
        is_comparable = not rerun.changes or version != __version__
        is_no_better = _FAVOUR.index(result["verdict"]) <= _FAVOUR.index(current["verdict"])
        if agrees and is_comparable and is_no_better and (pages.is_complete or saved.kind == "json"):
            outcome = "reproduced"
        else:
            today += _judgements(result, current)
    differences = _each_once(proofs + today)

    notes = [*rerun.refusal, *rerun.changes]
    if len(differences) > _MOST_LISTED:
        notes.insert(0, account.MORE(lang, count=len(differences) - _MOST_LISTED))
    if current and outcome == "reproduced":
        notes += account.judged_differently(result, current, rerun.setup, lang)
        notes += account.on_decisions(current, lang)
    notes += [
        *pages.notes,
        *(() if pages.differences else pages.stamps),
        *account.on_users_files(rerun.setup, result, lang),
    ]
    notes += [account.ENVELOPED(lang)] if saved.was_enveloped else []
    return Verification(
        outcome,
        printable(_summary(outcome, saved, rerun, len(today), pages, lang)),
        differences[:_MOST_LISTED],
        [printable(note) for note in notes],
        pages.matches,
        sorted(saved.setup.user_rules),
        lang,
        version,
        result["verdict"],
        current["verdict"] if current else None,
    )


def _run_again(saved: Saved, given: Mapping[str, str] | None, lang: Language) -> _Rerun:
    result, rerun = saved.result, _Rerun(saved.setup)
    if given and (own := _departures(given)) != _departures(rerun.setup.user_rules):
        rerun.setup = replace(rerun.setup, user_rules=own)
    sources = {"version": __version__, "rulebook_sha256": "?", "data_sha256": data_digest()}
    try:
        sources["rulebook_sha256"] = rerun.setup.rulebook.sha256
        rerun.result = rerun.setup.assess(result["project"], result["language"]).result
    except InputError as error:
        rerun.refusal.append(account.REFUSED(lang, reason=error.describe(lang)))
    rerun.changes += account.changed_sources(result["provenance"], sources, lang)
    return rerun


def _departures(rules: Mapping[str, str]) -> dict[str, str]:
    """Without test cases, and without the files that are copies of the shipped ones."""
    if not rules:
        return {}
    shipped = {
        (alias, text) for name, text in shipped_texts().items() for alias in (name, name.partition("/")[2])
    }
    texts = {name: text.replace("\r\n", "\n") for name, text in rules.items()}
    return {
        name: text
        for name, text in texts.items()
        if (name, text) not in shipped and CASES not in name.split("/")[:-1]
    }


def _check_pages(saved: Saved, rerun: _Rerun, agrees: bool, lang: Language) -> PageCheck:
    if saved.kind == "json":
        return PageCheck(is_complete=False)
    result = saved.result
    if agrees and not rerun.changes:
        return compare_pages(saved, as_shown(result, rerun.setup), rerun.setup, lang)
    if not result.get("explanation"):
        return read_pages(saved, result, lang)
    # Under an explanation the pages show values that are not embedded, and must be worked out again.
    try:
        shown = without_additions(as_shown(result, rerun.setup), result) if agrees else None
    except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError):  # It may hold anything.
        shown = None
    return read_pages(saved, shown, lang)


def _each_once(differences: list[Difference]) -> list[Difference]:
    first: dict[tuple[str, str], Difference] = {}
    for difference in differences:
        first.setdefault((difference.path, repr(difference.saved)), difference)
    return list(first.values())


def _judgements(saved: JsonMapping, current: JsonMapping) -> list[Difference]:
    verdicts = saved["verdict"], current["verdict"]
    return [
        *([Difference("verdict", *verdicts)] if verdicts[0] != verdicts[1] else []),
        *(
            Difference(f"findings[{f['rule']}, {f['subject']}]", before, now)
            for f, before, now in in_judgement(saved, current)
        ),
    ]


def _summary(
    outcome: Outcome, saved: Saved, rerun: _Rerun, differing: int, pages: PageCheck, lang: Language
) -> str:
    parts = [account.ALTERED(lang) if outcome == "altered" else account.OTHER_RULES(lang)]
    if outcome == "reproduced":
        text = account.REPRODUCED_TODAY if rerun.changes else account.REPRODUCED
        version = saved.result["provenance"]["version"]
        parts = [text(lang, version=version, verdict=account.verdict_of(saved.result, lang))]
    elif outcome == "other_rules" and rerun.result:
        parts.append(
            account.DIFFERENT_TODAY(lang, count=differing) if differing else account.SAME_TODAY(lang)
        )
    if rerun.result and (rerun.changes or outcome != "reproduced"):
        parts.append(account.VERDICT_TODAY(lang, verdict=account.verdict_of(rerun.result, lang)))
    if saved.manifest and pages.matches is None:
        parts.append(account.PAGES_UNCHECKED(lang))
    if names := sorted(saved.setup.user_rules):
        parts.append(account.OWN_RULES(lang, names=", ".join(names[:6]) + ", …" * (len(names) > 6)))
    return " ".join(parts)
