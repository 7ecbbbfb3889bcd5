// The summary of a register: a row for each project, which opens on a click.

import { copyRows } from "../clipboard.js";
import { button, chooseFiles, fill, h, panel, refill } from "../dom.js";
import { withPaths } from "../files/dropping.js";
import { saveAs } from "../files/saving.js";
import { withProgress } from "../notice.js";
import { ask, fetchFile, formOf } from "../server.js";
import * as store from "../store.js";
import { lang, say } from "../words.js";

const ROWS_A_STEP = 200;
const DRAWING_PAUSE_MS = 300;
const GRAVEST_FIRST = ["non_compliant", "error", "incomplete", "computed", "compliant"];
const REMARK_WIDTH = 40;
const NAME_WIDTH = 24;
const DIGEST_WIDTH = 64;

const node = h("section.register", { hidden: true, "aria-label": say("register") });
const back = button(".button", `← ${say("register")}`, () => bringUp(true), { hidden: true });
const inOrder = new Intl.Collator(lang, { numeric: true }).compare;
/** `{columns, count, lacking, notices, files, name, reopen, rows, filter, sorting, limit}` */
let shown = null;
let drawing;

function bringUp(isUp) {
  node.hidden = !isUp;
  back.hidden = isUp || !shown;
  document.body.classList.toggle("shows-register", isUp);
}

async function openRow({ index, name }) {
  const body = formOf(shown.files);
  const label = name ?? say("project");
  const project = await withProgress(say("reading", label), say("notOpened"), () =>
    ask("page/register", { row: index }, body),
  );
  if (project) store.open(project, say("opened", label));
}

const downloadSummary = () =>
  withProgress(say("preparing"), say("notDownloaded"), async () =>
    saveAs(await fetchFile("page/register", {}, formOf(shown.files)), say("summaryFile")),
  );

function chosenRows() {
  const { rows, filter, sorting, columns } = shown;
  const chosen = rows.filter(({ status }) => !filter || status === filter);
  if (!sorting) return chosen;
  const { at, sign } = sorting;
  return chosen.sort((a, b) => {
    if (columns[at].is_verdict)
      return sign * (GRAVEST_FIRST.indexOf(a.status) - GRAVEST_FIRST.indexOf(b.status));
    const [[textA, numberA], [textB, numberB]] = [a.cells[at], b.cells[at]];
    // Blanks come last either way.
    if (!textA || !textB) return !textA - !textB;
    return (
      sign * (numberA === undefined || numberB === undefined ? inOrder(textA, textB) : numberA - numberB)
    );
  });
}

const changing = (changes) => () => {
  Object.assign(shown, changes);
  draw();
};

function table(rows) {
  const { columns, sorting, limit } = shown;
  const says = (at) => new Set(shown.rows.map(({ cells }) => cells[at][0]));
  // A column is left out while it is blank, as is the file's name when there is only one file.
  const visible = [...columns.keys()].filter(
    (at) => columns[at].width < DIGEST_WIDTH && (at ? [...says(at)].some(Boolean) : says(at).size > 1),
  );
  const heading = (at) => {
    const sign = sorting?.at === at ? sorting.sign : 0;
    const sort = changing({ sorting: { at, sign: -sign || 1 } });
    const order = sign !== 0 && (sign > 0 ? "ascending" : "descending");
    return h(
      "th",
      { scope: "col", "aria-sort": order },
      button("", columns[at].heading, sort, { "data-key": `sort:${at}` }),
    );
  };
  const cell = (row, at) => {
    const [text, number] = row.cells[at];
    const { width, is_verdict: isVerdict } = columns[at];
    if (isVerdict) return h("td", h("span.status", { "data-status": row.status, title: text }, row.title));
    if (width > REMARK_WIDTH) return h("td.is-long", { title: text }, h("div", text));
    return h(number !== undefined ? "td.is-number" : width > NAME_WIDTH ? "td.is-name" : "td", text);
  };
  const line = (row) => {
    const label = say("openRow", row.name ?? row.index + 1);
    const open = button(".link", say("openIt"), () => openRow(row), {
      "aria-label": label,
      "data-key": `row:${row.index}`,
    });
    return h(
      "tr",
      h("td", open),
      visible.map((at) => cell(row, at)),
    );
  };
  return h(
    "table",
    h("thead", h("tr", h("td"), visible.map(heading))),
    h("tbody", rows.slice(0, limit).map(line)),
  );
}

function draw() {
  drawing = clearTimeout(drawing);
  if (!shown) return;
  const { columns, rows, count, name, lacking, notices, files, filter, limit, reopen } = shown;
  const chosen = chosenRows();
  const chip = (status, label, number) =>
    button(".chip", `${label}: ${number}`, changing({ filter: status }), {
      "aria-pressed": String(filter === status),
      "data-key": `filter:${status}`,
    });
  const tallies = GRAVEST_FIRST.map((status) => rows.filter((row) => row.status === status))
    .filter(({ length }) => length)
    .map((alike) => chip(alike[0].status, alike[0].title, alike.length));
  const copy = () =>
    copyRows([
      columns.map(({ heading }) => heading),
      ...chosen.map(({ cells }) => cells.map(([text]) => text)),
    ]);
  const add = () => chooseFiles((more) => reopen([...files, ...withPaths(more)]), { multiple: true });
  const { scrollTop = 0, scrollLeft = 0 } = node.querySelector(".scrolls") ?? {};
  const frame = h(
    "div.scrolls",
    table(chosen),
    chosen.length > limit &&
      button(".button", say("moreRows", chosen.length - limit), changing({ limit: limit + ROWS_A_STEP })),
  );
  refill(
    node,
    h(
      "header",
      h(
        "h2",
        `${say("register")}: ${name}`,
        rows.length < count && h("small", ` ${say("checkedSoFar", rows.length, count)}`),
      ),
      h(
        "div.actions",
        button(".button", say("copyTable"), copy),
        button(".button.primary", say("downloadSummary"), downloadSummary),
      ),
    ),
    h("div.chips", chip(null, say("all"), rows.length), tallies),
    lacking.length > 0 &&
      h(
        "p.provisional",
        say("registerLacks", lacking.slice(0, 10).join(", ")),
        " ",
        button(".link", say("chooseFiles"), add),
      ),
    notices.length > 0 &&
      panel(
        "notices",
        say("notices", notices.length),
        h(
          "ul.notes",
          notices.map((line) => h("li", line)),
        ),
      ),
    frame,
  );
  frame.scrollTo(scrollLeft, scrollTop);
}

export const register = {
  node,
  back,
  /** `reopen` is given the files again when the user adds some. */
  start(description, files, name, reopen) {
    shown = {
      ...description,
      files,
      name,
      reopen,
      rows: [],
      filter: null,
      sorting: null,
      limit: ROWS_A_STEP,
    };
    draw();
    bringUp(true);
  },
  /** Gives how many rows are done, and of how many. */
  add(row) {
    if (!shown) return null;
    shown.rows.push({ ...row, index: shown.rows.length });
    if (shown.rows.length === shown.count) draw();
    else drawing ??= setTimeout(draw, DRAWING_PAUSE_MS);
    return [shown.rows.length, shown.count];
  },
  leave: () => bringUp(false),
  close() {
    shown = null;
    fill(node);
    bringUp(false);
  },
};
