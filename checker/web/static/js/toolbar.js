// The bar at the top of the page.

import { button, h, menu } from "./dom.js";
import { forgetDocuments } from "./files/kept.js";
import { chooseAnd, openExample, openFiles } from "./files/opening.js";
import { saveProject } from "./files/saving.js";
import { showZones } from "./files/zones.js";
import { register } from "./review/register.js";
import * as store from "./store.js";
import { LANGUAGES, lang, say } from "./words.js";

function startAgain() {
  register.close();
  forgetDocuments();
  if (!store.isEmpty()) store.open({}, say("cleared"));
}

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
      register.back,
      button(".button", say("new"), startAgain),
      button(".button", say("open"), () => chooseAnd(openFiles)),
      button(".button", say("save"), saveProject),
      menu(
        say("examples"),
        examples.map((example) => [example.title, () => openExample(example)]),
      ),
      button(".button", say("zones"), () => showZones()),
    ),
    h("nav.languages", languages),
  );
}
