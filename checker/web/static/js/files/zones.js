// The national table of seismic zones, which the program keeps for every later check.

import { button, fileButton, fill, h } from "../dom.js";
import { problemList, showDialog, showRefusal } from "../notice.js";
import { ask, put } from "../server.js";
import * as store from "../store.js";
import { say } from "../words.js";

/** `dropped` is a table that the user has dropped, and may want to import. */
export async function showZones(dropped) {
  const [state, error, actions] = [
    h("p.outcome", { role: "status" }),
    h("div.error", { role: "alert" }),
    h("div.actions"),
  ];

  function show({ table, may_change: mayChange }, offered) {
    fill(state, table ?? say("noZones")).dataset.status = table ? "pass" : "warning";
    const importing = ([file]) => change(put("page/zones", { name: file.name }, file));
    const buttons = offered
      ? button(".button.primary", say("importDropped", offered.name), () => importing([offered]))
      : [
          button(".button.primary", say("updateZones"), () => change(put("page/zones/download", {}, ""))),
          fileButton(".button", say("importZones"), importing),
        ];
    fill(actions, mayChange ? buttons : h("p.note", say("zonesFixed")));
  }

  async function change(pending) {
    fill(error, h("progress", { "aria-label": say("preparing") }));
    actions.inert = true;
    try {
      show(await pending);
      fill(error);
      store.checkAgain();
    } catch (refusal) {
      fill(error, problemList(refusal.problems));
    }
    actions.inert = false;
  }

  try {
    show(await ask("page/zones"), dropped);
    showDialog(say("zonesTitle"), state, h("p", say("zonesHint")), actions, error);
  } catch (refusal) {
    showRefusal(say("zonesTitle"), refusal);
  }
}
