// The project as typed, kept in the browser so that a reload loses nothing.

import { notify, withdrawUndo } from "./notice.js";
import { say } from "./words.js";

const KEY = "ntc-checker.project";
const CORRECTED = "@corrected";
const DECIMAL = /^\s*\d+[.,]\d+\s*$/;
const LONGEST_TYPED_LIST = 1000;
// The tab's own copy comes first, so that two tabs can hold two projects.
const STORAGES = ["sessionStorage", "localStorage"];

/** `drafts` is text that is not in the project yet, such as a table that could not be read, by path; and,
 * under keys that begin with @, what the page notes beside the project. */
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
export const asJson = () => JSON.stringify({ format: 1, ...project });
const valueIn = (data, path) => path.split(".").reduce((holder, key) => holder?.[key], data);
export const valueAt = (path) => valueIn(project, path);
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

const orNothing = (members) => (members.length ? Object.fromEntries(members) : undefined);
const withKey = (holder, key, value) => withValue(holder, [key], value) ?? {};

/** Puts values in by path, and brings what is recorded of the facts that change into line with them. */
function put(values) {
  const before = project;
  for (const [path, value] of values) project = withValue(project, path.split("."), value) ?? {};
  const isSame = (path) => valueAt(path) === valueIn(before, path);
  const typed = values.filter(
    ([path, value]) => path.startsWith("declared.") && typeof value === "string" && DECIMAL.test(value),
  );
  const printed = Object.entries(project.printed ?? {}).filter(([path]) => isSame(path));
  project = withKey(
    project,
    "printed",
    orNothing([...printed, ...typed.map(([at, text]) => [at, text.trim()])]),
  );
  // The places of a table hold no value by which a corrected one could be told from what was read.
  const places = Object.entries(project.evidence ?? {});
  const stale = places.filter(
    ([path, found]) => !isSame(path) && found.every((place) => !("value" in place)),
  );
  if (!stale.length) return;
  project = withKey(project, "evidence", orNothing(places.filter((entry) => !stale.includes(entry))));
  drafts = { ...drafts, [CORRECTED]: { ...drafts[CORRECTED], ...Object.fromEntries(stale) } };
}

/** Undefined takes the fact out, and with it the sections that it leaves empty. */
export const set = (path, value) => setAll([[path, value]]);

export function setAll(values) {
  put(values);
  withdrawUndo();
  changed(false);
}

/** The project stands, but what it is checked with has changed. */
export const checkAgain = () => changed(false);

/** Keeps what the server has added to the project, which calls for no new check. */
export function stamp(key, value) {
  project = withKey(project, key, value);
  keep();
}

/** A change that may lose something typed: the notice offers to undo it. */
function undoably(message, isReshaped, change) {
  const before = { project, drafts };
  change();
  const undo = () => {
    ({ project, drafts } = before);
    changed(isReshaped);
  };
  notify(message, Object.keys(before.project).length ? { undo } : {});
  changed(isReshaped);
}

export const overwrite = (values, message) => undoably(message, false, () => put(values));

export function replace(path, value, message) {
  undoably(message, true, () => {
    put([[path, value]]);
    drafts = Object.fromEntries(Object.entries(drafts).filter(([at]) => !`${at}.`.startsWith(`${path}.`)));
  });
}

/** Another project, with the `notes` that the page keeps beside it. */
export function open(next, message, notes = {}) {
  const { format, ...facts } = next;
  undoably(message, true, () => {
    project = withKey(facts, "site", isBare(facts.site) ? undefined : facts.site);
    drafts = notes;
  });
}

/** What is recorded of the later items moves up with them. */
export function removeItem(path, index, message) {
  const itemOf = (at) => (at.startsWith(`${path}.`) ? parseInt(at.slice(path.length + 1)) : NaN);
  const renumbered = ([at, record]) => {
    const item = itemOf(at);
    return [item > index ? at.replace(`${path}.${item}`, `${path}.${item - 1}`) : at, record];
  };
  const rest = (valueAt(path) ?? []).filter((_, at) => at !== index);
  undoably(message, true, () => {
    const before = project;
    put([[path, rest.length ? rest : undefined]]);
    for (const key of ["evidence", "printed"]) {
      const outside = Object.entries(project[key] ?? {}).filter(([at]) => Number.isNaN(itemOf(at)));
      const inside = Object.entries(before[key] ?? {}).filter(
        ([at]) => itemOf(at) >= 0 && itemOf(at) !== index,
      );
      project = withKey(project, key, orNothing([...outside, ...inside.map(renumbered)]));
    }
    const outsideOf = (byPath) =>
      Object.fromEntries(Object.entries(byPath).filter(([at]) => Number.isNaN(itemOf(at))));
    drafts = { ...outsideOf(drafts), [CORRECTED]: outsideOf(drafts[CORRECTED] ?? {}) };
  });
}

/** Where the documents state a fact, even one that has been corrected since. */
export const placesOf = (path) => project.evidence?.[path] ?? drafts[CORRECTED]?.[path] ?? [];
export const correctedTables = () => Object.keys(drafts[CORRECTED] ?? {});
export const printedAt = (path) => project.printed?.[path];

export const draftAt = (path) => drafts[path];

export function setDraft(path, text) {
  drafts = { ...drafts, [path]: text || undefined };
  keep();
}
