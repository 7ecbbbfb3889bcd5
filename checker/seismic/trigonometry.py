"""The same functions for floats and for arrays, so that a formula is written once and is fast for both."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Real = TypeVar("Real", float, Array)

DEGREE = math.pi / 180


class Functions(NamedTuple):
    sin: Callable[..., Any]
    cos: Callable[..., Any]
    atan2: Callable[..., Any]
    sqrt: Callable[..., Any]


_FOR_FLOATS = Functions(math.sin, math.cos, math.atan2, math.sqrt)
_FOR_ARRAYS = Functions(np.sin, np.cos, np.arctan2, np.sqrt)


def functions_for(first: object, second: object) -> Functions:
    return _FOR_ARRAYS if isinstance(first, np.ndarray) or isinstance(second, np.ndarray) else _FOR_FLOATS
