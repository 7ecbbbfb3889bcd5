// Puts the page together, and sends the project to be checked whenever it changes.

import { h } from "./dom.js";
import { dropTarget } from "./files/dropping.js";
import { openFiles } from "./files/opening.js";
import { createForm } from "./form/form.js";
import { overlays, problemList } from "./notice.js";
import { createResults } from "./results/results.js";
import { register } from "./review/register.js";
import { ask, debounced, follow, latestOnly } from "./server.js";
import * as store from "./store.js";
import { toolbar } from "./toolbar.js";
import { lang, say } from "./words.js";

const TYPING_PAUSE_MS = 250;

function start(vocabulary) {
  const form = createForm(vocabulary);
  const results = createResults(vocabulary, form, check);
  const send = latestOnly();
  const checkSoon = debounced(check, TYPING_PAUSE_MS);

  let analysis;

  /** A site response analysis tells its progress, and is stopped by the next edit. */
  function viewOfProject() {
    analysis?.abort();
    if (!store.valueAt("soil_column") || !store.valueAt("records.set"))
      return ask("page/view", {}, store.asJson());
    analysis = new AbortController();
    const told = ({ progress }) => results.showProgress(...progress);
    return follow("page/analysis", {}, store.asJson(), told, analysis.signal);
  }

  function check() {
    send(
      viewOfProject(),
      (view) => {
        // The server stamps each decision with the values that it concerns, so that it can lapse.
        store.stamp("decisions", view.decisions ?? undefined);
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
    if (isReshaped) register.leave();
    results.showWaiting();
    form.showProject(isReshaped);
    if (isReshaped) check();
    else checkSoon();
  });
  document.body.append(
    h("a.skip", { href: "#results" }, say("toResults")),
    toolbar(vocabulary.examples),
    h("main", results.welcome, form.node, results.node),
    register.node,
    results.shortcut,
    dropTarget(openFiles),
    ...overlays,
  );
  check();
}

document.documentElement.lang = lang;
document.title = `ntc-checker: ${say("tagline")}`;
ask("page/form").then(start, (refusal) => document.body.append(problemList(refusal.problems)));
