"""Checks the seismic action of a design against Italy's building code (NTC 2008 and NTC 2018).

The names listed here are the public interface; the subpackages are not.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from checker.support.errors import InputError
from checker.support.version import __version__

if TYPE_CHECKING:
    from checker.assessment.hazard import site_hazard
    from checker.model.project import Project
    from checker.model.result import Result
    from checker.seismic.response import response_spectrum
    from checker.seismic.site_response import site_response
    from checker.services.api import check, read_report

__all__ = [
    "InputError",
    "Project",
    "Result",
    "__version__",
    "check",
    "read_report",
    "response_spectrum",
    "site_hazard",
    "site_response",
]

# Imported on first use, so that each command pays only for what it needs.
_HOMES = {
    "check": "services.api",
    "read_report": "services.api",
    "site_response": "seismic.site_response",
    "site_hazard": "assessment.hazard",
    "response_spectrum": "seismic.response",
    "Project": "model.project",
    "Result": "model.result",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'checker' has no attribute {name!r}")
    globals()[name] = getattr(import_module(f"checker.{_HOMES[name]}"), name)
    return globals()[name]
