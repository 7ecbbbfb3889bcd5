"""Keeps the shipped rule files parsed, beside the bytecode. Parsing is a quarter of a cold start."""

import hashlib
import marshal
import sys
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path

from checker.engine.rulebook.files import RuleFile, parse_rule_file
from checker.support.atomic import write_atomically
from checker.support.errors import InputError
from checker.support.lines import LazyLines
from checker.support.version import __version__

FOLDER = Path(__file__).parent / "__pycache__"
_LAYOUT = "name, content, marshalled lines"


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
                RuleFile(name, content, LazyLines(partial(marshal.loads, lines)))
                for name, content, lines in marshal.loads(kept[len(digest) :])
            ]
    files = [parse_rule_file(name, text) for name, text in texts.items()]
    entries = [(file.name, file.content, marshal.dumps(dict(file.lines))) for file in files]
    # An installation may well be read-only.
    with suppress(OSError, InputError):
        FOLDER.mkdir(exist_ok=True)
        write_atomically(path, digest + marshal.dumps(entries))
    return files
