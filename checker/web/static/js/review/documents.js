// The documents that were read: what they gave, what they did not, and which of their sites is checked.

import { button, card, h, panel } from "../dom.js";
import { PASSED_OVER, addDocuments, chooseAnd, readSite } from "../files/opening.js";
import * as store from "../store.js";
import { say } from "../words.js";
import { placeLinks } from "./evidence.js";

export function siteChoice({ sites, chosen_site: chosen }) {
  const option = ({ name, file, page }, at) =>
    button(
      ".option",
      [h("strong", name), h("span", [file, page && say("page", page)].filter(Boolean).join(", "))],
      () => readSite(at + 1),
      {
        "aria-pressed": String(chosen === at + 1),
      },
    );
  const choice = sites.length > 1 && card(say(chosen ? "siteChosen" : "whichSite"), null, sites.map(option));
  return choice && h("div.site-choice", choice);
}

export function documentsCard({ title, documents, skipped, facts, not_found: notFound }, sources, form) {
  const document = ({ file, about }) => h("li", h("strong", file), about && h("span.note", ` · ${about}`));
  const passedOver = [...skipped, ...(store.draftAt(PASSED_OVER) ?? [])];
  const fact = ({ path, figure }) =>
    h(
      "tr",
      h("th", { scope: "row" }, form.titleOf(path)),
      h("td", h("strong", figure), sources[path] === "entered" && h("span.note", ` (${say("entered")})`)),
      h("td.links", placeLinks(path)),
    );
  return card(
    title,
    button(".link", say("addDocuments"), () => chooseAnd(addDocuments)),
    h("ul.documents", documents.map(document)),
    notFound.length > 0 && [
      h("h3.subheading", say("notFound")),
      h(
        "div.chips.not-found",
        notFound.map((path) => button(".chip", form.titleOf(path), () => form.reveal(path))),
      ),
    ],
    facts.length > 0 &&
      panel("read", say("factsRead", facts.length), h("table.listing", h("tbody", facts.map(fact)))),
    passedOver.length > 0 &&
      panel(
        "passed-over",
        say("passedOver", passedOver.length),
        h(
          "ul.notes",
          passedOver.map((line) => h("li", line)),
        ),
      ),
  );
}
