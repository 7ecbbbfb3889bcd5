// How a value was reached, as a tree that unfolds down to the project's inputs.

import { h, symbols } from "../dom.js";
import { showDialog, showRefusal } from "../notice.js";
import { ask, latestOnly } from "../server.js";
import * as store from "../store.js";
import { say } from "../words.js";

const send = latestOnly();

function step(node, depth) {
  const head = [node.title, node.symbol && [" ", symbols(node.symbol)], " = ", h("strong", node.figure)];
  if (node.origin) return h("p.leaf", head, h("span.clauses", ` (${node.origin})`));
  const { formula, condition, rule } = node;
  const encoded = [
    !formula && rule.includes("(") && rule,
    condition && `${say("since")} ${condition}`,
  ].filter(Boolean);
  return h(
    "details.step",
    { open: depth === 0 || (depth === 1 && node.entries.length > 0) },
    h("summary", head, " ", h("span.clauses", node.citations)),
    formula && h("p.formula", symbols(formula.symbols), ` = ${formula.numbers}`),
    node.entries.map((entry) => h("p.entry", h("strong", entry.level), ` ${entry.item}: ${entry.title}`)),
    encoded.length > 0 && h("details.encoded", h("summary", say("rule")), h("code", encoded.join("\n"))),
    node.inputs.map((input) => step(input, depth + 1)),
  );
}

export function showDerivation(path) {
  send(
    ask("page/derivation", { path }, store.asJson()),
    (root) => {
      const questions = root.questions.map(({ question }) => h("li", question));
      const [holder, state] = path.split(".");
      const title = holder === "limit_states" ? `${say("derivation")} (${state})` : say("derivation");
      showDialog(title, step(root, 0), questions.length > 0 && [h("h3", say("missing")), h("ul", questions)]);
    },
    (refusal) => showRefusal(say("derivation"), refusal),
  );
}
