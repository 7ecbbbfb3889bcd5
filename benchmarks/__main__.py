import compileall
import os
import platform
import sys
from importlib import import_module
from pathlib import Path

import checker

NAMES = (
    "check",
    "hazard",
    "dossier",
    "records",
    "selection",
    "site_response",
    "web_load",
    "batch",
    "reports",
)

if __name__ == "__main__":
    # As an installation does, so that no figure includes compiling the source.
    compileall.compile_dir(Path(checker.__file__).parent, quiet=1)
    print(
        f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    )
    for name in sys.argv[1:] or NAMES:
        print(f"\n{name}", *import_module(f"benchmarks.{name}").run(), sep="\n  ", flush=True)
