"""`ntc spectrum`."""

from collections.abc import Callable
from dataclasses import replace

import click

from checker.assessment.rules import limit_states
from checker.cli import common
from checker.cli.common import Command, say
from checker.model.conforming.conform import conform
from checker.model.limit_states import USUAL_STATE
from checker.model.paths import nested
from checker.outputs.terminal.views import print_spectra
from checker.outputs.wording.glossary import Glossary
from checker.services.setup import Setup
from checker.support.errors import InputError, refusal
from checker.support.json_types import JsonObject
from checker.support.text import Language

# The fact that each flag states, and its help.
_FLAGS = {
    "--lat": ("site.lat", say("Latitude.", "Latitudine.")),
    "--lon": ("site.lon", say("Longitude.", "Longitudine.")),
    "--datum": ("site.datum", "WGS84 | ED50 [WGS84]"),
    "--municipality": (
        "site.municipality",
        say("Instead of coordinates.", "In alternativa alle coordinate."),
    ),
    "--island": ("site.island", say("An island outside the grid.", "Un'isola esterna al reticolo.")),
    "--edition": ("edition", "NTC2008 | NTC2018 [NTC2018]"),
    "--vn": ("declared.VN", say("Nominal life, years [50].", "Vita nominale, anni [50].")),
    "--class": ("declared.use_class", "I | II | III | IV [II]"),
    "--subsoil": ("declared.subsoil", "A | B | C | D | E [A]"),
    "--topography": ("declared.topography", "T1 | T2 | T3 | T4 [T1]"),
    "--relative-height": ("topography.relative_height", say("0 base, 1 top [1].", "0 base, 1 sommità [1].")),
    "--q": ("structure.q", say("Behaviour factor at SLV and SLC.", "Fattore di comportamento a SLV e SLC.")),
    "--damping": ("structure.damping_pct", say("Damping, % [5].", "Smorzamento, % [5].")),
    "--interpolation": ("options.interpolation", "inverse_distance | ruled_surface"),
}
_DEFAULTS = {"declared.subsoil": "A", "declared.topography": "T1"}
_SHOWN = ("format", "language", "values", "hazard", "limit_states", "assumptions", "derived", "trace")


def _fact_options(command: Command) -> Command:
    for flag, (fact, text) in reversed(_FLAGS.items()):
        option: Callable[[Command], Command] = click.option(
            flag, fact.replace(".", "__"), metavar="VALUE", help=text
        )
        command = option(command)
    return command


@click.command(
    "spectrum",
    help=say(
        "Compute spectra from flags alone. Nothing is judged: the values are used as given.",
        "Calcola gli spettri dalle sole opzioni. Non verifica nulla: i valori sono usati come indicati.",
    ),
)
@_fact_options
@click.option(
    "--state",
    type=click.Choice(limit_states(), case_sensitive=False),
    default=USUAL_STATE,
    help=say("The limit state whose points are listed [SLV].", "Stato limite di cui elencare i punti [SLV]."),
)
@common.format_option
@common.lang_option
def command(state: str, output_format: str, lang: Language | None, **flags: str | None) -> None:
    stated = {name.replace("__", "."): value for name, value in flags.items() if value is not None}
    lang = common.result_language(lang, output_format)
    setup = Setup()
    try:
        result = _calculate(setup, {"site": {}} | nested(_DEFAULTS | stated), lang)
    except InputError as error:
        flag_of = {fact: flag for flag, (fact, _) in _FLAGS.items()}
        raise InputError(
            *(replace(p, field=flag_of.get(p.field or "", p.field)) for p in error.problems)
        ) from None
    if output_format == "json":
        common.print_json({key: result[key] for key in _SHOWN})
    else:
        print_spectra(result, state, Glossary.of(result, setup.rulebook))


def _calculate(setup: Setup, project: JsonObject, lang: Language) -> JsonObject:
    declared = conform(project, setup.rulebook.vocabulary)["declared"]
    # Whatever is given stands as the requirement, so that class I or a short life is not raised.
    imposed = {f"required_{name}": declared[name] for name in ("VN", "use_class") if name in declared}
    result = setup.assess(project, lang, imposed).result
    if result["hazard"]["table"] is None:
        raise refusal(
            "give --lat and --lon, or --municipality.", "indicare --lat e --lon, oppure --municipality."
        )
    if result["values"]["site_response_required"] is not False:
        raise refusal(
            "has no simplified spectrum. Give a category from A to E.",
            "non ha uno spettro semplificato. Indicare una categoria da A a E.",
            field="declared.subsoil",
        )
    return result
