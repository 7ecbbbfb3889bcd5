// The server's figures, one at a time.

import { button, h, refill } from "../dom.js";
import { say } from "../words.js";
import { withReadout } from "./readout.js";

const drawing = (markup) =>
  document.importNode(new DOMParser().parseFromString(markup, "image/svg+xml").documentElement, true);

export function createPlots() {
  const [tabs, frame] = [h("div.tabs"), h("div.plot")];
  const node = h("section.card", h("h2", say("plots")), tabs, frame);
  let plots = {};
  let chosen, drawn;

  function show(next = plots) {
    plots = next;
    const names = Object.keys(plots);
    const shown = names.includes(chosen) ? chosen : names[0];
    const tab = (name) => {
      const choose = () => {
        chosen = name;
        show();
      };
      const label = say(`plot_${name}`) ?? name.replace("spectrum-", "");
      return button("", label, choose, { "data-key": name, "aria-pressed": String(name === shown) });
    };
    node.hidden = !names.length;
    refill(tabs, names.map(tab));
    if (shown && plots[shown] !== drawn) refill(frame, withReadout(drawing((drawn = plots[shown]))));
  }
  return { node, show };
}
