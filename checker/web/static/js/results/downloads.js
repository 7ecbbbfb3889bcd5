// The dossier and the exports.

import { button, fill, h, menu } from "../dom.js";
import { download, fetchAndSave } from "../files.js";
import { closeDialog, problemList, showDialog } from "../notice.js";
import { say } from "../words.js";

function chooseSpectrum({ states, usual_state: usual, components }) {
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
  const error = h("div.error", { role: "alert" });
  const form = h(
    "form",
    h(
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
    ),
    error,
    h("button.button.primary", say("download")),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const chosen = Object.fromEntries(new FormData(form));
    fetchAndSave("export", chosen, `-${chosen.state}.${chosen.format}`).then(closeDialog, ({ problems }) =>
      fill(error, problemList(problems.map((each) => ({ ...each, field: say(each.field) ?? each.field })))),
    );
  });
  showDialog(say("exportSpectrum"), form);
}

export const downloads = (spectra) =>
  h(
    "div.actions",
    button(".button.primary", say("dossier"), () => download("report", { format: "pdf" }, ".pdf")),
    menu(say("export"), [
      [say("htmlDossier"), () => download("report", { format: "html" }, ".html")],
      [say("workbook"), () => download("export", { format: "xlsx" }, ".xlsx")],
      [say("spectrumFile"), () => chooseSpectrum(spectra)],
      [say("resultFile"), () => download("check", {}, ".result.json")],
    ]),
  );
