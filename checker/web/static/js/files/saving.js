// Saving the project, and the files that the program makes of it.

import { h } from "../dom.js";
import { withProgress } from "../notice.js";
import { ask, fetchFile } from "../server.js";
import * as store from "../store.js";
import { say } from "../words.js";

export function saveAs(blob, name) {
  const address = URL.createObjectURL(blob);
  h("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

function namedForProject(ending) {
  const stem = String(
    store.valueAt("name") ?? store.valueAt("reading.documents.0.file")?.replace(/(\.\w{3,4})+$/, "") ?? "",
  )
    .replace(/[^\p{L}\d]+/gu, "-")
    .slice(0, 60)
    .replace(/^-|-$/g, "");
  return `${stem || say("project").toLowerCase()}${ending}`;
}

/** In its clean form if the program can give it; otherwise as typed, errors and all. */
export async function saveProject() {
  const typed = store.asJson();
  const project = await ask("page/open", {}, typed).catch(() => JSON.parse(typed));
  const text = `${JSON.stringify({ format: 1, ...project }, null, 2)}\n`;
  saveAs(new Blob([text], { type: "application/json" }), namedForProject(".json"));
}

/** Fails with a refusal. With no `ending`, that of the server's name for the file is kept. */
export async function fetchAndSave(route, parameters, ending, body = store.asJson()) {
  const file = await fetchFile(`api/v1/${route}`, parameters, body);
  saveAs(file, namedForProject(ending ?? file.name.replace(/^\w+/, "")));
}

export const download = (route, parameters, ending) =>
  withProgress(say("preparing"), say("notDownloaded"), () => fetchAndSave(route, parameters, ending));
