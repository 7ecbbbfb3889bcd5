"""Keeps the shipped rule files parsed, beside the bytecode. Parsing is a quarter of a cold start."""

import hashlib
import marshal
import os
import sys
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from checker.engine.rulebook.files import RuleFile, parse_rule_file
from checker.support.version import __version__

FOLDER = Path(__file__).parent / "__pycache__"
_LAYOUT = "name, content, marshalled lines"


class _KeptLines(Mapping[str, int]):
    """The line of each key. It is as large as the rules, and only a message that points at a rule needs it."""

    def __init__(self, kept: bytes) -> None:
        self._kept = kept

    @cached_property
    def _lines(self) -> dict[str, int]:
        return dict(marshal.loads(self._kept))

    def __getitem__(self, path: str) -> int:
        return self._lines[path]

    def __iter__(self) -> Iterator[str]:
        return iter(self._lines)

    def __len__(self) -> int:
        return len(self._lines)


def parsed_files(group: str, texts: Mapping[str, str]) -> list[RuleFile]:
    """What was kept is used only if it came from these very texts."""
    source = "\0".join((__version__, _LAYOUT, *texts, *texts.values()))
    digest, path = (
        hashlib.sha256(source.encode()).digest(),
        FOLDER / f"{group}.{sys.implementation.cache_tag}.rules",
    )
    with suppress(OSError, EOFError, ValueError, TypeError):
        kept = path.read_bytes()
        if kept.startswith(digest):
            return [
                RuleFile(name, content, _KeptLines(lines))
                for name, content, lines in marshal.loads(kept[len(digest) :])
            ]
    files = [parse_rule_file(name, text) for name, text in texts.items()]
    _keep(
        path,
        digest
        + marshal.dumps([(file.name, file.content, marshal.dumps(dict(file.lines))) for file in files]),
    )
    return files


def _keep(path: Path, content: bytes) -> None:
    """An installation may well be read-only."""
    unfinished = path.with_suffix(f".{os.urandom(4).hex()}")
    try:
        FOLDER.mkdir(exist_ok=True)
        unfinished.write_bytes(content)
        unfinished.replace(path)
    except OSError:
        with suppress(OSError):
            unfinished.unlink()
