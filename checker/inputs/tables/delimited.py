"""Rows of text whose cells are parted by semicolons, commas, tabs, bars or spaces."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass
from itertools import chain
from typing import BinaryIO

from checker.inputs.tables.cells import Row, make_row, without_blanks
from checker.inputs.tables.decoding import Encoding, encoding_of, undecodable
from checker.support.errors import refusal

MAX_LINE_CHARACTERS = 100_000
SPACES = " "
# The comma comes late: in an Italian file it is more often a decimal mark.
_DELIMITERS = ("\t", ";", "|", ",", SPACES)
_DECLARATION = re.compile(r'"?sep=(.)"?[;,\t]*\s*', re.IGNORECASE)
_SPACED_CELL = re.compile(r'"[^"]*"|\S+(?: ?[(\[][^)\]]{0,30}[)\]])?')

Opener = Callable[[], AbstractContextManager[BinaryIO]]


@dataclass(frozen=True)
class DelimitedText:
    open: Opener
    file: str
    encoding: Encoding
    delimiter: str

    def rows(self) -> Iterator[Row]:
        """The rows that are not blank, read afresh at each call."""
        lines = _lines(self.open, self.file, self.encoding)
        first = next(lines, "")
        text = chain(["\n" if _DECLARATION.fullmatch(first) else first], lines)
        rows = self._spaced(text) if self.delimiter == SPACES else self._separated(text)
        return without_blanks(rows)

    def _spaced(self, lines: Iterator[str]) -> Iterator[Row]:
        for number, line in enumerate(lines, 1):
            yield make_row(number, (cell.strip('"') for cell in _SPACED_CELL.findall(line.lstrip("# "))))

    def _separated(self, lines: Iterator[str]) -> Iterator[Row]:
        ended = False

        def watched() -> Iterator[str]:
            nonlocal ended
            yield from lines
            ended = True

        reader = csv.reader(watched(), delimiter=self.delimiter, skipinitialspace=True)
        line = 1
        try:
            for cells in reader:
                # A row that comes after the last line is one whose quote swallowed the rest of the file.
                if ended:
                    raise csv.Error
                yield make_row(line, cells)
                line = reader.line_num + 1
        except csv.Error:
            raise refusal(
                'a quote (") is opened and never closed. Close it or remove it.',
                'le virgolette (") sono aperte e mai chiuse. Chiuderle o toglierle.',
                file=self.file,
                line=line,
            ) from None


def readings(opener: Opener, file: str) -> list[DelimitedText]:
    """The ways the text could be split, likeliest first; only one if a `sep=` line declares it."""
    with opener() as stream:
        encoding = encoding_of(stream, file)
    declared = _DECLARATION.fullmatch(next(_lines(opener, file, encoding), ""))
    delimiters = (declared[1],) if declared and declared[1] != '"' else _DELIMITERS
    return [DelimitedText(opener, file, encoding, delimiter) for delimiter in delimiters]


def _lines(opener: Opener, file: str, encoding: Encoding) -> Iterator[str]:
    with opener() as stream, io.TextIOWrapper(stream, encoding.encoding, encoding.errors) as text:
        try:
            while line := text.readline(MAX_LINE_CHARACTERS):
                if len(line) == MAX_LINE_CHARACTERS:
                    raise refusal(
                        f"has a line of over {MAX_LINE_CHARACTERS} characters. Check that it is a table.",
                        f"ha una riga di oltre {MAX_LINE_CHARACTERS} caratteri. Verificare che sia "
                        "una tabella.",
                        file=file,
                    )
                yield line.lstrip("\ufeff").rstrip("\x1a\0")
        except UnicodeError:
            raise undecodable(file) from None
