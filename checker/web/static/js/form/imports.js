// Tables pasted from Excel or read from a file, and accelerograms. The server reads them all.

import { button, fileButton, fill, h } from "../dom.js";
import { ask, debounced, described, latestOnly } from "../server.js";
import * as store from "../store.js";
import { say } from "../words.js";
import { answer, context } from "./context.js";
import { errorSlot } from "./field.js";

const TYPING_PAUSE_MS = 900;

const showRefusal = (slot, refusal) =>
  fill(
    slot,
    refusal.problems.map((problem) => h("p", described(problem))),
  );

export function pasteBox(fact, path, title = fact.title) {
  const error = errorSlot();
  const area = h("textarea", {
    rows: 1,
    placeholder: say("paste"),
    spellcheck: "false",
    "aria-label": say("pasteFor", title),
    "aria-describedby": error.id,
  });
  const remarks = h("div.remarks", { role: "status" });
  const send = latestOnly();

  /** The first survey takes this one's place, and the others go last. */
  function addSurveys([first, ...others]) {
    const at = path.replace(/\.layers$/, "");
    const list = at.replace(/\.\d+$/, "");
    const count = Math.max(store.valueAt(list)?.length ?? 0, +at.slice(list.length + 1) + 1);
    const own = [
      [path, first.layers],
      [`${at}.name`, store.valueAt(`${at}.name`) ?? first.name ?? undefined],
    ];
    const further = others.map(({ name, layers }, index) => [
      `${list}.${count + index}`,
      { ...(name && { name }), layers },
    ]);
    store.overwrite([...own, ...further], say("surveysAdded", others.length + 1));
  }

  function accept({ value, surveys, notices }) {
    const hadFocus = node.contains(document.activeElement);
    area.value = "";
    store.setDraft(path, "");
    fill(error);
    if (surveys) addSurveys(surveys);
    else answer(path, value);
    fill(
      remarks,
      notices.map((notice) => h("p", described(notice))),
    );
    if (hadFocus) context.goTo(path);
  }

  const read = (body, name = "") =>
    send(
      ask("page/table", { path, name }, body),
      (table) => node.isConnected && accept(table),
      (refusal) => showRefusal(error, refusal),
    );
  const readText = () => (area.value.trim() ? read(area.value) : fill(error));

  function paste(text) {
    store.setDraft(path, (area.value = text));
    readText();
  }

  // Typed text is read on leaving the box, for a table is readable long before it is finished.
  const checkSoon = debounced(
    () =>
      area.value.trim() &&
      send(
        ask("page/table", { path }, area.value),
        () => fill(error),
        (refusal) => showRefusal(error, refusal),
      ),
    TYPING_PAUSE_MS,
  );
  area.addEventListener("input", (event) => {
    store.setDraft(path, area.value);
    if (event.inputType === "insertFromPaste" || !area.value.trim()) readText();
    else checkSoon();
  });
  area.addEventListener("change", readText);
  area.value = store.draftAt(path) ?? "";
  const chooser = fileButton(".button", say("fromFile"), ([file]) => read(file, file.name), {
    accept: ".xlsx,.xlsm,.xls,.ods,.csv,.tsv,.txt",
  });
  const node = h("div.paste", h("div.beside", area, chooser), error);
  if (area.value) readText();
  return { node, remarks, paste };
}

export function curveControl(fact, path, title) {
  const box = pasteBox(fact, path, title);
  const count = h("span");
  const remove = () => {
    answer(path, undefined);
    fill(box.remarks);
    context.goTo(path);
  };
  const summary = h(
    "p.summary",
    count,
    button(".link", say("remove"), remove, { "aria-label": say("removeItem", title ?? fact.title) }),
  );
  function update() {
    const points = store.valueAt(path);
    summary.hidden = !(box.node.hidden = !!points);
    count.textContent = say("points", points?.length);
  }
  return { node: h("div", summary, box.node, box.remarks), update };
}

/** `settings` are the facts that describe plain text files: their unit and their time step. */
export function recordsUpload(path, settings) {
  const error = errorSlot();
  const inputs = settings.map(([name, fact]) => {
    const options = fact.choices.map(({ value, label }) => h("option", { value }, label));
    const input = options.length
      ? h("select", h("option", { value: "" }, "–"), options)
      : h("input", { type: "text" });
    input.value = store.draftAt(`${path}:${name}`) ?? "";
    input.addEventListener("input", () => store.setDraft(`${path}:${name}`, input.value));
    return { name, input, node: h("label.field", fact.title, fact.unit && ` [${fact.unit}]`, input) };
  });

  async function upload(files) {
    const stated = Object.fromEntries(inputs.map(({ name, input }) => [name, input.value]));
    const outcomes = await Promise.allSettled(
      files.map((file) => ask("page/record", { name: file.name, ...stated }, file)),
    );
    const read = outcomes.flatMap((outcome) => outcome.value ?? []);
    const problems = outcomes.flatMap((outcome) => outcome.reason?.problems ?? []);
    // The message itself says which setting is wanted, and the key's name would mean nothing here.
    showRefusal(error, { problems: problems.map((problem) => ({ ...problem, field: null })) });
    if (problems.length) plain.open = true;
    if (read.length) answer(path, [...(store.valueAt(path) ?? []), ...read]);
  }

  const plain = h(
    "details.more",
    h("summary", say("plainRecords")),
    h(
      "div.fields",
      inputs.map(({ node }) => node),
    ),
  );
  return h("div", fileButton(".button", say("addRecords"), upload, { multiple: true }), error, plain);
}
