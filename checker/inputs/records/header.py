"""What the words over a plain text record state: unit, time step, count, component."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from checker.inputs.records.samples import Step, to_number
from checker.inputs.tables.remarks import Note
from checker.inputs.tables.wording import plain, units_in
from checker.support.errors import refusal
from checker.support.text import LANGUAGES, format_number

_NUMBER = r"(\d*[.,]?\d+(?:e[-+]?\d+)?)"
_UNIT_OF_TIME = r"(?:[(\[]? ?(ms|s|sec|secs|secondi|seconds)\b[)\]]?)?"
_STEP = re.compile(
    r"(?<![a-z])(?:d ?t|[δ∆] ?t|delta ?t?|(?:time|sampling|sample) ?(?:step|interval|increment|period)|step"
    r"|(?:passo|intervallo|incremento|periodo)(?: temporale| di (?:campionamento|tempo|integrazione))"
    r"|passo|campionamento|(?:intervallo|incremento|interval)(?=\W*0[.,]0))"
    rf"\s*{_UNIT_OF_TIME}\s*(?:[=:;,]|di|of)?\s*{_NUMBER}\s*{_UNIT_OF_TIME}(?![\d.,]*\s*(?:hz|sps))"
)
_RATE = re.compile(
    r"(?<![a-z])(?:fs|campiona\w+|sampl\w+(?: rate| frequency)?)"
    rf"\s*(?:[(\[]hz[)\]]\s*[=:;]?\s*{_NUMBER}|(?:[=:;]|a|at|di)?\s*{_NUMBER}\s*(?:hz|sps))"
)
# With no word for sampling, a frequency is the rate only by its unit or by its size: a filter's is lower.
_BARE_RATE = re.compile(
    rf"(?<![\w.,]){_NUMBER}\s*(?:sps\b|(?:campioni|punti|samples|points) ?(?:/|al|per) ?s)"
    r"|(?<![a-z])(?:sampl\w+ (?:rate|frequency)|frequenza di (?:campionamento|acquisizione)|sps)"
    r"\s*[=:;]?\s*([1-9]\d+(?:[.,]\d+)?)(?![\d.,]| ?ms)"
    r"|^\W*(?:freq\w*|registra\w+|acquisi\w+|recorded)\W*(?:at? )?([1-9]\d\d+(?:[.,]\d+)?) ?hz"
)
_COUNT = re.compile(
    r"(?<![a-z])(?:npts|ndata|(?:n\.?|n°|no\.?|numero|number) ?(?:di|dei|of)? ?(?:punti|campioni|points|samples))"
    r"\s*[=:;]?\s*(\d{1,8})\b(?![.,]\d)|(?<![\w.,])(\d{2,8}) (?:punti|campioni|points|samples)(?! ?(?:/|al|per))"
)
_ACCELERATIONS = re.compile(r"g|mg|%g|.*/s2")
_FRACTION_OF_G = re.compile(r"\bg ?/ ?10+\b")
_PEAK = re.compile(r"\b(?:pg[avd]|peak|picco|a?max\w*|massim\w+|ag)\b(?:[^,;\d]|(?<=[s^])2)*+[,;]?(?=\d)")
_MOTION = re.compile(r"\b(?:velocit|spostament|displacement)")
_VERTICAL = re.compile(r"\bvertical[ei]?\b")


@dataclass
class Statements:
    units: dict[str, int | None] = field(default_factory=dict)  # with the line of each
    steps: list[Step] = field(default_factory=list)
    count: int | None = None
    vertical: bool | None = None
    other_quantity: str | None = None


def statements(notes: Sequence[Note], count: int | None, step: Step | None) -> Statements:
    """`count` and `step` are those that stand in the file as bare numbers."""
    found = Statements(steps=[step] if step else [], count=count)
    texts = [(note, plain(note.text).replace("_", " ")) for note in notes[:200]]
    for note, text in texts:
        # The unit of a peak need not be that of the samples.
        units = units_in(_PEAK.sub(" ", text))
        for unit in _FRACTION_OF_G.findall(text) or filter(_ACCELERATIONS.fullmatch, units):
            found.units.setdefault(unit, note.line)
        if units & {"cm/s", "m/s", "cm"} and _MOTION.search(text) and not any("acc" in t for _, t in texts):
            found.other_quantity = note.text.strip()
        if match := _RATE.search(text) or _BARE_RATE.search(text):
            rate = to_number(match[match.lastindex or 0])
            found.steps += [Step(1 / rate, note.line)] if rate else []
        elif (match := _STEP.search(text)) and (seconds := to_number(match[2])):
            found.steps.append(Step(seconds / 1000 if "ms" in (match[1], match[3]) else seconds, note.line))
        if match := _COUNT.search(text):
            found.count = int(match[1] or match[2])
        if _VERTICAL.search(text) and not re.search("orizz|horiz", text):
            found.vertical = True
    return found


def agreed_step(stated: Sequence[Step], given: float | None) -> float | None:
    step = stated[0].seconds if stated and given is None else given
    for seconds, line in stated:
        if step is not None and not abs(seconds - step) <= 0.01 * seconds:
            en, it = ([format_number(each, lang) for each in (step, seconds)] for lang in LANGUAGES)
            raise refusal(
                "{} s was stated, but the file's header says {} s. Correct one of the two.".format(*en),
                "è stato indicato {} s, ma l'intestazione del file riporta {} s. Correggere uno dei due.".format(
                    *it
                ),
                field="dt_s",
                line=line,
            )
    return step
