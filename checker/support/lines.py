"""The line of each dotted path in a file, for the messages that point at one."""

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property


class LazyLines(Mapping[str, int]):
    """Worked out on first use: a file with no fault never needs its lines."""

    def __init__(self, work_out: Callable[[], Mapping[str, int]]) -> None:
        self._work_out = work_out

    @cached_property
    def _lines(self) -> Mapping[str, int]:
        return self._work_out()

    def __getitem__(self, path: str) -> int:
        return self._lines[path]

    def __iter__(self) -> Iterator[str]:
        return iter(self._lines)

    def __len__(self) -> int:
        return len(self._lines)
