import os
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def outside():
    """The folder of other people's files, which are never committed."""
    folder = os.environ.get("NTC_OUTSIDE_DATA")
    if not folder:
        pytest.skip("NTC_OUTSIDE_DATA is not set: it names the folder of third-party reference files")
    return Path(folder)
