// What decides which facts the form shows, besides the project itself.

import * as store from "../store.js";

/** Shown before any rule asks: where every project starts, and what a reviewer usually copies in. */
const ALWAYS_SHOWN = new Set([
  ...["name", "date", "edition", "site", "work", "work.uses", "topography", "topography.shape"],
  ...[
    "ground",
    "ground.reference_depth_m",
    "ground.surveys",
    ...["layers", "vs_eq_m_s", "bedrock_depth_m"].map((key) => `ground.surveys.*.${key}`),
  ],
  ...["thickness_m", "vs_m_s"].map((key) => `ground.surveys.*.layers.*.${key}`),
  ...[
    "declared",
    ...["VN", "use_class", "subsoil", "topography", "limit_states"].map((key) => `declared.${key}`),
  ],
  ...["structure", "structure.q"],
  ...["TR", "ag", "F0", "Tc_star", "SS", "CC", "S", "q"].map((key) => `declared.limit_states.*.${key}`),
]);

export const context = {
  /** The paths that the rules report as missing. */
  asked: new Set(),
  /** The paths that the user has called up or typed in: they stay even when empty. */
  revealed: new Set(),
  /** The sections that raise a topic just by being there. */
  topicSections: [],
  /** The lists whose items may have facts of their own, and the key that then holds an item's name. */
  namedBy: new Map(),
  problems: [],
  /** Whether the server has answered since the last change. */
  isAnswered: false,
  /** Set by the form: brings the widgets up to date, and moves the focus to a fact. */
  goTo: null,
};

export const isWithin = (inner, outer) => inner === outer || inner.startsWith(`${outer}.`);
export const isAlwaysShown = (fact) => ALWAYS_SHOWN.has(fact.path);
export const isContainer = (fact) => ["section", "list", "map"].includes(fact.type);
export const isSingle = (fact) => ["number", "text", "date", "choice", "boolean"].includes(fact.type);
export const membersOf = (fact) => Object.entries(fact.members).filter(([, member]) => !member.file_only);

export function isWanted(fact, path) {
  if (store.valueAt(path) !== undefined) return true;
  const holder = path.slice(0, Math.max(path.lastIndexOf("."), 0));
  const isExcluded = fact.excluded_by.some((key) => store.valueAt(store.joined(holder, key)) !== undefined);
  const called = [...context.asked, ...context.problems.map((problem) => problem.field ?? "")];
  if (!isExcluded) called.push(...context.revealed);
  return (
    called.some((other) => isWithin(other, path)) || (!isExcluded && (isAlwaysShown(fact) || !!fact.required))
  );
}

/** An item is its bare name for as long as it has no fact of its own. */
function setInItem(path, value) {
  const [, list, index, key] = path.match(/^(.+)\.(\d+)\.(\w+)$/) ?? [];
  const name = context.namedBy.get(list);
  if (!name) return false;
  const item = store.valueAt(`${list}.${index}`);
  const { [key]: _, ...others } = typeof item === "string" ? { [name]: item } : item;
  const own = value === undefined ? others : { ...others, [key]: value };
  store.set(`${list}.${index}`, Object.keys(own).length > 1 ? own : own[name]);
  return true;
}

export function answer(path, value) {
  context.revealed.add(path);
  if (!setInItem(path, value)) store.set(path, value);
  // Emptying a topic's last field must not close the topic, and silence its questions.
  for (const section of context.topicSections) {
    if (isWithin(path, section) && store.valueAt(section) === undefined) store.set(section, {});
  }
}

export function reveal(...paths) {
  for (const path of paths) context.revealed.add(path);
  context.goTo(paths[0]);
}
