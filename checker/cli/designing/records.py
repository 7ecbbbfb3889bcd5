"""`ntc records`."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import click

from checker.assessment.check import Assessment
from checker.cli import common, output
from checker.cli.common import Command, say
from checker.inputs.projects.project_file import read_project
from checker.outputs.terminal.records import print_records
from checker.outputs.wording.glossary import Glossary
from checker.services import records as service
from checker.services.records import Scaled, Window
from checker.services.setup import Setup
from checker.support.atomic import write_atomically
from checker.support.errors import InputError, refusal
from checker.support.json_types import JsonObject
from checker.support.numbers import parse_number
from checker.support.text import Language, format_number

# The key of the project's `records` section that each flag replaces, and its help.
_SETTINGS = {
    "--state": ("limit_state", say("The limit state [SLV].", "Lo stato limite [SLV].")),
    "--kind": ("kind", "natural | artificial | simulated [natural]"),
    "--analysis": ("analysis", "structural | geotechnical | site_response"),
    "--period-min": (
        "period_min_s",
        say("Shortest period of interest, s.", "Periodo minimo di interesse, s."),
    ),
    "--period-max": (
        "period_max_s",
        say("Longest period of interest, s.", "Periodo massimo di interesse, s."),
    ),
}
_FLAG_OF = {f"records.{key}": flag for flag, (key, _) in _SETTINGS.items()}


class _Number(click.ParamType):  # type: ignore[type-arg,unused-ignore]
    """Written with a point or a comma."""

    name = "number"

    def __init__(self, least: float, most: float) -> None:
        self.least, self.most = least, most

    def convert(self, value: object, param: click.Parameter | None, ctx: click.Context | None) -> float:
        flag = param.opts[0] if param else None
        try:
            number = parse_number(str(value), self.most)
        except InputError as error:
            raise InputError(*(replace(problem, field=flag) for problem in error.problems)) from None
        if not self.least <= number <= self.most:
            raise refusal(
                f"must be from {self.least:g} to {self.most:g}.",
                f"deve essere tra {format_number(self.least, 'it')} e {self.most:g}.",
                field=flag,
            )
        return number


def _shared_options(command: Command) -> Command:
    options = [
        click.option(
            "--units", help=say("Of plain text files: g, m/s2, cm/s2.", "Dei file di testo: g, m/s2, cm/s2.")
        ),
        click.option(
            "--dt",
            type=_Number(0, 1),
            help=say("Time step of one-column files, s.", "Passo temporale dei file a una colonna, s."),
        ),
        *(click.option(flag, key, metavar="VALUE", help=text) for flag, (key, text) in _SETTINGS.items()),
        click.option(
            "--plot",
            type=click.Path(path_type=Path),
            metavar="FILE.svg",
            help=say("Draw the set, its mean and the band.", "Disegna gli spettri, la media e la fascia."),
        ),
        common.format_option,
        common.setup_options,
    ]
    for option in reversed(options):
        command = option(command)
    return command


@dataclass
class _Job:
    """What both commands do with the project and the shared options."""

    file: str
    flags: JsonObject

    def __post_init__(self) -> None:
        self.setup = Setup.read(self.flags["zones"], self.flags["rules"])
        self.project = read_project(self.file)
        common.tell_notices(self.project.notices)
        self.lang: Language = common.result_language(self.flags["lang"], self.flags["output_format"])
        self.settings = {key: self.flags[key] for key, _ in _SETTINGS.values() if self.flags[key] is not None}
        if plot := self.flags["plot"]:
            output.kind_of(plot, {".svg": None})
            output.protect_inputs(plot, self.project, self.flags["zones"])

    def assess(self, records: Sequence[Scaled] | None) -> Assessment:
        try:
            return service.assess_records(self.setup, self.project, self.settings, records, self.lang)
        except InputError as error:
            flags = {path: flag for path, flag in _FLAG_OF.items() if path.partition(".")[2] in self.settings}
            raise InputError(
                *(
                    replace(problem, field=flags[problem.field])
                    if problem.field in flags
                    else self.project.place(InputError(problem)).problems[0]
                    for problem in error.problems
                )
            ) from None

    def report(self, result: JsonObject, **more: object) -> int:
        own, glossary = service.about_records(result), Glossary.of(result, self.setup.rulebook)
        if plot := self.flags["plot"]:
            from checker.outputs.plots.figures import figures

            if figure := figures(result, glossary).get("records"):
                write_atomically(plot, figure.encode())
            else:
                click.echo(
                    say("There is nothing to draw yet.", "Non c'è ancora nulla da disegnare."), err=True
                )
        if self.flags["output_format"] == "json":
            common.print_json(own | more)
        else:
            print_records(result | own, glossary)
        return common.EXIT_BY_VERDICT[own["verdict"]]


@click.group("records", help=say("Check and select accelerograms.", "Verifica e seleziona accelerogrammi."))
def command() -> None:
    pass


@command.command(
    help=say(
        "Check a set of accelerograms against the project's spectrum. FILES are files, folders or wildcards; "
        "without them, the project's own set is checked.\n\n"
        "Exit status: 0 compliant, 1 not compliant, 2 bad input, 3 incomplete.",
        "Verifica un gruppo di accelerogrammi rispetto allo spettro del progetto. FILES sono file, cartelle o "
        "nomi con caratteri jolly; se mancano, è verificato il gruppo del progetto.\n\n"
        "Codice di uscita: 0 conforme, 1 non conforme, 2 dati errati, 3 incompleto.",
    )
)
@click.argument("project")
@click.argument("files", nargs=-1)
@click.option(
    "--scale",
    "scales",
    type=_Number(0.001, 100),
    multiple=True,
    help=say(
        "Scale factor: once for all, or once a file.", "Fattore di scala: uno per tutti, o uno per file."
    ),
)
@_shared_options
def check(project: str, files: tuple[str, ...], scales: tuple[float, ...], **flags: Any) -> int:
    job, pool = _Job(project, flags), service.read_set(files, flags["units"], flags["dt"])
    count, notes = len(pool.records), pool.notes(job.lang)
    for note in notes:
        click.echo(note, err=True)
    if scales and (not count or len(scales) not in (1, count)):
        raise refusal(
            f"give it once, or once for each of the accelerograms named ({count}).",
            f"indicarlo una volta, oppure una volta per ciascuno degli accelerogrammi elencati ({count}).",
            field="--scale",
        )
    factors = scales if len(scales) > 1 else (scales or (1,)) * count
    records = [Scaled(*pair) for pair in zip(pool.records, factors, strict=True)]
    return job.report(job.assess(records or None).result, notes=notes)


@command.command(
    help=say(
        "Choose and scale a compatible set among the accelerograms in FOLDER.\n\n"
        "Exit status: as for check; 1 if no compatible set was found.",
        "Sceglie e scala un gruppo spettrocompatibile tra gli accelerogrammi in FOLDER.\n\n"
        "Codice di uscita: come per check; 1 se non è stato trovato un gruppo compatibile.",
    )
)
@click.argument("project")
@click.argument("folders", metavar="FOLDER", nargs=-1, required=True)
@click.option(
    "--count", type=click.IntRange(1, 50), help=say("Size of the set [7].", "Numero di accelerogrammi [7].")
)
@click.option(
    "--max-scale",
    type=_Number(1, 100),
    default=3,
    help=say(
        "Factors stay between its inverse and it [3].", "I fattori restano tra il suo inverso ed esso [3]."
    ),
)
@click.option("--magnitude-min", type=_Number(0, 10), help=say("Least magnitude.", "Magnitudo minima."))
@click.option("--magnitude-max", type=_Number(0, 10), help=say("Greatest magnitude.", "Magnitudo massima."))
@click.option(
    "--distance-min", type=_Number(0, 999), help=say("From the epicentre, km.", "Dall'epicentro, km.")
)
@click.option(
    "--distance-max", type=_Number(0, 999), help=say("From the epicentre, km.", "Dall'epicentro, km.")
)
@click.option(
    "-o",
    "--output",
    "out",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help=say("A new folder for the scaled records.", "Nuova cartella per gli accelerogrammi scalati."),
)
@_shared_options
def select(
    project: str,
    folders: tuple[str, ...],
    count: int | None,
    max_scale: float,
    out: Path | None,
    **flags: Any,
) -> int:
    job, paths = _Job(project, flags), service.find_files(folders)
    windows = [_window(flags, name) for name in ("magnitude", "distance")]
    if out:
        service.require_empty(out)
    site = job.assess([])
    if not service.has_target(site):
        missing = [question for question in site.result["missing"] if question["fact"] != "records.set"]
        findings = [finding for finding in site.result["findings"] if finding["subject"] != "records.set"]
        return job.report(site.result | {"missing": missing, "findings": findings}, selected=[], notes=[])
    pool = service.read_pool(paths, flags["units"], flags["dt"], *windows)
    notes, count = pool.notes(job.lang), count or service.usual_count(site)
    for note in notes:
        click.echo(note, err=True)
    chosen = service.choose(site, pool.records, count, max_scale)
    if chosen is None:
        return _none_found(job, len(pool.records), count, notes)
    result = job.assess(chosen).result
    written = service.write_scaled(chosen, out) if out else []
    if out:
        click.echo(
            say("Scaled records written to {}.", "Accelerogrammi scalati scritti in {}.").format(out),
            err=True,
        )
    selected = [
        {
            "name": record.name,
            "scale": scale,
            "magnitude": record.magnitude,
            "distance_km": record.distance_km,
        }
        for record, scale in chosen
    ]
    return job.report(result, selected=selected, written=[str(path) for path in written], notes=notes)


def _window(flags: JsonObject, name: str) -> Window:
    least, most = flags[f"{name}_min"], flags[f"{name}_max"]
    if least is not None and most is not None and least > most:
        raise refusal(
            f"is above --{name}-max. Correct one of the two.",
            f"supera --{name}-max. Correggere uno dei due.",
            field=f"--{name}-min",
        )
    return Window(least, most)


def _none_found(job: _Job, usable: int, count: int, notes: list[str]) -> int:
    too_few = say(
        "Too few usable records: {} of the {} needed. Add records.",
        "Gli accelerogrammi utilizzabili non bastano: {} su {} necessari. Aggiungerne altri.",
    )
    incompatible = say(
        "Among {} usable records, no compatible set was found (size {}). The search is not exhaustive: "
        "add records, raise --max-scale or narrow the periods.",
        "Tra {} accelerogrammi utilizzabili non è stato trovato un gruppo compatibile di {}. La ricerca non è "
        "esaustiva: aggiungere accelerogrammi, aumentare --max-scale o restringere i periodi.",
    )
    message = (too_few if usable < count else incompatible).format(usable, count)
    if job.flags["output_format"] == "json":
        common.print_json({"verdict": "non_compliant", "selected": [], "notes": [*notes, message]})
    else:
        click.echo(message)
    return common.EXIT_BY_VERDICT["non_compliant"]
