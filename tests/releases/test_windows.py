"""What can be checked of the Windows launcher without Windows."""

import re
import tomllib

from tools.check_windows_wheels import PYPROJECT, on_windows


def test_the_launcher_is_ascii_with_windows_line_ends_and_has_every_label_that_it_jumps_to():
    text = PYPROJECT.with_name("Avvia.cmd").read_bytes().decode("ascii")
    assert text.count("\n") == text.count("\r\n")
    assert set(re.findall(r"(?:goto |call :)(\w+)", text)) == set(re.findall(r"^:(\w+)", text, re.MULTILINE))
    least = tomllib.loads(PYPROJECT.read_text("utf-8"))["project"]["requires-python"].removeprefix(">=")
    assert f"sys.version_info < ({least.replace('.', ', ')})" in text


def test_requirements_are_judged_as_on_windows():
    requirements = [
        "click>=8",
        "colorama; platform_system == 'Windows'",
        "uvloop; sys_platform != 'win32'",
        "tomli; python_version < '3.11'",
        "pytest; extra == 'test'",
    ]
    assert list(on_windows(requirements, "3.11")) == ["click>=8", "colorama"]
