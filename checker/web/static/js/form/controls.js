// The controls for single values. What is typed goes to the server as text, which alone reads numbers.

import { button, h, newId } from "../dom.js";
import * as store from "../store.js";
import { lang, say, written } from "../words.js";
import { answer } from "./context.js";

const LONGEST_EDITABLE_SERIES = 60;

const labelOf = (fact, value) => fact.choices.find((choice) => choice.value === value)?.label;

function asText(fact, value, printed) {
  // As the report prints it, last zeros and all, unless that was in another unit.
  if (typeof value === "number" && +printed?.replace(",", ".") === value)
    return written(printed.replace(",", "."));
  if (Array.isArray(value)) return value.map(written).join("; ");
  if (typeof value === "number") return written(value);
  if (fact.type === "date" && lang === "it")
    return String(value ?? "").replace(/^(\d{4})-(\d\d)-(\d\d)$/, "$3/$2/$1");
  return labelOf(fact, value) ?? String(value ?? "");
}

export function textBox(fact, path, read = (text) => text) {
  const placeholder = fact.default ? say("assumed", fact.default) : fact.type === "date" && say("dateFormat");
  const input = h("input", { type: "text", autocomplete: "off", spellcheck: "false", placeholder });
  let shown;
  input.addEventListener("input", () =>
    answer(path, (shown = input.value.trim() ? read(input.value) : undefined)),
  );
  function update() {
    // Only a change made elsewhere is written in, so the caret stays where it is.
    if (store.valueAt(path) !== shown)
      input.value = asText(fact, (shown = store.valueAt(path)), store.printedAt(path));
  }
  return { node: input, input, update };
}

/** A number that may be a word instead, or a choice that may be any text. */
function textWithWords(fact, path) {
  const box = textBox(fact, path);
  if (fact.type === "number") {
    const words = fact.choices.map(({ value, label }) => button(".chip", label, () => answer(path, value)));
    function update() {
      box.update();
      words.forEach((word, at) =>
        word.setAttribute("aria-pressed", String(store.valueAt(path) === fact.choices[at].value)),
      );
    }
    return { node: h("div.beside", box.input, words), input: box.input, update };
  }
  const list = h(
    "datalist",
    { id: newId() },
    fact.choices.map(({ label }) => h("option", { value: label })),
  );
  box.input.setAttribute("list", list.id);
  return { ...box, node: h("div", box.input, list) };
}

export function dropDown(fact, path) {
  const choices =
    fact.type === "boolean"
      ? [
          { value: true, label: say("yes") },
          { value: false, label: say("no") },
        ]
      : fact.choices;
  const input = h(
    "select",
    { onchange: () => answer(path, choices[input.selectedIndex - 1]?.value) },
    h("option", { value: "" }, fact.default ? say("assumed", fact.default) : "–"),
    choices.map(({ value, label }) => h("option", { value: String(value) }, label)),
  );
  return { node: input, input, update: () => (input.value = String(store.valueAt(path) ?? "")) };
}

function yesOrNo(fact, path) {
  const name = newId();
  const answers = [
    [true, "yes"],
    [false, "no"],
    [undefined, "unanswered"],
  ].map(([value, word]) => {
    const input = h("input", { type: "radio", name, onchange: () => answer(path, value) });
    return { value, input, node: h("label", input, say(word)) };
  });
  return {
    node: h(
      "div.options.in-a-row",
      answers.map(({ node }) => node),
    ),
    update: () => answers.forEach(({ value, input }) => (input.checked = store.valueAt(path) === value)),
  };
}

export function series(fact, path) {
  const box = textBox(fact, path, (text) => text.split(/[;\s]+/).filter(Boolean));
  const count = h("p.summary");
  box.input.placeholder = say("series");
  function update() {
    const { length } = store.valueAt(path) ?? [];
    count.hidden = !(box.input.hidden =
      length > LONGEST_EDITABLE_SERIES && document.activeElement !== box.input);
    count.textContent = say("samples", length);
    if (!box.input.hidden) box.update();
  }
  return { node: h("div", box.input, count), input: box.input, update };
}

export function singleControl(fact, path) {
  if (fact.type === "boolean") return yesOrNo(fact, path);
  if (fact.type === "choice" && !fact.open) return dropDown(fact, path);
  return (fact.choices.length ? textWithWords : textBox)(fact, path);
}
