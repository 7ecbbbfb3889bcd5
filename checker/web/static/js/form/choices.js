// A fact that takes several of its choices. None of them is an answer too, unlike no answer.

import { button, fill, h } from "../dom.js";
import * as store from "../store.js";
import { say } from "../words.js";
import { combobox } from "./combobox.js";
import { answer } from "./context.js";

const MOST_TICK_BOXES = 12;

const folded = (text) =>
  text
    .normalize("NFD")
    .replace(/[^a-z\d]/gi, "")
    .toLowerCase();
const chosenAt = (path) => store.valueAt(path) ?? [];

function toggle(path, value, isOn) {
  const chosen = [...chosenAt(path).filter((other) => other !== value), ...(isOn ? [value] : [])];
  answer(path, chosen.length ? chosen : undefined);
}

function tickBox(label, onchange, isTicked) {
  const input = h("input", { type: "checkbox", onchange: () => onchange(input.checked) });
  return { node: h("label", input, label), update: () => (input.checked = isTicked()) };
}

const noneBox = (path) =>
  tickBox(
    say("none"),
    (isOn) => answer(path, isOn ? [] : undefined),
    () => store.valueAt(path)?.length === 0,
  );

function tickBoxes(fact, path) {
  const boxes = fact.choices.map(({ value, label }) =>
    tickBox(
      label,
      (isOn) => toggle(path, value, isOn),
      () => chosenAt(path).includes(value),
    ),
  );
  if (fact.may_be_empty) boxes.push(noneBox(path));
  return {
    node: h(
      "div.options",
      boxes.map(({ node }) => node),
    ),
    update: () => boxes.forEach((box) => box.update()),
  };
}

const isSpelt = (choice, text) => choice.spellings.some((word) => folded(word) === folded(text));

function matching(fact, path, text) {
  const wanted = folded(text);
  const rank = (choice) =>
    [
      isSpelt(choice, text),
      folded(choice.label).startsWith(wanted),
      folded(choice.label).includes(wanted),
      choice.spellings.some((word) => folded(word).includes(wanted)),
    ].indexOf(true);
  // An exact match is listed even if already chosen, or Enter would add its neighbour.
  return fact.choices
    .filter((choice) => rank(choice) === 0 || (rank(choice) > 0 && !chosenAt(path).includes(choice.value)))
    .sort((a, b) => rank(a) - rank(b) || a.label.localeCompare(b.label));
}

function searchable(fact, path) {
  const chosen = h("div.chips");
  const notAdded = h("div.error", { role: "alert" });
  const none = fact.may_be_empty ? noneBox(path) : null;
  const { node, input } = combobox(async (text) => matching(fact, path, text), add);

  function add({ value }) {
    input.value = "";
    store.setDraft(path, "");
    fill(notAdded);
    if (!chosenAt(path).includes(value)) toggle(path, value, true);
  }

  const flagLeftover = () => fill(notAdded, input.value.trim() ? h("p", say("notAdded", input.value)) : null);

  input.value = store.draftAt(path) ?? "";
  flagLeftover();
  input.addEventListener("input", () => {
    store.setDraft(path, input.value);
    fill(notAdded);
  });
  input.addEventListener("blur", () => {
    // The box stays the active element when it is the window that loses the focus, perhaps in mid-word.
    if (!input.isConnected || document.activeElement === input) return;
    const exact = fact.choices.find((choice) => isSpelt(choice, input.value));
    if (exact) add(exact);
    else flagLeftover();
  });
  let shown;

  function chip(value) {
    const label = fact.choices.find((choice) => choice.value === value)?.label ?? value;
    const remove = () => {
      toggle(path, value, false);
      input.focus();
    };
    return h("span.chip.chosen", label, button("", "×", remove, { "aria-label": say("removeItem", label) }));
  }

  function update() {
    none?.update();
    if (store.valueAt(path) !== shown) fill(chosen, (shown = store.valueAt(path))?.map(chip));
  }
  return { node: h("div", node, notAdded, chosen, none && h("div.options", none.node)), input, update };
}

export const choicesControl = (fact, path) =>
  (fact.choices.length > MOST_TICK_BOXES ? searchable : tickBoxes)(fact, path);
