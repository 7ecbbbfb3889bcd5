// Opening, saving, downloading and dropping files.

import { h } from "./dom.js";
import { dismiss, notify, showRefusal } from "./notice.js";
import { showVerification } from "./results/verification.js";
import { ask, fetchFile } from "./server.js";
import * as store from "./store.js";
import { say } from "./words.js";

function saveAs(blob, ending) {
  const stem = String(store.valueAt("name") ?? "")
    .replace(/[^\p{L}\d]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 60);
  const address = URL.createObjectURL(blob);
  h("a", { href: address, download: `${stem || say("project").toLowerCase()}${ending}` }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

async function load(pending, name) {
  try {
    const { format, site, ...rest } = await pending;
    store.replace("", Object.keys(site ?? {}).length ? { site, ...rest } : rest, say("opened", name));
  } catch (refusal) {
    showRefusal(say("notOpened"), refusal);
  }
}

export const openProject = (file) => load(ask("page/open", { name: file.name }, file), file.name);
export const openExample = ({ name, title }) => load(ask("page/example", { name }), title);

/** In its clean form if the program can give it; otherwise as typed, errors and all. */
export async function saveProject() {
  const typed = store.asJson();
  const project = await ask("page/open", { name: "project.json" }, typed).catch(() => JSON.parse(typed));
  saveAs(
    new Blob([`${JSON.stringify({ format: 1, ...project }, null, 2)}\n`], { type: "application/json" }),
    ".json",
  );
}

/** Fails with a refusal. */
export async function fetchAndSave(route, parameters, ending) {
  saveAs(await fetchFile(`api/v1/${route}`, parameters, store.asJson()), ending);
}

export function download(route, parameters, ending) {
  notify(say("preparing"));
  fetchAndSave(route, parameters, ending).then(dismiss, (refusal) =>
    showRefusal(say("notDownloaded"), refusal),
  );
}

export async function verifyFile(file) {
  notify(say("verifying"));
  try {
    showVerification(file.name, await ask("api/v1/verify", { name: file.name }, file));
    dismiss();
  } catch (refusal) {
    showRefusal(say("verification", file.name), refusal);
  }
}

async function isProject(file) {
  if (!/\.(json|ya?ml)$/i.test(file.name)) return false;
  try {
    return !("provenance" in JSON.parse(await file.text()));
  } catch {
    return true;
  }
}

/** The veil shown while a file is dragged over the window. */
export function dropTarget() {
  const veil = h("div.drop", { hidden: true }, say("drop"));
  const onFiles = (action) => (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    action(event.dataTransfer.files[0]);
  };
  addEventListener(
    "dragover",
    onFiles(() => (veil.hidden = false)),
  );
  veil.addEventListener("dragleave", () => (veil.hidden = true));
  addEventListener(
    "drop",
    onFiles(async (file) => {
      veil.hidden = true;
      if (file) ((await isProject(file)) ? openProject : verifyFile)(file);
    }),
  );
  return veil;
}
