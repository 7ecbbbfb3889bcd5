"""Checks many projects, on every core, and gives their outcomes in input order."""

import gc
import os
import signal
import threading
from collections import deque
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from checker.inputs import batch_sources
from checker.inputs.batch_sources import Entry, JsonLine, Reports, Sources
from checker.inputs.projects.project_file import ProjectFile
from checker.inputs.projects.references import named_files
from checker.inputs.reports.documents.formats import files_under
from checker.services.opening import OcrMode, open_project
from checker.services.setup import Setup
from checker.support.errors import InputError, Problem, refusal
from checker.support.json_types import JsonObject
from checker.support.text import Language, Text

# Starting a worker costs about as much as checking this many projects.
_PROJECTS_WORTH_A_WORKER = 100
_OBJECTS_BETWEEN_COLLECTIONS = 20_000
_CHUNK_PROJECTS = 25
_PROJECTS_A_REPORT_COSTS = 25
_CHUNK_CHARACTERS = 1_000_000
_CHUNKS_AHEAD_PER_WORKER = 4
_MOST_WORKERS = 61  # Windows can wait on no more

Outcome = JsonObject
"""What the summary says of one project: a line of its JSON Lines form."""


@dataclass(frozen=True)
class Batch:
    setup: Setup
    lang: Language
    output: Path | None = None
    """The file that the summary will replace, if there is one: no project may be drawing on it."""
    ocr: OcrMode = "auto"

    def outcomes(self, sources: Sources, jobs: int | None = None) -> Generator[Outcome, None, None]:
        work = sources.count + sources.reports * (_PROJECTS_A_REPORT_COSTS - 1)
        workers = min(jobs or _cores(), work // _PROJECTS_WORTH_A_WORKER, _MOST_WORKERS)
        if workers > 1:
            yield from _in_parallel(self, sources, workers)
        else:
            yield from map(self.check, sources)

    def check(self, entry: Entry) -> Outcome:
        outcome: Outcome = {
            "source": entry.file,
            "line": batch_sources.line_of(entry),
            "name": None,
            "columns": batch_sources.own_columns(entry),
            "verdict": "error",
            "values": None,
            "limit_states": None,
            "findings": [],
            "missing": [],
            "errors": [],
            "provenance": None,
            "coverage": None,
            "reviewed_verdict": None,
            "decisions": [],
            "documents": [],
        }
        try:
            project = self._open(entry, outcome)
            assessment = self.setup.assess_file(project, self.lang)
            assessment.run.release()
            return outcome | _digest(assessment.result)
        except _OutputIsInput:
            raise
        except InputError as error:
            problems = batch_sources.placed(error, entry)
        except Exception as error:
            message = Text(
                f"internal error: {error!r}. Please report it with this project.",
                f"errore interno: {error!r}. Si prega di segnalarlo allegando questo progetto.",
            )
            problems = [Problem(message, None, entry.file, outcome["line"])]
        return outcome | {"errors": [problem.to_dict(self.lang) for problem in problems]}

    def _open(self, entry: Entry, outcome: Outcome) -> ProjectFile:
        """Puts the project's name in the outcome as soon as it is known, for a row that ends in error."""
        vocabulary = self.setup.rulebook.vocabulary
        if isinstance(entry, Reports):
            if self.output:
                refuse_to_overwrite(self.output, files_under(Path(entry.file)))
            return open_project([entry.file], vocabulary, ocr=self.ocr)
        draft = batch_sources.read_entry(entry)
        if self.output and isinstance(draft.folder, Path):
            refuse_to_overwrite(self.output, named_files(draft.data, draft.folder))
        if isinstance(name := draft.data.get("name"), str):
            outcome["name"] = name[:200]
        return draft.completed(vocabulary)


class _OutputIsInput(InputError):
    """Stops the whole batch."""


def refuse_to_overwrite(output: Path, inputs: Iterable[Path]) -> None:
    for path in inputs:
        if os.path.exists(path) and os.path.exists(output) and os.path.samefile(path, output):
            message = Text(
                "is one of the files being read. Give the summary another name.",
                "è uno dei file da leggere. Dare un altro nome al riepilogo.",
            )
            raise _OutputIsInput(Problem(message, None, str(output)))


def _digest(result: JsonObject) -> Outcome:
    return {
        "name": result["project"].get("name"),
        "verdict": result["verdict"],
        "values": result["values"],
        "limit_states": {
            state: {name: value for name, value in values.items() if name != "spectra"}
            for state, values in result["limit_states"].items()
        },
        "findings": [
            finding for finding in result["findings"] if finding["status"] != "pass" or "decision" in finding
        ],
        "missing": [{"fact": fact["fact"], "question": fact["question"]} for fact in result["missing"]],
        "provenance": result["provenance"],
        "coverage": result["coverage"],
        "reviewed_verdict": result["reviewed_verdict"],
        "decisions": result["project"].get("decisions", []),
        "documents": result["project"].get("reading", {}).get("documents", []),
    }


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _in_parallel(batch: Batch, entries: Iterable[Entry], workers: int) -> Iterator[Outcome]:
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
    from multiprocessing import get_context

    # Spawning is all that Windows has; using it everywhere leaves one behaviour to test.
    pool = ProcessPoolExecutor(workers, get_context("spawn"), _start_worker, (batch,))
    ahead: deque[Future[list[Outcome]]] = deque()
    try:
        for chunk in _chunks(entries):
            with _interrupts_held():
                ahead.append(pool.submit(_check_chunk, chunk))
            if len(ahead) >= workers * _CHUNKS_AHEAD_PER_WORKER:
                yield from ahead.popleft().result()
        while ahead:
            yield from ahead.popleft().result()
    except BrokenExecutor:
        raise refusal(
            "A worker process was stopped, perhaps for lack of memory. Try again with --jobs 1.",
            "Un processo di calcolo è stato interrotto, forse per memoria insufficiente. Riprovare con --jobs 1.",
        ) from None
    finally:
        with _interrupts_held():
            pool.shutdown(cancel_futures=True)


def _chunks(entries: Iterable[Entry]) -> Iterator[list[Entry]]:
    chunk: list[Entry] = []
    characters = 0
    for entry in entries:
        chunk.append(entry)
        characters += len(entry.text) if isinstance(entry, JsonLine) else 0
        if len(chunk) == _CHUNK_PROJECTS or isinstance(entry, Reports) or characters > _CHUNK_CHARACTERS:
            yield chunk
            chunk, characters = [], 0
    if chunk:
        yield chunk


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Puts Ctrl-C off. A worker started meanwhile inherits this, and so is not hit while it starts."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


_worker_batch: Batch


def _start_worker(batch: Batch) -> None:
    global _worker_batch
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _worker_batch = batch
    # A check makes thousands of objects and frees nearly all of them itself.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _check_chunk(chunk: Sequence[Entry]) -> list[Outcome]:
    return [_worker_batch.check(entry) for entry in chunk]
