"""`ntc selftest`."""

import hashlib
import platform

import click

from checker.assessment.rules import rulebook_with
from checker.assessment.solved_cases import Example, Figure, independent_examples, published_examples
from checker.cli import common
from checker.cli.common import say
from checker.support.digest import data_digest
from checker.support.json_types import JsonObject
from checker.support.shipped import DATA
from checker.support.text import Language, format_number
from checker.support.version import __version__

Report = JsonObject


@click.command(
    "selftest",
    help=say(
        "Rerun the solved cases of the validation manual on this installation.\n\n"
        "Exit status: 0 all agree, 1 a figure disagrees or a data file is damaged.",
        "Ripete su questa installazione i casi prova del manuale di validazione.\n\n"
        "Codice di uscita: 0 tutti concordano, 1 un valore non concorda o un file di dati è danneggiato.",
    ),
)
@common.format_option
@common.lang_option
def command(output_format: str, lang: Language | None) -> int:
    lang = common.result_language(lang, output_format)
    damaged = _damaged_data_files()
    # Damaged data may not even load.
    examples = [] if damaged else [_summary(example, lang) for example in published_examples()]
    independent = [] if damaged else [_summary(example, lang) for example in independent_examples()]
    report = {
        "passed": bool(examples and independent)
        and not any(e["disagreements"] for e in examples + independent),
        "version": __version__,
        "python": platform.python_version(),
        "system": platform.system(),
        "rulebook_sha256": rulebook_with().sha256,
        "data_sha256": data_digest(),
        "damaged_files": damaged,
        "examples": examples,
        "independent_examples": independent,
    }
    if output_format == "json":
        common.print_json(report)
    else:
        _print(report, lang)
    return 0 if report["passed"] else 1


def _damaged_data_files() -> list[str]:
    """The examples touch few nodes, so each file is also held against the digest in its provenance note."""
    notes = "".join(note.read_text("utf-8") for note in DATA.glob("*.md"))
    return [
        path.relative_to(DATA).as_posix()
        for path in sorted(DATA.rglob("*"))
        if path.suffix in (".npy", ".tsv", ".json")
        and hashlib.sha256(path.read_bytes()).hexdigest() not in notes
    ]


def _summary(example: Example, lang: Language) -> Report:
    return {
        "project": example.project_file,
        "name": example.name,
        "source": example.source(lang) if example.source else None,
        "figures": len(example.figures),
        "equal": sum(figure.units_off == 0 for figure in example.figures),
        "one_unit_off": sum(figure.units_off in (-1, 1) for figure in example.figures),
        "disagreements": [_described(figure, example) for figure in example.figures if not figure.agrees],
    }


def _described(figure: Figure, example: Example) -> Report:
    described = figure._asdict()
    return (described | {"published": figure.reference}) if example.source else described


def _print(report: Report, lang: Language) -> None:
    click.echo(f"ntc-checker {report['version']} · Python {report['python']} · {report['system']}")
    click.echo(say("Rules, SHA-256: ", "Regole, SHA-256: ") + report["rulebook_sha256"])
    click.echo(say("Data, SHA-256:  ", "Dati, SHA-256:   ") + report["data_sha256"])
    _print_examples(
        say("Against published figures", "Confronto con valori pubblicati"), report["examples"], lang
    )
    _print_examples(
        say("Against an independent calculation of our own", "Confronto con un nostro calcolo indipendente"),
        report["independent_examples"],
        lang,
    )
    for name in report["damaged_files"]:
        click.echo(say("Damaged data file: ", "File di dati danneggiato: ") + name)
    if report["passed"]:
        passed = say("Passed: all {} figures agree.", "Superato: tutti i {} valori concordano.")
        count = sum(example["figures"] for example in report["examples"] + report["independent_examples"])
        click.secho("\n" + passed.format(count), bold=True)
    else:
        failed = say(
            "FAILED: do not rely on this installation. Install it again, and report the failure if it persists.",
            "NON SUPERATO: non usare questa installazione. Reinstallare e, se l'errore persiste, segnalarlo.",
        )
        click.secho("\n" + failed, bold=True, fg="red")


def _print_examples(heading: str, examples: list[Report], lang: Language) -> None:
    counts = say(
        "  {figures} figures: {equal} equal, {one_unit_off} off by one in the last digit, {wrong} in disagreement",
        "  {figures} valori: {equal} uguali, {one_unit_off} con scarto di 1 sull'ultima cifra, {wrong} discordanti",
    )
    if examples:
        click.secho("\n" + heading, bold=True)
    for example in examples:
        click.echo(example["name"])
        click.echo(counts.format(wrong=len(example["disagreements"]), **example))
        for figure in example["disagreements"]:
            click.echo(f"    {_disagreement(figure, lang)}")


def _disagreement(figure: Report, lang: Language) -> str:
    decimals, ours = figure["decimals"], figure["ours"]
    return say("{}: expected {}, computed {}", "{}: atteso {}, calcolato {}").format(
        figure["path"] if figure["point"] is None else f"{figure['path']}.{figure['point']}",
        format_number(figure["reference"], lang, decimals),
        "–" if ours is None else format_number(ours, lang, decimals + 1),
    )
