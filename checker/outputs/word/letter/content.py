"""Everything that a letter says, as plain text."""

from dataclasses import dataclass

from checker.model.paths import value_at
from checker.outputs.word.letter import causes
from checker.outputs.word.letter.points import Point, Wording
from checker.outputs.word.phrases import Phrases
from checker.outputs.wording.glossary import Glossary
from checker.support.json_types import JsonMapping
from checker.support.text import format_date


@dataclass
class Letter:
    """The names are those that a template uses. What the project does not give is empty."""

    filing: dict[str, str]
    name: str
    municipality: str
    documents: list[str]
    subject: str
    opening: str
    requests: list[Point]
    observations: list[Point]
    scope: str


def letter_of(result: JsonMapping, glossary: Glossary) -> Letter:
    wording, project, values = Wording(result, glossary), result["project"], result["values"]
    say, stated = wording.say, project.get("filing", {})
    filing = {key: stated.get(key, "") for key in glossary.rulebook.vocabulary.members["filing"].members}
    filing["date"] = format_date(filing["date"], glossary.lang)
    requests = [wording.request(cause) for cause in causes.requests(result)]
    observations = [wording.observation(finding) for finding in causes.warnings(result)[0]]
    town = values["municipality"] or ""
    town += f" ({values['province']})" if town and values["province"] else ""
    subject = (
        say("subject.number", number=filing["number"]) if filing["number"] else "",
        project.get("name", ""),
        say("subject.town", town=town) if town else "",
        say("subject.requests" if requests else "subject.none"),
    )
    return Letter(
        filing,
        project.get("name", ""),
        town,
        [document["file"] for document in project.get("reading", {}).get("documents", ())],
        " – ".join(filter(None, subject)),
        _opening(result, say, glossary, bool(requests)),
        requests,
        observations,
        say("scope"),
    )


def _opening(result: JsonMapping, say: Phrases, glossary: Glossary, has_requests: bool) -> str:
    # Works that only need their design deposited are outside the article on authorisation.
    routes = {value_at(result, "project.permit.route"), value_at(result, "topics.permit.route")} - {None}
    procedure = say("basis.deposit" if routes == {"deposit"} else "basis.procedure")
    code = glossary.rulebook.acts[result["values"]["edition"]].short
    examined = say(
        "opening.examined", procedure=procedure, code=code, decree=say(f"basis.{result['values']['edition']}")
    )
    if has_requests:
        return f"{examined} {say('opening.requests', power=say('basis.power'))}"
    return (
        f"{examined} {say('opening.none' if result['coverage']['compared'] else 'opening.nothing_compared')}"
    )
