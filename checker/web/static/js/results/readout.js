// The values of a figure's curves under the pointer. Only drawn points are read: between two of them a
// spectrum is curved, and a straight line would give a figure that the code does not.

import { fill, h } from "../dom.js";
import { say, written } from "../words.js";

const numbersIn = (text) => text.split(" ").map(Number);

function mark(svg, tag, attributes) {
  const element = document.createElementNS(svg.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

export function withReadout(svg) {
  if (!svg.dataset.plotArea) return svg;
  const [left, top, width, height] = numbersIn(svg.dataset.plotArea);
  const [x0, x1, y0, y1] = numbersIn(svg.dataset.range);
  const place = ([x, y]) => [left + (width * (x - x0)) / (x1 - x0), top + (height * (y1 - y)) / (y1 - y0)];
  const paths = [...svg.querySelectorAll("[data-points]")];
  // Curves that share a name, as the single accelerograms do, could not be told apart.
  const curves = paths
    .filter((path) => paths.every((other) => other === path || other.dataset.label !== path.dataset.label))
    .map((path) => ({
      label: path.dataset.label,
      colour: path.getAttribute("stroke"),
      points: JSON.parse(path.dataset.points).filter(([x]) => x <= x1),
    }))
    .filter(({ points }) => points.length);
  if (!curves.length) return svg;
  const stops = [...new Set(curves.flatMap(({ points }) => points.map(([x]) => x)))].sort((a, b) => a - b);
  const marks = svg.appendChild(mark(svg, "g", {}));
  const box = h("div.readout", { role: "status" });
  // A downward axis is a depth: each layer is read at the pointer's depth.
  const isProfile = y0 > y1;
  const digits = (value) => written(isProfile ? +value.toFixed(2) : value.toFixed(3));
  let stop = -1;

  function read(x, y) {
    const distance = (point) =>
      isProfile ? Math.hypot(place(point)[0] - x, 4 * (place(point)[1] - y)) : Math.abs(place(point)[0] - x);
    const found = curves.map((curve) => ({
      ...curve,
      point: curve.points.reduce((a, b) => (distance(b) < distance(a) ? b : a)),
    }));
    fill(
      marks,
      found.map(({ point, colour }) =>
        mark(svg, "circle", {
          cx: place(point)[0],
          cy: place(point)[1],
          r: 3.5,
          fill: colour,
          stroke: "#fff",
        }),
      ),
    );
    const [across, along] = isProfile ? [" m/s", " m"] : [" s", ""];
    const row = ({ label, point }) =>
      h(
        "tr",
        h("th", label),
        h("td", digits(point[0]) + across),
        h("td", h("strong", digits(point[1]) + along)),
      );
    fill(box, h("table", found.map(row)));
    box.classList.toggle("on-left", x > left + width / 2 && isProfile);
  }

  function clear() {
    fill(marks);
    fill(box);
  }

  svg.addEventListener("pointermove", (event) => {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    read(x, y);
  });
  svg.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    stop = Math.min(Math.max(stop + step, 0), stops.length - 1);
    read(...place(curves.flatMap(({ points }) => points).find(([x]) => x === stops[stop])));
  });
  svg.addEventListener("pointerleave", clear);
  svg.addEventListener("blur", clear);
  svg.setAttribute("tabindex", "0");
  svg.setAttribute("aria-description", say("plotKeys"));
  return [h("div.scrolls", svg), box];
}
