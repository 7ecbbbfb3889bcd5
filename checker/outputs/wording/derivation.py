"""How a value was reached, as a tree down to the project's inputs."""

import re
from collections.abc import Mapping

from checker.model.limit_states import USUAL_STATE
from checker.model.paths import value_at
from checker.outputs.wording.formula import written
from checker.outputs.wording.glossary import MAIN_VALUES, STATE_COLUMNS, Glossary
from checker.support.errors import refusal
from checker.support.json_types import JsonMapping, JsonObject
from checker.support.text import Text, fold, nearest

ORIGINS = {
    "project": Text("from the project", "dal progetto"),
    "assumptions": Text("assumed", "valore assunto"),
    "place": Text("from the site's position", "dalla posizione del sito"),
    "repeated": Text("see above", "vedi sopra"),
    "missing": Text("unknown", "non noto"),
    "not_applicable": Text("does not apply", "non applicabile"),
}


def find_value(result: JsonMapping, asked: str, glossary: Glossary) -> str:
    """The path that a user means by `VR`, `SLD.ag`, `ag` (at SLV), a full path or a title in either language."""
    paths = [f"values.{name}" for name in result["values"]]
    for state, members in result["limit_states"].items():
        paths += (f"limit_states.{state}.{name}" for name in members if name != "spectra")
        paths += (f"limit_states.{state}.spectra.{name}" for name in members["spectra"])
    shown = dict.fromkeys(path.rpartition(".")[2] for path in paths)
    paths += (step["value"] for step in result["trace"])
    if found := _ending_with(paths, asked.split(".")):
        return found
    *holders, last = asked.split(".")
    titles = {name: list(spec.title.text) if (spec := glossary.term(name).spec) else [] for name in shown}
    titled = _titled(last, titles)
    if len(titled) == 1 and (found := _ending_with(paths, [*holders, *titled])):
        return found
    names = {word: name for name in shown for word in (*titles[name], name)}
    near = ", ".join(
        titled[:6]
        or dict.fromkeys(names[word] for word in nearest(last, names, 3))
        or nearest(last, (path.rpartition(".")[2] for path in paths), 3)
        or ["VR", "use_class", f"{USUAL_STATE}.ag"]
    )
    raise refusal(
        f'"{asked}" is not a value of the result. Try: {near}.',
        f'"{asked}" non è un valore del risultato. Provare: {near}.',
    )


def _titled(asked: str, titles: Mapping[str, list[str]]) -> list[str]:
    """The values with that title or else with its words in theirs, the main ones if there are any."""

    def words(text: str) -> set[str]:
        return set(map(fold, re.split(r"[\s'’]+", text)))

    exact = [name for name, own in titles.items() if fold(asked) in map(fold, own)]
    found = exact or [name for name, own in titles.items() if any(words(asked) <= words(t) for t in own)]
    return [name for name in found if name in (*MAIN_VALUES, *STATE_COLUMNS)] or found


def _ending_with(paths: list[str], wanted: list[str]) -> str | None:
    for simplify in (str, fold):
        ending = [simplify(part) for part in wanted]
        found = [
            path
            for path in paths
            if ending
            in (
                [simplify(p) for p in form.split(".")][-len(ending) :]
                for form in (path, path.replace(".spectra", ""))
            )
        ]
        if found:
            return next((path for path in found if f".{USUAL_STATE}." in path), found[0])
    return None


def derivation(result: JsonMapping, path: str, glossary: Glossary) -> JsonObject:
    """Each node has path, title, symbol, figure and inputs; then either its step's details or an `origin`."""
    steps = {step["value"]: step for step in result["trace"]}
    seen: set[str] = set()

    def node(path: str, value: object) -> JsonObject:
        term = glossary.term(path)
        about = {"path": path, "title": term.title, "symbol": term.symbol, "inputs": []}
        about["figure"] = glossary.figure(path, value, with_unit=True)
        step = steps.get(path)
        if step is None or path in seen:
            origin = "repeated" if step else path.partition(".")[0]
            return about | {"origin": ORIGINS.get(origin, ORIGINS["not_applicable"])(glossary.lang)}
        seen.add(path)
        formula = written(step, glossary)
        sources = {source: step["inputs"][label] for label, source in step["sources"].items()}
        return about | {
            "formula": formula._asdict() if formula else None,
            "rule": step["formula"],
            "condition": step.get("condition"),
            "citations": glossary.citations(step["citations"]),
            "entries": [entry for entry in step.get("entries", ()) if entry["status"] == "matched"],
            "inputs": [
                node(source, value_at(result, source) if isinstance(value, dict) else value)
                for source, value in sources.items()
                if value is not None
            ],
        }

    tree = node(path, value_at(result, path))
    tree["questions"] = [question for question in result["missing"] if path in question["affects"]]
    if tree["questions"] and path not in steps:
        tree["origin"] = ORIGINS["missing"](glossary.lang)
    return tree
