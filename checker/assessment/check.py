"""A project in, a result out."""

from dataclasses import dataclass

from checker.assessment.rules import rulebook_with
from checker.assessment.validation import validated
from checker.engine.evaluation.findings import run_checks
from checker.engine.evaluation.results import Results
from checker.engine.evaluation.run import Run, flatten, start_run
from checker.engine.rulebook.book import Rulebook
from checker.model.own_facts import spread
from checker.model.zones import ZoneTable
from checker.places.site import Place
from checker.review.decisions import DECISIONS
from checker.review.declared.claims import PRINTED
from checker.review.declared.digits import typed_digits
from checker.review.judgement import DECLARED, judge
from checker.support.digest import data_digest, digest_of
from checker.support.errors import InputError, refusal
from checker.support.json_types import Json, JsonMapping, JsonObject
from checker.support.reasons import reason_for
from checker.support.text import Language
from checker.support.version import __version__

FORMAT = 1

_ORDER = (
    *("verdict", "reviewed_verdict", "coverage", "explanation", "values", "hazard", "limit_states", "topics"),
    *("findings", "missing", "assumptions", "readings", "derived", "trace"),
)
_ACTION = ("values", "hazard", "limit_states", "topics", "derived", "trace")
_EXPLAINED = {
    "lat": "place.lat",
    "lon": "place.lon",
    "datum": "site.datum",
    "interpolation": "options.interpolation",
}


@dataclass(frozen=True)
class Assessment:
    result: JsonObject
    """The result as JSON data. Its parts are shared with the rulebook: copy before changing."""
    run: Run
    """The evaluation behind it, for reading spectra at other periods."""

    def as_explained(self) -> "Assessment":
        """With the same findings, but the action of the point, datum and interpolation that they were judged under."""
        explanation, run = self.result["explanation"], self.run
        if explanation is None:
            return self
        facts = {path: explanation[key] for key, path in _EXPLAINED.items() if explanation[key] is not None}
        own = [*run.root.get("position"), run.root.get("datum"), run.root.get("interpolation")]
        if own == [explanation[key] for key in _EXPLAINED]:
            return self
        run = run.restating(facts)
        members = Results(run).with_findings(run_checks(run))
        assumptions = [each for each in self.result["assumptions"] if each["fact"] not in facts]
        return Assessment(
            {**self.result, **{key: members[key] for key in _ACTION}, "assumptions": assumptions}, run
        )


def assess(
    project: Json,
    lang: Language = "en",
    rulebook: Rulebook | None = None,
    zones: ZoneTable | None = None,
    imposed: JsonMapping | None = None,
) -> Assessment:
    """Validates and evaluates a project. `imposed` values take the place of their rules."""
    rulebook = rulebook or rulebook_with()
    stated, place = validated(project, rulebook.vocabulary)
    clean, place = {"format": FORMAT, **stated}, place or Place()
    if digits := typed_digits(project.get(DECLARED), clean.get(DECLARED, {}), DECLARED):
        clean[PRINTED] = clean.get(PRINTED, {}) | digits
    found = place._asdict()
    provenance: JsonObject = {
        "version": __version__,
        "project_sha256": "",
        "rulebook_sha256": rulebook.sha256,
        "data_sha256": data_digest(),
    }
    if zones:
        rows = (
            zones.find(place.istat_code, place.earlier_codes, place.municipality or "")
            if place.istat_code
            else []
        )
        found |= {
            "table_name": zones.name,
            "table_zones": sorted({z for row in rows for z in row.zones}) or None,
        }
        used = [row._asdict() | {"zones": list(row.zones)} for row in rows]
        provenance["zones"] = {"name": zones.name, "sha256": zones.sha256, "rows": used}
    if rulebook.user_rules:
        provenance["user_rules"] = rulebook.user_rules

    run = start_run(
        rulebook, flatten({**clean, "place": found}) | spread(clean, rulebook.vocabulary), lang, imposed
    )
    try:
        run, members, decisions = judge(run)
    except rulebook.faults as error:
        if isinstance(error, InputError) or not rulebook.user_rules:
            raise
        files = ", ".join(rulebook.user_rules)
        raise refusal(
            f"the rules give a value that cannot be used ({error}). Check the rules added: {files}.",
            f"le regole danno un valore non utilizzabile ({reason_for(error).it}). Controllare le regole aggiunte: {files}.",
        ) from None
    if decisions:
        clean[DECISIONS] = decisions
    provenance["project_sha256"] = digest_of(clean)
    ordered = {key: members.pop(key) for key in _ORDER}
    result = {
        "format": FORMAT,
        "language": lang,
        **ordered,
        **members,
        "project": clean,
        "provenance": provenance,
    }
    return Assessment(result, run)
