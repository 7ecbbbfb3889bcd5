"""Checks that the program installs on 64-bit Windows from wheels alone, with no compiler. Needs the package index.

Run with `python -m tools.check_windows_wheels [PYTHON_VERSION ...]`. Nothing is installed.
"""

import json
import subprocess
import sys
import tomllib
from collections.abc import Iterable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

PYPROJECT = Path(__file__).resolve().parents[1] / "pyproject.toml"
VERSIONS = ("3.11",)

_WINDOWS = {
    "sys_platform": "win32",
    "platform_system": "Windows",
    "os_name": "nt",
    "platform_machine": "AMD64",
}


def on_windows(requirements: Iterable[str], version: str) -> Iterator[str]:
    """Those that apply there, without their markers: pip would judge a marker by this machine."""
    system = _WINDOWS | {"python_version": version, "python_full_version": f"{version}.0"}
    for requirement in map(Requirement, requirements):
        marker, requirement.marker = requirement.marker, None
        if marker is None or marker.evaluate(system | {"extra": ""}):
            yield str(requirement)


def resolved(requirements: list[str], version: str) -> list[dict[str, Any]]:
    """The metadata of the wheels that pip would install. If it finds no wheel for one, it says which, and this exits."""
    with TemporaryDirectory() as target:
        command = [sys.executable, "-m", "pip", "install", "--dry-run", "--ignore-installed", "--quiet"]
        command += [
            "--disable-pip-version-check",
            "--report",
            "-",
            "--target",
            target,
            "--only-binary",
            ":all:",
        ]
        command += ["--platform", "win_amd64", "--python-version", version]
        ended = subprocess.run([*command, *requirements], capture_output=True, check=False)
    if ended.returncode:
        reason = ended.stderr.decode(errors="replace").partition("ERROR")
        sys.exit(f"Python {version} on Windows: no wheel was found.\n{''.join(reason[1:]) or reason[0]}")
    return [item["metadata"] for item in json.loads(ended.stdout)["install"]]


def wheels_for(requirements: list[str], version: str) -> list[dict[str, Any]]:
    """With what the wheels require on Windows alone, such as colorama."""
    wheels: list[dict[str, Any]] = []
    wanted = list(on_windows(requirements, version))
    while wanted:
        wheels += resolved(wanted, version)
        names = {canonicalize_name(wheel["name"]) for wheel in wheels}
        needed = (need for wheel in wheels for need in on_windows(wheel.get("requires_dist", ()), version))
        wanted = [need for need in needed if canonicalize_name(Requirement(need).name) not in names]
    return wheels


def main(versions: Iterable[str]) -> None:
    project = tomllib.loads(PYPROJECT.read_text("utf-8"))["project"]
    requirements = [*project["dependencies"], *project["optional-dependencies"]["ocr"]]
    for version in versions:
        print(
            f"Python {version} on Windows: {len(wheels_for(requirements, version))} packages, all with wheels."
        )


if __name__ == "__main__":
    main(sys.argv[1:] or VERSIONS)
