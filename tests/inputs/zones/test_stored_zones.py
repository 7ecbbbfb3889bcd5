"""`ntc zones`. Downloads go to a server of the test's own, on loopback."""

import hashlib
import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

import checker
from checker.cli import common, main
from checker.inputs.tables.decoding import Content
from checker.inputs.zones import store
from checker.services.zones import import_zones, stored_zones, update_zones
from checker.support.errors import InputError

OLD = b"COD_ISTAT_COMUNE;COMUNE;ZONA_SISMICA\r\n48017;Firenze;2\r\n"
NEW = OLD.replace(b";2", b";3") + b"Fonte: Dipartimento della Protezione Civile\r\n"
PROJECT = {"site": {"municipality": "Firenze"}, "date": "2024-05-20"}
ANSWERS = {
    "/page": b'<html><a href="/a.pdf">a</a><a href="/static/1f/classificazione-2025.csv">CSV</a></html>',
    "/static/1f/classificazione-2025.csv": NEW,
    "/bare-page": b'<html><a href="/a.pdf">a</a></html>',
    "/other.csv": b"a;b\n1;2\n",
    "/cut.csv": NEW,
    "/huge.csv": b"",
}


class Department(BaseHTTPRequestHandler):
    def do_GET(self):
        if self.path == "/slow.csv":
            self.server.released.wait(5)
            return
        body = b" " * 10_000_001 if self.path == "/endless.csv" else ANSWERS.get(self.path)
        self.send_response(302 if self.path == "/moved" else 404 if body is None else 200)
        self.send_header("Location", "/page")
        if length := {"/cut.csv": 999, "/huge.csv": 10**9}.get(self.path):
            self.send_header("Content-Length", str(length))
        self.end_headers()
        self.wfile.write(body or b"")

    def log_message(self, *arguments):
        pass


@pytest.fixture
def address(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with ThreadingHTTPServer(("127.0.0.1", 0), Department) as server:
        server.released = threading.Event()
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.released.set()
        server.shutdown()


@pytest.fixture
def ntc(capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", "C")
    monkeypatch.delenv("NTC_ZONES", raising=False)
    monkeypatch.setattr(common, "_asked", None)
    (tmp_path / "p.json").write_text(json.dumps(PROJECT), encoding="utf-8")
    (tmp_path / "old.csv").write_bytes(OLD)
    (tmp_path / "new.csv").write_bytes(NEW)

    def run(*arguments):
        with pytest.raises(SystemExit) as ended:
            main(list(arguments))
        return ended.value.code, "".join(capsys.readouterr())

    return run


def test_commands_find_the_stored_table_and_the_result_names_it(ntc, tmp_path):
    def checked(*options):
        result = json.loads(ntc("check", "p.json", "--format", "json", *options)[1])
        return result["values"]["zone"], result["provenance"].get("zones", {})

    assert checked() == (None, {})
    assert ntc("zones", "import", "old.csv")[0] == 0
    (tmp_path / "old.csv").unlink()
    zone, table = checked()
    assert (zone, table["name"], table["sha256"]) == ("2", "old.csv", hashlib.sha256(OLD).hexdigest())
    assert checked("--zones", "new.csv")[0] == "3"
    assert checked("--zones", "none") == (None, {})
    assert "old.csv" in ntc("zones", "show")[1]
    assert ntc("zones", "remove")[0] == 0
    assert checked() == (None, {})


def test_the_python_api_reads_it_only_when_told():
    import_zones(Content("old.csv", OLD))
    assert checker.check(PROJECT).values["zone"] is None
    assert checker.check(PROJECT, zones="stored").values["zone"] == "2"


def test_a_refused_import_keeps_the_old_table(ntc):
    ntc("zones", "import", "old.csv")
    assert ntc("zones", "import", "p.json")[0] == 2
    assert stored_zones().table.name == "old.csv"


def test_a_damaged_store_says_what_to_do(ntc):
    ntc("zones", "import", "old.csv")
    store.location().write_bytes(b'{"rows": [1]')
    status, told = ntc("check", "p.json")
    assert status == 2 and "ntc zones import" in told
    assert ntc("zones", "import", "new.csv")[0] == 0


@pytest.mark.parametrize("path", ["/page", "/moved", "/static/1f/classificazione-2025.csv"])
def test_an_update_finds_the_table(ntc, address, path):
    status, told = ntc("zones", "update", "--url", address + path)
    assert status == 0 and "classificazione-2025.csv" in told
    assert stored_zones().table.rows["048017"].zones == ("3",)


@pytest.mark.parametrize(
    ("path", "cause"),
    [
        *(("/absent", "HTTP 404"), ("/bare-page", "no link"), ("/other.csv", "is not the Civil Protection")),
        *(("/cut.csv", "incomplete"), ("/huge.csv", "over the limit"), ("/endless.csv", "over the limit")),
        ("/slow.csv", "timed out"),
    ],
)
def test_a_failed_update_keeps_the_old_table(address, path, cause):
    import_zones(Content("old.csv", OLD))
    with pytest.raises(InputError, match=rf"(?s){cause}.*ntc zones import FILE"):
        update_zones(address + path, timeout_s=0.3 if "slow" in path else 30)
    assert stored_zones().table.name == "old.csv"


def test_only_web_addresses_are_fetched(tmp_path):
    (tmp_path / "z.csv").write_bytes(NEW)
    with pytest.raises(InputError, match="http or https"):
        update_zones((tmp_path / "z.csv").as_uri())
