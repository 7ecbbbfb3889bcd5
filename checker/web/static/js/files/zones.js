// The national table of seismic zones, which the program keeps for every later check.

import { button, fileButton, fill, h } from "../dom.js";
import { problemList, showDialog, showRefusal } from "../notice.js";
import { ask, put } from "../server.js";
import { say } from "../words.js";

/** `onchange` is called when another table comes into use. */
export async function showZones(onchange) {
  const [state, error, actions] = [
    h("p.outcome", { role: "status" }),
    h("div.error", { role: "alert" }),
    h("div.actions"),
  ];

  function show({ table, may_change: mayChange }) {
    fill(state, table ?? say("noZones")).dataset.status = table ? "pass" : "warning";
    fill(
      actions,
      mayChange
        ? [
            button(".button.primary", say("updateZones"), () => change(put("page/zones/download", {}, ""))),
            fileButton(".button", say("importZones"), ([file]) =>
              change(put("page/zones", { name: file.name }, file)),
            ),
          ]
        : h("p.note", say("zonesFixed")),
    );
  }

  async function change(pending) {
    fill(error, h("progress", { "aria-label": say("preparing") }));
    actions.inert = true;
    try {
      show(await pending);
      fill(error);
      onchange();
    } catch (refusal) {
      fill(error, problemList(refusal.problems));
    }
    actions.inert = false;
  }

  try {
    show(await ask("page/zones"));
    showDialog(say("zonesTitle"), state, h("p", say("zonesHint")), actions, error);
  } catch (refusal) {
    showRefusal(say("zonesTitle"), refusal);
  }
}
