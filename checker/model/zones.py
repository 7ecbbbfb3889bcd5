"""The table of municipalities' seismic zones that the user supplies."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from checker.support.text import fold, nearest


class ZoneRow(NamedTuple):
    istat_code: str  # six digits
    municipality: str
    zones: tuple[str, ...]  # such as ("3S",); several for a municipality that is split


@dataclass(frozen=True)
class ZoneTable:
    name: str
    sha256: str
    rows: dict[str, ZoneRow]

    def find(self, istat_code: str, earlier_codes: Iterable[str], municipality: str) -> list[ZoneRow]:
        """The municipality's row or, in an older table, the rows of those it came from; else none.

        A row under the current code counts only if it names this town, as a code can be given again
        to another one.
        """
        row = self.rows.get(istat_code)
        if row and _same_town(row.municipality, municipality):
            return [row]
        return [
            self.rows[code]
            for code in dict.fromkeys(earlier_codes)
            if code in self.rows and code != istat_code
        ]


def _same_town(listed: str, name: str) -> bool:
    """Allows for a second language, a renaming that adds words, and damaged accents."""
    return any(
        fold(one) in fold(other) or fold(other) in fold(one) or nearest(one, [other])
        for one in listed.split("/")
        for other in name.split("/")
    )
