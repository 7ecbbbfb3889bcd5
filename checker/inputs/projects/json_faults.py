"""The slow side of reading JSON: where each value is, and what exactly is wrong."""

import json
import math
import re
from dataclasses import dataclass, field

from checker.support.document_faults import DECIMAL_COMMA, MAX_DEPTH, MAX_PROBLEMS, repeated_key
from checker.support.errors import Problem
from checker.support.text import Text

MAX_INTEGER_DIGITS = 31
NOT_FINITE = Text(
    "is not a finite number of a usable size. Write the value in digits, or leave it out if unknown.",
    "non è un numero finito di grandezza utilizzabile. Scrivere il valore in cifre, oppure ometterlo "
    "se non è noto.",
)
BROKEN_CHARACTER = Text(
    "holds half of a Unicode character. Type the text again.",
    "contiene un carattere Unicode incompleto. Riscrivere il testo.",
)
SURROGATE = re.compile("[\ud800-\udfff]")

# Past this many tokens, problems are reported without their line, to keep refusals quick.
_MAX_TOKENS = 20_000
# An accelerogram is passed over as one token.
_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"|\[[-0-9.eE,\s]{5000,}+\]|[\[\]{}]|[^\s,:"\[\]{}]++')
_NUMBER_START = tuple("-0123456789NI")

_INVISIBLE = Text(
    "there is an invisible character, such as a non-breaking space. Type the line again.",
    "c'è un carattere invisibile, ad esempio uno spazio unificatore. Riscrivere la riga.",
)
# What stands before the place where parsing stopped, what stands at it, and the remedy.
_SYNTAX_REMEDIES = (
    (r"\d,\d*$", r"\d", DECIMAL_COMMA),
    (
        "",
        r",\s*[\]}]",
        Text(
            "there is a comma after the last item. Remove it.",
            "c'è una virgola dopo l'ultimo elemento. Toglierla.",
        ),
    ),
    (
        "",
        "[“”„‘’«»']",
        Text(
            'curly or single quotes are not allowed. Use straight double quotes (").',
            'le virgolette curve e gli apici non sono ammessi. Usare le virgolette dritte (").',
        ),
    ),
    (
        "",
        r"//|/\*|#",
        Text(
            "comments are not allowed. Remove it, or write the project in YAML.",
            "i commenti non sono ammessi. Toglierlo, oppure scrivere il progetto in YAML.",
        ),
    ),
    (
        "",
        r"\\",
        Text(
            "a backslash must be doubled. Write / or \\\\ in file names.",
            "la barra rovesciata va raddoppiata. Scrivere / oppure \\\\ nei nomi dei file.",
        ),
    ),
    ("", "[\u00a0\u2000-\u200f\u202f\ufeff]", _INVISIBLE),
    (
        r"[^\d.]0$",
        r"\d",
        Text(
            'a number cannot begin with 0. Remove the zero, or put a code or date in quotes ("037006").',
            "un numero non può iniziare con 0. Togliere lo zero, oppure mettere il codice o la data "
            'tra virgolette ("037006").',
        ),
    ),
    (
        "",
        r"\s*\Z",
        Text(
            "the file ends too soon. Close every bracket.",
            "il file termina troppo presto. Chiudere tutte le parentesi.",
        ),
    ),
    (
        r'["\d\]}el]\s+$',
        r'["{\[]',
        Text(
            "a comma or a colon is missing here or at the end of the line before. Add it.",
            "manca una virgola o i due punti, qui o alla fine della riga precedente. Aggiungerli.",
        ),
    ),
)
_GENERAL_REMEDY = Text(
    "check commas, brackets and quotes. Names and text go in double quotes; true, false and null are "
    "in lower case.",
    "controllare virgole, parentesi e virgolette. Nomi e testi vanno tra virgolette doppie; true, false "
    "e null in minuscolo.",
)


def syntax_problem(error: json.JSONDecodeError, file: str) -> Problem:
    text, position = error.doc, error.pos
    before = text[max(0, position - 200) : position]
    if before.rstrip().endswith(",") and text[position : position + 1] in ("]", "}"):
        # Python before 3.13 points at the bracket, not at the comma before it.
        position = text.rindex(",", 0, position)
    remedy = next(
        (
            remedy
            for behind, ahead, remedy in _SYNTAX_REMEDIES
            if re.search(behind, before) and re.compile(ahead).match(text, position)
        ),
        _GENERAL_REMEDY,
    )
    column = position - text.rfind("\n", 0, position)
    message = Text(
        f"not valid JSON at column {column}: {remedy.en}",
        f"JSON non valido alla colonna {column}: {remedy.it}",
    )
    return Problem(message, None, file, text.count("\n", 0, position) + 1)


def usable_number(token: str) -> bool:
    digits = token.lstrip("-")
    return len(digits) <= MAX_INTEGER_DIGITS if digits.isdigit() else math.isfinite(float(token))


@dataclass
class _Container:
    prefix: str
    is_object: bool
    keys: set[str] = field(default_factory=set)
    length: int = 0
    awaited: str | None = None  # the path whose key has been read, and whose value comes next


def survey(text: str, file: str) -> tuple[dict[str, int], list[Problem]]:
    """The line of each dotted path in well-formed JSON, and what the syntax allows but we do not."""
    lines: dict[str, int] = {}
    problems: list[Problem] = []
    stack: list[_Container] = []
    line, position = 1, 0
    for _, match in zip(range(_MAX_TOKENS), _TOKEN.finditer(text), strict=False):
        if len(problems) >= MAX_PROBLEMS:
            break
        token = match[0]
        line += text.count("\n", position, match.start())
        position = match.start()
        if token in ("]", "}"):
            stack.pop()
            continue
        string = json.loads(token) if token[0] == '"' else ""
        path = _advance(stack[-1], SURROGATE.sub("?", string), line, lines, problems, file) if stack else ""
        if SURROGATE.search(string):
            problems.append(Problem(BROKEN_CHARACTER, path or None, file, line))
        elif token.startswith(_NUMBER_START) and not usable_number(token):
            problems.append(Problem(NOT_FINITE, path or None, file, line))
        elif token in ("[", "{"):
            if len(stack) > MAX_DEPTH:
                break
            stack.append(_Container(path + "." if stack else "", token == "{"))
    return lines, problems


def _advance(
    holder: _Container, key: str, line: int, lines: dict[str, int], problems: list[Problem], file: str
) -> str:
    """The path of the next token in a container."""
    if holder.awaited is not None:
        path, holder.awaited = holder.awaited, None
        return path
    if holder.is_object:
        path = holder.awaited = holder.prefix + key
        if key in holder.keys:
            problems.append(repeated_key(path, file, line))
        holder.keys.add(key)
    else:
        path = f"{holder.prefix}{holder.length}"
        holder.length += 1
    lines[path] = line
    return path
