"""Derivations, comparisons and spectra on the terminal."""

from rich.text import Text as Styled
from rich.tree import Tree

from checker.model.limit_states import USUAL_STATE
from checker.outputs.terminal.layout import COLOURS, console, grid, heading
from checker.outputs.terminal.result import print_states, print_values
from checker.outputs.wording.glossary import MAIN_VALUES, STATUSES, VERDICTS, Glossary
from checker.support.json_types import JsonMapping
from checker.support.text import Text, format_number

_BECAUSE = Text("since", "poiché")
_NO_DIFFERENCE = Text("Nothing differs.", "Nessuna differenza.")
_MORE = Text(
    "{count} more values differ likewise at the other limit states; --format json lists them.",
    "Altri {count} valori cambiano allo stesso modo agli altri stati limite; --format json li elenca.",
)
_WHY = Text("Clauses that make the difference", "Norme da cui dipende la differenza")
_FINDINGS = Text("Findings that differ", "Esiti che cambiano")
_QUESTIONS = Text("Facts needed", "Dati da fornire")
_VERDICT = Text("Verdict", "Esito")
_PEAK = Text("peak", "massimo")


def print_derivation(root: JsonMapping, glossary: Glossary, with_expressions: bool) -> None:
    def label(node: JsonMapping) -> Styled:
        symbol = f" {node['symbol'].replace('_', '')}" if node["symbol"] else ""
        text = Styled.assemble(node["title"], symbol, " = ", (node["figure"], "bold"))
        if "origin" in node:
            where = f": {node['path'].partition('.')[2]}" if node["path"].startswith("project.") else ""
            return text.append(f"  ({node['origin']}{where})", "dim")
        text.append(f"  {node['citations']}", "cyan")
        if formula := node["formula"]:
            text.append(f"\n{formula['symbols'].replace('_', '')} = {formula['numbers']}")
        elif with_expressions:
            text.append(f"\n{node['rule']}", "dim")
        if with_expressions and node["condition"]:
            text.append(f"\n{_BECAUSE(glossary.lang)} {node['condition']}", "dim")
        for entry in node["entries"]:
            text.append(f"\n{entry['level']}: {entry['item']}, {entry['title']}")
        return text

    def grow(tree: Tree, node: JsonMapping) -> Tree:
        for child in node["inputs"]:
            grow(tree.add(label(child)), child)
        return tree

    out = console()
    out.print(root["path"], style="dim")
    out.print(grow(Tree(label(root)), root))
    for question in root["questions"]:
        out.print(Styled.assemble((question["fact"], "bold cyan"), "  ", question["question"]))


def print_comparison(comparison: JsonMapping, glossary: Glossary) -> None:
    out, lang = console(), glossary.lang
    names = {variant: glossary.figure(comparison["by"], variant) for variant in comparison["variants"]}
    table = grid("", *names.values(), right_from=1)
    verdicts = comparison["verdicts"].values()
    table.add_row(
        _VERDICT(lang), *(Styled(VERDICTS[verdict](lang), COLOURS[verdict]) for verdict in verdicts)
    )
    rows = _telling(comparison["values"])
    for row in rows:
        table.add_row(
            _row_title(row, glossary), *(_cell(row, value, glossary) for value in row["values"].values())
        )
    out.print(table)
    if hidden := len(comparison["values"]) - len(rows):
        out.print(_MORE(lang, count=hidden), style="dim")
    if not comparison["values"] and not comparison["findings"]:
        out.print(_NO_DIFFERENCE(lang))

    causes = {row["rule"]: row for row in comparison["values"] if row["cause"]}
    if causes:
        heading(out, _WHY(lang))
    for row in causes.values():
        out.print(glossary.term(row["path"]).title)
        for variant, citations in row["citations"].items():
            lead = f"{names[variant]}: " if comparison["by"] == "region" else ""
            out.print(f"  {lead}{glossary.citations(citations) or '–'}", style="dim")
    if comparison["findings"]:
        heading(out, _FINDINGS(lang))
    for row in comparison["findings"]:
        out.print(row["title"])
        details = grid("", "", "")
        for variant, finding in row["findings"].items():
            if finding:
                status = Styled(STATUSES[finding["status"]](lang), COLOURS[finding["status"]])
                clauses = (f" {glossary.citations(finding['citations'])}", "dim")
                details.add_row(f"  {names[variant]}", status, Styled.assemble(finding["message"], clauses))
        out.print(details)
    if len({tuple(facts) for facts in comparison["missing"].values()}) > 1:
        heading(out, _QUESTIONS(lang))
        for variant, facts in comparison["missing"].items():
            out.print(f"  {names[variant]}: {', '.join(facts) or '–'}")


def _telling(rows: list[JsonMapping]) -> list[JsonMapping]:
    """Leaves out what differs at the other limit states just as it does at the usual one."""
    usual = {row["rule"] for row in rows if f".{USUAL_STATE}." in row["path"]}
    return [
        row
        for row in rows
        if row["rule"] not in usual
        or f".{USUAL_STATE}." in row["path"]
        or not row["path"].startswith("limit_states.")
    ]


def _row_title(row: JsonMapping, glossary: Glossary) -> str:
    term, parts = glossary.term(row["path"]), row["path"].split(".")
    if parts[0] != "limit_states":
        return term.title
    peak = f" ({_PEAK(glossary.lang)})" if "spectra" in parts else ""
    return f"{parts[1]} {term.plain_symbol}{peak}"


def _cell(row: JsonMapping, value: object, glossary: Glossary) -> str:
    if isinstance(value, list) and value and isinstance(value[0], list):
        return format_number(max(ordinate for _, ordinate in value), glossary.lang, 3)
    return glossary.figure(row["path"], value)


def print_spectra(result: JsonMapping, state: str, glossary: Glossary) -> None:
    """The parameters of every limit state, and the points of one."""
    out, lang = console(), glossary.lang
    print_values(
        out,
        result,
        glossary,
        [f"values.{name}" for name in MAIN_VALUES if result["values"][name] is not None],
    )
    print_states(out, result, glossary)
    spectra = result["limit_states"][state]["spectra"]
    columns: dict[str, list[float]] = {}
    for direction in ("horizontal", "vertical"):
        curves = {name: points for name, points in spectra.items() if name.startswith(direction) and points}
        for name, points in curves.items():
            columns.setdefault(f"T [s]\0{direction}", [period for period, _ in points])
            columns[f"{glossary.term(name).plain_symbol} [g]"] = [ordinate for _, ordinate in points]
    table = grid(*(header.partition("\0")[0] for header in columns), right_from=0)
    for row in zip(*columns.values(), strict=True):
        table.add_row(*(format_number(number, lang, 3) for number in row))
    heading(out, state)
    out.print(table)
