import os
import uuid
from pathlib import Path

import pytest

from tests.command import exit_status


@pytest.fixture(scope="session", autouse=True)
def _away_from_the_users_data(tmp_path_factory):
    """No test may read the real stored zone table, replace it, or download one."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("NTC_DATA_DIR", str(tmp_path_factory.mktemp("user-data")))
        patch.setenv("NTC_ZONES_URL", "no-address")
        yield


@pytest.fixture(autouse=True)
def _with_no_stored_data(_away_from_the_users_data, monkeypatch):
    monkeypatch.setenv("NTC_DATA_DIR", os.path.join(os.environ["NTC_DATA_DIR"], uuid.uuid4().hex))


@pytest.fixture
def ntc(capsys, monkeypatch, tmp_path):
    """Runs the command in an empty folder and an English locale: its exit status, output and errors."""
    for name in ("NTC_DEBUG", "NTC_ZONES", "NTC_RULES"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("LC_ALL", "C")
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: (exit_status(*arguments), *capsys.readouterr())


@pytest.fixture(scope="session")
def outside():
    """The folder of other people's files, which are never committed."""
    folder = os.environ.get("NTC_OUTSIDE_DATA")
    if not folder:
        pytest.skip("NTC_OUTSIDE_DATA is not set: it names the folder of third-party reference files")
    return Path(folder)
