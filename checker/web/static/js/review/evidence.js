// Where the documents state a fact: the page with the place highlighted, or the words alone.

import { button, fileButton, fill, h } from "../dom.js";
import { withPaths } from "../files/dropping.js";
import { attachDocuments, keptDocuments } from "../files/kept.js";
import { closeDialog, showDialog } from "../notice.js";
import { fetchFile, formOf, latestOnly } from "../server.js";
import * as store from "../store.js";
import { say } from "../words.js";

const MOST_LINKS = 3;
const MARGIN = 0.004;

const send = latestOnly();
// Drawing a page sends its whole file again, and most values stand on the same few pages.
const pictures = new Map();
let form;
export const connectEvidence = (created) => (form = created);

const shortName = (file) => file.split("/").at(-1);
const whereIs = ({ file = "", page }) =>
  [shortName(file), page && say("page", page)].filter(Boolean).join(", ");

/** The picture of a place's page; empty for a format that has none. */
async function pictureOf({ file: document, page }, files) {
  const sha256 = store.valueAt("reading.documents")?.find(({ file }) => file === document)?.sha256;
  const holders = files.filter(({ path }) =>
    [path, shortName(path)].some((name) => `${document}/`.startsWith(`${name}/`)),
  );
  const key = `${sha256 ?? document}:${page}`;
  if (!sha256 || !pictures.has(key)) {
    const body = formOf(holders.length ? holders : files);
    pictures.set(key, await fetchFile("page/picture", { document, page, sha256 }, body));
  }
  return pictures.get(key);
}

/** The places by page, in the order in which each page first comes. */
function byPage(places) {
  const key = ({ file, page }) => `${page}:${file}`;
  return [...new Set(places.map(key))].map((each) => places.filter((place) => key(place) === each));
}

function highlight({ box: [left, top, right, bottom] }) {
  const node = h("div.highlight");
  node.style.inset = [top, 1 - right, 1 - bottom, left].map((edge) => `${100 * (edge - MARGIN)}%`).join(" ");
  return node;
}

async function sheetOf(picture, places) {
  const image = h("img", { src: URL.createObjectURL(picture), alt: whereIs(places[0]) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const boxed = new Map(places.filter(({ box }) => box).map((place) => [place.box.join(), place]));
  return h("div.sheet", image, [...boxed.values()].map(highlight));
}

function showPage(places, frame, files) {
  const [{ file, page }] = places;
  function askForFile(message) {
    const attach = (chosen) => {
      showPage(places, frame, withPaths(chosen));
      attachDocuments([...files, ...withPaths(chosen)]);
    };
    fill(frame, h("p.note", message), fileButton(".button", say("chooseFile"), attach, { multiple: true }));
  }
  send.cancel();
  if (!file || !page) return fill(frame);
  if (!files.length) return askForFile(say("notAtHand", shortName(file)));
  fill(frame, h("progress", { "aria-label": say("preparing") }));
  send(
    pictureOf(places[0], files).then((picture) => picture.size > 0 && sheetOf(picture, places)),
    (sheet) => {
      fill(frame, sheet || h("p.note", say("noPicture")));
      frame.querySelector(".highlight")?.scrollIntoView({ block: "center" });
    },
    (refusal) => askForFile(`${shortName(file)}: ${refusal.message}`),
  );
}

export function showEvidence(path, places = store.placesOf(path), first = 0) {
  const pages = byPage(places);
  const [tabs, words, frame] = [h("div.tabs"), h("div"), h("div.page-frame", { tabindex: "0" })];
  async function choose(index) {
    const distinct = (key) => [...new Set(pages[index].map((place) => place[key]))].filter(Boolean);
    [...tabs.children].forEach((tab, at) => tab.setAttribute("aria-pressed", String(at === index)));
    fill(
      words,
      distinct("text").length > 0 && h("blockquote", distinct("text").join("\n")),
      distinct("ocr").map((how) => h("p.provisional", say(`ocr_${how}`))),
    );
    showPage(pages[index], frame, await keptDocuments());
  }
  const correct = () => {
    closeDialog();
    form.reveal(path);
  };
  fill(
    tabs,
    pages.map(([place], at) => button("", whereIs(place) || say("words"), () => choose(at))),
  );
  const toField = form.hasField(path) && button(".button", say("correct"), correct);
  showDialog(
    form.titleOf(path) || say("words"),
    h("div.evidence", h("div.beside", tabs, toField), words, frame),
  );
  choose(first);
}

/** A link for each page on which the places lie. */
export const placeLinks = (path, places = store.placesOf(path)) =>
  byPage(places)
    .slice(0, MOST_LINKS)
    .map(([place], at) =>
      button(".link.place", whereIs(place) || say("words"), () => showEvidence(path, places, at), {
        "aria-haspopup": "dialog",
      }),
    );

/** The mark of a field that was `read` or `entered`. In a grid's cell it is a corner, which Tab passes over. */
export function sourceMark(path, source, isInCell) {
  const [place] = store.placesOf(path);
  const words =
    source === "read" ? (place?.page ? `¶ ${say("page", place.page)}` : say("read")) : say("entered");
  const title = say(source === "read" ? "readHint" : "enteredHint", place && whereIs(place));
  const attributes = { title, "aria-label": title, "aria-haspopup": "dialog", tabindex: isInCell && "-1" };
  const show = (event) => {
    event.preventDefault();
    if (store.placesOf(path).length) showEvidence(path);
  };
  return button(`.source.is-${source}`, isInCell ? "" : words, show, attributes);
}
