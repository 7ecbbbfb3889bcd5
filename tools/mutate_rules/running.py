"""Would the cases notice a wrong rule? Changes each number, date and comparison in turn, and runs them.

python -m tools.mutate_rules [--jobs N] [FILE_PREFIX ...]

Exit status: 0 if enough mutants are caught, 1 if not, 2 if a case fails with no mutation.
"""

import argparse
import json
import os
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import cache, partial
from pathlib import Path, PurePosixPath
from typing import Any

from checker.assessment.cases import failures_of, result_of
from checker.assessment.functions import FUNCTIONS
from checker.engine.expressions.context import Closure
from checker.engine.expressions.syntax import source_of
from checker.engine.expressions.truth import Unknown
from checker.engine.rulebook.book import Rulebook
from checker.engine.rulebook.files import RuleFile, parse_rule_file, rules_in
from checker.engine.rulebook.loading import shipped_texts
from checker.model.rules.review import Comparison
from checker.model.rules.sections import Case
from checker.support.shipped import SHIPPED
from tools.mutate_rules.mutants import Mutant, mutants_of

REQUIRED_PERCENT = 98


def _outcome(closure: Closure, frame: Any) -> Any:
    try:
        value = closure(frame)
    except Exception as error:
        return error
    return value.needs if type(value) is Unknown else value


class _Probing(Rulebook):
    """Evaluates each expression's mutants beside it, and notes those that give another value."""

    by_source: dict[str | None, dict[int, Mutant]]
    differed: set[int]

    def closure(self, written: str | float | bool, scope: str | None) -> Closure:
        compiled = partial(super().closure, scope=scope)
        original, mutants = compiled(written), self.by_source.get(source_of(written))
        if not mutants:
            return original

        def probe(frame: Any) -> Any:
            value = original(frame)
            right = value.needs if type(value) is Unknown else value
            for number, mutant in mutants.items():
                if number not in self.differed and _outcome(compiled(mutant.value), frame) != right:
                    self.differed.add(number)
            return value

        return probe


class _Borrowing(Rulebook):
    """Takes its compiled expressions from a rulebook that has the same acts and facts."""

    lender: Rulebook

    def closure(self, written: str | float | bool, scope: str | None) -> Closure:
        return self.lender.closure(written, scope)


def _replaced(node: Any, path: Sequence[str | int], value: Any) -> Any:
    if not path:
        return value
    copy = node.copy()
    copy[path[0]] = _replaced(node[path[0]], path[1:], value)
    return copy


class Bench:
    """The rules and the cases, parsed once in each process."""

    def __init__(self, rules: Mapping[str, str], cases: Mapping[str, str], mutants: list[Mutant]) -> None:
        self.files = [parse_rule_file(*item) for item in rules.items()]
        self.cases = list(rules_in((parse_rule_file(*item) for item in cases.items()), Case))
        self.original = Rulebook(self.files, {}, FUNCTIONS, "", {})
        self.probing = _Probing(self.files, {}, FUNCTIONS, "", {})
        self.probing.by_source = {}
        for number, mutant in enumerate(mutants):
            self.probing.by_source.setdefault(mutant.source, {})[number] = mutant
        self.comparisons = {rule.spec.id for rule in rules_in(self.files, Comparison)}
        self.last_catcher = -1

    def control(self, index: int) -> tuple[list[str], set[int]]:
        """A case's failures with no mutation, and the mutants that could change its result."""
        case = self.cases[index]
        if failures := failures_of(case, self.original):
            return [f"{case.file.name}:{case.file.lines[case.at]}: {failure}" for failure in failures], set()
        self.probing.differed = set()
        result = result_of(case, self.probing)
        sources = {source for step in result["trace"] for source in step["sources"].values()}
        defaults = {re.sub(r"\.\d+\.", ".*.", source) for source in sources}
        compares = any(finding["rule"] in self.comparisons for finding in result["findings"])

        def meets(setting: Mutant) -> bool:
            if setting.path[0] == "acts":
                # A day's shift tells only on the old day or the new, and both are among the hints.
                return result["project"].get("date") in setting.hints
            return f"assumptions.{setting.path[1]}" in defaults if setting.path[0] == "facts" else compares

        settings = self.probing.by_source.get(None, {})
        return [], self.probing.differed | {number for number in settings if meets(settings[number])}

    def mutated(self, mutant: Mutant) -> Rulebook:
        files: list[RuleFile] = [
            replace(file, content=_replaced(file.content, mutant.path, mutant.value))
            if file.name == mutant.file
            else file
            for file in self.files
        ]
        if mutant.path[0] in ("acts", "facts"):
            return Rulebook(files, {}, FUNCTIONS, "", {})
        rulebook = _Borrowing(files, {}, FUNCTIONS, "", {})
        rulebook.lender = self.original
        return rulebook

    def is_caught(self, mutant: Mutant, candidates: list[int]) -> bool:
        rulebook = self.mutated(mutant)
        # Neighbouring mutants tend to fall to the same case.
        for index in sorted(candidates, key=lambda index: index != self.last_catcher):
            try:
                failed = bool(failures_of(self.cases[index], rulebook))
            except Exception:
                # A case that crashes has failed.
                failed = True
            if failed:
                self.last_catcher = index
                return True
        return False


_bench: Bench


def _start(rules: Mapping[str, str], cases: Mapping[str, str], mutants: list[Mutant]) -> None:
    global _bench
    _bench = Bench(rules, cases, mutants)


def _control(index: int) -> tuple[list[str], set[int]]:
    return _bench.control(index)


def _is_caught(mutant: Mutant, candidates: list[int]) -> bool:
    return _bench.is_caught(mutant, candidates)


def _words(text: str) -> set[str]:
    return set(re.findall(r"\d+(?:[-.]\d+)*|\w+", text))


@cache
def _subject(file: str) -> tuple[str, str]:
    """What a file of rules and its file of cases share: the region, and the end of the name."""
    path = PurePosixPath(file)
    return path.parts[1] if path.parts[0] == "regions" else "", path.stem.rpartition("-")[2]


def candidates_for(mutants: list[Mutant], bench: Bench, reached: list[set[int]]) -> list[list[int]]:
    """For each mutant, every case that could notice it, the likeliest first."""
    words = [_words(json.dumps(case.written)) for case in bench.cases]
    frequency = Counter(word for case in words for word in case)
    subjects = [_subject(case.file.name) for case in bench.cases]
    ordered = []
    for number, mutant in enumerate(mutants):
        hints, subject = _words(" ".join(mutant.hints)), _subject(mutant.file)
        promise = {
            index: (subjects[index] == subject)
            + sum(frequency[word] ** -0.5 for word in hints & words[index])
            for index, numbers in enumerate(reached)
            if number in numbers
        }
        ordered.append(sorted(promise, key=promise.__getitem__, reverse=True))
    return ordered


def report(mutants: list[Mutant], survivors: list[Mutant], cases: int) -> None:
    missed = Counter(mutant.file for mutant in survivors)
    for file, count in Counter(mutant.file for mutant in mutants).items():
        print(f"{count - missed[file]:5} of {count:<5} {file}")
    caught = len(mutants) - len(survivors)
    print(f"{cases} cases caught {caught} of {len(mutants)} mutants ({100 * caught / len(mutants):.2f}%).")


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("prefixes", nargs="*", help="mutate only the files whose path starts so")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--root", type=Path, default=SHIPPED, help="the folder of rules/ and regions/")
    options = parser.parse_args(arguments)
    texts = shipped_texts(root=options.root), shipped_texts(cases=True, root=options.root)
    mutants = [m for m in mutants_of(texts[0]) if m.file.startswith(tuple(options.prefixes) or "")]
    if not mutants:
        parser.error("there is nothing to mutate in those files")
    bench = Bench(*texts, mutants)
    with ProcessPoolExecutor(options.jobs, initializer=_start, initargs=(*texts, mutants)) as pool:
        controls = list(pool.map(_control, range(len(bench.cases)), chunksize=50))
        if failures := [failure for found, _ in controls for failure in found]:
            print("These fail with no mutation:", *failures, sep="\n")
            return 2
        candidates = candidates_for(mutants, bench, [reached for _, reached in controls])
        survivors = []
        for mutant, caught in zip(
            mutants, pool.map(_is_caught, mutants, candidates, chunksize=10), strict=True
        ):
            if not caught:
                survivors.append(mutant)
                print(f"survived: {mutant}", flush=True)
    report(mutants, survivors, len(bench.cases))
    return 0 if 100 * (len(mutants) - len(survivors)) >= REQUIRED_PERCENT * len(mutants) else 1
