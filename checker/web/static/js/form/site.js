// The site: a municipality to search for, coordinates, and the map.

import { h } from "../dom.js";
import { notify } from "../notice.js";
import { ask, latestOnly } from "../server.js";
import * as store from "../store.js";
import { say, written } from "../words.js";
import { combobox } from "./combobox.js";
import { answer, context, membersOf } from "./context.js";
import { errorSlot, field } from "./field.js";
import { section, widget } from "./widgets.js";

const NAME = "site.municipality";
const COORDINATES = ["lat", "lon", "datum"];
const POSITION = [...COORDINATES, "coordinates"];

/** The municipality of the last result. */
let current = null;
export const setCurrentPlace = (place) => (current = place);

/** In another municipality, the zone and all else that was stated of the site no longer hold. */
function moveSite(place, stated, superseded) {
  const site = store.valueAt("site") ?? {};
  const isElsewhere =
    current?.municipality &&
    (current.municipality !== place.municipality || current.province !== place.province);
  const losesSomething = Object.keys(site).some((key) => !superseded.includes(key));
  const values = superseded.map((key) => [`site.${key}`, stated[key]]);
  if (isElsewhere && losesSomething) store.replace("site", stated, say("siteMoved", place.municipality));
  else if (stated.lat && Object.keys(site).length) store.overwrite(values, say("sitePlaced"));
  else store.setAll(values);
}

/** A pair of coordinates, a map's link or UTM, in the box of either coordinate. */
function takePositions(key, input) {
  async function take() {
    const text = input.value;
    const stated = text.trim() && (await ask("page/position", { key, text }).catch(() => null));
    if (!stated || !Object.keys(stated).length || input.value !== text) return;
    const keys = POSITION.filter((each) => each !== "datum" || stated.datum);
    store.setAll(keys.map((each) => [`site.${each}`, stated[each]]));
  }
  input.addEventListener("input", (event) => {
    if (input.value.trim() && store.valueAt("site.coordinates")) store.set("site.coordinates", undefined);
    if (event.inputType === "insertFromPaste") take();
  });
  input.addEventListener("change", take);
}

const locating = latestOnly();

export function placeSiteAt(lat, lon) {
  locating(
    ask("page/locate", { lat, lon }),
    (place) => moveSite(place, { lat, lon, datum: "WGS84" }, POSITION),
    (refusal) => notify(refusal.message),
  );
}

async function findPlaces(text) {
  const places = text.trim() ? await ask("api/v1/places", { q: text.slice(0, 100) }) : [];
  return places.map((place) => ({
    place,
    label: `${place.name} (${place.province})`,
    note: place.former && say("formerly", place.municipality),
  }));
}

function municipalityControl() {
  const { node, input } = combobox(findPlaces, ({ place, label }) => {
    store.setDraft(NAME, "");
    input.value = label;
    moveSite(place, { municipality: label }, ["municipality"]);
    context.goTo(NAME);
  });

  // Half a name is no error, so the text enters the project only on leaving the box.
  function commit() {
    if (store.draftAt(NAME) === undefined && input.value === String(store.valueAt(NAME) ?? "")) return;
    store.setDraft(NAME, "");
    answer(NAME, input.value.trim() ? input.value : undefined);
  }
  input.addEventListener("input", () => store.setDraft(NAME, input.value));
  input.addEventListener("change", commit);
  input.addEventListener("blur", () => store.draftAt(NAME) !== undefined && input.isConnected && commit());
  // A reload is also a way of leaving the box.
  if (store.draftAt(NAME) !== undefined) queueMicrotask(commit);
  let shown;

  function update() {
    if (store.valueAt(NAME) !== shown || shown === undefined)
      input.value = store.draftAt(NAME) ?? store.valueAt(NAME) ?? "";
    shown = store.valueAt(NAME);
    input.placeholder =
      current?.municipality && !shown ? `${current.municipality} (${current.province})` : say("search");
  }
  return { node, input, update };
}

export function siteControl(fact, map) {
  const name = field(fact.members.municipality, NAME, municipalityControl(), { withQuestion: false });
  const sharedError = errorSlot();
  const coordinates = COORDINATES.map((key) =>
    widget(fact.members[key], `site.${key}`, { withQuestion: false, sharedError }),
  );
  const boxes = ["lat", "lon"].map((key, at) => [key, coordinates[at].node.querySelector("input")]);
  for (const [key, input] of boxes) takePositions(key, input);
  const rest = section(fact, "site", {
    members: membersOf(fact).filter(([key]) => key !== "municipality" && !COORDINATES.includes(key)),
    opensWhenBare: false,
  });
  return {
    node: h(
      "div",
      name.node,
      h(
        "div.fields.thirds",
        coordinates.map(({ node }) => node),
      ),
      h("small.hint", say("positionHint")),
      sharedError,
      map.node,
      rest.node,
    ),
    update() {
      [name, ...coordinates, rest].forEach((each) => each.update());
      const isConverted = store.valueAt("site.coordinates") && current?.lat;
      for (const [key, input] of boxes)
        input.placeholder = isConverted ? written(current[key].toFixed(5)) : "";
    },
  };
}
