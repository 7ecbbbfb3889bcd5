// The map of the hazard, on which a click places the site.

import { button, fill, h, symbols } from "../dom.js";
import { ask, debounced, latestOnly } from "../server.js";
import { say, written } from "../words.js";
import { paint, picture } from "./painting.js";
import { View } from "./projection.js";

const SITE_SCALE = 900;
const KEY_STEP_PX = 24;
const LEAST_DRAG_PX = 4;
const LEGEND_STEP_G = 0.1;

export function createMap(onplace) {
  const canvas = h("canvas", { tabindex: "0", role: "application", "aria-label": say("map") });
  const legend = h("figcaption");
  const send = latestOnly();
  let view = View.country(400, 280);
  let [country, layer, site, drag] = [null, null, null, null];
  let isWhole = true;

  const repaint = () =>
    country &&
    paint(canvas, view, {
      regions: country.regions,
      layer,
      site,
      withCrosshair: canvas.matches(":focus-visible"),
    });

  const fetchLayer = debounced(() => {
    const { bounds } = view;
    send(ask("page/map", bounds), ({ ag, side, towns }) => {
      const shares = ag.map((thousandths) => (thousandths ? thousandths / 1000 / country.top : null));
      layer = { ...bounds, towns, hazard: picture(h("canvas"), shares, side) };
      repaint();
      canvas.removeAttribute("aria-busy");
    });
  }, 100);

  function look(next, whole = false) {
    [view, isWhole] = [next, whole];
    canvas.setAttribute("aria-busy", "true");
    send.cancel();
    repaint();
    if (country) fetchLayer();
  }

  const lookAtCountry = () => look(View.country(view.width, view.height), true);

  function zoom(factor) {
    const centre = isWhole && site ? site : view;
    look(view.at(centre.lat, centre.lon, view.scale * factor));
  }

  const place = (x, y) => onplace(...view.toDegrees(x, y).map((degrees) => +degrees.toFixed(5)));

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    drag = { x: event.offsetX, y: event.offsetY, from: view, hasMoved: false };
    canvas.setPointerCapture(event.pointerId);
  });
  canvas.addEventListener("pointermove", (event) => {
    if (!drag) return;
    const shift = [drag.x - event.offsetX, drag.y - event.offsetY];
    drag.hasMoved ||= Math.hypot(...shift) > LEAST_DRAG_PX;
    if (drag.hasMoved) look(drag.from.moved(...shift));
  });
  canvas.addEventListener("pointerup", (event) => {
    if (drag && !drag.hasMoved) place(event.offsetX, event.offsetY);
    drag = null;
  });
  canvas.addEventListener("pointercancel", () => (drag = null));
  canvas.addEventListener("wheel", (event) => {
    // Until the map is in use, the wheel scrolls the page.
    if (document.activeElement !== canvas && !event.ctrlKey) return;
    event.preventDefault();
    const closer = view.at(
      ...view.toDegrees(event.offsetX, event.offsetY),
      view.scale * 2 ** (-event.deltaY / 250),
    );
    look(closer.moved(view.width / 2 - event.offsetX, view.height / 2 - event.offsetY));
  });
  canvas.addEventListener("keydown", (event) => {
    const pan = (right, down) => () => look(view.moved(right * KEY_STEP_PX, down * KEY_STEP_PX));
    const action = {
      ...{ ArrowLeft: pan(-1, 0), ArrowRight: pan(1, 0), ArrowUp: pan(0, -1), ArrowDown: pan(0, 1) },
      ...{ "+": () => zoom(2), "-": () => zoom(1 / 2), Enter: () => place(view.width / 2, view.height / 2) },
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
  });
  canvas.addEventListener("focus", repaint);
  canvas.addEventListener("blur", repaint);
  new ResizeObserver(() => {
    const { clientWidth: width, clientHeight: height } = canvas;
    if (width) look(isWhole ? View.country(width, height) : view.resized(width, height), isWhole);
  }).observe(canvas);

  ask("page/outlines").then((outlines) => {
    const steps = Math.ceil(outlines.peak / LEGEND_STEP_G);
    country = { ...outlines, top: steps * LEGEND_STEP_G };
    const ramp = picture(
      h("canvas"),
      Array.from({ length: 64 }, (_, at) => at / 63),
      64,
    );
    const ticks = Array.from({ length: steps + 1 }, (_, at) =>
      h("span", written((at * LEGEND_STEP_G).toFixed(1))),
    );
    fill(
      legend,
      h(
        "div.legend",
        symbols(say("mapLegend", outlines.return_period)),
        h("div.ramp", ramp, h("div", ticks)),
      ),
      h("small", `${say("mapHint")} ${outlines.credit}`),
    );
    look(view, isWhole);
  });

  const control = (sign, word, action) =>
    button("", sign, action, { "aria-label": say(word), title: say(word) });
  const controls = [
    control("+", "zoomIn", () => zoom(2)),
    control("−", "zoomOut", () => zoom(1 / 2)),
    control("⌂", "wholeCountry", lookAtCountry),
  ];
  return {
    node: h("figure.map", canvas, h("div.map-controls", controls), legend),
    showSite({ lat, lon }) {
      if (lat === (site?.lat ?? null) && lon === (site?.lon ?? null)) return;
      site = lat === null ? null : { lat, lon };
      if (!site) return lookAtCountry();
      const [x, y] = view.toPixel(lat, lon);
      const isInSight = !isWhole && x > 0 && x < view.width && y > 0 && y < view.height;
      if (isInSight) repaint();
      else look(view.at(lat, lon, Math.max(view.scale, SITE_SCALE)));
    },
  };
}
