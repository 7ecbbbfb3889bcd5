// Copying tables and plots, for Word and Excel.

import { button, h } from "./dom.js";
import { notify } from "./notice.js";
import { say } from "./words.js";

const PIXELS_A_POINT = 3;
// A spreadsheet would run such a cell as a formula.
const FORMULA = /^(?:[=@]|[-+](?![\d.,]+\s*%?$))/;

async function copy(byType, done) {
  try {
    await navigator.clipboard.write([new ClipboardItem(byType)]);
    notify(say(done));
  } catch {
    notify(say("notCopied"));
  }
}

/** `rows` are lists of texts. Word takes the table, and Excel the cells. */
export function copyRows(rows) {
  const cells = rows.map((row) =>
    row.map((text) => text.replace(/\s+/g, " ").trim().replace(FORMULA, "'$&")),
  );
  const table = h(
    "table",
    { border: "1", cellspacing: "0", cellpadding: "3" },
    cells.map((row) =>
      h(
        "tr",
        row.map((text) => h("td", text)),
      ),
    ),
  );
  const texts = {
    "text/plain": cells.map((row) => row.join("\t")).join("\r\n"),
    "text/html": new XMLSerializer().serializeToString(table),
  };
  const blobs = Object.entries(texts).map(([type, text]) => [type, new Blob([text], { type })]);
  return copy(Object.fromEntries(blobs), "tableCopied");
}

const rowsOf = (table) =>
  [...table.rows].map((row) =>
    [...row.cells].flatMap((cell) => [cell.innerText, ...Array(cell.colSpan - 1).fill("")]),
  );

/** The table, with a button that copies it. */
export const copyable = (table) =>
  h(
    "div.copyable",
    h("div.scrolls", table),
    button(".link.copy", say("copyTable"), () => copyRows(rowsOf(table))),
  );

async function pictureOf(markup) {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([markup], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = h("canvas", { width: image.width * PIXELS_A_POINT, height: image.height * PIXELS_A_POINT });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

export const copyPlot = (markup) => copy({ "image/png": pictureOf(markup) }, "plotCopied");
