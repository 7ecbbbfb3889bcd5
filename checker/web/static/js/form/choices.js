// A fact that takes several of its choices. None of them is an answer too, unlike no answer.

import { button, fill, h } from "../dom.js";
import { ask } from "../server.js";
import * as store from "../store.js";
import { say } from "../words.js";
import { combobox } from "./combobox.js";
import { answer, context, membersOf } from "./context.js";
import { moreFacts } from "./more.js";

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

function matching(fact, text) {
  const wanted = folded(text);
  const rank = (choice) =>
    [
      isSpelt(choice, text),
      folded(choice.label).startsWith(wanted),
      folded(choice.label).includes(wanted),
      choice.spellings.some((word) => folded(word).includes(wanted)),
    ].indexOf(true);
  return fact.choices
    .filter((choice) => rank(choice) >= 0)
    .sort((a, b) => rank(a) - rank(b) || a.label.localeCompare(b.label));
}

/** With two or more items, each has a block for its own figures. `section` makes the fields of one. */
function ownFigures(fact, path, labelOf, section) {
  const node = h("div");
  const members = membersOf(fact.members["*"]).filter(([key]) => key !== fact.named_by);
  let [blocks, shown] = [[], ""];
  function update() {
    const items = chosenAt(path);
    const labels =
      items.length > 1 || items.some((item) => typeof item !== "string") ? items.map(labelOf) : [];
    if (labels.join() !== shown) {
      shown = labels.join();
      blocks = labels.map((label, index) => {
        const more = moreFacts(say("ownFigures"));
        const options = { members, more, opensWhenBare: false, isOffered: (member) => member.shared_by };
        const fields = section(fact.members["*"], `${path}.${index}`, options);
        return {
          ...fields,
          node: h("div.own", { role: "group", "aria-label": label }, h("h3", label), fields.node),
        };
      });
      fill(
        node,
        blocks.map((block) => block.node),
      );
    }
    blocks.forEach((block) => block.update());
  }
  return { node, update };
}

function searchable(fact, path, section) {
  const chosen = h("div.chips");
  const notAdded = h("div.error", { role: "alert" });
  const none = fact.may_be_empty ? noneBox(path) : null;
  const nameOf = (item) => item[fact.named_by] ?? item;
  const labelOf = (item) => fact.choices.find(({ value }) => value === nameOf(item))?.label ?? nameOf(item);
  const names = () => chosenAt(path).map(nameOf);
  const figures = fact.named_by && ownFigures(fact, path, labelOf, section);
  const { node, input } = combobox(find, add);

  /** `{items, implied, refusal, terms}`: what a whole phrase names, and the terms that resemble it. */
  async function understand(text) {
    const exact = fact.choices.find((choice) => isSpelt(choice, text));
    const plain = { items: exact && [exact.value], terms: [] };
    if (!fact.takes_phrases || !text.trim()) return plain;
    return ask("page/phrase", { path, text: text.slice(0, 2000), beside: names().join() }).catch(() => plain);
  }

  async function find(text) {
    const { items, implied, terms } = await understand(text);
    // What is named is listed even if already chosen, or Enter would add its neighbour.
    const named = items && { items, implied, label: items.map(labelOf).join(" + ") || say("alreadyThere") };
    const others = new Map();
    for (const { value, term } of [...matching(fact, text), ...terms]) {
      if (!others.has(value) && !names().includes(value) && items?.join() !== value)
        others.set(value, { items: [value], label: labelOf(value), note: term });
    }
    return [...(named ? [named] : []), ...others.values()];
  }

  function add({ items, implied = {} }) {
    input.value = "";
    store.setDraft(path, "");
    fill(notAdded);
    const added = items.filter((item) => typeof item !== "string" || !names().includes(item));
    const beside = Object.entries(implied).map(([key, value]) => [path.replace(/\w+$/, key), value]);
    for (const [at, value] of beside) if (store.valueAt(at) === undefined) answer(at, value);
    if (added.length) answer(path, [...chosenAt(path), ...added]);
  }

  async function addOrFlag() {
    const text = input.value;
    const meaning = await understand(text);
    if (!text.trim() || input.value !== text || !input.isConnected) return;
    if (meaning.items) add(meaning);
    else fill(notAdded, h("p", say("notAdded", text)), meaning.refusal && h("p", meaning.refusal));
  }

  input.value = store.draftAt(path) ?? "";
  if (fact.takes_phrases) input.placeholder = say("describe");
  if (input.value) addOrFlag();
  input.addEventListener("input", () => {
    store.setDraft(path, input.value);
    fill(notAdded);
  });
  // The box stays the active element when it is the window that loses the focus, perhaps in mid-word.
  input.addEventListener("blur", () => document.activeElement !== input && addOrFlag());
  input.addEventListener("nomatch", addOrFlag);
  let shown;

  function chip(item, index) {
    const remove = () => {
      store.removeItem(path, index, say("removed", labelOf(item)));
      context.goTo(path);
    };
    const label = labelOf(item);
    return h("span.chip.chosen", label, button("", "×", remove, { "aria-label": say("removeItem", label) }));
  }

  function update() {
    none?.update();
    if (store.valueAt(path) !== shown) fill(chosen, (shown = store.valueAt(path))?.map(chip));
    figures?.update();
  }
  return {
    node: h("div", node, notAdded, chosen, figures?.node, none && h("div.options", none.node)),
    input,
    update,
  };
}

export const choicesControl = (fact, path, section) =>
  (fact.choices.length > MOST_TICK_BOXES ? searchable : tickBoxes)(fact, path, section);
