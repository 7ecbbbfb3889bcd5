"""The surveys of the ground and the lie of the land."""

from collections.abc import Sequence
from dataclasses import replace

from checker.inputs.reports.language.passages import nearby
from checker.inputs.reports.language.tokens import cues_of
from checker.inputs.reports.project.agreement import Filing, Group, adopt_undisputed, firmest, is_firm
from checker.inputs.reports.project.draft import Draft
from checker.inputs.reports.statements.described.descriptions import is_off_site
from checker.inputs.reports.statements.statement import Rows, Span, Statement
from checker.inputs.reports.statements.tone import is_borrowed
from checker.model.bedrock import bedrock_velocity, depth_limit

_METHODS = frozenset(
    ("masw", "down_hole", "cross_hole", "seismic_cone", "refraction", "passive", "correlation")
)
_MOST_SURVEYS = 20
_SAME_VELOCITY = 0.015


def adopt_ground(draft: Draft, filing: Filing) -> None:
    profiles = filing.groups(filing.all("layers"))
    profiles = [
        one
        for at, one in enumerate(profiles)
        if not any(_velocities(one[0]) == _velocities(other[0]) for other in profiles[:at])
    ]
    velocities = _merged(filing.groups(_own_if_any(filing.all("vs_eq"))))
    if not profiles and not velocities:
        velocities = _of_outcropping_rock(draft, filing)
    _adopt_declared_velocity(draft, filing, velocities)
    measure = "vs_m_s"
    if not profiles and not velocities:
        # Blow counts classify the ground only where nothing was measured, and they go the whole depth.
        measure, profiles = "n_spt", filing.groups(filter(_is_a_whole_profile, filing.all("blow_counts")))
    for at, profile in enumerate(profiles[:_MOST_SURVEYS]):
        rows = _rows(profile[0])
        layers = [
            ({"thickness_m": thickness} if thickness else {}) | {measure: velocity}
            for thickness, velocity in rows
        ]
        draft.adopt(f"ground.surveys.{at}.layers", profile, value=layers)
        if measure == "vs_m_s":
            _adopt_method(draft, filing, at, profile)
    if profiles:
        _adopt_reference_depth(draft, filing, _rows(profiles[0][0]), velocities)
        return
    # What the geologist measured is the survey; the engineer only quotes it.
    last = max((filing.rank(one) for group in velocities for one in group), default=0)
    surveyed = [group for group in velocities if any(filing.rank(one) == last for one in group)]
    for at, group in enumerate(
        sorted(surveyed, key=lambda group: (group[0].passage.order, group[0].span.start))[:_MOST_SURVEYS]
    ):
        draft.adopt(f"ground.surveys.{at}.vs_eq_m_s", group)
        _adopt_method(draft, filing, at, group)
        depths = [one for one in filing.all("bedrock_depth") if one.value == "not_reached" or one.unit == "m"]
        if len(surveyed) == 1 or all(one.value == "not_reached" for one in depths):
            adopt_undisputed(
                draft, f"ground.surveys.{at}.bedrock_depth_m", filing.groups(_seismic_bedrock(depths))
            )


def _own_if_any(velocities: list[Statement]) -> list[Statement]:
    own = [one for one in velocities if not is_borrowed(one.passage, one.passage.token_at(one.span.start))]
    return own or velocities


def _is_a_whole_profile(profile: Statement) -> bool:
    """Of layers, rather than the log of a test, and down to the averaging depth."""
    rows = _rows(profile)
    return len(rows) < 15 and sum(thickness or 0 for thickness, _ in rows) >= depth_limit()


def _of_outcropping_rock(draft: Draft, filing: Filing) -> list[Group]:
    """On rock there is nothing to average, and reports give a plain Vs."""
    groups = filing.groups(
        one for one in filing.all("vs") if one.unit == "m/s" and one.number != bedrock_velocity()
    )
    is_rock = (
        draft.facts.get("declared.subsoil") == "A"
        and len(groups) == 1
        and groups[0][0].number > bedrock_velocity()
    )
    return groups if is_rock else []


def _seismic_bedrock(depths: Sequence[Statement]) -> list[Statement]:
    """Geologists also call "substrato" a rock that is slower than seismic bedrock."""
    seismic = []
    for one in depths:
        text = one.passage.text.lower()
        sentence = one.passage.sentences[one.passage.token_at(one.span.start).sentence]
        is_named = (
            "bedrock" in text
            or "substrato sismico" in text
            or "substrato rigido" in text
            or not one.passage.is_prose
        )
        if (
            one.value == "not_reached"
            or is_named
            or cues_of(sentence) & _METHODS
            or any(token.name in ("vs", "vs_eq") for token in sentence)
        ):
            seismic.append(one)
    return seismic


def _merged(groups: list[Group]) -> list[Group]:
    return [
        group
        for group in groups
        if is_firm(group)
        or not any(
            is_firm(other) and abs(other[0].number / group[0].number - 1) < _SAME_VELOCITY for other in groups
        )
    ]


def _rows(profile: Statement) -> Rows:
    assert isinstance(profile.value, tuple)
    return profile.value


def _velocities(profile: Statement) -> list[float]:
    return [velocity for _, velocity in _rows(profile)]


def _adopt_declared_velocity(draft: Draft, filing: Filing, groups: Sequence[Group]) -> None:
    """Several values in one document are several surveys; in two documents, one each, they are a contradiction."""
    by_rank: dict[int, list[Group]] = {}
    for group in groups:
        for rank in {filing.rank(one) for one in group}:
            by_rank.setdefault(rank, []).append(group)
    if not by_rank or len(by_rank[min(by_rank)]) > 1:
        return
    own = by_rank[min(by_rank)][0]
    others = [
        listed[0]
        for listed in by_rank.values()
        if len(listed) == 1 and listed[0] is not own and is_firm(listed[0])
    ]
    draft.adopt("declared.vs_eq", own, [firmest(group) for group in others])


def _adopt_method(draft: Draft, filing: Filing, at: int, group: Group) -> None:
    """The one named last before the survey's result, or else the only one in the document."""
    for one in group:
        passages = filing.sources[filing.rank(one)].passages
        own = one.passage.sentences[one.passage.token_at(one.span.start).sentence]
        scopes = [[(one.passage, token) for token in own]]
        scopes += [
            [(passage, token) for token in passage.tokens] for passage in nearby(passages, one.passage, 8)
        ]
        scopes.append(
            [(passage, token) for passage in passages if passage.cues & _METHODS for token in passage.tokens]
        )
        for scope in scopes:
            named = [(passage, token, method) for passage, token in scope for method in token.cues & _METHODS]
            if scope is not scopes[0]:
                named = [entry for entry in named if entry[2] != "correlation"]
            if len({method for _, _, method in named}) == 1:
                passage, token, method = named[0]
                draft.adopt(
                    f"ground.surveys.{at}.method", [Statement("method", method, Span.over(passage, [token]))]
                )
                return
            if named:
                break


def _mean_velocity(rows: Rows, top: float) -> float | None:
    time = depth = reached = 0.0
    for thickness, velocity in rows:
        bottom = reached + (thickness or depth_limit() + top)
        if velocity >= bedrock_velocity() and depth:
            break
        part = max(min(bottom, top + depth_limit()) - max(reached, top), 0)
        time, depth, reached = time + part / velocity, depth + part, bottom
    return depth / time if time else None


def _adopt_reference_depth(draft: Draft, filing: Filing, rows: Rows, velocities: Sequence[Group]) -> None:
    """The founding depth counts only if the report's own velocity was averaged from it."""
    groups = filing.groups(one for one in filing.all("reference_depth") if one.unit == "m" and one.number > 0)

    def misfit(top: float) -> float:
        mean = _mean_velocity(rows, top)
        return min((abs(group[0].number / mean - 1) for group in velocities if mean), default=1.0)

    best = min(groups, key=lambda group: misfit(group[0].number), default=None)
    if best and (misfit(best[0].number) < misfit(0) or (not velocities and len(groups) == 1)):
        draft.adopt("ground.reference_depth_m", best)


def _is_of_the_land(inclination: Statement) -> bool:
    """Roofs, ramps and strata slope too: it is of the thing named last before it, or else first after it."""
    passage, start, _ = inclination.span
    sentence = passage.sentences[passage.token_at(start).sentence]
    if cues_of(sentence) & {"relief_definition", "weather"} or is_off_site(cues_of(sentence)):
        return False
    in_turn = [
        *reversed([one for one in sentence if one.start < start]),
        *(one for one in sentence if one.start > start),
    ]
    named = next((one for one in in_turn if one.cues & {"slope", "ridge", "flat", "land", "not_land"}), None)
    return named is not None and "not_land" not in named.cues


def adopt_topography(draft: Draft, filing: Filing) -> None:
    shapes = filing.groups(filing.all("shape"))
    angles = [
        one
        for one in filing.all("inclination")
        if one.unit in ("degrees", "percent") and _is_of_the_land(one)
    ]
    angles += filing.all("angle")
    if not shapes:
        shapes = filing.groups(replace(one, value="slope", printed=None) for one in angles)
    if {group[0].value for group in shapes} == {"ridge", "slope"}:
        shapes = [group for group in shapes if group[0].value == "ridge"]
    adopt_undisputed(draft, "topography.shape", shapes)
    if not draft.has("topography.shape"):
        return
    adopt_undisputed(draft, "topography.inclination_deg", filing.groups(angles))
    if draft.facts["topography.shape"] != "flat":
        adopt_undisputed(draft, "topography.height_m", filing.groups(filing.all("height")))
        adopt_undisputed(draft, "topography.relative_height", filing.groups(filing.all("relative_height")))
