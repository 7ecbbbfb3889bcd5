// The findings, gravest first, with those that passed folded away.

import { button, h, panel } from "../dom.js";
import { say } from "../words.js";

export const statusTag = ({ status, label }) => h("span.status", { "data-status": status }, label);

function item(finding, form) {
  const { status, subject, title, message, likely_cause: cause, citations, consequences = [] } = finding;
  const key = `${subject}:${title}`;
  return h(
    "li.finding",
    { "data-status": status, "data-subject": subject },
    statusTag(finding),
    h(
      "div",
      h(
        "h3",
        form.hasField(subject)
          ? button(".link", title, () => form.reveal(subject), { "data-key": key })
          : title,
      ),
      h("p", message),
      cause && h("p.cause", h("strong", say("cause")), cause),
      h("p.clauses", citations),
      consequences.length > 0 &&
        panel(`${key}:consequences`, say("consequences", consequences.length), list(consequences, form)),
    ),
  );
}

const list = (findings, form) =>
  h(
    "ul.findings",
    findings.map((finding) => item(finding, form)),
  );

export function findingsOf(findings, form) {
  const passed = findings.filter(({ status }) => status === "pass");
  return [
    list(
      findings.filter(({ status }) => status !== "pass"),
      form,
    ),
    passed.length > 0 && panel("passed", say("passed", passed.length), list(passed, form)),
  ];
}
