"""One project from what the reports state and what a project given beside them states."""

from dataclasses import replace

from checker.inputs.projects.project_file import ProjectFile
from checker.inputs.reports.documents.pictures.choosing import OcrMode, Progress, read_pictures
from checker.inputs.reports.reading import read_project
from checker.inputs.reports.relevance import matters, pages_that_matter
from checker.model.vocabulary import Fact
from checker.services.opening.gathering import Gathered
from checker.services.opening.letters import set_letters_apart
from checker.support.errors import InputError
from checker.support.json_types import JsonObject

_MOST_NAMED = 200
# Ways to state one fact: when the project uses one, the others that were read must go.
_ALTERNATIVES = {"coordinates": ("lat", "lon"), "lat": ("coordinates",), "lon": ("coordinates",)}


def project_of(
    gathered: Gathered, vocabulary: Fact, site: int | None, ocr: OcrMode, progress: Progress | None
) -> ProjectFile:
    given = gathered.project
    if given and not gathered.names:
        return given
    try:
        read = _read(gathered, vocabulary, site, ocr, progress)
    except InputError:
        if gathered.as_project:
            return gathered.as_project()
        raise
    if given is None:
        return ProjectFile(read, ", ".join(gathered.names), {})
    return replace(given, data=_overridden(read, given.data))


def _read(
    gathered: Gathered, vocabulary: Fact, site: int | None, ocr: OcrMode, progress: Progress | None
) -> JsonObject:
    documents, letters = set_letters_apart(gathered.reports.documents)
    skipped = (letters + gathered.reports.skipped)[:_MOST_NAMED]
    if not documents:
        raise InputError(*skipped)
    try:
        read_pictures(documents, matters, ocr, progress, pages_that_matter)
        project = read_project(documents, vocabulary, site=site)
    except InputError as error:
        raise InputError(*error.problems, *skipped) from None
    if skipped:
        project["reading"]["skipped_names"] = ", ".join(str(problem.file) for problem in skipped)
        project["reading"]["skipped"] = [
            {"file": problem.file, "en": problem.message.en, "it": problem.message.it} for problem in skipped
        ]
    return project


def _overridden(read: JsonObject, given: JsonObject) -> JsonObject:
    if isinstance(site := given.get("site"), dict):
        for other in (other for key in site for other in _ALTERNATIVES.get(key, ())):
            read.get("site", {}).pop(other, None)
    return _merged(read, given, "", read.get("printed", {}))


def _merged(read: JsonObject, given: JsonObject, path: str, printed: dict[str, str]) -> JsonObject:
    """Evidence stays, to show what the report said; the printed form of a number that was changed goes."""
    for key, value in given.items():
        if isinstance(value, dict) and isinstance(read.get(key), dict):
            _merged(read[key], value, f"{path}{key}.", printed)
        elif key not in read or read[key] != value:
            for stale in [one for one in printed if f"{one}.".startswith(f"{path}{key}.")]:
                del printed[stale]
            read[key] = value
    return read
