// Building elements. Strings become text nodes: nothing on this page is parsed as HTML.

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

/** `h("p.note", {onclick, title}, "text", child)`; the attributes may be left out. */
export function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.classList.add(...classes);
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...present(children));
  return element;
}

export const button = (classes, label, onclick, attributes = {}) =>
  h(`button${classes}`, { type: "button", onclick, ...attributes }, label);

export function fill(element, ...children) {
  element.replaceChildren(...present(children));
  return element;
}

/** As `fill`, keeping the focus and the open panels of elements that have the same `data-key` as before. */
export function refill(element, ...children) {
  const focused = element.contains(document.activeElement) && document.activeElement.dataset.key;
  const opened = new Map(
    [...element.querySelectorAll("details[data-key]")].map((d) => [d.dataset.key, d.open]),
  );
  fill(element, children);
  for (const keyed of element.querySelectorAll("details[data-key]")) {
    keyed.open = opened.get(keyed.dataset.key) ?? keyed.open;
  }
  if (focused) element.querySelector(`[data-key="${CSS.escape(focused)}"]`)?.focus({ preventScroll: true });
}

export const panel = (key, title, ...content) =>
  h("details.panel", { "data-key": key }, h("summary", { "data-key": `${key}-summary` }, title), content);

let lastId = 0;
export const newId = () => `e${++lastId}`;

/** Symbols and formulas, in which `_` starts a subscript. */
export function symbols(text) {
  const parts = text.split(/_([\p{L}\d]+(?:,[\p{L}\d]+)*)/u);
  return h(
    "span.symbol",
    parts.map((part, index) => (index % 2 ? h("sub", part) : part)),
  );
}

const chooser = h("div", { hidden: true });

export function chooseFiles(onfiles, attributes = {}) {
  const input = h("input", { type: "file", hidden: true, ...attributes });
  input.addEventListener("change", () => input.files.length && onfiles([...input.files]));
  document.body.append(fill(chooser, input));
  input.click();
}

/** A button that opens the file chooser. */
export const fileButton = (classes, label, onfiles, attributes) =>
  button(classes, label, () => chooseFiles(onfiles, attributes));

/** A card of the results. `tools` stand at the right of its title. */
export const card = (title, tools, ...content) =>
  h("section.card", h("header", h("h2", title), tools && h("div.tools", tools)), content);

/** A button with a list of `[label, action]` under it. */
export function menu(label, items) {
  const summary = h("summary.button", label);
  const close = () => (node.open = false);
  const choose = (action) => () => {
    close();
    summary.focus();
    action();
  };
  const node = h(
    "details.menu",
    summary,
    h(
      "div.menu-items",
      items.map(([text, action]) => button("", text, choose(action))),
    ),
  );
  node.addEventListener("keydown", (event) => event.key === "Escape" && choose(() => {})());
  node.addEventListener(
    "focusout",
    (event) => event.relatedTarget && !node.contains(event.relatedTarget) && close(),
  );
  document.addEventListener("click", (event) => node.contains(event.target) || close());
  return node;
}
