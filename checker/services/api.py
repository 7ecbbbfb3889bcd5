"""`checker.check` and `checker.read_report`."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from checker.model.project import Project
from checker.model.result import Result
from checker.services.opening import OcrMode, open_project
from checker.services.setup import Setup
from checker.support.errors import refusal
from checker.support.json_types import JsonMapping, JsonObject
from checker.support.text import LANGUAGES, Language


def check(
    project: Project | JsonMapping,
    *,
    lang: Language = "en",
    zones: str | PathLike[str] | None = None,
    rules: str | PathLike[str] | None = None,
) -> Result:
    """Derives a project's seismic action and judges what it declares. Bad input raises `InputError`.

    `zones` is the Civil Protection Department's table of seismic zones ("stored" for the one that `ntc zones`
    keeps), and `rules` a folder of further rule files.
    """
    if lang not in LANGUAGES:
        raise refusal('must be "en" or "it".', 'deve essere "en" oppure "it".', field="lang")
    data = project.model_dump() if isinstance(project, Project) else project
    setup = Setup.read(Path(zones) if zones else None, Path(rules) if rules else None)
    assessment = setup.assess(data, lang)
    assessment.run.release()
    return Result.model_construct(**assessment.result)


def read_report(
    path: str | PathLike[str] | Iterable[str | PathLike[str]],
    *more: str | PathLike[str],
    site: int | None = None,
    ocr: OcrMode = "auto",
    rules: str | PathLike[str] | None = None,
) -> JsonObject:
    """The project that the reports of one filing state, with `evidence` of where. Bad input raises `InputError`.

    `site` chooses, from 1, among several sites or structures; `ocr` says which scans and pictures are read.
    """
    if ocr not in ("auto", "all", "none"):
        raise refusal('must be "auto", "all" or "none".', 'deve essere "auto", "all" o "none".', field="ocr")
    if site is not None and (type(site) is not int or site < 1):
        raise refusal(
            "must be a whole number from 1.", "deve essere un numero intero da 1 in su.", field="site"
        )
    paths = [*([path] if isinstance(path, str | bytes | PathLike) else path), *more]
    if not all(isinstance(one, str | PathLike) for one in paths):
        raise refusal("must be the path of a file.", "deve essere il percorso di un file.", field="path")
    vocabulary = Setup.read(None, Path(rules) if rules else None).rulebook.vocabulary
    return open_project(paths, vocabulary, site=site, ocr=ocr).data
