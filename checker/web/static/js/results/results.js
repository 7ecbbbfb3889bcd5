// The results column. While the input has errors, what it shows is veiled and cannot be used.

import { button, fill, h, panel, refill } from "../dom.js";
import { openExample } from "../files.js";
import * as store from "../store.js";
import { say } from "../words.js";
import { downloads } from "./downloads.js";
import { createEditions } from "./editions.js";
import { findingsOf } from "./findings.js";
import { createPlots } from "./plots.js";
import { tiles, valueList, valueTable } from "./values.js";

const card = (title, ...content) => h("section.card", h("h2", title), content);
const notes = (lines) =>
  h(
    "ul.notes",
    lines.map((line) => h("li", line)),
  );

function welcomeCard(examples) {
  return h(
    "section.card.welcome",
    h("h2", say("welcome")),
    h(
      "ol",
      ["step1", "step2", "step3"].map((step) => h("li", say(step))),
    ),
    h("h3", say("orExample")),
    h(
      "ul.examples",
      examples.map((example) =>
        h(
          "li",
          button(".link", example.title, () => openExample(example)),
        ),
      ),
    ),
  );
}

export function createResults({ examples, spectra }, form, retry) {
  const [headline, remarks, upper, lower, footer] = [
    h("p.headline", { role: "status" }),
    h("div"),
    h("div"),
    h("div"),
    h("p.footnote"),
  ];
  const [actions, plots, editions, welcome] = [
    downloads(spectra),
    createPlots(),
    createEditions(),
    welcomeCard(examples),
  ];
  const banner = h(
    "section.card.verdict",
    { hidden: true },
    h("div.verdict-text", headline, remarks),
    actions,
  );
  const body = h("div.results-body", { hidden: true }, upper, plots.node, lower, editions.node);
  const node = h(
    "section.results",
    { id: "results", tabindex: "-1", "aria-label": say("results"), "aria-busy": "true" },
    welcome,
    banner,
    body,
    footer,
  );
  const shortcut = h("a.shortcut", { href: "#results", hidden: true });
  welcome.hidden = !store.isEmpty();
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
    node.setAttribute("aria-busy", "false");
  }

  function showView(view) {
    const { verdict, missing, findings } = view;
    welcome.hidden = !(banner.hidden = body.hidden = shortcut.hidden = store.isEmpty());
    body.inert = actions.hidden = false;
    announce(
      verdict.status,
      verdict.label,
      view.name,
      h("p.setting", view.setting.join(" · ")),
      view.provisional && h("p.provisional", say("provisional", view.highest_class)),
    );
    refill(
      upper,
      missing.length > 0 &&
        card(
          say("missing"),
          h(
            "ul.missing",
            missing.map(({ fact, question }) => h("li", toField(fact, question))),
          ),
        ),
      card(
        [say("values"), h("small", say("clickValue"))],
        tiles(view.values),
        panel("other-values", say("otherValues"), valueList(view.other_values)),
      ),
      findings.length > 0 && card(say("findings"), findingsOf(findings, form)),
    );
    plots.show(view.plots);
    refill(
      lower,
      card(
        say("states"),
        valueTable(view.states),
        panel("other-parameters", say("otherParameters"), valueTable(view.other_states)),
        view.hazard && panel("hazard", say("hazard"), valueTable(view.hazard)),
      ),
      view.topics.map(({ title, values }) => card(title, valueList(values))),
      card(
        say("assumptions"),
        notes(
          view.assumptions.map(({ fact, message }) => [message, " ", fact && toField(fact, say("change"))]),
        ),
        view.readings.length > 0 && panel("readings", say("readings"), notes(view.readings)),
      ),
    );
    editions.refresh();
    const { mark, meaning } = view.unverified;
    fill(footer, !body.hidden && body.textContent.includes(mark) && `${mark} ${meaning} `, say("scope"));
  }

  function showRefusal({ problems, unanswered }) {
    const line = ({ field, message }) =>
      h("li", field ? [toField(field, form.titleOf(field) || field), `: ${message}`] : message);
    welcome.hidden = body.inert = actions.hidden = true;
    banner.hidden = shortcut.hidden = false;
    announce(
      "refused",
      say(unanswered ? "noAnswer" : "toCorrect"),
      "",
      h("ul.problems", problems.map(line)),
      unanswered && button(".button", say("retry"), retry),
      !body.hidden && h("p.setting", say("outdated")),
    );
  }

  return { node, shortcut, showView, showRefusal, showWaiting: () => node.setAttribute("aria-busy", "true") };
}
