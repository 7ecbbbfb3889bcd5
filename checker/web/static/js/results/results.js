// The results column. While the input has errors, what it shows is veiled and cannot be used.

import { button, card, fill, h, panel, refill } from "../dom.js";
import { createDownloads } from "../files/downloads.js";
import { documentsCard, siteChoice } from "../review/documents.js";
import { connectEvidence } from "../review/evidence.js";
import { createResubmission } from "../review/resubmission.js";
import * as store from "../store.js";
import { say } from "../words.js";
import { createEditions } from "./editions.js";
import { findingsOf } from "./findings.js";
import { matrixCard } from "./matrix.js";
import { createPlots } from "./plots.js";
import { createResponse } from "./response.js";
import { tiles, valueList, valueTable } from "./values.js";
import { welcomeCard } from "./welcome.js";

const notes = (lines) =>
  h(
    "ul.notes",
    lines.map((line) => h("li", line)),
  );

export function createResults({ examples, spectra }, form, retry) {
  const [headline, remarks, upper, lower, footer] = [
    h("p.headline", { role: "status" }),
    h("div"),
    h("div"),
    h("div"),
    h("p.footnote"),
  ];
  const [actions, resubmission, plots, editions, welcome] = [
    createDownloads(spectra, form),
    createResubmission(form),
    createPlots(),
    createEditions(),
    welcomeCard(examples),
  ];
  const whose = h("small");
  const response = createResponse();
  const progress = h("p.analysing", { role: "status" });
  const banner = h(
    "section.card.verdict",
    { hidden: true },
    h("div.verdict-text", whose, headline, remarks),
    actions.node,
  );
  const body = h(
    "div.results-body",
    { hidden: true },
    resubmission.node,
    upper,
    plots.node,
    response.node,
    lower,
    editions.node,
  );
  const node = h(
    "section.results",
    { id: "results", tabindex: "-1", "aria-label": say("results"), "aria-busy": "true" },
    progress,
    banner,
    body,
    footer,
  );
  const shortcut = h("a.shortcut", { href: "#results", hidden: true });
  welcome.hidden = !store.isEmpty();
  connectEvidence(form);
  const lastQuarter = { rootMargin: "0px 0px -25% 0px" };
  new IntersectionObserver(
    (seen) => shortcut.classList.toggle("is-needless", seen.at(-1).isIntersecting),
    lastQuarter,
  ).observe(node);

  const toField = (path, text) =>
    button(".link", text, () => form.reveal(path), { "data-key": `field:${path}` });

  function announce(status, label, name, ...more) {
    banner.dataset.status = shortcut.dataset.status = status;
    // Written only when it changes, for a screen reader reads it out each time.
    if (headline.textContent !== `${label} ${name}`) fill(headline, h("strong", label), " ", h("span", name));
    refill(remarks, more);
    fill(shortcut, h("strong", label), `${say("toResults")} ↓`);
    fill(progress);
    node.setAttribute("aria-busy", "false");
  }

  function showView(view) {
    const { verdict, missing, findings } = view;
    welcome.hidden = !(banner.hidden = body.hidden = shortcut.hidden = store.isEmpty());
    body.inert = actions.node.hidden = false;
    whose.textContent = view.reviewed ? verdict.title : "";
    actions.show(
      view.has_requests,
      ["non_compliant", "incomplete"].includes((view.reviewed ?? verdict).status),
    );
    // Until a site is chosen, there is nothing else worth reading.
    node.classList.toggle("awaits-site", view.reading?.sites.length > 1 && !view.reading.chosen_site);
    announce(
      verdict.status,
      verdict.label,
      view.name,
      view.reviewed &&
        h(
          "p.reviewed",
          { "data-status": view.reviewed.status },
          `${view.reviewed.title}: `,
          h("strong", view.reviewed.label),
        ),
      h("p.tally", view.tally),
      h("p.setting", view.setting.join(" · ")),
      view.provisional && h("p.provisional", view.provisional),
    );
    const asked =
      missing.length > 0 &&
      card(
        say("missing"),
        null,
        h(
          "ul.missing",
          missing.map(({ fact, question }) => h("li", toField(fact, question))),
        ),
      );
    const judged = findings.length > 0 && card(say("findings"), null, findingsOf(findings, form));
    const adopted = card(
      say("values"),
      h("small", say("clickValue")),
      tiles(view.values),
      panel("other-values", say("otherValues"), valueList(view.other_values)),
    );
    const compared = [
      view.matrix && matrixCard(view.matrix, form),
      view.reading && documentsCard(view.reading, view.sources, form),
    ];
    // What failed comes before what is missing; a designer who has declared nothing wants the values first.
    const order =
      verdict.status === "non_compliant"
        ? [judged, asked, compared, adopted]
        : view.matrix
          ? [asked, judged, compared, adopted]
          : [asked, adopted, judged, compared];
    refill(upper, view.reading && siteChoice(view.reading), order);
    resubmission.refresh();
    plots.show(view.plots);
    response.show(view.site_response);
    refill(
      lower,
      card(
        say("states"),
        null,
        valueTable(view.states),
        panel("other-parameters", say("otherParameters"), valueTable(view.other_states)),
        view.hazard && panel("hazard", say("hazard"), valueTable(view.hazard)),
      ),
      view.topics.map(({ title, values }) => card(title, null, valueList(values))),
      card(
        say("assumptions"),
        null,
        notes(
          view.assumptions.map(({ fact, message }) => [message, " ", fact && toField(fact, say("change"))]),
        ),
        view.readings.length > 0 && panel("readings", say("readings"), notes(view.readings)),
      ),
    );
    editions.refresh();
    const { mark, meaning } = view.unverified;
    fill(footer, !body.hidden && [body.textContent.includes(mark) && `${mark} ${meaning} `, say("scope")]);
  }

  function showRefusal({ problems, unanswered }) {
    const line = ({ field, message }) =>
      h("li", field ? [toField(field, form.titleOf(field) || field), `: ${message}`] : message);
    welcome.hidden = body.inert = actions.node.hidden = true;
    banner.hidden = shortcut.hidden = false;
    fill(whose);
    announce(
      "refused",
      say(unanswered ? "noAnswer" : "toCorrect"),
      "",
      h("ul.problems", problems.map(line)),
      unanswered && button(".button", say("retry"), retry),
      !body.hidden && h("p.setting", say("outdated")),
    );
  }

  return {
    node,
    welcome,
    shortcut,
    showView,
    showRefusal,
    showProgress: (value, max) => fill(progress, say("analysing", value, max), h("progress", { value, max })),
    showWaiting: () => node.setAttribute("aria-busy", "true"),
  };
}
