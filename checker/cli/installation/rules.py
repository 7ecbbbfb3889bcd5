"""`ntc rules`."""

from pathlib import Path

import click
import yaml

from checker.assessment.cases import failures_of
from checker.assessment.functions import FUNCTIONS
from checker.cli import common
from checker.cli.common import say
from checker.engine.rulebook.files import rules_in
from checker.engine.rulebook.loading import shipped_texts
from checker.engine.rulebook.validation import validated_rulebook, well_formed_files
from checker.model.conforming.choices import choice
from checker.model.rules.sections import Case
from checker.outputs.terminal.layout import console, grid
from checker.outputs.wording.catalogue import catalogue, in_one_language
from checker.services.setup import Setup
from checker.support.errors import refusal
from checker.support.text import Language, fold, nearest

folder_argument = click.argument("folder", type=click.Path(path_type=Path), required=False, metavar="[DIR]")


@click.group(
    "rules", help=say("List, show, validate and test rules.", "Elenca, mostra, convalida e prova le regole.")
)
def command() -> None:
    pass


@command.command(
    "list",
    help=say("List the rules and the entries of the lists.", "Elenca le regole e le voci degli elenchi."),
)
@click.option("--region", help=say("Only this region's.", "Solo quelle di questa regione."))
@common.format_option
@common.lang_option
@common.rules_option
def list_rules(region: str | None, output_format: str, lang: Language | None, rules: Path | None) -> None:
    rulebook = Setup.read(None, rules).rulebook
    wanted = choice(region, rulebook.vocabulary.members["site"].members["region"]) if region else None
    items = [
        item
        for item in catalogue(rulebook, common.result_language(lang, output_format))
        if item.kind != "facts" and wanted in (None, item.region)
    ]
    if output_format == "json":
        common.print_json(
            [
                {"name": i.name, "kind": i.kind, "title": i.title, "region": i.region, "at": i.location}
                for i in items
            ]
        )
        return
    out = console()
    for file in dict.fromkeys(item.rule.file.name for item in items):
        table = grid("", "")
        for item in items:
            if item.rule.file.name == file:
                table.add_row(f"  {item.name}", item.title)
        out.print(file, style="bold")
        out.print(table)


@command.command(
    help=say(
        "Show a rule, an entry or a fact, such as VR, A2.1.1 or work.uses.",
        "Mostra una regola, una voce o un dato, ad esempio VR, A2.1.1 o work.uses.",
    )
)
@click.argument("name")
@common.lang_option
@common.rules_option
def show(name: str, lang: Language | None, rules: Path | None) -> None:
    lang = common.message_language()
    items = list(catalogue(Setup.read(None, rules).rulebook, lang))
    found = [item for item in items if item.name == name] or [
        item for item in items if fold(item.name) == fold(name)
    ]
    if not found:
        near = ", ".join(nearest(name, (item.name for item in items), 3)) or "ntc rules list"
        raise refusal(
            f'no rule is called "{name}". Try: {near}.',
            f'nessuna regola si chiama "{name}". Provare: {near}.',
        )
    for item in found:
        text = yaml.safe_dump(
            in_one_language(item.rule.spec, lang), allow_unicode=True, sort_keys=False, width=100
        )
        click.echo(f"# {item.location}\n{text}")


@command.command(
    help=say(
        "Validate the shipped rules, together with those in DIR if given.",
        "Convalida le regole fornite, insieme a quelle in DIR se indicata.",
    )
)
@folder_argument
@common.lang_option
@common.rules_option
def validate(folder: Path | None, lang: Language | None, rules: Path | None) -> None:
    setup = Setup.read(None, folder or rules)
    rulebook = setup.rulebook if setup.user_rules else validated_rulebook(shipped_texts(), FUNCTIONS)
    well_formed_files(setup.user_rules or shipped_texts(cases=True))
    count = len(rulebook.all_files())
    click.echo(say(f"{count} rule files are valid.", f"{count} file di regole sono validi."))


@command.command(
    "test",
    help=say(
        "Run the cases in DIR or, without it, the shipped ones.",
        "Esegue i casi di prova in DIR o, in mancanza, quelli forniti.",
    ),
)
@folder_argument
@common.lang_option
@common.rules_option
def run_cases(folder: Path | None, lang: Language | None, rules: Path | None) -> int:
    setup = Setup.read(None, folder or rules)
    rulebook = setup.rulebook
    cases = list(rules_in(well_formed_files(setup.user_rules or shipped_texts(cases=True)), Case))
    failed = 0
    for case in cases:
        if failures := failures_of(case, rulebook):
            failed += 1
            click.echo(
                "\n  ".join([f"{case.file.name}:{case.file.lines[case.at]}: {case.spec.name}", *failures])
            )
    passed = len(cases) - failed
    click.echo(say(f"{passed} cases passed, {failed} failed.", f"{passed} casi superati, {failed} falliti."))
    return 1 if failed or not cases else 0
