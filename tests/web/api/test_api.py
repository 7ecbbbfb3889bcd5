import io
import json
import re
import socket
import subprocess
import sys

import httpx
import jsonschema
import openpyxl
import pytest

from benchmarks.web_load import load, printed_results
from checker.inputs.projects.documents import MAX_JSON_BYTES
from checker.web.app import STATIC
from tests.projects import EXAMPLES, example
from tests.web.steps import HOTEL, errors

NTC = [sys.executable, "-m", "checker"]


def test_clients_at_once_get_the_bytes_that_the_command_line_prints(address):
    expected = printed_results([EXAMPLES / "bridge.json", EXAMPLES / "verona.json"])
    outcome = load(address, expected, requests=60, clients=10)
    assert (outcome.same, len(outcome.seconds)) == (60, 60)


def test_the_load_test_notices_a_different_answer(address):
    outcome = load(address, {(json.dumps(HOTEL).encode(), "en"): b"{}\n"}, requests=2, clients=2)
    assert outcome.same == 0


def test_errors_name_their_fields_in_the_language_asked_for(client):
    project = {"site": {"lat": 95, "lon": 11}, "work": {"uses": ["albergho"]}}
    found = errors(client.post("/api/v1/check?lang=it", json=project))
    assert "fuori intervallo" in found["site.lat"]
    assert "Si intendeva" in found["work.uses.0"]


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (b'{"site": {}, "site": {}}', "twice"),
        (b'{"site": {"lat": NaN, "lon": 11}}', "number"),
        (b"[" * 5000 + b"]" * 5000, "nesting"),
        (b"[]", "not a project"),
        (b"", "empty"),
    ],
    ids=["repeated key", "NaN", "deep", "list", "empty"],
)
def test_a_body_is_read_as_strictly_as_a_file(client, body, words):
    assert words in " ".join(errors(client.post("/api/v1/check", content=body)).values())


@pytest.mark.parametrize(
    "route", ["api/v1/check", "api/v1/report", "api/v1/export", "api/v1/compare", "page/open"]
)
def test_a_project_can_name_no_file_on_the_server(client, tmp_path, monkeypatch, route):
    (tmp_path / "layers.csv").write_text("Thickness (m);Vs (m/s)\n30;300\n", "utf-8")
    monkeypatch.chdir(tmp_path)
    for name in ("layers.csv", str(tmp_path / "layers.csv")):
        project = HOTEL | {"ground": {"surveys": [{"layers": name}]}, "records": {"files": [name]}}
        found = errors(client.post(f"/{route}?name=p.json", json=project))
        assert "cannot be opened from here" in found["ground.surveys.0.layers"]
        assert "cannot be opened from here" in found["records.files.0"]


def test_only_the_pages_own_files_and_examples_are_served(client):
    assert client.get("/static/js/main.js").headers["content-type"].startswith("text/javascript")
    assert client.get("/static/..%2Fapp.py").status_code == 404
    assert "name" in errors(client.get("/page/example?name=../schemas/project.schema.json"))


def test_a_body_over_the_limit_is_refused_even_if_chunked(client):
    full = json.dumps(HOTEL).encode().ljust(MAX_JSON_BYTES)
    assert client.post("/api/v1/check", content=iter([full])).status_code == 200
    for content in (full + b" ", iter([full, b" "])):
        assert "20 MB" in errors(client.post("/api/v1/check", content=content), 413)["body"]


def test_the_host_header_must_name_this_server(client):
    assert client.get("/", headers={"Host": "localhost:8000"}).status_code == 200
    for host in ("portal.example", "localhost.portal.example", "127.0.0.1.portal.example"):
        assert "--allow-host" in errors(client.get("/", headers={"Host": host}), 400)["Host"]


@pytest.mark.parametrize("path", ["/", "/api/v1/places?q=a", "/nothing"])
def test_every_answer_carries_a_strict_security_policy(client, path):
    policy = client.get(path).headers["content-security-policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


def test_the_scripts_never_parse_html():
    scripts = "".join(path.read_text("utf-8") for path in STATIC.rglob("*.js"))
    assert "createElement" in scripts
    assert not re.findall(
        r"innerHTML|outerHTML|insertAdjacentHTML|document\.write|parseFromString.*html", scripts
    )


def test_hazard_is_that_of_the_published_example(client):
    query = "lat=44.8267&lon=11.4628&return_period=949&datum=ED50&interpolation=ruled_surface"
    published = {"ag": 0.195, "F0": 2.541, "Tc_star": 0.277}
    assert client.get(f"/api/v1/hazard?{query}").json() == pytest.approx(published, abs=0.0005)
    assert errors(client.get("/api/v1/hazard?lat=nan&lon=11")).keys() == {"lat", "return_period"}
    assert errors(client.get("/api/v1/hazard?lat=0&lon=0&return_period=475"))


def test_places_and_rules(client):
    (first,) = client.get("/api/v1/places?q=verona&limit=1").json()
    assert (first["istat_code"], first["region"]) == ("023091", "veneto")
    printed = subprocess.run(
        [*NTC, "rules", "list", "--region", "FVG", "--format", "json"], capture_output=True
    )
    assert client.get("/api/v1/rules?region=FVG").json() == json.loads(printed.stdout)
    assert "region" in errors(client.get("/api/v1/rules?region=atlantis"))


def test_a_dossier_that_the_api_made_verifies(client):
    dossier = client.post("/api/v1/report?format=html", json=HOTEL)
    assert dossier.headers["content-disposition"].startswith("attachment")
    assert client.post("/api/v1/verify", content=dossier.content).json()["outcome"] == "reproduced"
    assert errors(client.post("/api/v1/verify", content=b"%PDF-1.7 and no more"))


def test_a_dossier_bears_the_date_of_issue_that_is_asked_for(client):
    assert "17/03/2031" in client.post("/api/v1/report?format=html&issued=2031-03-17", json=HOTEL).text
    assert "issued" in errors(client.post("/api/v1/report?issued=ieri", json=HOTEL))


def test_exports(client):
    book = openpyxl.load_workbook(io.BytesIO(client.post("/api/v1/export", json=HOTEL).content))
    assert any(HOTEL["name"] in row for sheet in book for row in sheet.values)
    assert "step" in errors(client.post("/api/v1/export?format=csv&step=often", json=HOTEL))


def test_the_openapi_document_holds_the_api_alone_with_its_real_schemas(client):
    document = client.get("/api/v1/openapi.json").json()
    names = ("check", "read", "letter", "compare", "report", "export", "verify", "hazard", "places", "rules")
    assert set(document["paths"]) == {f"/api/v1/{name}" for name in names}

    def fits(data, name):
        schema = {"$ref": f"#/components/schemas/{name}", "components": document["components"]}
        return jsonschema.Draft202012Validator(schema).is_valid(data)

    result = client.post("/api/v1/check", json=example("mirabello")).json()
    assert fits(example("mirabello"), "Project")
    assert fits(result, "Result")
    assert not fits(result | {"verdict": "fine"}, "Result")
    assert not fits(HOTEL | {"ground": {"surveys": [{"layers": "layers.csv"}]}}, "Project")


def test_every_example_opens_and_each_of_its_values_has_a_derivation(client):
    for listed in client.get("/page/form?lang=it").json()["examples"]:
        if listed["is_report"]:
            continue
        project = client.get("/page/example", params={"name": listed["name"]}).json()
        view = client.post("/page/view?lang=it", json=project).json()
        assert view["name"] == listed["title"]
        assert client.post("/page/editions?lang=it", json=project).json()["variants"] == [
            "NTC 2008",
            "NTC 2018",
        ]
        for shown in [view["values"][-1], *(topic["values"][-1] for topic in view["topics"])]:
            tree = client.post(
                "/page/derivation", params={"lang": "it", "path": shown["path"]}, json=project
            ).json()
            assert (tree["path"], tree["figure"]) == (shown["path"], shown["figure"])


def test_the_map_has_the_hazard_where_it_lies(client):
    area = client.get("/page/map?south=39&north=43&west=9&east=14").json()
    side = area["side"]

    def ag(lat, lon):
        return area["ag"][int((43 - lat) / 4 * side) * side + int((lon - 9) / 5 * side)]

    # L'Aquila has 0.26 g at 475 years; Sardinia 0.05 g (Allegato B, Tabella 2); the open sea nothing.
    assert (round(ag(42.35, 13.4), -1), ag(40.3, 9.2), ag(39.5, 11.5)) == (260, 50, 0)


def test_serve_listens_on_this_computer_and_takes_other_names():
    command = [*NTC, "serve", "--port", "0", "--allow-host", "portal.example", "--lang", "en"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8") as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+", server.stderr.readline())[0]
            response = httpx.get(address, headers={"Host": "portal.example"}, timeout=60, trust_env=False)
        finally:
            server.terminate()
    assert "<title>ntc-checker</title>" in response.text


def test_serve_says_what_to_do_when_its_port_is_taken():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        command = [*NTC, "serve", "--port", str(taken.getsockname()[1]), "--lang", "it"]
        ended = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=60)
    assert ended.returncode == 2
    assert "Sceglierne un'altra con --port" in ended.stderr


def test_opening_a_file_neither_settles_a_doubtful_number_nor_casts_doubt_on_a_plain_one(client):
    def status(area):
        text = f'{{"site": {{}}, "work": {{"floor_area_m2": {area}}}}}'
        opened = client.post("/page/open?name=p.json", content=text).json()
        return client.post("/api/v1/check", json=opened).status_code

    assert (status("5.000"), status("1.1250")) == (422, 200)


def test_a_file_with_an_error_that_no_field_can_mend_is_not_opened(client):
    assert "work.capacity" in errors(
        client.post("/page/open?name=p.json", json={"site": {}, "work.capacity": 5})
    )
