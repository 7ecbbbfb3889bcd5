// Errors and findings, shown on the fields that they are about.

import { fill, h } from "../dom.js";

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
    if (!member) titles.push(fact.type === "list" ? `${fact.members["*"].title} ${+part + 1}` : part);
    last = member?.title;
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
  for (const { subject, status } of findings.flatMap((finding) => [finding, ...finding.consequences])) {
    const holder = form.querySelector(`[data-path="${CSS.escape(subject)}"]`);
    // Findings come gravest first.
    if (holder && !holder.querySelector("[data-path]")) holder.dataset.finding ??= status;
  }
}
