"""The elastic and design spectra, and what else defines the action."""

from checker.model.limit_states import USUAL_STATE
from checker.outputs.dossier import blocks
from checker.outputs.dossier.blocks import Block, Cell
from checker.outputs.dossier.sections.site_response import site_response
from checker.outputs.dossier.writer import is_simple
from checker.outputs.plots.spectra import across_states
from checker.outputs.word.chapter.author import Author
from checker.outputs.wording.runs import plain, symbols
from checker.support.json_types import JsonMapping
from checker.support.text import format_number

_AT_STATE = f"limit_states.{USUAL_STATE}"
_FIGURE_SHARE = 85
_MOST_ORDINATES = 60


def _of_the_code(author: Author) -> list[str]:
    """The limit states whose horizontal spectrum has the code's shape, rather than a site study's."""
    return [
        state
        for state in author.states
        if author.get(f"limit_states.{state}.spectra.horizontal_elastic")
        and not author.get(f"derived.states.{state}.site_spectrum")
    ]


def horizontal(author: Author) -> list[Block]:
    simplified = _of_the_code(author)
    studied = [
        s for s in author.states if s not in simplified and author.states[s]["spectra"]["horizontal_elastic"]
    ]
    content: list[Block | None] = []
    if simplified:
        path = f"limit_states.{simplified[0]}"
        content += [
            author.text("elastic.shape", clause=author.clause(f"{path}.spectra.horizontal_elastic")),
            *author.formulas("horizontal"),
            author.text("elastic.factors", clause=author.clause(f"{path}.SS")),
            author.applied("SS"),
            author.applied("CC", "S"),
            author.applied("TC", "TB", "TD"),
            author.text("elastic.damping", damping=format_number(_damping(author), author.lang)),
            *author.formulas("damping"),
            author.by_state(
                "elastic.caption",
                {state: author.states[state] for state in simplified},
                ("SS", "CC", "S", "eta", "TB", "TC", "TD", "amax"),
            ),
        ]
    if studied:
        clause = author.clause(f"limit_states.{studied[0]}.spectra.horizontal_elastic")
        content.append(author.text("elastic.studied", states=author.listed(studied), clause=clause))
        content += (_ordinates(author, state) for state in studied)
    content.append(blocks.figure(author.figures.get("spectra"), author.say("elastic.figure"), _FIGURE_SHARE))
    return blocks.subsection(author.say("elastic.title"), content)


def _damping(author: Author) -> float:
    stated = author.result["project"].get("structure", {}).get("damping_pct")
    fact = author.glossary.rulebook.vocabulary.members["structure"].members["damping_pct"]
    return float(fact.spec.default if stated is None else stated)


def _ordinates(author: Author, state: str) -> Block | None:
    points = author.states[state]["spectra"]["horizontal_elastic"]
    peak = max(points, key=lambda point: point[1])
    kept = sorted({tuple(p) for p in (*points[:: len(points) // _MOST_ORDINATES + 1], peak, points[-1])})
    rows = [[format_number(number, author.lang, 3) for number in point] for point in kept]
    table = blocks.table("c1 c1", ["T [s]", symbols("S_e") + plain(" [g]")], rows, dense=True)
    return author.captioned("elastic.ordinates", table, state=state)


def vertical(author: Author) -> list[Block]:
    if not author.get(f"{_AT_STATE}.spectra.vertical_elastic"):
        return []
    periods = (
        format_number(author.result["derived"][f"{name}_vertical"], author.lang, 2)
        for name in ("TB", "TC", "TD")
    )
    drawn = across_states(author.result, author.glossary, "vertical_elastic")
    return blocks.subsection(
        author.say("vertical.title"),
        [
            author.text("vertical.shape", clause=author.clause(f"{_AT_STATE}.spectra.vertical_elastic")),
            *author.formulas("vertical"),
            author.text("vertical.factors", **dict(zip(("first", "second", "third"), periods, strict=True))),
            author.applied("Fv"),
            author.by_state("vertical.caption", author.states, ("Fv",)),
            blocks.figure(drawn, author.say("vertical.figure"), _FIGURE_SHARE),
        ],
    )


def design(author: Author) -> list[Block]:
    having = [state for state, members in author.states.items() if members["spectra"]["horizontal_design"]]
    reduced = [state for state in having if author.states[state]["q"]]
    # Factors are given as adopted, which an unlawful one is not.
    facts = author.stated("structure", without=("q", "q_x", "q_y", "q_sld", "q_vertical", "damping_pct"))
    limits = (f"topics.behaviour_factor.{name}" for name in ("q0", "KR", "q_limit"))
    content = [
        author.text(
            "design.reduced", clause=author.clause(f"limit_states.{reduced[0]}.spectra.horizontal_design")
        )
        if reduced
        else None,
        author.pairs("design.structure", facts + author.rows(*limits) + _adopted_factors(author)),
    ]
    if reduced:
        elastic = [state for state in having if state not in reduced]
        drawn = across_states(author.result, author.glossary, "horizontal_design")
        is_regularised = any(author.get(f"derived.states.{state}.regular_spectrum") for state in reduced)
        factors = ["q", "q_vertical"] if author.get(f"{_AT_STATE}.spectra.vertical_design") else ["q"]
        content += [
            author.text("design.regularised") if is_regularised else None,
            author.by_state("design.caption", {state: author.states[state] for state in reduced}, factors),
            author.text("design.elastic", states=author.listed(elastic)) if elastic else None,
            blocks.figure(drawn, author.say("design.figure"), _FIGURE_SHARE),
        ]
    return blocks.subsection(author.say("design.title" if reduced else "design.structure"), content)


def _adopted_factors(author: Author) -> list[list[Cell]]:
    failed = {finding["subject"] for finding in author.result["findings"] if finding["status"] == "fail"}
    directions = [f"project.{path}" for path in ("structure.q_x", "structure.q_y") if path not in failed]
    if by_direction := author.rows(*directions):
        return by_direction
    factor = f"{_AT_STATE}.q"
    return [[author.label("project.structure.q"), author.value(factor)]] if author.get(factor) else []


def further_topics(author: Author) -> list[Block]:
    raised = (topic for topic in author.wording["topics"] if topic in author.result["topics"])
    return [block for topic in raised for block in _topic(author, topic)] + _soil_column(author)


def _topic(author: Author, topic: str) -> list[Block]:
    values, prefix = author.result["topics"][topic], f"topics.{topic}"
    paths = [path for path in author.steps if path.startswith(f"{prefix}.")]
    rows = [row for section in author.topics[topic].get("raised_by", ()) for row in author.stated(section)]
    rows += author.rows(*(f"{prefix}.{name}" for name, value in values.items() if is_simple(value)))
    supports = author.result["project"].get("supports", {}).get("pairs", ())
    pairs = {
        supports[int(index)].get("name") or str(int(index) + 1): own
        for index, own in values.get("pairs", {}).items()
    }
    return blocks.subsection(
        author.glossary.topics[topic],
        [
            author.text(f"{prefix}.text", clause=author.clause(*paths[:1])),
            author.pairs(f"{prefix}.caption", rows),
            author.by_state("by_state", states := values.get("states", {}), _names_in(states)),
            author.by_state(f"{prefix}.caption", pairs, _names_in(pairs), first="supports"),
            blocks.figure(author.figures.get(topic), author.say("records_figure"), _FIGURE_SHARE),
        ],
    )


def _names_in(items: JsonMapping) -> list[str]:
    return list(dict.fromkeys(name for own in items.values() for name in own))


def _soil_column(author: Author) -> list[Block]:
    """The dossier's section, with its tables given captions."""
    content, captions = site_response(author), iter(author.wording["soil_column"]["tables"])
    if not author.get("topics.soil_column"):
        return []
    for block in content:
        if block["kind"] == "table" and (caption := next(captions, None)):
            block["caption"] = plain(caption[author.lang])
    title, *rest = content
    return [title | {"kind": "subsection"}, author.text("soil_column.role"), *rest]
