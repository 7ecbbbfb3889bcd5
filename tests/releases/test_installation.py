"""The program installed outside the checkout, from a wheel and from a git URL."""

import os
import re
import shutil
import subprocess
import sys
import venv
import zipfile
from pathlib import Path

import httpx
import pytest

ROOT = Path(__file__).parents[2]

pytestmark = pytest.mark.skipif(
    not os.environ.get("NTC_TEST_INSTALLS"), reason="slow, and needs a package index: set NTC_TEST_INSTALLS"
)


@pytest.fixture(scope="module")
def scripts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    venv.create(folder, with_pip=True)
    return folder / ("Scripts" if os.name == "nt" else "bin")


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    subprocess.run([sys.executable, "-m", "build", "--outdir", folder, ROOT], check=True, capture_output=True)
    return next(folder.glob("*.whl"))


def test_place_data_adds_at_most_five_megabytes(wheel):
    with zipfile.ZipFile(wheel) as archive:
        size = sum(item.compress_size for item in archive.infolist() if "/data/places" in item.filename)
    assert 1e6 < size < 5e6


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_installed_program_works(source, wheel, scripts, tmp_path):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}

    def run(program, *arguments, status=0):
        done = subprocess.run(
            [scripts / program, *arguments],
            cwd=tmp_path,
            env=environment,
            capture_output=True,
            encoding="utf-8",
        )
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout

    run("python", "-m", "pip", "uninstall", "--yes", "ntc-checker")
    run(
        "python",
        "-m",
        "pip",
        "install",
        "--no-compile",
        wheel if source == "wheel" else f"git+{ROOT.as_uri()}",
    )
    assert "site-packages" in run("python", "-c", "import checker; print(checker.__file__)")
    shutil.copy(ROOT / "examples" / "mirabello.json", tmp_path)

    assert "1.656" in run("ntc", "check", "mirabello.json", "--lang", "en")
    shutil.copy(ROOT / "examples" / "relazione.pdf", tmp_path)
    assert "relazione.pdf, p. 2" in run("ntc", "check", "relazione.pdf", "--lang", "en", status=1)
    run("ntc", "letter", "relazione.pdf", "-o", f"{source}.docx")
    run("ntc", "report", "mirabello.json", "-o", "dossier.pdf")
    assert "Reproduced" in run("ntc", "verify", "dossier.pdf", "--lang", "en")
    assert "Mirabello" in run("ntc", "selftest")
    command = [scripts / "ntc", "serve", "--port", "0"]
    with subprocess.Popen(
        command, cwd=tmp_path, env=environment, stderr=subprocess.PIPE, encoding="utf-8"
    ) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+", server.stderr.readline())[0]
            with httpx.Client(base_url=address, timeout=60, trust_env=False) as client:
                assert "<script" in client.get("/").text
                answer = client.post("/api/v1/check", content=(tmp_path / "mirabello.json").read_bytes())
                assert answer.json()["verdict"] == "compliant"
        finally:
            server.terminate()
