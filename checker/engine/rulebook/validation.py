"""Validates rule files: first against their JSON Schema, then for what a schema cannot see."""

import json
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from checker.engine.expressions.names import Function
from checker.engine.rulebook.book import Rulebook
from checker.engine.rulebook.declarations import declaration_problems
from checker.engine.rulebook.files import RuleFile, parse_rule_file
from checker.engine.rulebook.soundness import law_problems
from checker.support.errors import InputError, Problem, line_of
from checker.support.shipped import SHIPPED
from checker.support.text import Text, nearest

_TYPES = {
    "object": "un gruppo di chiavi e valori",
    "array": "un elenco",
    "number": "un numero",
    "integer": "un numero intero",
    "boolean": "true oppure false",
}


def validated_rulebook(texts: Mapping[str, str], functions: Mapping[str, Function]) -> Rulebook:
    return sound_rulebook(Rulebook(well_formed_files(texts), {}, functions, "", {}))


def sound_rulebook(rulebook: Rulebook) -> Rulebook:
    # Each stage relies on the one before it having passed.
    for stage in (declaration_problems, law_problems):
        if problems := list(dict.fromkeys(stage(rulebook))):
            raise InputError(*problems)
    return rulebook


def well_formed_files(texts: Mapping[str, str]) -> list[RuleFile]:
    files: list[RuleFile] = []
    problems: list[Problem] = []
    for name, text in texts.items():
        try:
            files.append(_well_formed(name, text))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return files


@cache
def _well_formed(name: str, text: str) -> RuleFile:
    file = parse_rule_file(name, text)
    if problems := list(dict.fromkeys(_schema_problems(file))):
        raise InputError(*problems)
    return file


@cache
def _validator() -> Any:
    from jsonschema import Draft202012Validator

    return Draft202012Validator(json.loads((SHIPPED / "schemas" / "rules.schema.json").read_text("utf-8")))


def _schema_problems(file: RuleFile) -> Iterator[Problem]:
    for error in _validator().iter_errors(file.content):
        for path, message in _explain(error):
            yield Problem(message, path or None, file.name, line_of(path, file.lines))


def _explain(error: Any) -> Iterator[tuple[str, Text]]:
    path = ".".join(map(str, error.absolute_path))
    prefix = f"{path}." if path else ""
    if error.validator == "additionalProperties" and "properties" in error.schema:
        known = error.schema["properties"]
        for key in error.instance:
            if key not in known:
                options = ", ".join(nearest(key, known) or known)
                en = f"is not a known key (text with a comma needs quotes inside {{…}}). Possible: {options}."
                it = f"non è una chiave prevista (tra {{…}} un testo con virgole va tra virgolette). Possibili: {options}."
                yield prefix + key, Text(en, it)
    elif error.validator == "required":
        for key in error.validator_value:
            if key not in error.instance:
                yield prefix + key, Text("is required. Add it.", "è obbligatorio. Aggiungerlo.")
    elif error.validator == "type" and error.validator_value == "string":
        yield path, Text("must be text. Put it in quotes.", "deve essere un testo. Metterlo tra virgolette.")
    else:
        detail = error.message[-200:]
        en = f"does not fit the schema of rule files ({detail}). Correct it."
        yield (
            path,
            Text(en, f"non rispetta lo schema dei file di regole ({_in_italian(error)}). Correggerlo."),
        )


def _in_italian(error: Any) -> str:
    wanted = error.validator_value
    if error.validator == "type":
        return f"serve {_TYPES.get(str(wanted), 'un altro tipo di valore')}"
    if error.validator in ("enum", "const"):
        return f"valori ammessi: {', '.join(map(str, wanted if isinstance(wanted, list) else [wanted]))}"
    if error.validator == "pattern":
        return f"il testo non ha la forma {wanted}"
    return "non può essere vuoto" if error.validator == "minLength" else "valore non ammesso"
