"""Keeps the national zone table for later checks. A table that is refused leaves the kept one as it was."""

import os
from pathlib import Path

from checker.inputs.tables.decoding import Content
from checker.inputs.zones import store
from checker.inputs.zones.download import PAGE, TIMEOUT_S, download
from checker.inputs.zones.store import Stored
from checker.inputs.zones.table import read_zone_table
from checker.support.errors import InputError, Problem, refusal
from checker.support.reasons import reason_for
from checker.support.text import Text

_MOST_PROBLEMS = 5
_BY_HAND = Text(
    f"Nothing was changed. Get the CSV or xlsx file from {PAGE} and run `ntc zones import FILE`.",
    f"Nulla è stato modificato. Scaricare il file CSV o xlsx da {PAGE} ed eseguire `ntc zones import FILE`.",
)


def stored_zones() -> Stored | None:
    return store.read() if os.path.isfile(store.location()) else None


def import_zones(source: Path | Content) -> Stored:
    return store.keep(read_zone_table(source))


def update_zones(address: str | None = None, timeout_s: float = TIMEOUT_S) -> Stored:
    """From `address`, or else NTC_ZONES_URL, or else the Civil Protection Department's page."""
    try:
        table = read_zone_table(download(address or os.environ.get("NTC_ZONES_URL") or PAGE, timeout_s))
    except InputError as error:
        raise InputError(*error.problems[:_MOST_PROBLEMS], Problem(_BY_HAND)) from None
    return store.keep(table)


def remove_zones() -> None:
    try:
        store.location().unlink(missing_ok=True)
    except OSError as error:
        raise refusal(
            f"cannot be removed ({error.strerror}). Check its permissions.",
            f"impossibile eliminare il file ({reason_for(error).it}). Controllarne i permessi.",
            file=str(store.location()),
        ) from None
