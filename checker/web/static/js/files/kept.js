// The documents that were read, which the browser keeps so that their pages can be shown.

import * as store from "../store.js";

const NOTE = "@documents";
const SHELF = "files";

const inMemory = new Map();

/** The browser's database holds the last filing only, so that a reload does not lose it. */
function onShelf(action) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("ntc-checker");
    opening.onupgradeneeded = () => opening.result.createObjectStore(SHELF);
    opening.onerror = reject;
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(SHELF, "readwrite");
      const request = action(transaction.objectStore(SHELF));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = reject;
      opening.result.close();
    };
  }).catch(() => undefined);
}

/** Gives the notes that tie a project to these files. */
export function keepDocuments(files) {
  const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
  inMemory.set(id, files);
  onShelf((shelf) => shelf.put({ id, files }, "last"));
  return { [NOTE]: id };
}

export const attachDocuments = (files) => store.setDraft(NOTE, keepDocuments(files)[NOTE]);
export const forgetDocuments = () => onShelf((shelf) => shelf.delete("last"));

/** The office's letterhead serves every letter. */
export const keptTemplate = () => onShelf((shelf) => shelf.get("template"));
export const keepTemplate = (file) => onShelf((shelf) => shelf.put(file, "template"));

/** Those of the open project; none if they are no longer at hand. */
export async function keptDocuments() {
  const id = store.draftAt(NOTE);
  if (!id || inMemory.has(id)) return inMemory.get(id) ?? [];
  const last = await onShelf((shelf) => shelf.get("last"));
  return last?.id === id ? last.files : [];
}
