// The widget for any fact of the vocabulary. A widget is `{node, update}`: it is made once and never moved,
// so focus and caret survive every update.

import { button, h } from "../dom.js";
import * as store from "../store.js";
import { say, written } from "../words.js";
import { choicesControl } from "./choices.js";
import {
  answer,
  context,
  isAlwaysShown,
  isSingle,
  isWanted,
  isWithin,
  membersOf,
  reveal,
} from "./context.js";
import { series, singleControl } from "./controls.js";
import { errorSlot, field, withSymbol } from "./field.js";
import { columnsControl, removeItem, rowsControl } from "./grids.js";
import { curveControl, pasteBox, recordsUpload } from "./imports.js";
import { moreFacts } from "./more.js";

const MOST_COLUMNS = 4;
const ACCELEROGRAMS = "records.set";

/** `options.siblings` are the members of the section that holds the fact. */
export function widget(fact, path, options = {}) {
  if (fact.type === "map" && fact.members["*"].type === "section") return foldedColumns(fact, path);
  return field(fact, path, controlOf(fact, path, options), options);
}

export function controlOf(fact, path, { title, siblings } = {}) {
  if (isSingle(fact)) return singleControl(fact, path);
  if (fact.type === "choices") return choicesControl(fact, path, section);
  if (fact.type === "curve") return curveControl(fact, path, title);
  if (fact.type === "series") return series(fact, path);
  if (fact.type === "section") return section(fact, path);
  if (fact.type === "map") return keyed(fact, path);
  const members = membersOf(fact.members["*"]);
  const fitsRows = members.length <= MOST_COLUMNS && members.every(([, member]) => member.type === "number");
  return fitsRows ? rowsControl(fact, path) : items(fact, path, siblings);
}

/** Shows the wanted members, each new one after those already there, and offers the rest. */
export function section(fact, path, options = {}) {
  const {
    members = membersOf(fact),
    make = widget,
    more = moreFacts(say("more")),
    opensWhenBare = true,
    isOffered = () => true,
  } = options;
  const fields = h("div.fields");
  const shown = new Map();
  const inOrder = [...members].sort(([, a], [, b]) => isAlwaysShown(b) - isAlwaysShown(a));

  function update() {
    for (const [name, member] of inOrder) {
      const at = store.joined(path, name);
      const isShown = isWanted(member, at) || shown.get(name)?.node.contains(document.activeElement);
      if (isShown && !shown.has(name)) {
        shown.set(name, make(member, at, { siblings: fact.members }));
        fields.append(shown.get(name).node);
      } else if (!isShown) {
        shown.get(name)?.node.remove();
        shown.delete(name);
      }
      shown.get(name)?.update();
    }
    [...shown].forEach(([name, { node }], index, all) => {
      if (fact.members[name].excluded_by.includes(all[index - 1]?.[0])) node.dataset.or = say("or");
      else delete node.dataset.or;
    });
    const isFree = (member) =>
      member.excluded_by.every((key) => store.valueAt(store.joined(path, key)) === undefined);
    const hidden = members.filter(
      ([name, member]) => !shown.has(name) && isFree(member) && isOffered(member),
    );
    // With nothing to show and no question on its way, the offers are laid open.
    if (opensWhenBare && !shown.size && (context.isAnswered || store.valueAt(path) === undefined))
      more.node.open = true;
    more.offer(hidden.map(([name, member]) => [withSymbol(member), () => reveal(store.joined(path, name))]));
  }
  return { node: h("div", fields, more.node), update };
}

function keyed(fact, path) {
  const item = fact.members["*"];
  const widgets = fact.keys.map((key) =>
    widget(item, `${path}.${key}`, { title: `${item.title} (${key})`, withQuestion: false }),
  );
  return {
    node: h(
      "div.fields",
      widgets.map(({ node }) => node),
    ),
    update: () => widgets.forEach((each) => each.update()),
  };
}

function foldedColumns(fact, path) {
  const columns = columnsControl(fact, path, widget);
  const node = h("details.field.more.is-map", { "data-path": path }, h("summary", fact.title), columns.node);
  let wasCalled = false;
  function update() {
    const isCalled =
      isAlwaysShown(fact) ||
      store.valueAt(path) !== undefined ||
      [...context.asked].some((asked) => isWithin(asked, path));
    if (isCalled && !wasCalled) node.open = true;
    wasCalled = isCalled;
    columns.update();
  }
  return { node, update };
}

/** An item's name, and its figures that have a symbol. */
function lineOf(item, path, title) {
  const figures = membersOf(item).flatMap(([key, { symbol, unit, type }]) => {
    const value = store.valueAt(`${path}.${key}`);
    return symbol && type === "number" && value !== undefined
      ? `${symbol.replace("_", "")} ${written(value)} ${unit}`.trim()
      : [];
  });
  return [store.valueAt(`${path}.name`) ?? title, ...figures].join(" · ");
}

function items(fact, path, siblings) {
  const item = fact.members["*"];
  const isUploaded = fact.path === ACCELEROGRAMS;
  const box = fact.from_file && pasteBox(fact, path);
  const isFolded = isUploaded || !!box;
  const list = h("div");
  const shown = [];

  function addItem(index) {
    const [at, title] = [`${path}.${index}`, `${item.title} ${index + 1}`];
    const [members, error] = [
      section(item, at, { more: moreFacts(say("moreOf", title.toLowerCase())) }),
      errorSlot(),
    ];
    const remove = button(".link", say("remove"), () => removeItem(path, index, title), {
      "aria-label": say("removeItem", title),
    });
    const name = h("span");
    // Items that come from files are many and seldom edited, so each is folded to a line.
    const node = isFolded
      ? h("details.item", h("summary", name), error, members.node, remove)
      : h(
          "div.item",
          { role: "group", "aria-label": title },
          h("div.caption", name, remove),
          error,
          members.node,
        );
    Object.assign(node.dataset, { path: at, errors: error.id });
    list.append(node);
    shown.push(() => {
      name.textContent = isFolded ? lineOf(item, at, title) : title;
      remove.hidden = store.valueAt(at) === undefined && shown.length === 1;
      members.update();
    });
  }

  function add() {
    const at = `${path}.${shown.length}`;
    answer(at, {});
    context.goTo(at);
  }

  const adder = isUploaded
    ? recordsUpload(
        path,
        Object.entries(siblings).filter(([, fact]) => fact.file_only && isSingle(fact)),
      )
    : button(".link", `+ ${say("add", item.title.toLowerCase())}`, add);

  function update() {
    const count = store.valueAt(path)?.length ?? 0;
    // Where the first item has usual members, they wait ready to be typed in.
    const least = membersOf(item).some(([, member]) => isAlwaysShown(member)) ? 1 : 0;
    while (shown.length < Math.max(count, least)) addItem(shown.length);
    while (box && shown.length > count && !list.lastChild.contains(document.activeElement)) {
      shown.pop();
      list.lastChild.remove();
    }
    shown.forEach((updateItem) => updateItem());
    if (!isUploaded) adder.hidden = count < shown.length;
  }
  return { node: h("div", list, adder, box?.node, box?.remarks), update };
}
