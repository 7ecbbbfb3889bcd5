"""From a register's cell to a fact's value, as the project's validation will read it."""

from datetime import date
from pathlib import Path

from checker.inputs.registers.columns import Column
from checker.inputs.tables.cells import Cell, Formatted, Unreadable, as_text, says_nothing
from checker.inputs.tables.table import Table
from checker.model.conforming.choices import choice
from checker.model.paths import Keys
from checker.model.vocabulary import Fact
from checker.support.errors import InputError, Problem, refusal
from checker.support.json_types import Json
from checker.support.numbers import bare_float, is_ambiguous
from checker.support.text import fold

_TICKS = dict.fromkeys(("1", "x", "s", "y"), True) | dict.fromkeys(("0", "n"), False)
# A column of topography holds the ground's shape in one office and its category in another.
_TOPOGRAPHY: tuple[Keys, Keys] = (("topography", "shape"), ("declared", "topography"))


def is_unknown(cell: Cell, fact: Fact) -> bool:
    """Not where the mark is a choice: ND is also a ductility class."""
    return says_nothing(cell) and not (isinstance(cell, str) and fold(cell) and fold(cell) in fact.spellings)


def keys_for(cell: Cell, column: Column, vocabulary: Fact) -> Keys:
    if column.keys in _TOPOGRAPHY:
        for keys in sorted(_TOPOGRAPHY, key=column.keys.__ne__):
            if _is_choice(cell, vocabulary.find(".".join(map(str, keys)))):
                return keys
    return column.keys


def _is_choice(cell: Cell, fact: Fact | None) -> bool:
    try:
        return fact is not None and bool(choice(cell, fact))
    except InputError:
        return False


def value_of(cell: Cell, fact: Fact, table: Table, decimal_comma: bool) -> Json:
    if isinstance(cell, Unreadable):
        raise InputError(Problem(cell.message))
    if fact.type == "number":
        return _number(cell, fact, table, decimal_comma)
    if fact.type == "boolean":
        return _TICKS.get(as_text(cell).lower(), cell)
    if fact.type == "text":
        return str(as_shown(cell))
    if fact.spec.from_file and not (isinstance(cell, str) and fold(Path(cell).suffix)):
        raise refusal(
            'must name a table beside the register, such as "masw1.csv".',
            'deve indicare una tabella accanto al registro, ad esempio "masw1.csv".',
        )
    if isinstance(cell, Formatted):
        return int(cell) if cell.is_integer() else float(cell)
    return cell.removeprefix("'") if isinstance(cell, str) else cell


def _number(cell: Cell, fact: Fact, table: Table, decimal_comma: bool) -> Json:
    """As text wherever that is safe, since a declared number is judged by its printed digits."""
    if not isinstance(cell, str | Formatted):
        return table.number(cell)
    text = as_text(cell).removeprefix("'")
    largest = 1e15 if fact.spec.max is None else fact.spec.max
    if not is_ambiguous(text) or abs(int(text.replace(",", "").replace(".", ""))) > largest:
        return text
    if isinstance(cell, Formatted):
        return float(cell)
    if decimal_comma:
        return float(text.replace(".", "").replace(",", "."))
    # Points elsewhere prove nothing: coordinates are pasted from maps by people who write 5.000 m².
    return bare_float(text) if "." in text else text


def as_shown(cell: Cell) -> Json:
    """For the summary."""
    if isinstance(cell, Unreadable):
        return None
    if isinstance(cell, date):
        return cell.isoformat()
    if isinstance(cell, Formatted):
        return float(cell) if "." in cell.text else cell.text
    return cell
