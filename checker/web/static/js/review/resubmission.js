// The open project against the submission before it: what is resolved, still open and new.

import { button, card, fill, h } from "../dom.js";
import { problemList } from "../notice.js";
import { ask, formOf, latestOnly } from "../server.js";
import * as store from "../store.js";
import { say } from "../words.js";

export const PREVIOUS = "@previous";
export const CARRIED = "@carried";

const TONES = { resolved: "pass", new: "fail", changed: "unknown" };

export function createResubmission(form) {
  const body = h("div");
  const forget = () => {
    store.setDraft(PREVIOUS, "");
    refresh();
  };
  const node = card(say("resubmission"), button(".link", say("endComparison"), forget), body);
  node.classList.add("resubmission");
  const send = latestOnly();

  const line = ({ label, text }) => h("li", label && h("strong", `${label}: `), text);
  const group = ({ key, title, lines }) =>
    lines.length > 0 &&
    h(
      "section.group",
      { "data-group": key, "data-status": TONES[key] },
      h("h3", title),
      h("ul.notes", lines.map(line)),
    );

  function refresh() {
    const previous = store.draftAt(PREVIOUS);
    send.cancel();
    if ((node.hidden = !previous)) return fill(body);
    const carried = (store.draftAt(CARRIED) ?? []).map(form.titleOf).join("; ");
    send(
      ask("page/resubmission", {}, formOf([], { previous, project: store.asJson() })),
      ({ summary, groups }) =>
        fill(body, h("p", summary), groups.map(group), carried && h("p.note", say("carried", carried))),
      ({ problems }) => fill(body, problemList(problems)),
    );
  }
  return { node, refresh };
}
