"""What the fuzzer feeds, and how. Each target makes bytes and runs bytes, so that any input can be replayed."""

import json
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

from checker import Result
from checker.assessment.cases import merged
from checker.assessment.check import assess
from checker.assessment.functions import FUNCTIONS
from checker.assessment.rules import rulebook_with
from checker.engine.expressions.kinds import KindChecker
from checker.engine.expressions.syntax import parse, source_of
from checker.engine.rulebook.book import Rulebook
from checker.engine.rulebook.files import RuleFile
from checker.engine.rulebook.loading import shipped_texts
from checker.engine.rulebook.soundness import kind_checker
from checker.inputs.profiles.layers import layers_from_table
from checker.inputs.projects.project_file import parse_project
from checker.inputs.records.formats import parse_record
from checker.inputs.spectra.ordinates import spectrum_from_table
from checker.inputs.tables.decoding import decode
from checker.inputs.tables.finding import Content
from checker.inputs.zones.table import read_zone_table
from checker.support.errors import InputError
from checker.support.shipped import SHIPPED
from checker.support.strict_yaml import parse_yaml
from tools.fuzz import documents
from tools.fuzz.inputs import damaged, expression, odd_project, rearrange, workbook

PROFILES = (
    b"Prova 1\n\nStrato;Spessore (m);Vs (m/s)\n1;2,5;240\n2;6,5;380\n3;semispazio;690\n",
    b"da (m);a (m);Vs;NSPT;cu (kPa)\n0;3;180;12;60\n3;12.5;260;25;110\n12.5;30;410;55;260\n",
    b"depth_m;vs_m_s\n4;200\n30;450\n",
)
SPECTRA = (
    b"T (s);Se (g)\n0;0,2\n0,15;0,5\n0,45;0,5\n4;0,03\n",
    b"T;SLD;SLV [m/s2]\n0;0.1;2\n0.3;0.25;5\n2;0.04;0.8\n",
    b"0;0.2\n0.5;0.5\n4;0.03\n",
)
ZONES = (
    b"REGIONE;COMUNE;COD_ISTAT_COMUNE;ZONA_SISMICA\nLazio;Roma;58091;2A-3A-3B\nVeneto;Verona;23091;03-apr\n",
)
RECORDS = (
    b"EVENT_NAME: A\nMAGNITUDE_W: 6.1\nEPICENTRAL_DISTANCE_KM: 12.5\nSAMPLING_INTERVAL_S: 0.01\nNDATA: 3\n"
    b"STREAM: HNE\nUNITS: cm/s^2\nDATA_TYPE: ACCELERATION\nUSER5:\n0.0\n98.1\n-245.2\n",
    b"PEER RECORD\nA, 1/2/2000, B, 270\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= 3, DT= .01 SEC,\n.0 .1E+00 -.25\n",
    b"PEER RECORD\nA 01/02/00, B, UP\nACCELERATION TIME HISTORY IN UNITS OF G.\n3 0.01 NPTS, DT\n0.0 0.1E+00-0.25D+00\n",
    b"t (s);a (m/s2)\n0,00;0\n0,01;1,1\n0,02;-2,5\n",
    b"0\n0.1\n-0.25\n",
)


class Target(NamedTuple):
    make: Callable[[Random], bytes]
    run: Callable[[bytes], object]


def _as_json(data: Any) -> bytes:
    """Raises on what no output could carry: NaN, infinity, or half a surrogate pair."""
    return json.dumps(data, allow_nan=False, ensure_ascii=False).encode()


def _check(project: Any, rulebook: Rulebook | None = None) -> None:
    Result.model_validate_json(_as_json(assess(project, "it", rulebook).result))


@cache
def _examples() -> list[bytes]:
    return [path.read_bytes() for path in sorted((SHIPPED / "examples").glob("*.json"))]


@cache
def _rule_texts() -> dict[str, str]:
    return shipped_texts()


@cache
def _case_projects() -> dict[str, list[dict[str, Any]]]:
    files = {name: parse_yaml(text, name)[0] for name, text in shipped_texts(cases=True).items()}
    return {
        name: [merged(file.get("base", {}), case.get("project", {})) for case in file["cases"]]
        for name, file in files.items()
    }


@cache
def _kind_checker() -> KindChecker:
    return kind_checker(rulebook_with().law(rulebook_with().editions[-1], None), None)


def _make_expression(rng: Random) -> bytes:
    source = expression(rulebook_with().names, rng, rng.randint(1, 3)).encode()
    return damaged(source, rng) if rng.random() < 0.2 else source


def _run_expression(data: bytes) -> None:
    """An expression that the checker accepts must also evaluate, as a value and in a check."""
    shipped, source = rulebook_with(), data.decode(errors="replace")
    _kind_checker()(parse(source_of(source)))
    text = {"en": "{fuzzed}", "it": "{fuzzed}"}
    outcome = {"status": "pass", "message": text}
    rules = {
        "values": [{"gives": "fuzzed", "title": text, "value": source}],
        "checks": [{"id": "f", "title": text, "subject": "site", "expected": source, "outcomes": [outcome]}],
    }
    files = [*shipped.files_of(None), RuleFile("fuzzed.yaml", rules, {})]
    _check(
        json.loads((SHIPPED / "examples" / "verona.json").read_bytes()),
        Rulebook(files, {}, FUNCTIONS, "", {"fuzzed.yaml": ""}),
    )


def _make_rule_file(rng: Random) -> bytes:
    name = rng.choice(list(_rule_texts()))
    text = _rule_texts()[name]
    if rng.random() < 0.2:
        return f"{name}\n".encode() + damaged(text.encode(), rng)
    content = parse_yaml(text, name)[0]
    rearrange(content, rng)
    return f"{name}\n".encode() + _as_json(content)


def _run_rule_file(data: bytes) -> None:
    """The first line names the shipped file that the rest replaces. Rules that validate must also run."""
    name, _, text = data.decode(errors="replace").partition("\n")
    rulebook = rulebook_with({name: text})
    for example in _examples():
        _as_json(assess(json.loads(example), "it", rulebook).result)


def _make_project_file(rng: Random) -> bytes:
    import yaml

    projects = rng.choice(list(_case_projects().values()))
    project = json.loads(rng.choice((rng.choice(_examples()), _as_json(rng.choice(projects)))))
    if rearranged := rng.random() < 0.5:
        rearrange(project, rng)
    text = yaml.safe_dump(project).encode() if rng.random() < 0.5 else _as_json(project)
    return text if rearranged else damaged(text, rng)


def _run_odd_project(data: bytes) -> None:
    try:
        _check(parse_project(data, "project.json", None).data)
    except InputError as error:
        # The project may be refused, but a shipped rule that cannot be computed is our fault.
        if any(problem.file in _rule_texts() for problem in error.problems):
            raise AssertionError(str(error)) from None
        raise


def _table(seeds: tuple[bytes, ...], read: Callable[[Content], Any]) -> Target:
    def make(rng: Random) -> bytes:
        seed = rng.choice(seeds)
        if rng.random() < 0.1:
            return workbook(seed, rng)
        text = damaged(seed.replace(b";", rng.choice((b";", b";", b"\t", b",", b" "))), rng)
        return text.decode("latin-1").encode("utf-16") if rng.random() < 0.05 else text

    return Target(
        make, lambda data: _as_json(read(Content("t.xlsx" if data[:2] == b"PK" else "t.csv", data)))
    )


def _zone_rows(content: Content) -> Any:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, content.name)
        path.write_bytes(content.data)
        return read_zone_table(path).rows


def _run_record(data: bytes) -> None:
    record = parse_record(decode(data, "record.txt"), "record.txt", *(("g", 0.01) if len(data) % 2 else ()))
    _as_json(
        [record.dt_s, record.magnitude, record.distance_km, record.event, record.acceleration_g.tolist()]
    )


TARGETS = {
    "expression": Target(_make_expression, _run_expression),
    "rule-file": Target(_make_rule_file, _run_rule_file),
    "yaml": Target(
        lambda rng: damaged(
            rng.choice(list(_rule_texts().values())).encode()[: rng.choice((300, 1500))], rng
        ),
        lambda data: _as_json(parse_yaml(decode(data, "a.yaml"), "a.yaml")),
    ),
    "project-file": Target(
        _make_project_file, lambda data: _check(parse_project(data, "project", None).data)
    ),
    "odd-project": Target(
        lambda rng: _as_json(odd_project(rulebook_with().vocabulary, rng)), _run_odd_project
    ),
    "profile": _table(PROFILES, layers_from_table),
    "spectrum": _table(SPECTRA, lambda content: spectrum_from_table(content, "SLV")),
    "zone-table": _table(ZONES, _zone_rows),
    "document": Target(documents.make, documents.run),
    "record": Target(lambda rng: damaged(rng.choice(RECORDS), rng), _run_record),
}
