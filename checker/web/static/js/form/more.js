// The facts that nothing has asked for, tucked away until the user wants one.

import { button, fill, h } from "../dom.js";

export function moreFacts(title) {
  const chips = h("div.chips");
  const node = h("details.more", h("summary", title), chips);
  let offered;

  /** `offers` are `[label, action]`. */
  function offer(offers) {
    const labels = offers.map(([label]) => label).join("\n");
    node.hidden = !offers.length;
    if (labels === offered) return;
    offered = labels;
    const choose = (action) => () => {
      node.open = false;
      action();
    };
    fill(
      chips,
      offers.map(([label, action]) => button(".chip", label, choose(action))),
    );
  }
  return { node, offer };
}
