// Errors, findings and what was read, shown on the fields that they are about.

import { fill, h } from "../dom.js";
import { sourceMark } from "../review/evidence.js";
import { withSymbol } from "./field.js";

/** The element of a path, or of the nearest thing that holds it. */
export function elementAt(form, path, selector = "") {
  for (let parts = path.split("."); parts.length; parts.pop()) {
    const found = form.querySelector(`[data-path="${CSS.escape(parts.join("."))}"]${selector}`);
    if (found) return found;
  }
  return null;
}

/** A path in the vocabulary's words: its list items and map keys, and its last fact. */
export function titleOf(root, path) {
  const titles = [];
  let fact = root;
  let last = null;
  for (const part of path.split(".")) {
    const member = Object.hasOwn(fact.members, part) ? fact.members[part] : null;
    if (!member && !fact.members["*"]) break;
    if (!member) titles.push(fact.type === "map" ? part : `${fact.members["*"].title} ${+part + 1}`);
    last = member && withSymbol(member);
    fact = member ?? fact.members["*"];
  }
  return [...titles, last].filter(Boolean).join(", ");
}

export function markProblems(form, root, problems) {
  for (const marked of form.querySelectorAll("[aria-invalid]")) marked.removeAttribute("aria-invalid");
  for (const holder of form.querySelectorAll("[data-errors]"))
    fill(document.getElementById(holder.dataset.errors));
  for (const { field, message } of problems) {
    const holder = field && elementAt(form, field, "[data-errors]");
    if (!holder) continue;
    const slot = document.getElementById(holder.dataset.errors);
    const isOwnField = holder.dataset.path === field && holder.matches(".field") && holder.contains(slot);
    const text = isOwnField
      ? message[0].toUpperCase() + message.slice(1)
      : `${titleOf(root, field)}: ${message}`;
    slot.append(h("p", text));
    if (!holder.querySelector("[data-path]"))
      holder.querySelector("input, select")?.setAttribute("aria-invalid", "true");
    for (let at = holder.closest("details"); at; at = at.parentElement.closest("details")) at.open = true;
  }
}

export function markFindings(form, findings) {
  for (const marked of form.querySelectorAll("[data-finding]")) delete marked.dataset.finding;
  // As in the comparison, a number that is off because of another mistake is as grave as that mistake.
  const withCause =
    ({ status }) =>
    (each) =>
      each.status === "pass" ? each : { ...each, status };
  const all = findings.flatMap((finding) => [finding, ...finding.consequences.map(withCause(finding))]);
  for (const { subject, status } of all) {
    const holder = form.querySelector(`[data-path="${CSS.escape(subject)}"]`);
    // Findings come gravest first.
    if (holder && !holder.querySelector("[data-path]")) holder.dataset.finding ??= status;
  }
}

/** `sources` tells, by path, whether a fact of the documents stands as it was `read` or was `entered` since. */
export function markSources(form, sources) {
  const marks = new Map();
  for (const [path, source] of Object.entries(sources)) {
    const holder = elementAt(form, path);
    const isSection = holder?.matches(".card, .item") && holder.dataset.path !== path;
    if (holder && !isSection && (!marks.has(holder) || source === "entered"))
      marks.set(holder, [path, source]);
  }
  for (const holder of form.querySelectorAll("[data-source]")) {
    // A mark that stays is not made again, or it would vanish under a click.
    if (marks.get(holder)?.[1] === holder.dataset.source) marks.delete(holder);
    else {
      delete holder.dataset.source;
      holder.querySelector(":scope > .source, :scope > :is(.caption, header, summary) > .source")?.remove();
    }
  }
  for (const [holder, [path, source]] of marks) {
    holder.dataset.source = source;
    const caption = holder.querySelector(":scope > :is(.caption, header, summary)");
    (caption ?? holder).append(sourceMark(path, source, !caption));
  }
}
