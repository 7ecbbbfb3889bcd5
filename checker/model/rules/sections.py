"""The sections of a rule file."""

from collections.abc import Mapping, Sequence

from checker.model.rules.law import Act, Check, Scope, Topic, Value, WorksList
from checker.model.rules.part import EMPTY, Name, Part, Status, Words
from checker.model.rules.review import Alternative, Comparison, Doubt, Inference, Mistake
from checker.support.json_types import JsonMapping


class Case(Part):
    """A project and what the rules must make of it."""

    name: Words
    project: JsonMapping = EMPTY
    """Merged over the file's `base`; null removes a key."""
    impose: JsonMapping = EMPTY
    """Values that take the place of their rules, to sit exactly on a threshold."""
    expect: JsonMapping = EMPTY
    """Values by path in the result. A number must agree to the last digit written, and to three decimals."""
    findings: Mapping[str, Status | None] = EMPTY
    """The worst status by rule or subject; null for no finding."""
    says: Mapping[str, str] = EMPTY
    """Words that a finding's English message must hold, by rule or subject."""
    cites: Mapping[str, str] = EMPTY
    """A clause that a value's derivation must cite, by its path in the result."""
    zone_table: Sequence[JsonMapping] | None = None
    """Rows of a zone table to supply: istat_code, municipality and zones."""
    mistakes: Sequence[str] | None = None
    """The likely causes that the findings name."""
    matches: Sequence[str] = ()
    not_matches: Sequence[str] = ()
    asks: Sequence[str] = ()
    not_asks: Sequence[str] = ()


class Sections(Part):
    """All that a rule file holds, but its vocabulary."""

    region: str | None = None
    """Limits the file's values, checks and lists to one region."""
    topic: Topic | None = None
    acts: Mapping[str, Act] = EMPTY
    scopes: Mapping[Name, Scope] = EMPTY
    wording: Mapping[str, Mapping[str, str]] = EMPTY
    """By edition, the words that take the place of others in titles, symbols and messages."""
    values: Sequence[Value] = ()
    checks: Sequence[Check] = ()
    comparisons: Sequence[Comparison] = ()
    alternatives: Sequence[Alternative] = ()
    mistakes: Sequence[Mistake] = ()
    doubts: Sequence[Doubt] = ()
    inferences: Sequence[Inference] = ()
    lists: Sequence[WorksList] = ()
    base: JsonMapping = EMPTY
    """The project that every case starts from."""
    cases: Sequence[Case] = ()
