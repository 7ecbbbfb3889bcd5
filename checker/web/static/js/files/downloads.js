// The letter, the dossier, the chapter and the exports.

import { button, fileButton, fill, h, menu } from "../dom.js";
import { closeDialog, problemList, showDialog } from "../notice.js";
import { formOf } from "../server.js";
import * as store from "../store.js";
import { say } from "../words.js";
import { keepTemplate, keptTemplate } from "./kept.js";
import { chooseAnd, openResubmission } from "./opening.js";
import { download, fetchAndSave } from "./saving.js";

const REFERENCES = ["number", "revision", "date", "client", "designer", "office", "reviewer"];

const today = () => new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

/** A dialog that ends in a file. `fetch` is given the values of its named controls. */
function askAndSave(title, content, fetch) {
  const error = h("div.error", { role: "alert" });
  const submit = h("button.button.primary", say("download"));
  const form = h("form", content, error, submit);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    fill(error);
    fill(submit, say("preparing")).disabled = true;
    await fetch(Object.fromEntries(new FormData(form))).then(
      () => form.isConnected && closeDialog(),
      ({ problems }) =>
        fill(error, problemList(problems.map((each) => ({ ...each, field: say(each.field) ?? each.field })))),
    );
    fill(submit, say("download")).disabled = false;
  });
  showDialog(title, form);
}

const select = (name, options, chosen) =>
  h(
    "label.field",
    say(name),
    h(
      "select",
      { name },
      options.map(([value, label]) => h("option", { value, selected: value === chosen }, label)),
    ),
  );

function askForDossier(form) {
  const issued = h(
    "label.field",
    say("issued"),
    h("input", { type: "date", name: "issued", value: today() }),
  );
  const formats = select("format", [
    ["pdf", "PDF"],
    ["html", say("format_html")],
  ]);
  askAndSave(
    say("dossierTitle"),
    [h("p.note", say("dossierHint")), form.fieldsOf("filing", REFERENCES), h("div.fields", issued, formats)],
    (chosen) => fetchAndSave("report", chosen, `${say("dossierEnding")}.${chosen.format}`),
  );
}

function askForLetter(form) {
  const chosen = h("span.note");
  let template;
  const use = (file) => {
    template = file;
    const remove = file && button(".link", say("remove"), () => use(undefined) || keepTemplate(undefined));
    fill(chosen, file ? `${file.name} ` : say("noTemplate"), remove);
  };
  use(undefined);
  keptTemplate().then(use);
  const choose = ([file]) => use(file) || keepTemplate(file);
  askAndSave(
    say("letterTitle"),
    [
      h("p.note", say("letterHint")),
      form.fieldsOf("filing", REFERENCES),
      h(
        "div.field",
        h(
          "div.beside",
          fileButton(".button", say("chooseTemplate"), choose, { accept: ".docx,.dotx" }),
          chosen,
        ),
      ),
    ],
    () => fetchAndSave("letter", {}, say("letterEnding"), formOf([], { project: store.asJson(), template })),
  );
}

function askForSpectrum({ states, usual_state: usual, components }) {
  const fields = h(
    "div.fields",
    select("format", [
      ["txt", say("format_txt")],
      ["csv", "CSV"],
      ["svg", "SVG"],
    ]),
    select(
      "state",
      states.map((state) => [state, state]),
      usual,
    ),
    select("component", Object.entries(components)),
    select("unit", [
      ["g", "g"],
      ["m/s2", "m/s²"],
    ]),
    h("label.field", say("step"), h("input", { type: "text", name: "step", autocomplete: "off" })),
  );
  askAndSave(say("exportSpectrum"), fields, (chosen) => fetchAndSave("export", chosen));
}

export function createDownloads(spectra, form) {
  const letter = button(".button.primary", say("letter"), () => askForLetter(form));
  const dossier = button(".button", say("dossier"), () => askForDossier(form));
  const others = menu(say("otherFiles"), [
    [say("compareWith"), () => chooseAnd(openResubmission)],
    [say("chapter"), () => download("report", { format: "docx" }, say("chapterEnding"))],
    [say("workbook"), () => download("export", { format: "xlsx" }, ".xlsx")],
    [say("spectrumFile"), () => askForSpectrum(spectra)],
    [say("resultFile"), () => download("check", {}, ".result.json")],
  ]);
  return {
    node: h("div.actions", letter, dossier, others),
    /** The letter is offered while there is something to say to the designer, and comes first if it must be said. */
    show(hasRequests, isNeeded) {
      letter.hidden = !hasRequests;
      letter.classList.toggle("primary", isNeeded);
      dossier.classList.toggle("primary", !isNeeded);
    },
  };
}
