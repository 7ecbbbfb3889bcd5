"""How much is read before a file is refused."""

from checker.support.errors import refusal

MEGABYTE = 1_000_000
MAX_FILE_BYTES = 500 * MEGABYTE
MAX_UNPACKED_BYTES = 1000 * MEGABYTE
MAX_XML_BYTES = 250 * MEGABYTE
MAX_PAGES = 20_000
MAX_MEMBERS = 2_000
MAX_NESTING = 8


class Budget:
    """What is left to unpack from one file, at all its depths together."""

    def __init__(self) -> None:
        self._left = MAX_UNPACKED_BYTES

    def spend(self, size: int, name: str) -> None:
        if size > self._left:
            limit = MAX_UNPACKED_BYTES // MEGABYTE
            raise refusal(
                f"is over the limit of {limit} MB once unpacked. Give the reports alone.",
                f"una volta decompresso supera il limite di {limit} MB. Indicare le sole relazioni.",
                file=name,
            )
        self._left -= size
