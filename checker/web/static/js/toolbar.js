// The bar at the top of the page.

import { button, fileButton, h, menu } from "./dom.js";
import { openExample, openProject, saveProject, verifyFile } from "./files.js";
import * as store from "./store.js";
import { LANGUAGES, lang, say } from "./words.js";

export function toolbar(examples) {
  const languages = Object.entries(LANGUAGES).map(([code, name]) =>
    h(
      "a",
      { href: `?lang=${code}`, lang: code, "aria-label": name, "aria-current": code === lang && "true" },
      code.toUpperCase(),
    ),
  );
  return h(
    "header.top",
    h("h1", h("img", { src: "static/icon.svg", alt: "" }), "ntc-checker", h("span.tagline", say("tagline"))),
    h(
      "div.actions",
      button(".button", say("new"), () => store.isEmpty() || store.replace("", {}, say("cleared"))),
      fileButton(".button", say("open"), ([file]) => openProject(file), { accept: ".json,.yaml,.yml" }),
      button(".button", say("save"), saveProject),
      menu(
        say("examples"),
        examples.map((example) => [example.title, () => openExample(example)]),
      ),
      fileButton(".button", say("verify"), ([file]) => verifyFile(file), { accept: ".pdf,.html,.htm,.json" }),
    ),
    h("nav.languages", languages),
  );
}
