"""Where two results differ, and where one contradicts itself."""

import hashlib
import json
import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.model.paths import value_at
from checker.outputs.wording.runs import printable
from checker.services.manifest import MANIFEST, OUTCOME, PROJECT, RESULT, result_digest
from checker.services.verification.saved import Saved, parse_json
from checker.support.digest import digest_of
from checker.support.json_types import Json, JsonMapping
from checker.support.text import Language, Text

# Machines differ in the last digits; a printed figure differs long before this.
_RELATIVE, _ABSOLUTE = 1e-10, 1e-14
_LONGEST_SHOWN = 320
# These say what was still to be asked, which the verdict and the findings answer for.
_ON_OPEN_QUESTIONS = ("values.provisional", "values.highest_possible_use_class")
_GRAVITY = {"warning": 1, "unknown": 2, "fail": 3}

AGAINST = {
    "rerun": Text("recomputed", "ricalcolato"),
    "trace": Text("in the file's own derivation", "nello sviluppo dei calcoli del file"),
    "findings": Text("from the file's own findings", "secondo gli esiti del file"),
    "result": Text("in the embedded result", "nel risultato incorporato"),
    "content": Text("from the content", "dal contenuto"),
    "layout": Text("from the embedded data", "dai dati incorporati"),
    "page": Text("over or in place of", "sopra o al posto di"),
}
_IN_FILE = Text("in the file", "nel file")
_IN_ITALIAN = {r"^pages\.(?=\d)": "pagina ", r"^pages$": "pagine", r"^html\.(?=\d)": "riga "}


class Difference(NamedTuple):
    path: str
    saved: Json
    current: Json
    against: str = "rerun"
    """Where `current` comes from: a key of `AGAINST`."""

    def describe(self, lang: Language) -> str:
        saved, current = (_shown(value, lang) for value in (self.saved, self.current))
        where = self.path
        for pattern, words in _IN_ITALIAN.items() if lang == "it" else ():
            where = re.sub(pattern, words, where)
        return printable(f"{where}: {_IN_FILE(lang)} {saved}; {AGAINST[self.against](lang)} {current}")


def _shown(value: object, lang: Language) -> str:
    if isinstance(value, float):
        return f"{value:.12g}".replace(".", "," if lang == "it" else ".")
    text = "–" if value is None else json.dumps(value, ensure_ascii=False)
    return text if len(text) <= _LONGEST_SHOWN else text[:_LONGEST_SHOWN] + "…"


def between(saved: Json, current: Json, path: str = "", against: str = "rerun") -> Iterator[Difference]:
    """Every difference; but of a curve only the first, and of lists of unequal length only that."""
    if isinstance(saved, dict) and isinstance(current, dict):
        for key in {**current, **saved}:
            inner = f"{path}.{key}".lstrip(".")
            if key in saved and key in current:
                yield from between(saved[key], current[key], inner, against)
            else:
                yield Difference(inner, _brief(saved.get(key)), _brief(current.get(key)), against)
    elif isinstance(saved, list) and isinstance(current, list) and len(saved) == len(current):
        is_curve = bool(current) and isinstance(current[0], list | float)
        for index, pair in enumerate(zip(saved, current, strict=True)):
            found = list(between(*pair, f"{path}.{index}", against))
            yield from found
            if found and is_curve:
                return
    elif type(saved) in (int, float) and type(current) in (int, float):
        if not math.isclose(saved, current, rel_tol=_RELATIVE, abs_tol=_ABSOLUTE):
            yield Difference(path, saved, current, against)
    elif type(saved) is not type(current) or saved != current:
        yield Difference(path, _brief(saved), _brief(current), against)


def _brief(value: Json) -> Json:
    """A table as its length."""
    if isinstance(value, dict):
        return "{…}"
    is_table = isinstance(value, list) and (len(value) > 9 or any(isinstance(v, list | dict) for v in value))
    return f"[{len(value)}]" if is_table else value


def in_everything(saved: JsonMapping, current: JsonMapping) -> Iterator[Difference]:
    """Under the same rules. A finding that was added or removed is named."""
    if len(saved["findings"]) != len(current["findings"]):
        yield from between(_statuses(saved), _statuses(current))
    yield from between(dict(saved), dict(current))


def in_values(saved: JsonMapping, current: JsonMapping) -> Iterator[Difference]:
    """Under other rules, whose wording and derivation are bound to differ."""
    passed_over = (*_ON_OPEN_QUESTIONS, *_spectra_without_q(saved))
    for key in OUTCOME:
        if key != "verdict":
            found = between(saved[key], _limited_to(current[key], saved[key]), key)
            yield from (difference for difference in found if not difference.path.startswith(passed_over))


def _spectra_without_q(saved: JsonMapping) -> Iterator[str]:
    """While q was unknown, the elastic spectrum stood in for the design one."""
    for state, members in saved["limit_states"].items():
        design, elastic = (value_at(members, f"spectra.horizontal_{kind}") for kind in ("design", "elastic"))
        if value_at(members, "q") is None and design == elastic:
            yield f"limit_states.{state}.spectra.horizontal_design"


def without_additions(current: JsonMapping, saved: JsonMapping) -> JsonMapping:
    return {**current, **{key: _limited_to(current[key], saved[key]) for key in OUTCOME}}


def _limited_to(current: object, saved: object) -> Json:
    """Without what has been added since: new keys, and values that were unknown."""
    if isinstance(current, dict) and isinstance(saved, dict):
        return {key: _limited_to(current.get(key), value) for key, value in saved.items()}
    if isinstance(current, list) and isinstance(saved, list) and len(current) == len(saved):
        return list(map(_limited_to, current, saved))
    return None if saved is None else current


def in_judgement(
    saved: JsonMapping, current: JsonMapping
) -> Iterator[tuple[JsonMapping, str | None, str | None]]:
    """The findings judged differently, each with both statuses. Rules are renamed; subjects are not."""
    before, now = _gravest(saved), _gravest(current)
    for subject, finding in (before | now).items():
        old, new = (found[subject]["status"] if subject in found else None for found in (before, now))
        if (old or "pass") != (new or "pass"):
            yield finding, old, new


def _gravest(result: JsonMapping) -> dict[str, JsonMapping]:
    """A consequence is no judgement of its own."""
    leading = (finding for finding in result["findings"] if "consequence_of" not in finding)
    return {f["subject"]: f for f in sorted(leading, key=lambda f: _GRAVITY.get(f["status"], 0))}


def _statuses(result: JsonMapping) -> dict[str, str]:
    return {f"findings[{f['rule']}, {f['subject']}]": f["status"] for f in result["findings"]}


def contradictions(saved: Saved) -> Iterator[Difference]:
    """What no version of the program can have written, whatever its rules."""
    result = saved.result
    recorded, actual = result["provenance"]["project_sha256"], digest_of(result["project"])
    if recorded != actual:
        yield from _edited_facts(result)
        yield Difference("provenance.project_sha256", recorded, actual, "content")
    for step in result["trace"]:
        # A table or curve is not repeated in the trace.
        if not isinstance(step.get("result"), dict):
            yield from between(value_at(result, step["value"]), step.get("result"), step["value"], "trace")
    statuses = {finding["status"] for finding in result["findings"]}
    is_open = "unknown" in statuses or result["missing"]
    verdict = "non_compliant" if "fail" in statuses else "incomplete" if is_open else "compliant"
    yield from between(result["verdict"], verdict, "verdict", "findings")
    if "reviewed_verdict" in result and not result["project"].get("decisions"):
        yield from between(result["reviewed_verdict"], verdict, "reviewed_verdict", "findings")
    if saved.manifest:
        yield from _in_bundle(saved, saved.manifest)


def _edited_facts(result: JsonMapping) -> Iterator[Difference]:
    """The derivation and the findings repeat most of the project, and so show which fact was changed."""
    read = {
        source: step["inputs"].get(label)
        for step in result["trace"]
        for label, source in step["sources"].items()
        if isinstance(source, str) and source.startswith("project.")
    }
    judged = {f"project.{f['subject']}": f.get("declared") for f in result["findings"]}
    for against, facts in (("trace", read), ("findings", judged)):
        for path, value in facts.items():
            stated = value_at(result, path)
            if isinstance(value, int | float | str) and isinstance(stated, int | float | str):
                yield from between(stated, value, path, against)


def _in_bundle(saved: Saved, manifest: JsonMapping) -> Iterator[Difference]:
    result = saved.result
    digests = {
        "result_sha256": result_digest(result),
        "project_sha256": result["provenance"]["project_sha256"],
    }
    for key, digest in digests.items():
        yield from between(manifest[key], digest, f"{MANIFEST}.{key}", "content")
    try:
        project = parse_json(saved.embedded[PROJECT].decode())
    except (KeyError, ValueError):
        project = None
    yield from between(project, result["project"], PROJECT, "result")
    listed = {file["embedded_as"]: file["sha256"] for file in manifest["files"]}
    for name in sorted((listed.keys() | saved.embedded.keys()) - {MANIFEST, RESULT, PROJECT}):
        actual = hashlib.sha256(saved.embedded[name]).hexdigest() if name in saved.embedded else None
        yield from between(listed.get(name), actual, f"{name} (SHA-256)", "content")
