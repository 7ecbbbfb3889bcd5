"""Keeps the shipped rule files parsed, beside the bytecode. Parsing is a quarter of a cold start."""

import hashlib
import marshal
import os
import sys
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from checker.engine.rulebook.files import RuleFile, parse_rule_file
from checker.support.version import __version__

FOLDER = Path(__file__).parent / "__pycache__"


def parsed_files(group: str, texts: Mapping[str, str]) -> list[RuleFile]:
    """What was kept is used only if it came from these very texts."""
    source = "\0".join((__version__, *texts, *texts.values()))
    digest, path = (
        hashlib.sha256(source.encode()).digest(),
        FOLDER / f"{group}.{sys.implementation.cache_tag}.rules",
    )
    with suppress(OSError, EOFError, ValueError, TypeError):
        kept = path.read_bytes()
        if kept.startswith(digest):
            return [RuleFile(*each) for each in marshal.loads(kept[len(digest) :])]
    files = [parse_rule_file(name, text) for name, text in texts.items()]
    _keep(path, digest + marshal.dumps([(file.name, file.content, file.lines) for file in files]))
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
