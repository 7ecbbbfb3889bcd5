// The outcome of verifying a dossier.

import { button, h } from "../dom.js";
import { showDialog } from "../notice.js";
import { say } from "../words.js";

/** `open` is given the dossier whose project the user wants. */
export function showVerifications(dossiers, open) {
  const isAlone = dossiers.length === 1;
  const outcomeOf = (dossier) => {
    const { outcome, summary, differences, notes } = dossier.verification;
    return [
      !isAlone && h("h3", dossier.name),
      h("p.outcome", { "data-status": outcome }, summary),
      differences.length > 0 &&
        h(
          "ul",
          differences.map((difference) => h("li", difference.message)),
        ),
      notes.map((note) => h("p.note", note)),
      dossier.project &&
        h(
          "p",
          button(".button", say("openAsProject"), () => open(dossier)),
        ),
    ];
  };
  showDialog(isAlone ? say("verification", dossiers[0].name) : say("verifications"), dossiers.map(outcomeOf));
}
