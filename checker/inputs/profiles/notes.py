"""What a profile's titles and notes say against its rows."""

import re
from collections.abc import Iterator, Sequence

from checker.inputs.profiles.columns import LENGTHS, UNITS
from checker.inputs.profiles.entries import BEDROCK
from checker.inputs.profiles.stack import Stack
from checker.inputs.tables.remarks import Note
from checker.inputs.tables.table import Table
from checker.inputs.tables.wording import heading, plain, units_in
from checker.model.bedrock import bedrock_velocity, depth_limit
from checker.support.errors import Problem
from checker.support.text import Text

# For each kind of column: the units that it is not read in, and the words by which a note means it.
_FOREIGN = (
    (LENGTHS, {"cm", "mm", "km", "ft", "feet"}, re.compile("spessor|profond|thick|depth")),
    (("vs_m_s",), {"km/s", "cm/s", "ft/s"}, re.compile(r"\bvs\b|velocit")),
    (
        ("cu_kpa",),
        {"mpa", "pa", "bar", "psf", "kgcm2", "kgcmq", "dancm2", "tm2", "tmq"},
        re.compile(r"\bcu\b"),
    ),
)
_NOT_FOUND = re.compile(r"\b(?:non|not|no|assente|nessun\w*|oltre|beyond|below)\b|> ?\d\d\b")
_DEPTH = re.compile(r"(?<![\w.,])(\d\d?(?:[.,]\d+)?)(?: ?m(?:etri)?\b(?!/)|$)")
_ROCK = re.compile(r"(?:\S+ )?(?:roccia|rock)(?: \S+)?")
_P_WAVES = re.compile(r"\b(?:vp|onde p|p[- ]waves?)\b")
_BEDROCK_LACKING = Text(
    "speaks of bedrock, but no layer has a Vs of {0} m/s or more. Give it a row with its Vs, "
    'or with ">{0}"; if it is not seismic bedrock, remove the note.',
    "parla di substrato, ma nessuno strato ha Vs di almeno {0} m/s. Dargli una riga con la sua "
    'Vs, oppure con ">{0}"; se non è un substrato sismico, togliere la nota.',
)
_OF_P_WAVES = Text(
    'speaks of P waves. If the velocities are of S waves, head their column "Vs (m/s)".',
    'parla di onde P. Se le velocità sono delle onde S, intestare la colonna "Vs (m/s)".',
)


def conflicts(
    table: Table, columns: dict[str, int], stacks: Sequence[Stack], notes: Sequence[Note]
) -> Iterator[Problem]:
    no_rock = all(stack.rock_depth() is None for stack in stacks)
    for note in notes:
        text = plain(note.text[:2000])
        messages = list(_other_units(table, columns, text))
        if no_rock and _places_bedrock(text, note, stacks[-1]):
            messages.append(Text(*(each.format(bedrock_velocity()) for each in _BEDROCK_LACKING)))
        if not table.header.cells and _P_WAVES.search(text):
            messages.append(_OF_P_WAVES)
        yield from (Problem(message, f'"{note.text[:40]}"', table.file, note.line) for message in messages)


def _other_units(table: Table, columns: dict[str, int], text: str) -> Iterator[Text]:
    for roles, foreign, names in _FOREIGN:
        present = [role for role in roles if role in columns]
        stated = all(heading(table.header.at(columns[role])).unit for role in present)
        if present and (found := units_in(text) & foreign) and (not stated or names.search(text)):
            unit = UNITS[present[0]]
            yield Text(
                f"gives values in {min(found)}, and they must be in {unit}. Convert them and correct the note.",
                f"indica valori in {min(found)}, che devono essere in {unit}. Convertirli e correggere la nota.",
            )


def _places_bedrock(text: str, note: Note, stack: Stack) -> bool:
    """By a depth that counts, or by standing alone under the last layer."""
    if not (BEDROCK.search(text) or _ROCK.fullmatch(text)) or _NOT_FOUND.search(text):
        return False
    if depth := _DEPTH.search(text):
        return 0 < float(depth[1].replace(",", ".")) <= depth_limit()
    is_below = (note.line or 0) > stack.entries[-1].row.line
    return is_below and not stack.closed and stack.reached <= depth_limit()
