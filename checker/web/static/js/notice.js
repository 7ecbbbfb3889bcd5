// The one-line notice at the foot of the window, and the dialog.

import { button, fill, h } from "./dom.js";
import { described } from "./server.js";
import { say } from "./words.js";

const SHOWN_MS = 6000;

const notice = h("div.notice", { role: "status" });
const dialog = h("dialog", { "aria-labelledby": "dialog-title" });
const busy = h("div.busy", { role: "status" });
export const overlays = [notice, busy, dialog];
let timer;

export const dismiss = () => fill(notice);

export function notify(message, { undo, lasting } = {}) {
  clearTimeout(timer);
  const undoing = () => {
    dismiss();
    undo();
  };
  fill(
    notice,
    h("span", message),
    undo && button(".undo", say("undo"), undoing),
    button("", "×", dismiss, { "aria-label": say("close") }),
  );
  if (!undo && !lasting) timer = setTimeout(dismiss, SHOWN_MS);
}

/** Once more has been typed, undoing would lose that instead. */
export const withdrawUndo = () => notice.querySelector(".undo") && dismiss();

let working;

/** Runs `task(signal, advance)` under a bar that can stop it. A refusal is shown under `failure`; then, or if
 * the task is stopped, the answer is undefined. */
export async function withProgress(label, failure, task) {
  working?.abort();
  const mine = (working = new AbortController());
  const [text, bar] = [h("span", label), h("progress", { "aria-label": label })];
  fill(
    busy,
    text,
    bar,
    button(".link", say("stop"), () => mine.abort()),
  );
  const advance = (words, value, max) => {
    text.textContent = words;
    Object.assign(bar, { max: max || 1, value });
  };
  const stopped = new Promise((resolve) => mine.signal.addEventListener("abort", () => resolve()));
  try {
    return await Promise.race([task(mine.signal, advance), stopped]);
  } catch (refusal) {
    if (!mine.signal.aborted) showRefusal(failure, refusal);
  } finally {
    if (working === mine) fill(busy);
  }
}

export function showDialog(title, ...content) {
  const head = h(
    "header",
    h("h2", { id: "dialog-title" }, title),
    button(".button", say("close"), closeDialog),
  );
  fill(dialog, head, h("div.dialog-body", content));
  if (!dialog.open) dialog.showModal();
  dialog.scrollTop = 0;
  dialog.querySelector("[autofocus]")?.focus({ preventScroll: true });
}

export const closeDialog = () => dialog.close();

export const problemList = (problems) =>
  h(
    "ul.problems",
    problems.map((problem) => h("li", described(problem))),
  );

export function showRefusal(title, refusal) {
  if (!refusal.problems) throw refusal;
  dismiss();
  showDialog(title, problemList(refusal.problems));
}

dialog.addEventListener("mousedown", (event) => event.target === dialog && closeDialog());
