// A fact's label, question and place for errors, around its control.

import { h, newId, symbols } from "../dom.js";
import { say } from "../words.js";
import { context, isAlwaysShown } from "./context.js";

const LONGEST_IN_HALF = 24;

export const errorSlot = () => h("div.error", { id: newId() });

export const caption = (fact, title = fact.title) => [
  title,
  fact.symbol && [" ", symbols(fact.symbol)],
  fact.unit && h("span.unit", ` [${fact.unit}]`),
];

/** A title as plain text, with the symbol by which reports know it. */
export const withSymbol = ({ title, symbol }) => (symbol ? `${title} ${symbol.replace("_", "")}` : title);

/** `control` is `{node, input, update}`; with no single `input` to label, the field is a group. */
export function field(fact, path, control, { title, withQuestion = true, sharedError } = {}) {
  const error = sharedError ?? errorSlot();
  const question = h("p.question", { id: newId(), hidden: true }, fact.question);
  const badge = h("span.needed", { hidden: true }, say("needed"));
  const label = h(control.input ? "label" : "span.label", { id: newId() }, caption(fact, title));
  const node = h(
    `div.field.is-${fact.type}`,
    { "data-path": path, "data-errors": error.id },
    h("div.caption", label, badge),
    question,
    control.node,
    !sharedError && error,
  );
  node.classList.toggle(
    "is-wordy",
    fact.type === "choice" && fact.choices.some(({ label }) => label.length > LONGEST_IN_HALF),
  );
  if (control.input) {
    label.htmlFor = control.input.id = newId();
  } else {
    node.setAttribute("role", "group");
    node.setAttribute("aria-labelledby", label.id);
  }
  (control.input ?? node).setAttribute("aria-describedby", `${question.id} ${error.id}`);

  function update() {
    const isAsked = context.asked.has(path);
    badge.hidden = !isAsked;
    // Once shown, the question stays: nothing jumps under the hands of whoever answers it.
    if (withQuestion && fact.question && (isAsked || !isAlwaysShown(fact))) question.hidden = false;
    node.classList.toggle("has-question", !question.hidden);
    control.update();
  }
  return { node, update };
}
