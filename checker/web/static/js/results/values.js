// Values as tiles, lists and tables. Each opens its derivation.

import { copyable } from "../clipboard.js";
import { button, h, symbols } from "../dom.js";
import { showDerivation } from "./derivation.js";

const explaining = (classes, { path }, content, key = path) =>
  button(classes, content, () => showDerivation(path), {
    "data-key": key,
    "data-value": path,
    "aria-haspopup": "dialog",
  });

const titled = ({ title, symbol }) => [title, symbol && [" ", symbols(symbol)]];

export const tiles = (values) =>
  h(
    "div.tiles",
    values.map((value) => explaining(".tile", value, [h("span", titled(value)), h("strong", value.figure)])),
  );

export const valueList = (values) =>
  copyable(
    h(
      "table.listing",
      h(
        "tbody",
        values.map((value) =>
          h(
            "tr",
            h("th", { scope: "row" }, titled(value)),
            h("td", explaining(".figure", value, value.figure)),
            h("td.clauses", value.citations),
          ),
        ),
      ),
    ),
  );

export function valueTable({ columns, rows }) {
  const heading = ({ title, symbol, unit }) =>
    h("th", { scope: "col", title }, symbols(symbol || title), h("span.unit", unit));
  const row = ({ name, cells }, index) =>
    h(
      "tr",
      name && h("th", { scope: "row" }, name),
      cells.map((cell, at) =>
        h("td", explaining(".figure", cell, cell.figure, `${cell.path}:${index}:${at}`)),
      ),
    );
  return copyable(
    h(
      "table.numbers",
      h("thead", h("tr", rows[0].name && h("td"), columns.map(heading))),
      h("tbody", rows.map(row)),
    ),
  );
}
