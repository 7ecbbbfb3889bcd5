"""What the action rests on: the work, the site and the ground."""

from checker.engine.rulebook.files import rules_in
from checker.model.paths import value_at
from checker.model.rules.law import WorksList
from checker.outputs.dossier import blocks
from checker.outputs.dossier.blocks import Block, Cell, Runs
from checker.outputs.dossier.writer import CLAUSE, QUANTITY, STATED, VALUE, Writer
from checker.outputs.plots.profile import SURVEY
from checker.outputs.wording.runs import plain, symbols
from checker.support.json_types import JsonMapping
from checker.support.text import Text, format_number

_WORK = Text("The work and its use class", "Opera e classe d'uso")
_ENTRIES = Text("List items that concern the work", "Voci degli elenchi che riguardano l'opera")
_ENTRY_HEADER = (Text("Item", "Voce"), Text("Class", "Classe"), Text("Outcome", "Esito"), CLAUSE)
_ENTRY_STATUSES = {
    "matched": Text("applies", "si applica"),
    "open": Text("awaits a fact", "in attesa di un dato"),
    "set_aside": Text("set aside", "non applicata"),
}
_SITE = Text("The site and its hazard", "Sito e pericolosità sismica di base")
_MAP = Text(
    "Grid cell and municipal boundaries.",
    "Maglia del reticolo e confini comunali.",
)
_NODE_HEADER = (
    Text("Node", "Nodo"),
    Text("Latitude", "Latitudine"),
    Text("Longitude", "Longitudine"),
    Text("Weight", "Peso"),
)
_SITE_IN = Text("Site, {datum}", "Sito, {datum}")
_NODES_NOTE = Text("The nodes' coordinates are in ED50.", "Le coordinate dei nodi sono in ED50.")
_HAZARD = Text("Hazard on flat rock", "Pericolosità su suolo rigido orizzontale")
_GROUND = Text("Ground and topography", "Sottosuolo e topografia")
_PROFILE = Text("Shear-wave velocity against depth.", "Velocità delle onde di taglio con la profondità.")
_SURVEY_HEADER = (Text("Survey", "Indagine"), Text("Method", "Metodo"), Text("Bedrock", "Substrato"))
_CATEGORY = Text("Category", "Categoria")
_HALF_SPACE = Text("half-space", "semispazio")
_LAYER = Text("Layer", "Strato")
_MORE_LAYERS = Text(
    "Layers not listed here are in the attached project: {count}.",
    "Strati non elencati, riportati nel progetto allegato: {count}.",
)

_LAYER_FACTS = ("thickness_m", "vs_m_s", "n_spt", "cu_kpa")
_MOST_LAYERS, _MOST_BESIDE_FIGURE = 60, 16


def work(writer: Writer) -> list[Block]:
    lang, values = writer.lang, writer.result["values"]
    names = ["required_VN", "required_use_class", "required_limit_states", "vertical_required"]
    if values["highest_possible_use_class"] != values["required_use_class"]:
        names.insert(2, "highest_possible_use_class")
    step = writer.steps.get("values.required_use_class")
    entries = step.get("entries", []) if step else []
    rows: list[list[Cell]] = [
        [
            writer.prose(entry["title"]),
            entry["level"],
            _ENTRY_STATUSES[entry["status"]](lang),
            _entry_clause(writer, entry),
        ]
        for entry in entries
    ]
    return blocks.section(
        _WORK(lang),
        [
            _values(writer, writer.facts("work") + writer.facts("structure"), names),
            *blocks.subsection(
                _ENTRIES(lang), [blocks.table("l7 l1.2 l2.6 l5.4", [t(lang) for t in _ENTRY_HEADER], rows)]
            ),
        ],
    )


def _entry_clause(writer: Writer, entry: JsonMapping) -> Runs:
    # The trace cites only the items that matched.
    is_unverified = any(
        listed.item == entry["item"] and (listed.unverified or not listing.spec.is_verified(entry["act"]))
        for listing in rules_in(writer.rule_files, WorksList)
        if entry["act"] in listing.spec.all_acts
        for listed in listing.spec.entries
    )
    return writer.cite([{"act": entry["act"], "clause": entry["item"], "verified": not is_unverified}])


def _values(writer: Writer, facts: list[list[Runs]], names: list[str]) -> Block | None:
    lang = writer.lang
    rows = [[*fact, plain(STATED(lang), "dim")] for fact in facts]
    rows += [
        [writer.title(path), writer.value(path, "bold"), writer.clauses(path)]
        for path in (f"values.{name}" for name in names)
        if value_at(writer.result, path) is not None
    ]
    return blocks.table("l7 l3.8 l5.4", [text(lang) for text in (QUANTITY, VALUE, CLAUSE)], rows)


def site(writer: Writer) -> list[Block]:
    lang, hazard = writer.lang, writer.result["hazard"]

    def position(lat: float, lon: float) -> list[Cell]:
        return [f"{format_number(degrees, lang, 5)}°" for degrees in (lat, lon)]

    places: list[list[Cell]] = [
        [str(node["id"]), *position(node["lat"], node["lon"]), format_number(node["weight"], lang, 4)]
        for node in hazard["nodes"] or ()
    ]
    places += [
        [
            plain(_SITE_IN(lang, datum=datum.upper()), "bold"),
            *position(hazard[f"lat_{datum}"], hazard[f"lon_{datum}"]),
            "",
        ]
        for datum in ("ed50", "wgs84")
        if hazard["nodes"] and hazard[f"lat_{datum}"] is not None
    ]
    cell = blocks.side_by_side(
        [blocks.figure(writer.figures.get("cell"), _MAP(lang))],
        [
            blocks.table("l1.35 r1.1 r1.25 r0.8", [text(lang) for text in _NODE_HEADER], places),
            blocks.paragraph(
                plain(f"{_NODES_NOTE(lang)} ", "dim") + writer.clauses("hazard.nodes"), small=True
            ),
        ],
        share=46,
    )
    zones = _values(writer, [], ["island", "zone", "zone_suggested_by_ag"])
    return blocks.section(_SITE(lang), [cell if hazard["nodes"] else None, *_hazard_table(writer), zones])


def _hazard_table(writer: Writer) -> list[Block]:
    table, glossary = writer.result["hazard"]["table"], writer.glossary
    if not table:
        return []

    def name(key: str) -> Runs:
        term = glossary.term(key)
        return symbols(term.symbol) + plain(f" ({term.unit})" if term.unit else "")

    rows: list[list[Cell]] = [
        [name(key), *(glossary.figure(key, row[key]) for row in table)] for key in ("ag", "F0", "Tc_star")
    ]
    header: list[Cell] = [name("TR"), *(glossary.figure("TR", row["TR"]) for row in table)]
    source = writer.value("hazard.method", "dim") + plain(". ", "dim") + writer.clauses("hazard.table")
    return blocks.subsection(
        _HAZARD(writer.lang),
        [
            blocks.table("l1.4" + " r1" * len(table), header, rows),
            blocks.paragraph(plain(f"{glossary.term('hazard.method').title}: ", "dim") + source, small=True),
        ],
    )


def ground(writer: Writer) -> list[Block]:
    lang = writer.lang
    surveys = writer.result["project"].get("ground", {}).get("surveys", ())
    names = [survey.get("name") or SURVEY(lang, number=index + 1) for index, survey in enumerate(surveys)]
    header: list[Cell] = [*(text(lang) for text in _SURVEY_HEADER), writer.symbol("vs_eq"), _CATEGORY(lang)]
    rows: list[list[Cell]] = []
    for index, (name, survey) in enumerate(zip(names, surveys, strict=True)):
        stated, found = f"project.ground.surveys.{index}", f"derived.surveys.{index}"
        bedrock = f"{stated}.bedrock_depth_m" if "bedrock_depth_m" in survey else f"{found}.bedrock_depth"
        paths = (f"{stated}.method", bedrock, f"{found}.survey_vs_eq", f"{found}.survey_category")
        rows.append([name, *map(writer.value, paths)])
    facts = writer.facts("ground") + writer.facts("topography")
    return blocks.section(
        _GROUND(lang),
        [
            _values(writer, facts, ["subsoil", "vs_eq", "topography", "ST", "site_response_required"]),
            blocks.table("l4 l4 r2.4 r2 r1.8", header, rows),
            *_layers(writer, list(zip(names, surveys, strict=True))),
        ],
    )


def _layers(writer: Writer, surveys: list[tuple[str, JsonMapping]]) -> list[Block | None]:
    lang = writer.lang
    layers = [
        (name, n, layer) for name, survey in surveys for n, layer in enumerate(survey.get("layers", ()))
    ]
    facts = [fact for fact in _LAYER_FACTS if any(fact in layer for _, _, layer in layers)]

    def figure(layer: JsonMapping, fact: str) -> str:
        absent = _HALF_SPACE(lang) if fact == "thickness_m" else blocks.NOTHING
        return format_number(layer[fact], lang) if fact in layer else absent

    table = blocks.table(
        "l2 r1" + " r1.6" * len(facts),
        [
            _SURVEY_HEADER[0](lang),
            _LAYER(lang),
            *(writer.heading(f"project.ground.surveys.0.layers.0.{f}") for f in facts),
        ],
        [
            ["" if n else name, str(n + 1), *(figure(layer, f) for f in facts)]
            for name, n, layer in layers[:_MOST_LAYERS]
        ],
    )
    drawn = writer.figures.get("profile")
    if drawn and len(layers) <= _MOST_BESIDE_FIGURE:
        return [blocks.side_by_side([blocks.figure(drawn, _PROFILE(lang))], [table], share=46)]
    left_out = len(layers) - _MOST_LAYERS
    note = blocks.paragraph(_MORE_LAYERS(lang, count=left_out), small=True) if left_out > 0 else None
    return [blocks.figure(drawn, _PROFILE(lang), 46), table, note]
