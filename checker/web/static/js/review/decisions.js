// The reviewer's last word on a finding.

import { button, fill, h } from "../dom.js";
import { closeDialog, showDialog } from "../notice.js";
import * as store from "../store.js";
import { say } from "../words.js";

const othersThan = (subject) => (store.valueAt("decisions") ?? []).filter((made) => made.subject !== subject);

function decide({ subject, title, message, decision: earlier }, decision) {
  const error = h("div.error", { role: "alert", id: "reason-error" });
  const reason = h("textarea.reason", {
    rows: 4,
    autofocus: true,
    "aria-required": "true",
    "aria-describedby": error.id,
  });
  reason.addEventListener("input", () => fill(error));
  reason.value = earlier?.reason ?? "";
  const form = h(
    "form",
    h("p", h("strong", `${title}. `), message),
    h("label.field", say("reason"), reason),
    error,
    h("p.note", say("decisionHint")),
    h("button.button.primary", say("record")),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (!reason.value.trim()) return fill(error, say("reasonNeeded")) && reason.focus();
    closeDialog();
    store.set("decisions", [...othersThan(subject), { subject, decision, reason: reason.value.trim() }]);
  });
  showDialog(say(`${decision}Title`), form);
}

function withdraw({ subject }) {
  const rest = othersThan(subject);
  store.overwrite([["decisions", rest.length ? rest : undefined]], say("withdrawn"));
}

/** What was decided of a finding, and the buttons by which to decide. */
export function decisionOn(finding) {
  const { decision, subject } = finding;
  const action = (word, onclick) =>
    button(".link", say(word), onclick, { "data-key": `decide:${subject}:${word}` });
  const open = !decision || decision.kind === "lapsed" ? finding.may_be : [];
  return {
    note: decision && h("p.decision", h("strong", `${decision.label}: `), decision.text),
    actions: [
      open.map((word) => action(word, () => decide(finding, word))),
      decision && action("withdraw", () => withdraw(finding)),
    ],
  };
}
