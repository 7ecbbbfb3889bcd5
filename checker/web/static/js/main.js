// Puts the page together, and sends the project to be checked whenever it changes.

import { h } from "./dom.js";
import { dropTarget } from "./files.js";
import { createForm } from "./form/form.js";
import { overlays, problemList } from "./notice.js";
import { createResults } from "./results/results.js";
import { ask, debounced, latestOnly } from "./server.js";
import * as store from "./store.js";
import { toolbar } from "./toolbar.js";
import { lang, say } from "./words.js";

const TYPING_PAUSE_MS = 250;

function start(vocabulary) {
  const form = createForm(vocabulary);
  const results = createResults(vocabulary, form, check);
  const send = latestOnly();
  const checkSoon = debounced(check, TYPING_PAUSE_MS);

  function check() {
    send(
      ask("page/view", {}, store.asJson()),
      (view) => {
        form.showView(view);
        results.showView(view);
      },
      (refusal) => {
        form.showProblems(refusal.unanswered ? [] : refusal.problems);
        results.showRefusal(refusal);
      },
    );
  }

  store.onChange((isReshaped) => {
    // An answer still on its way is about a project that no longer exists.
    send.cancel();
    results.showWaiting();
    form.showProject(isReshaped);
    if (isReshaped) check();
    else checkSoon();
  });
  document.body.append(
    h("a.skip", { href: "#results" }, say("toResults")),
    toolbar(vocabulary.examples),
    h("main", form.node, results.node),
    results.shortcut,
    dropTarget(),
    ...overlays,
  );
  check();
}

document.documentElement.lang = lang;
document.title = `ntc-checker: ${say("tagline")}`;
ask("page/form").then(start, (refusal) => document.body.append(problemList(refusal.problems)));
