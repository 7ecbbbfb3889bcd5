// The server's figures, one at a time.

import { copyPlot } from "../clipboard.js";
import { button, card, h, refill } from "../dom.js";
import { say } from "../words.js";
import { withReadout } from "./readout.js";

const drawing = (markup) =>
  document.importNode(new DOMParser().parseFromString(markup, "image/svg+xml").documentElement, true);

export function createPlots(title = say("plots")) {
  const [tabs, frame] = [h("div.tabs"), h("div.plot")];
  const node = card(
    title,
    button(".link.copy", say("copyPlot"), () => copyPlot(drawn)),
    tabs,
    frame,
  );
  let [plots, titles] = [{}, {}];
  let chosen, drawn;

  /** `named` are the titles of the figures for which the page has no word. */
  function show(next = plots, named = titles) {
    [plots, titles] = [next, named];
    const names = Object.keys(plots);
    const shown = names.includes(chosen) ? chosen : names[0];
    const tab = (name) => {
      const choose = () => {
        chosen = name;
        show();
      };
      const label = say(`plot_${name}`) ?? titles[name] ?? name.replace("spectrum-", "");
      return button("", label, choose, { "data-key": name, "aria-pressed": String(name === shown) });
    };
    node.hidden = !names.length;
    refill(tabs, names.map(tab));
    if (shown && plots[shown] !== drawn) refill(frame, withReadout(drawing((drawn = plots[shown]))));
  }
  return { node, show };
}
