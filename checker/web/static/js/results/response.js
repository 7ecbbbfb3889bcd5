// The site response analysis of the project's soil column, and the adoption of its spectrum.

import { copyable } from "../clipboard.js";
import { button, h, panel, refill } from "../dom.js";
import * as store from "../store.js";
import { say } from "../words.js";
import { createPlots } from "./plots.js";

const table = ({ header, rows }) =>
  copyable(
    h(
      "table.numbers.is-plain",
      h(
        "thead",
        h(
          "tr",
          header.map((title) => h("th", { scope: "col" }, title)),
        ),
      ),
      h(
        "tbody",
        rows.map(([name, ...cells]) =>
          h(
            "tr",
            h("th", { scope: "row" }, name),
            cells.map((cell) => h("td", cell)),
          ),
        ),
      ),
    ),
  );

function adoption({ path, state, points, is_regularised: isRegularised, is_adopted: isAdopted }) {
  const adopt = () => store.overwrite([[path, points]], say("adopted", state));
  const word = isRegularised ? "adoptRegularised" : "adoptMean";
  return button(".button", say(word, state), adopt, { "aria-pressed": String(isAdopted), "data-key": word });
}

export function createResponse() {
  const plots = createPlots(say("siteResponse"));
  const details = h("div");
  plots.node.classList.add("site-response");
  plots.node.append(details);

  function show(analysis) {
    plots.show(analysis?.plots ?? {}, analysis?.plot_titles);
    if (!analysis) return;
    const { method, records, layers, spectra } = analysis;
    refill(
      details,
      h("p.note", method),
      spectra.length ? h("div.actions", spectra.map(adoption)) : h("p.provisional", say("notAdoptable")),
      table(records),
      panel("column", say("column"), table(layers)),
    );
  }
  return { node: plots.node, show };
}
