// The findings, gravest first, with those that passed folded away.

import { button, h, panel } from "../dom.js";
import { showZones } from "../files/zones.js";
import { decisionOn } from "../review/decisions.js";
import { placeLinks } from "../review/evidence.js";
import { say } from "../words.js";

export const statusTag = ({ status, label }) => h("span.status", { "data-status": status }, label);

function item(finding, form) {
  const { status, subject, title, message, citations, remarks, consequences = [] } = finding;
  const key = `${subject}:${title}`;
  const toField = () => form.reveal(finding.field);
  const decision = decisionOn(finding);
  return h(
    "li.finding",
    { "data-status": status, "data-subject": subject, "data-decision": finding.decision?.kind },
    statusTag(finding),
    h(
      "div",
      h("h3", title),
      h("p", message),
      remarks.map(({ kind, label, text }) =>
        h(kind === "cause" ? "p.cause" : "p", h("strong", `${label}: `), text),
      ),
      h("p.clauses", citations),
      decision.note,
      h(
        "p.links",
        placeLinks(subject, finding.places.length ? finding.places : undefined),
        finding.field && button(".link", say("toField"), toField, { "data-key": key }),
        subject === "site.zone" &&
          status !== "pass" &&
          button(".link", `${say("zonesTitle")}…`, () => showZones()),
        decision.actions,
      ),
      consequences.length > 0 &&
        panel(
          `${key}:consequences`,
          say("consequences", finding.consequence_names),
          list(consequences, form),
        ),
    ),
  );
}

const list = (findings, form) =>
  h(
    "ul.findings",
    findings.map((finding) => item(finding, form)),
  );

export function findingsOf(findings, form) {
  const isPassed = ({ status, decision }) => status === "pass" && !decision;
  const passed = findings.filter(isPassed);
  return [
    list(
      findings.filter((finding) => !isPassed(finding)),
      form,
    ),
    passed.length > 0 && panel("passed", say("passed", passed.length), list(passed, form)),
  ];
}
