// The outcome of verifying a dossier.

import { h } from "../dom.js";
import { showDialog } from "../notice.js";
import { say } from "../words.js";

export function showVerification(name, { outcome, summary, differences, notes }) {
  showDialog(
    say("verification", name),
    h("p.outcome", { "data-status": outcome }, summary),
    differences.length > 0 &&
      h(
        "ul",
        differences.map((difference) => h("li", difference.message)),
      ),
    notes.map((note) => h("p.note", note)),
  );
}
