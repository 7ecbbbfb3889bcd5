// Declared against required, parameter by limit state.

import { copyRows } from "../clipboard.js";
import { button, card, h, symbols } from "../dom.js";
import { showEvidence } from "../review/evidence.js";
import * as store from "../store.js";
import { say } from "../words.js";

function pair(cell, form) {
  const { subject, status, label, declared, required } = cell;
  const open = () => (store.placesOf(subject).length ? showEvidence(subject) : form.reveal(subject));
  const mark = cell.mark && h("span.mark", { role: "img", "aria-label": label }, cell.mark);
  const figure = button(".figure", [mark, declared], open, {
    "data-key": `declared:${subject}`,
    title: label,
  });
  return [
    h("td.declared", { "data-status": status, "data-subject": subject }, figure),
    h("td.required", required),
  ];
}

export function matrixCard(
  { title, explanation, sides, short_sides: shortSides, states, general: single, by_state: rows, key },
  form,
) {
  const heading = ({ title: words, symbol, unit }, isShort) =>
    h(
      "th",
      { scope: "row", title: words },
      isShort && symbol ? null : `${words} `,
      symbol && symbols(symbol),
      unit && h("span.unit", ` [${unit}]`),
    );
  const sideHeadings = (words) =>
    words.map((side, at) => h(at ? "th.side" : "th.side.declared", { scope: "col" }, side));
  const bodyOf = (lines, isShort) =>
    h(
      "tbody",
      lines.map((row) =>
        h(
          "tr",
          heading(row, isShort),
          row.cells.map((cell) => pair(cell, form)),
        ),
      ),
    );
  const tables = [
    single.length > 0 &&
      h("table.matrix.is-single", h("thead", h("tr", h("td"), sideHeadings(sides))), bodyOf(single, false)),
    rows.length > 0 &&
      h(
        "table.matrix",
        h(
          "thead",
          h(
            "tr",
            h("td"),
            states.map((state) => h("th.state", { scope: "colgroup", colspan: 2 }, state)),
          ),
          h(
            "tr",
            h("td"),
            states.map(() => sideHeadings(shortSides)),
          ),
        ),
        bodyOf(rows, true),
      ),
  ];
  const asText = ({ title: words, symbol, unit, cells }) => [
    `${symbol.replace("_", "") || words}${unit && ` [${unit}]`}`,
    ...cells.flatMap((cell) => [cell.declared, cell.required]),
  ];
  const copy = () =>
    copyRows([
      ...(single.length ? [["", ...sides], ...single.map(asText)] : []),
      ...(rows.length
        ? [["", ...states.flatMap((state) => sides.map((side) => `${state} ${side}`))], ...rows.map(asText)]
        : []),
    ]);
  return card(
    title,
    button(".link.copy", say("copyTable"), copy),
    explanation && h("p.explanation", explanation),
    tables.map((table) => table && h("div.scrolls", table)),
    key && h("small.hint", key),
  );
}
