// Files and folders dropped on the window. Each file is `{file, path}`, the path being that within the drop.

import { h } from "../dom.js";
import { say } from "../words.js";

export const withPaths = (files) =>
  files.map((file) => ({ file, path: file.webkitRelativePath || file.name }));

async function filesIn(entry) {
  if (entry.isFile)
    return [{ file: await new Promise((...ends) => entry.file(...ends)), path: entry.fullPath.slice(1) }];
  const [reader, found] = [entry.createReader(), []];
  for (let batch; (batch = await new Promise((...ends) => reader.readEntries(...ends))).length;)
    found.push(...(await Promise.all(batch.map(filesIn))).flat());
  return found;
}

async function droppedFiles({ items, files }) {
  const entries = [...items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
  if (!entries.some((entry) => entry.isDirectory)) return withPaths([...files]);
  return (await Promise.all(entries.map(filesIn))).flat();
}

/** The veil shown while files are dragged over the window. */
export function dropTarget(onfiles) {
  const veil = h("div.drop", { hidden: true }, say("drop"));
  const listen = (name, action) =>
    addEventListener(name, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      action(event.dataTransfer);
    });
  listen("dragover", () => (veil.hidden = false));
  addEventListener("dragleave", (event) => event.relatedTarget || (veil.hidden = true));
  listen("drop", async (transfer) => {
    veil.hidden = true;
    const files = await droppedFiles(transfer);
    if (files.length) onfiles(files);
  });
  return veil;
}
