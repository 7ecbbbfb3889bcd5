// Facts laid out as in a spreadsheet: a list as rows, a map as columns.

import { button, h, symbols } from "../dom.js";
import { notify } from "../notice.js";
import { ask } from "../server.js";
import * as store from "../store.js";
import { say } from "../words.js";
import { context, isAlwaysShown, isSingle, isWanted, membersOf, reveal } from "./context.js";
import { dropDown, textBox } from "./controls.js";
import { caption, errorSlot, withSymbol } from "./field.js";
import { pasteBox } from "./imports.js";
import { moveInGrid } from "./keys.js";
import { moreFacts } from "./more.js";

function cell(fact, path, label, error) {
  const hasFixedAnswers = fact.type === "boolean" || (fact.type === "choice" && !fact.open);
  const { input, update } = (hasFixedAnswers ? dropDown : textBox)(fact, path);
  input.setAttribute("aria-label", `${fact.title} (${label})`);
  input.setAttribute("aria-describedby", error.id);
  const node = h("td", { "data-path": path, "data-errors": error.id }, input);
  return {
    node,
    update(isShown) {
      node.hidden = !isShown;
      node.classList.toggle("is-asked", context.asked.has(path));
      update();
    },
  };
}

const shortCaption = (fact) =>
  fact.symbol ? [symbols(fact.symbol), fact.unit && h("span.unit", ` [${fact.unit}]`)] : caption(fact);

export function removeItem(path, index, title) {
  store.removeItem(path, index, say("removed", title));
  reveal(path);
}

/** The text of a paste that holds more than one cell; such a paste is kept out of the box. */
function severalCells(event) {
  const text = event.clipboardData.getData("text");
  if (!/[\t\n;]|\d\s+\d+[.,]\d|[.,]\d+\s+\d/.test(text.trim()) || !event.target.closest("td[data-path]"))
    return null;
  event.preventDefault();
  return text;
}

/** There is always a blank row at the end, to type the next item in. */
export function rowsControl(fact, path) {
  const item = fact.members["*"];
  const columns = membersOf(item);
  const hasUsualColumns = columns.some(([, column]) => isAlwaysShown(column));
  const error = errorSlot();
  const headings = columns.map(([, column]) =>
    h("th", { scope: "col", title: column.title }, shortCaption(column)),
  );
  const body = h("tbody");
  const table = h("table.grid", h("thead", h("tr", h("td.index"), headings, h("td.index"))), body);
  const box = fact.from_file && pasteBox(fact, path);
  const more = moreFacts(say("moreColumns"));
  const hints = h(
    "small",
    columns
      .map(([, column]) => column.question)
      .filter(Boolean)
      .join(" "),
  );
  const rows = [];

  function addRow(index) {
    const title = `${item.title} ${index + 1}`;
    const cells = columns.map(([name, column]) => cell(column, `${path}.${index}.${name}`, title, error));
    const remove = button(".link", "×", () => removeItem(path, index, title), {
      "aria-label": say("removeItem", title),
    });
    const node = h(
      "tr",
      h("th.index", { scope: "row" }, index + 1),
      cells.map((each) => each.node),
      h("td.index", remove),
    );
    rows.push({ node, cells, remove });
    body.append(node);
  }

  function update() {
    const count = store.valueAt(path)?.length ?? 0;
    while (rows.length <= count) addRow(rows.length);
    while (rows.length > count + 1 && !rows.at(-1).node.contains(document.activeElement))
      rows.pop().node.remove();
    const shown = columns.map(
      ([name, column]) => !hasUsualColumns || rows.some((_, at) => isWanted(column, `${path}.${at}.${name}`)),
    );
    headings.forEach((heading, at) => (heading.hidden = !shown[at]));
    rows.forEach(({ cells, remove }, index) => {
      cells.forEach((each, at) => each.update(shown[at]));
      remove.hidden = index >= count;
    });
    more.offer(
      columns
        .filter((_, at) => !shown[at])
        .map(([name, column]) => [withSymbol(column), () => reveal(`${path}.0.${name}`)]),
    );
  }

  table.addEventListener("keydown", moveInGrid);
  table.addEventListener("paste", (event) => {
    const text = severalCells(event);
    if (!text) return;
    const lines = text
      .replace(/^[\r\n]+|[\r\n]+$/g, "")
      .split(/\r?\n/)
      .map((line) => line.split("\t"));
    const [index, name] = event.target.closest("td").dataset.path.split(".").slice(-2);
    const names = columns.filter((_, at) => !headings[at].hidden).map(([key]) => key);
    const onward = names.slice(names.indexOf(name));
    const isPlain = (line) =>
      line.length <= onward.length && line.every((each) => /^[\d.,]*$/.test(each.trim()));
    if (!lines.every(isPlain)) return box ? box.paste(text) : notify(say("notPasted"));
    const values = lines.flatMap((line, down) =>
      line.map((each, across) => [`${path}.${+index + down}.${onward[across]}`, each.trim() || undefined]),
    );
    store.overwrite(values, say("pasted", values.length));
  });
  return {
    node: h("div", h("div.scrolls", table), hints, error, box?.node, box?.remarks, more.node),
    update,
  };
}

/** A row for each single value; what does not fit a cell is made by `widget`, under the table. */
export function columnsControl(fact, path, widget) {
  const members = membersOf(fact.members["*"]);
  const hasUsualRows = members.some(([, member]) => isAlwaysShown(member));
  const error = errorSlot();
  const more = moreFacts(say("moreValues"));
  const rows = members
    .filter(([, member]) => isSingle(member))
    .map(([name, member]) => {
      const paths = fact.keys.map((key) => `${path}.${key}.${name}`);
      const cells = paths.map((at, index) => cell(member, at, fact.keys[index], error));
      const node = h(
        "tr",
        h("th", { scope: "row", title: member.title }, shortCaption(member)),
        cells.map((each) => each.node),
      );
      return { name, member, paths, cells, node };
    });
  const others = members
    .filter(([, member]) => !isSingle(member))
    .flatMap(([name, member]) =>
      fact.keys.map((key) => {
        const [at, title] = [`${path}.${key}.${name}`, `${member.title} (${key})`];
        return { member, at, title, ...widget(member, at, { title, withQuestion: false }) };
      }),
    );

  function update() {
    for (const { member, paths, cells, node } of rows) {
      node.hidden = hasUsualRows && !paths.some((at) => isWanted(member, at));
      cells.forEach((each) => each.update(true));
    }
    for (const other of others) {
      other.node.hidden = !isWanted(other.member, other.at);
      other.update();
    }
    more.offer([
      ...others.filter(({ node }) => node.hidden).map(({ title, at }) => [title, () => reveal(at)]),
      ...rows
        .filter(({ node }) => node.hidden)
        .map(({ member, paths }) => [withSymbol(member), () => reveal(paths[0])]),
    ]);
  }

  const head = h(
    "thead",
    h(
      "tr",
      h("td"),
      fact.keys.map((key) => h("th", { scope: "col" }, key)),
    ),
  );
  const table = h(
    "table.grid",
    head,
    h(
      "tbody",
      rows.map(({ node }) => node),
    ),
  );

  async function paste(text, at) {
    const names = rows.filter(({ node }) => !node.hidden).map(({ name }) => name);
    const onward = names.slice(names.indexOf(at.split(".").at(-1))).join();
    try {
      const { values, left_out: leftOut } = await ask("page/cells", { path: at, rows: onward }, text);
      const said = [
        say("pasted", Object.keys(values).length),
        leftOut.length && say("leftOut", leftOut.join(", ")),
      ];
      if (table.isConnected) store.overwrite(Object.entries(values), said.filter(Boolean).join(" "));
    } catch (refusal) {
      notify(refusal.message, { lasting: true });
    }
  }

  table.addEventListener("keydown", moveInGrid);
  table.addEventListener("paste", (event) => {
    const text = severalCells(event);
    if (text) paste(text, event.target.closest("td").dataset.path);
  });
  return {
    node: h(
      "div",
      table,
      h("small.hint", say("gridHint")),
      error,
      h(
        "div.fields",
        others.map(({ node }) => node),
      ),
      more.node,
    ),
    update,
  };
}
