// The comparison of editions, which is fetched only while it is open.

import { fill, h } from "../dom.js";
import { problemList } from "../notice.js";
import { ask, latestOnly } from "../server.js";
import * as store from "../store.js";
import { say } from "../words.js";
import { statusTag } from "./findings.js";

function table({ variants, verdicts, values, findings }) {
  const row = (title, cells) =>
    h(
      "tr",
      h("th", { scope: "row" }, title),
      cells.map((cell) => h("td", cell)),
    );
  const clauses = (cell) => h("p.clauses", cell.citations);
  return [
    h(
      "table.listing.comparison",
      h(
        "thead",
        h(
          "tr",
          h("td"),
          variants.map((name) => h("th", { scope: "col" }, name)),
        ),
      ),
      h(
        "tbody",
        row(say("verdict"), verdicts.map(statusTag)),
        values.map(({ title, cells }) =>
          row(
            title,
            cells.map((cell) => [h("strong", cell.figure), clauses(cell)]),
          ),
        ),
        findings.map(({ title, cells }) =>
          row(
            title,
            cells.map((cell) => (cell ? [statusTag(cell), h("p", cell.message), clauses(cell)] : "–")),
          ),
        ),
      ),
    ),
    !values.length && !findings.length && h("p", say("noDifference")),
  ];
}

export function createEditions() {
  const body = h("div.scrolls");
  const node = h("details.card.panel", h("summary", say("editions")), body);
  const send = latestOnly();

  function refresh() {
    send.cancel();
    if (!node.open) return fill(body);
    body.setAttribute("aria-busy", "true");
    const show = (content) => fill(body, content).removeAttribute("aria-busy");
    send(
      ask("page/editions", {}, store.asJson()),
      (answer) => show(table(answer)),
      ({ problems }) => show(problemList(problems)),
    );
  }

  node.addEventListener("toggle", refresh);
  return { node, refresh };
}
