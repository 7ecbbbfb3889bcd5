// What an empty page shows: the place to drop a report.

import { button, fileButton, h } from "../dom.js";
import { withPaths } from "../files/dropping.js";
import { chooseAnd, openExample, openFiles } from "../files/opening.js";
import { say } from "../words.js";

export function welcomeCard(examples) {
  const report = examples.find((example) => example.is_report);
  const folder = fileButton(".button", say("chooseFolder"), (files) => openFiles(withPaths(files)), {
    webkitdirectory: true,
  });
  return h(
    "section.welcome",
    h(
      "div.drop-zone",
      h("img", { src: "static/document.svg", alt: "" }),
      h("h2", say("welcome")),
      h("p", say("welcomeHint")),
      h(
        "div.actions",
        button(".button.primary", say("chooseFiles"), () => chooseAnd(openFiles)),
        folder,
      ),
      h("p.note", say("formats")),
      report && button(".link", say("tryExample"), () => openExample(report)),
    ),
    h("p.note", say("alsoDropped")),
    h("p.note", say("scope")),
  );
}
