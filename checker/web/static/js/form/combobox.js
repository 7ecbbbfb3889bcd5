// A text box with a list of matches under it, after the WAI-ARIA combobox pattern.

import { fill, h, newId } from "../dom.js";
import { latestOnly } from "../server.js";
import { say } from "../words.js";

/** `find(text)` promises `[{label, note}]`; `onpick` gets one of them. Enter with no match raises `nomatch`. */
export function combobox(find, onpick) {
  const list = h("ul.matches", { id: newId(), role: "listbox", hidden: true, tabindex: "-1" });
  const input = h("input", {
    type: "text",
    role: "combobox",
    autocomplete: "off",
    spellcheck: "false",
    placeholder: say("search"),
    "aria-autocomplete": "list",
    "aria-controls": list.id,
    "aria-expanded": "false",
  });
  const send = latestOnly();
  let matches = [];
  let active = 0;
  let searching;

  function setOpen(isOpen) {
    list.hidden = !isOpen;
    input.setAttribute("aria-expanded", String(isOpen));
    if (!isOpen) input.removeAttribute("aria-activedescendant");
  }

  function close() {
    send.cancel();
    setOpen(false);
  }

  function activate(index) {
    if (!matches.length) return;
    active = (index + matches.length) % matches.length;
    [...list.children].forEach((item, at) => item.setAttribute("aria-selected", String(at === active)));
    input.setAttribute("aria-activedescendant", list.children[active].id);
    list.children[active].scrollIntoView({ block: "nearest" });
  }

  function pick(match) {
    close();
    onpick(match);
  }

  function search() {
    searching = send(find(input.value), (found) => {
      matches = found;
      const option = (match) =>
        h(
          "li",
          { id: newId(), role: "option", onclick: () => pick(match) },
          match.label,
          match.note && h("small", ` ${match.note}`),
        );
      fill(list, found.length ? found.map(option) : h("li.nothing", say("noMatch")));
      setOpen(found.length > 0 || input.value !== "");
      activate(0);
    });
  }

  input.addEventListener("input", search);
  input.addEventListener("click", search);
  input.addEventListener("blur", close);
  input.addEventListener("keydown", async (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      if (list.hidden) search();
      else activate(active + step);
    } else if (event.key === "Escape") {
      close();
    } else if (event.key === "Enter") {
      if (!list.hidden) event.preventDefault();
      // A quick Enter must not pick among the matches of what was typed a moment ago.
      await searching;
      if (!list.hidden && matches.length) pick(matches[active]);
      else if (!list.hidden) {
        close();
        input.dispatchEvent(new Event("nomatch"));
      }
    }
  });
  list.addEventListener("mousedown", (event) => event.preventDefault());
  return { node: h("div.combobox", input, list), input };
}
