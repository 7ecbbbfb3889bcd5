"""The zone table kept in the user's data folder, already read, so that a check need not parse it."""

import json
import os
from datetime import date
from pathlib import Path
from typing import NamedTuple

from checker.inputs.tables.decoding import MEGABYTE, read_bytes
from checker.model.zones import ZoneRow, ZoneTable
from checker.support.atomic import write_atomically
from checker.support.errors import refusal
from checker.support.reasons import reason_for

_LIMIT_BYTES = 20 * MEGABYTE


class Stored(NamedTuple):
    table: ZoneTable
    kept_on: str  # an ISO date


def location() -> Path:
    if not (folder := os.environ.get("NTC_DATA_DIR")):
        from platformdirs import user_data_dir

        folder = user_data_dir("ntc-checker", appauthor=False)
    return Path(folder) / "zones.json"


def keep(table: ZoneTable) -> Stored:
    path, today = location(), date.today().isoformat()
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refusal(
            f"the folder cannot be made ({error.strerror}). Set NTC_DATA_DIR to one that you can write in.",
            f"impossibile creare la cartella ({reason_for(error).it}). Impostare NTC_DATA_DIR su una cartella scrivibile.",
            file=str(path.parent),
        ) from None
    content = {
        "name": table.name,
        "sha256": table.sha256,
        "kept_on": today,
        "rows": list(table.rows.values()),
    }
    write_atomically(path, json.dumps(content).encode())
    return Stored(table, today)


def read() -> Stored:
    path = location()
    try:
        content = json.loads(read_bytes(path, _LIMIT_BYTES))
        rows = {code: ZoneRow(code, str(name), tuple(zones)) for code, name, zones in content["rows"]}
        if not all(zone[0] in "1234" for zones in {row.zones for row in rows.values()} for zone in zones):
            raise ValueError
        return Stored(ZoneTable(str(content["name"]), str(content["sha256"]), rows), str(content["kept_on"]))
    except (ValueError, LookupError, TypeError, RecursionError):
        raise refusal(
            "the stored zone table is missing or damaged. Run `ntc zones import FILE`, or `ntc zones remove`.",
            "la tabella delle zone conservata manca o è danneggiata. Eseguire `ntc zones import FILE`, oppure "
            "`ntc zones remove`.",
            file=str(path),
        ) from None
