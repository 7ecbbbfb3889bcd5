"""The documents that were read, and where each fact stands in them."""

from checker.outputs.dossier import blocks
from checker.outputs.dossier.blocks import Block, Cell
from checker.outputs.dossier.writer import Writer
from checker.outputs.wording import remarks, sources
from checker.outputs.wording.runs import plain
from checker.support.text import Text

_HEADER = (Text("File", "File"), Text("SHA-256", "SHA-256"))
_WHERE = Text("Where the facts were read", "Dove sono stati letti i dati")


def documents(writer: Writer) -> list[Block]:
    lang, project = writer.lang, writer.result["project"]
    rows: list[list[Cell]] = [
        [blocks.lines(source.file, plain(source.about, "dim")), plain(source.sha256, "mono")]
        for source in sources.documents(project, lang)
    ]
    absent = ", ".join(sources.not_found(project, writer.glossary))
    note = plain(f"{sources.NOT_FOUND(lang)}: ", "bold") + writer.prose(f"{absent}.")
    return blocks.section(
        sources.DOCUMENTS(lang),
        [
            blocks.table("l1 l1.45", [text(lang) for text in _HEADER], rows),
            *blocks.subsection(_WHERE(lang), [blocks.table("l1 l2.6", [], _places(writer))]),
            blocks.paragraph(note, small=True) if absent else None,
        ],
    )


def _places(writer: Writer) -> list[list[Cell]]:
    lang, project = writer.lang, writer.result["project"]
    by_place: dict[tuple[bool, str, float, str], list[str]] = {}
    for path, places in sorted(project.get("evidence", {}).items()):
        keys = [(False, p.get("file", ""), p.get("page", 0), sources.where(p, lang)) for p in places]
        if sources.origin(project, path) == "entered":
            keys = [(True, "", 0, sources.ENTERED(lang).capitalize())]
        for key in keys:
            by_place.setdefault(key, []).append(path)
    return [
        [key[-1], writer.prose(remarks.names_of_facts(paths, writer.glossary))]
        for key, paths in sorted(by_place.items())
    ]
