// Paints the map on a canvas.

const SEA = "#e9eff5";
const INK = "#1c2430";
const NO_HAZARD = [232, 232, 228];
// From light to dark, so that it reads in grey too.
const RAMP = [
  [247, 246, 235],
  [244, 233, 184],
  [240, 200, 130],
  [229, 153, 98],
  [200, 102, 88],
  [141, 68, 100],
];

function colourOf(share) {
  const position = Math.min(share, 1) * (RAMP.length - 1);
  const index = Math.min(Math.floor(position), RAMP.length - 2);
  return RAMP[index].map((low, channel) => low + (RAMP[index + 1][channel] - low) * (position - index));
}

/** A picture of `shares` of the colour scale, by rows; null where there is no value. */
export function picture(canvas, shares, width) {
  Object.assign(canvas, { width, height: shares.length / width });
  const pixels = shares.flatMap((share) => (share === null ? [0, 0, 0, 0] : [...colourOf(share), 255]));
  canvas.getContext("2d").putImageData(new ImageData(Uint8ClampedArray.from(pixels), width), 0, 0);
  return canvas;
}

function outline(view, areas) {
  const path = new Path2D();
  for (const ring of areas.flatMap((area) => area.rings)) {
    ring.forEach(([lon, lat], index) => path[index ? "lineTo" : "moveTo"](...view.toPixel(lat, lon)));
  }
  return path;
}

function paintNames(pen, view, towns) {
  // The corner with the buttons is taken from the start.
  const taken = [10, 45, 80].map((y) => ({ x: view.width - 22, y, half: 16 }));
  const distance = (town) => Math.hypot(town.lat - view.lat, town.lon - view.lon);
  Object.assign(pen, {
    font: `11px ${getComputedStyle(pen.canvas).fontFamily}`,
    textAlign: "center",
    lineWidth: 3,
    lineJoin: "round",
  });
  Object.assign(pen, { strokeStyle: "rgb(255 255 255 / 85%)", fillStyle: INK });
  for (const { name, lat, lon } of [...towns].sort((a, b) => distance(a) - distance(b))) {
    const [x, y] = view.toPixel(lat, lon);
    const half = pen.measureText(name).width / 2 + 8;
    const isCrowded = taken.some(
      (other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < 26,
    );
    if (isCrowded || x < half || x > view.width - half || y < 4 || y > view.height - 18) continue;
    taken.push({ x, y, half });
    pen.fillRect(x - 1.5, y - 1.5, 3, 3);
    pen.strokeText(name, x, y + 14);
    pen.fillText(name, x, y + 14);
  }
}

function paintPin(pen, x, y) {
  Object.assign(pen, { fillStyle: "#17457a", strokeStyle: "#fff", lineWidth: 1.5 });
  const pin = new Path2D(`M${x} ${y}l-7 -13a8 8 0 1 1 14 0z`);
  pen.fill(pin);
  pen.stroke(pin);
  pen.fillStyle = "#fff";
  pen.fill(new Path2D(`M${x - 3} ${y - 17}a3 3 0 1 0 6 0a3 3 0 1 0 -6 0`));
}

/** `layer` is the hazard and the towns of the bounds last fetched, which may lag behind the view. */
export function paint(canvas, view, { regions, layer, site, withCrosshair }) {
  Object.assign(canvas, { width: view.width * devicePixelRatio, height: view.height * devicePixelRatio });
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.fillStyle = SEA;
  pen.fillRect(0, 0, view.width, view.height);

  const land = outline(view, layer?.towns ?? regions);
  pen.save();
  pen.clip(land, "evenodd");
  pen.fillStyle = `rgb(${NO_HAZARD})`;
  pen.fillRect(0, 0, view.width, view.height);
  if (layer) {
    const [left, top] = view.toPixel(layer.north, layer.west);
    const [right, bottom] = view.toPixel(layer.south, layer.east);
    pen.drawImage(layer.hazard, left, top, right - left, bottom - top);
  }
  pen.restore();
  Object.assign(pen, { strokeStyle: "rgb(60 70 85 / 40%)", lineWidth: 0.6, lineJoin: "round" });
  pen.stroke(land);

  if (layer?.towns) paintNames(pen, view, layer.towns);
  if (site) paintPin(pen, ...view.toPixel(site.lat, site.lon));
  if (withCrosshair) {
    Object.assign(pen, { strokeStyle: INK, lineWidth: 1 });
    pen.stroke(new Path2D(`M${view.width / 2 - 9} ${view.height / 2}h18m-9 -9v18`));
  }
}
