"""The result of a check."""

import marshal
from typing import Annotated, Any, Literal, NotRequired

from pydantic import BaseModel, ConfigDict, Field
from typing_extensions import TypedDict

from checker.support.json_types import Json, JsonObject

Points = list[list[float]]
Verdict = Literal["compliant", "non_compliant", "incomplete"]
UseClass = Literal["I", "II", "III", "IV"]


def _about(description: str) -> Any:
    return Field(description=description)


class Citation(TypedDict):
    """A clause of a registered act."""

    act: str
    clause: str
    verified: Annotated[bool, _about("False when the clause could not be checked against the act's text.")]


class Values(TypedDict):
    """The adopted values. Null when unknown or not applicable."""

    edition: Annotated[str, _about("The edition of the code that was applied.")]
    VN: Annotated[float | None, _about("Nominal life, years.")]
    use_class: Annotated[UseClass | None, _about("The declared class if lawful, else the required one.")]
    CU: Annotated[float | None, _about("Use coefficient.")]
    VR: Annotated[float | None, _about("Reference period, years.")]
    subsoil: Annotated[str | None, _about("Subsoil category; null where none fits.")]
    vs_eq: Annotated[float | None, _about("Equivalent shear-wave velocity of the governing survey, m/s.")]
    topography: Annotated[str | None, _about("Topographic category, T1 to T4.")]
    ST: Annotated[float | None, _about("Topographic factor.")]
    region: Annotated[str | None, _about("The region whose rules were applied.")]
    province: Annotated[str | None, _about("Two-letter code.")]
    municipality: Annotated[str | None, _about("The present municipality of the site.")]
    island: Annotated[str | None, _about("Set where Tabella 2 applies instead of the grid.")]
    zone: Annotated[str | None, _about("The administrative seismic zone.")]
    zone_suggested_by_ag: Annotated[str | None, _about("For information only: never the site's zone.")]
    site_response_required: Annotated[bool | None, _about("Whether the simplified approach is ruled out.")]
    vertical_required: Annotated[bool | None, _about("Whether the vertical component must be considered.")]
    required_limit_states: Annotated[list[str] | None, _about("The limit states that the design must check.")]
    required_VN: Annotated[float | None, _about("The least nominal life, years.")]
    required_use_class: Annotated[UseClass | None, _about("The lowest class already established.")]
    highest_possible_use_class: Annotated[
        UseClass | None, _about("What the missing facts could still require.")
    ]
    provisional: Annotated[bool, _about("True while a missing fact could still raise VN or the class.")]


class Node(TypedDict):
    """A node of the hazard grid, in ED50."""

    id: int
    lon: float
    lat: float
    weight: float


class HazardRow(TypedDict):
    """The hazard at one return period."""

    TR: float
    ag: float
    F0: float
    Tc_star: float


class Hazard(TypedDict):
    """The hazard on flat rock at the site."""

    method: Annotated[str | None, _about("inverse_distance, ruled_surface or island_table.")]
    lat_ed50: float | None
    lon_ed50: float | None
    lat_wgs84: float | None
    lon_wgs84: float | None
    nodes: list[Node] | None
    table: list[HazardRow] | None


class Spectra(TypedDict):
    """Pairs of period (s) and acceleration (g), or displacement (m)."""

    horizontal_elastic: Points | None
    horizontal_design: Points | None
    vertical_elastic: Points | None
    vertical_design: Points | None
    displacement: Points | None


class LimitState(TypedDict):
    """The seismic action at one limit state. Accelerations in g, periods in s."""

    PVR: Annotated[float, _about("Probability of exceedance in VR, as a fraction.")]
    TR: Annotated[float | None, _about("Return period in years, kept within the hazard table.")]
    ag: Annotated[float | None, _about("Peak acceleration on flat rock, g.")]
    F0: Annotated[float | None, _about("Spectral amplification.")]
    Tc_star: Annotated[float | None, _about("Corner period on rock, s.")]
    SS: Annotated[float | None, _about("Stratigraphic factor.")]
    CC: Annotated[float | None, _about("Corner period factor.")]
    S: Annotated[float | None, _about("SS · ST.")]
    eta: Annotated[float | None, _about("Damping factor of the elastic spectra.")]
    TB: Annotated[float | None, _about("Start of the plateau, s.")]
    TC: Annotated[float | None, _about("End of the plateau, s.")]
    TD: Annotated[float | None, _about("Start of constant displacement, s.")]
    Fv: Annotated[float | None, _about("Vertical amplification.")]
    amax: Annotated[float | None, _about("Peak acceleration at the surface, g.")]
    dg: Annotated[float | None, _about("Peak ground displacement, m.")]
    vg: Annotated[float | None, _about("Peak ground velocity, m/s.")]
    q: Annotated[float | None, _about("Behaviour factor of the horizontal design spectrum, if it has one.")]
    q_vertical: Annotated[
        float | None, _about("Behaviour factor of the vertical design spectrum, if it has one.")
    ]
    spectra: Spectra


class MatchingSite(TypedDict):
    """The place that has the declared hazard, in WGS84."""

    lat: float
    lon: float
    municipality: str
    distance_km: Annotated[float | None, _about("From the project's site; null if it gives none.")]


class Decision(TypedDict):
    """What the reviewer decided on a finding."""

    decision: Literal["set_aside", "uphold"]
    reason: str
    lapsed: NotRequired[Annotated[bool, _about("True once the values that it concerned have changed.")]]


class Coverage(TypedDict):
    """How much was verified."""

    compared: Annotated[int, _about("How many declared values were judged.")]
    unverified: Annotated[list[str], _about("The subjects that were taken on trust.")]


class Explanation(TypedDict):
    """The one point, datum and interpolation under which every declared value is compared."""

    message: str
    lat: float
    lon: float
    datum: str
    interpolation: str | None


class Finding(TypedDict):
    """The outcome of one check."""

    rule: str
    status: Literal["pass", "fail", "warning", "unknown"]
    subject: Annotated[str, _about("The path of what was judged, such as declared.use_class.")]
    title: str
    message: str
    citations: list[Citation]
    declared: NotRequired[Json]
    expected: NotRequired[Json]
    direction: NotRequired[Annotated[Literal["safe", "unsafe"], _about("The side on which the error lies.")]]
    worst_period: NotRequired[Annotated[float, _about("Where a declared spectrum is furthest out, s.")]]
    matched: NotRequired[
        Annotated[JsonObject, _about("The method, datum and point under which it was compared.")]
    ]
    effect_pct: NotRequired[
        Annotated[float, _about("The worst shortfall of the action that it causes, per cent.")]
    ]
    matching_site: NotRequired[MatchingSite]
    printed: NotRequired[Annotated[str, _about("The declared number as it was written.")]]
    inferred: NotRequired[
        Annotated[bool, _about("True if the choice is not stated, but the declared numbers identify it.")]
    ]
    evidence: NotRequired[
        Annotated[list[JsonObject], _about("The places in the documents that it rests on.")]
    ]
    decision: NotRequired[Decision]
    likely_cause: NotRequired[Annotated[str, _about("The usual mistake that gives the declared value.")]]
    mistakes: NotRequired[Annotated[list[str], _about("The ids of the mistakes that likely_cause names.")]]
    consequence_of: NotRequired[Annotated[str, _about("The subject of the finding that explains this one.")]]
    consequences: NotRequired[Annotated[list[str], _about("The subjects of the findings this one explains.")]]


class Question(TypedDict):
    """A fact whose answer could change a value or a finding."""

    fact: str
    question: str
    affects: list[str]


class Assumption(TypedDict):
    """A convention applied because the project is silent."""

    fact: str
    value: Json
    message: str


class Reading(TypedDict):
    """An interpretation that the program takes where the law is unclear."""

    rule: str
    message: str


class ListEntry(TypedDict):
    """An item of a list of works."""

    act: str
    item: str
    level: str
    title: str
    status: Annotated[Literal["matched", "open", "set_aside"], _about("Open: waits for a missing fact.")]


class Step(TypedDict):
    """How one value was derived."""

    value: Annotated[str, _about("Its path in the result.")]
    rule: str
    formula: str
    condition: NotRequired[Annotated[str, _about("Why this formula was the one to apply.")]]
    inputs: Annotated[JsonObject, _about("What was read. A table or curve is given as {see: path}.")]
    sources: Annotated[dict[str, str], _about("The path in the result of each input.")]
    result: Json
    citations: list[Citation]
    provisional: NotRequired[bool]
    entries: NotRequired[list[ListEntry]]


class ZoneSource(TypedDict):
    """The user's zone table, and its rows for this municipality."""

    name: str
    sha256: str
    rows: list[JsonObject]


class Provenance(TypedDict):
    """What produced the result."""

    version: str
    project_sha256: Annotated[str, _about("Of the project in canonical JSON (RFC 8785).")]
    rulebook_sha256: str
    data_sha256: str
    zones: NotRequired[ZoneSource]
    user_rules: NotRequired[Annotated[dict[str, str], _about("The text of each of the user's rule files.")]]


class Result(BaseModel):
    """The seismic action of a project, and the judgement of what it declares."""

    model_config = ConfigDict(defer_build=True, extra="forbid")

    format: Literal[1]
    language: Literal["en", "it"]
    verdict: Verdict
    reviewed_verdict: Verdict | None = Field(None, description="The verdict after the reviewer's decisions.")
    coverage: Coverage | None = None
    explanation: Explanation | None = None
    values: Values
    hazard: Hazard
    limit_states: dict[str, LimitState]
    topics: dict[str, JsonObject] = _about("The values of each further topic that the project raises.")
    findings: list[Finding]
    missing: list[Question]
    assumptions: list[Assumption]
    readings: list[Reading]
    derived: JsonObject = _about("Intermediate values. Their names follow the rules and may change.")
    trace: list[Step]
    project: JsonObject = _about("The project as it was understood, with its files read in.")
    provenance: Provenance

    def to_dict(self) -> JsonObject:
        """The result as JSON data: a copy that the caller may change."""
        # Many times faster than deepcopy.
        copy: JsonObject = marshal.loads(marshal.dumps(self.__dict__))
        return copy
