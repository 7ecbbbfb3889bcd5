"""The limits and faults that JSON and YAML documents share."""

from checker.support.errors import Problem
from checker.support.text import Text

MAX_DEPTH = 30
MAX_NODES = 200_000
MAX_PROBLEMS = 100

DECIMAL_COMMA = Text(
    'a decimal comma splits this number in two. Write a point (44.8267) or use quotes ("44,8267").',
    'la virgola decimale spezza il numero in due. Usare il punto (44.8267) o le virgolette ("44,8267").',
)


def repeated_key(field: str, file: str, line: int | None) -> Problem:
    message = Text("is given twice. Keep one of the two.", "compare due volte. Lasciarne una sola.")
    return Problem(message, field, file, line)
