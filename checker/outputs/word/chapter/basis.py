"""What the action rests on: the work, the site and the ground."""

from checker.model.limit_states import USUAL_STATE
from checker.outputs.dossier import blocks
from checker.outputs.dossier.blocks import Block, Cell
from checker.outputs.plots.profile import SURVEY
from checker.outputs.word.chapter.author import Author
from checker.support.json_types import JsonMapping
from checker.support.text import format_number

_LAYER_FACTS = ("thickness_m", "vs_m_s", "n_spt", "cu_kpa")
_AT_STATE = f"limit_states.{USUAL_STATE}"


def opening(author: Author) -> list[Block | None]:
    edition, name = author.get("values.edition"), author.get("project.name")
    rows: list[list[Cell]] = [[author.say("opening.work"), str(name)]] if name else []
    return [
        author.text(f"opening.{edition}"),
        author.pairs("opening.caption", rows + author.rows("project.date") + author.stated("work")),
    ]


def reference_period(author: Author) -> list[Block]:
    values = author.result["values"]
    is_higher = values["required_use_class"] not in (None, values["use_class"])
    return blocks.subsection(
        author.say("life.title"),
        [
            author.text(
                "life.chosen" if is_higher or not values["required_use_class"] else "life.required",
                life=author.clause("values.VN"),
                use=author.clause("values.required_use_class"),
            ),
            author.text("life.period", clause=author.clause("values.VR")),
            author.applied("VR"),
            author.pairs(
                "life.caption", author.rows(*(f"values.{n}" for n in ("VN", "use_class", "CU", "VR")))
            ),
        ],
    )


def hazard(author: Author) -> list[Block]:
    found, values, lang = author.result["hazard"], author.result["values"], author.lang
    rows: list[list[Cell]] = []
    if values["municipality"]:
        rows.append([author.say("site.municipality"), f"{values['municipality']} ({values['province']})"])
    rows += author.rows("project.site.municipio", "values.island")
    is_placed = any(author.get(f"project.site.{key}") is not None for key in ("lat", "coordinates"))
    if is_placed:
        datum = str(author.get("derived.datum"))
        for axis in ("lat", "lon"):
            degrees = format_number(found[f"{axis}_{datum.lower()}"], lang, 5)
            rows.append([author.say(f"site.{axis}", datum=datum), f"{degrees}°"])
    rows += author.rows("values.zone")
    is_clamped = any(
        step["rule"] == "TR" and step["formula"].startswith("clamp") for step in author.result["trace"]
    )
    return blocks.subsection(
        author.say("site.title"),
        [
            author.text(f"site.{found['method']}", clause=author.clause("hazard.table")),
            author.text("site.by_name") if found["nodes"] and not is_placed else None,
            author.pairs("site.caption", rows),
            author.text("site.states", clause=author.clause(f"{_AT_STATE}.PVR")),
            *author.formulas("return_period"),
            author.text("site.parameters"),
            author.text("site.clamped") if is_clamped else None,
            author.by_state("site.parameters_caption", author.states, ("PVR", "TR", "ag", "F0", "Tc_star")),
        ],
    )


def ground(author: Author) -> list[Block]:
    values, surveys = author.result["values"], author.result["project"].get("ground", {}).get("surveys", ())
    content: list[Block | None] = []
    if surveys:
        content.append(author.text(f"ground.{values['edition']}", clause=author.clause("values.subsoil")))
        content += author.formulas(f"velocity_{values['edition']}") if values["vs_eq"] else ()
        for index, survey in enumerate(surveys):
            content += _survey(author, index, survey)
        content.append(blocks.figure(author.figures.get("profile"), author.say("ground.profile"), 45))
    if values["subsoil"]:
        key = "ground.governing" if len(surveys) > 1 else "ground.surveyed" if surveys else "ground.stated"
        content.append(author.text(key, subsoil=values["subsoil"]))
    elif values["site_response_required"]:
        content.append(author.text("ground.unclassified"))
    rows = author.stated("ground") + (author.rows("values.vs_eq") if len(surveys) > 1 else [])
    content.append(author.pairs("ground.caption", rows and rows + author.rows("values.subsoil")))
    return blocks.subsection(author.say("ground.title"), content)


def _survey(author: Author, index: int, survey: JsonMapping) -> list[Block | None]:
    name, at = survey.get("name") or SURVEY(author.lang, number=index + 1), f"ground.surveys.{index}"
    layers = survey.get("layers", ())
    facts = [fact for fact in _LAYER_FACTS if any(fact in layer for layer in layers)]

    def heading(fact: str) -> Cell:
        term = author.glossary.fact(f"{at}.layers.0.{fact}")
        return author.prose(
            (term.plain_symbol if fact != "thickness_m" else "") or term.title
        ) + author.prose(f" [{term.unit}]" if term.unit else "")

    def figure(layer: JsonMapping, fact: str) -> str:
        absent = author.say("ground.half_space") if fact == "thickness_m" else blocks.NOTHING
        return format_number(layer[fact], author.lang) if fact in layer else absent

    table = blocks.table(
        "c1" + " c1.5" * len(facts),
        [author.say("ground.layer"), *map(heading, facts)],
        [[str(number), *(figure(layer, fact) for fact in facts)] for number, layer in enumerate(layers, 1)],
    )
    rows = author.stated(at, without=("name", "vs_eq_m_s"))
    if author.get(velocity := f"derived.surveys.{index}.survey_vs_eq") is not None:
        rows.append([author.label("values.vs_eq"), author.value(velocity)])
    return [
        author.captioned("ground.layers_caption", table, name=name),
        author.captioned("ground.survey_caption", blocks.table("l3 l2", [], rows), name=name),
    ]


def topography(author: Author) -> list[Block]:
    values = author.result["values"]
    if not values["topography"]:
        return []
    shape = author.get("project.topography.shape")
    is_at_top = values["topography"] != "T1" and author.get("project.topography.relative_height") is None
    return blocks.subsection(
        author.say("topography.title"),
        [
            author.text(
                "topography.flat"
                if shape == "flat"
                else "topography.described"
                if shape
                else "topography.stated",
                category=values["topography"],
                clause=author.clause("values.topography", "values.ST"),
            ),
            author.text("topography.at_top") if is_at_top else None,
            author.pairs(
                "topography.caption",
                author.stated("topography") + author.rows("values.topography", "values.ST"),
            ),
        ],
    )
