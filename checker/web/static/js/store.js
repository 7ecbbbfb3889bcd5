// The project as typed, kept in the browser so that a reload loses nothing.

import { notify, withdrawUndo } from "./notice.js";
import { say } from "./words.js";

const KEY = "ntc-checker.project";
const LONGEST_TYPED_LIST = 1000;
// The tab's own copy comes first, so that two tabs can hold two projects.
const STORAGES = ["sessionStorage", "localStorage"];

/** `drafts` is text that is not in the project yet, such as a table that could not be read. */
let { project, drafts } = restored();
let hasWarned = false;
const listeners = [];

function restored() {
  for (const storage of STORAGES) {
    try {
      const kept = JSON.parse(window[storage].getItem(KEY));
      if (kept?.project && kept.drafts) return kept;
    } catch {
      // Storage may be switched off.
    }
  }
  return { project: {}, drafts: {} };
}

function keep() {
  const write = (storage, replacer) => {
    try {
      window[storage].setItem(KEY, JSON.stringify({ project, drafts }, replacer));
      return true;
    } catch {
      return false;
    }
  };
  const failed = STORAGES.filter((storage) => !write(storage));
  // Accelerograms can overflow the storage; what was typed still fits.
  for (const storage of failed)
    write(storage, (_, v) => (Array.isArray(v) && v.length > LONGEST_TYPED_LIST ? undefined : v));
  const isLost = failed.includes(STORAGES[0]);
  if (isLost && !hasWarned) notify(say("notKept"), { lasting: true });
  hasWarned = isLost;
}

function changed(isReshaped) {
  for (const listener of listeners) listener(isReshaped);
  keep();
}

/** The listener is told whether paths have changed their meaning, as when a list loses an item. */
export const onChange = (listener) => listeners.push(listener);

export const isEmpty = () => !Object.keys(project).length;
export const asJson = (indent) =>
  JSON.stringify({ format: 1, ...project, site: project.site ?? {} }, null, indent);
export const valueAt = (path) => path.split(".").reduce((holder, key) => holder?.[key], project);
export const joined = (path, key) => (path ? `${path}.${key}` : String(key));

const isBare = (value) => value?.constructor === Object && !Object.keys(value).length;

/** A copy of `holder` with the value put in; undefined if nothing is left in it. */
function withValue(holder, [key, ...rest], value) {
  const inner = rest.length ? withValue(holder?.[key], rest, value) : value;
  if (/^\d+$/.test(key)) {
    const items = Array.from(
      { length: Math.max(holder?.length ?? 0, +key + 1) },
      (_, at) => holder?.[at] ?? {},
    );
    items[key] = inner ?? {};
    while (inner === undefined && isBare(items.at(-1))) items.pop();
    return items.length ? items : undefined;
  }
  const members = { ...holder, [key]: inner };
  if (inner === undefined) delete members[key];
  return isBare(members) ? undefined : members;
}

/** Undefined takes the fact out, and with it the sections that it leaves empty. */
export function set(path, value) {
  project = withValue(project, path.split("."), value) ?? {};
  withdrawUndo();
  changed(false);
}

/** A change that may lose something typed: the notice offers to undo it. */
export function replace(path, value, message) {
  const before = { project, drafts };
  project = (path ? withValue(project, path.split("."), value) : value) ?? {};
  drafts = Object.fromEntries(
    Object.entries(drafts).filter(([at]) => path && !`${at}.`.startsWith(`${path}.`)),
  );
  const undo = () => {
    ({ project, drafts } = before);
    changed(true);
  };
  notify(message, Object.keys(before.project).length ? { undo } : {});
  changed(true);
}

export const draftAt = (path) => drafts[path];

export function setDraft(path, text) {
  drafts = { ...drafts, [path]: text || undefined };
  keep();
}
