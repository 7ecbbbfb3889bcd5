"""The types of data that comes from, or goes to, JSON or YAML: projects, results and rule files as written.

Rule files add facts and values, so the shape of such data is known only at run time, where it is validated.
"""

from collections.abc import Mapping
from typing import Any, TypeAlias

Json: TypeAlias = Any
JsonObject: TypeAlias = dict[str, Json]
JsonMapping: TypeAlias = Mapping[str, Json]
"""An object that is only read."""
