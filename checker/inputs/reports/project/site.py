"""Where the work is: coordinates, municipality and zone."""

from collections.abc import Sequence
from dataclasses import replace

from checker.inputs.reports.project.agreement import Filing, adopt_leading
from checker.inputs.reports.project.draft import Draft
from checker.inputs.reports.project.settling.code_values import code_values
from checker.inputs.reports.statements.described.positions import Position
from checker.inputs.reports.statements.described.title_block import is_on_cover
from checker.inputs.reports.statements.statement import Statement, Strength
from checker.model.limit_states import USUAL_STATE
from checker.places.names import find_municipality
from checker.places.register import Town, provinces
from checker.places.site import resolve_site
from checker.support.errors import InputError

# Two pairs this close are one site: in two datums, rounded, or taken at a survey beside it.
SAME_SITE_KM = 1.0
_NEIGHBOUR_KM = 25
_WITHIN_A_TOWN = 0.15


def adopt_site(draft: Draft, filing: Filing) -> None:
    positions = sorted(
        (one for source in filing.sources for one in source.positions), key=lambda one: filing.weight(one.lat)
    )
    if positions:
        _adopt_position(draft, positions)
    _adopt_municipality(draft, filing)
    for doubtful in ("site.province", "site.municipality", "site"):
        if not _can_be_placed(draft):
            draft.drop(doubtful)
    zones = filing.groups(filing.all("zone"))
    # "Zona 3" and "sottozona 3A" are one statement.
    zones = [
        one
        for one in zones
        if not any(other is not one and str(other[0].value).startswith(str(one[0].value)) for other in zones)
    ]
    if draft.has("site"):
        adopt_leading(draft, "site.zone", zones)


def _can_be_placed(draft: Draft) -> bool:
    try:
        return not draft.has("site") or bool(resolve_site(draft.section("site"), draft.facts.get("date")))
    except InputError:
        return False


def _adopt_position(draft: Draft, positions: Sequence[Position]) -> None:
    lead = positions[0]
    # The same point with more digits, or with its datum, says more.
    same = [
        one
        for one in positions
        if one.km_from(lead) < 0.03 and one.lat.passage.document is lead.lat.passage.document
    ]
    lead = next((one for one in same if one.datum), lead)
    elsewhere = [
        one
        for one in positions
        if one.km_from(lead) > SAME_SITE_KM + 111 * one.lat.step and one.lat.strength >= Strength.ASSERTED
    ][:1]
    draft.adopt(
        "site.lat",
        [lead.lat],
        [one.lat for one in elsewhere if abs(one.lat.number - lead.lat.number) > 0.004],
    )
    draft.adopt(
        "site.lon",
        [lead.lon],
        [one.lon for one in elsewhere if abs(one.lon.number - lead.lon.number) > 0.004],
    )
    if lead.datum:
        draft.adopt("site.datum", [lead.datum])


def drop_doubtful_municipality(draft: Draft) -> None:
    """With no coordinates, a town that is only mentioned is the site only if the declared hazard is about its own."""
    named, ag = (
        draft.adopted.get("site.municipality"),
        draft.facts.get(f"declared.limit_states.{USUAL_STATE}.ag"),
    )
    if not named or not ag or named.strength > Strength.MENTIONED or draft.has("site.lat"):
        return
    choices = {name: value for name in ("VN", "use_class") if (value := draft.facts.get(f"declared.{name}"))}
    own = code_values(USUAL_STATE, choices, draft.section("site")).get("ag")
    if not own or abs(ag / own - 1) > _WITHIN_A_TOWN:
        draft.drop("site")


def _towns(statement: Statement) -> list[Town]:
    matches = find_municipality(str(statement.value))[0]
    return [match.town for match in matches if not match.lapsed] or [match.town for match in matches]


def _holds_the_site(draft: Draft, statement: Statement) -> bool:
    site = {key: draft.facts[f"site.{key}"] for key in ("lat", "lon")}
    try:
        return not resolve_site(site | {"municipality": statement.value}, None).municipality_contradicted
    except InputError:
        return False


def _km_to_site(draft: Draft, town: Town) -> float:
    return float(
        (((town.lat - draft.facts["site.lat"]) * 111) ** 2 + ((town.lon - draft.facts["site.lon"]) * 82) ** 2)
        ** 0.5
    )


def _adopt_municipality(draft: Draft, filing: Filing) -> None:
    """That of the cover; but a work may reach into the next municipality, where its coordinates are."""
    named = sorted(
        filing.all("municipality"),
        key=lambda one: (-one.strength, not is_on_cover(one.passage), filing.rank(one)),
    )
    if not named:
        return
    lead = named[0]
    if draft.has("site.lat"):
        holder = next((one for one in named[:30] if _holds_the_site(draft, one)), None)
        is_titled = lead.strength is Strength.TABULATED
        if holder and (
            not is_titled or min(_km_to_site(draft, town) for town in _towns(lead)) < _NEIGHBOUR_KM
        ):
            lead = holder
        elif not holder and lead.strength is Strength.MENTIONED:
            return
    elif (
        lead.strength < Strength.TABULATED
        and len({_towns(one)[0].current for one in named if one.strength == lead.strength}) > 1
    ):
        return
    towns = _towns(lead)
    stated = [
        one
        for one in filing.all("province")
        if any(
            town.is_in_province(str(one.value), "2000-01-01") or town.province == one.value for town in towns
        )
    ]
    if len(towns) > 1 and stated:
        towns = [town for town in towns if town.province == stated[0].value] or towns
    if len({town.current for town in towns}) > 1 and not draft.has("site.lat"):
        return
    agreeing = [lead, *(one for one in named if one is not lead and _towns(one) == _towns(lead))]
    draft.adopt("site.municipality", agreeing, value=towns[0].name if len(towns) == 1 else lead.value)
    if stated and any(town.province == stated[0].value for town in towns):
        draft.adopt("site.province", [replace(stated[0], value=provinces()[str(stated[0].value)].name)])
