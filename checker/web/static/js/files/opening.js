// What becomes of the files that are dropped or chosen: the server tells what they are.

import { button, chooseFiles, h } from "../dom.js";
import { closeDialog, showDialog, showRefusal, withProgress } from "../notice.js";
import { register } from "../review/register.js";
import { CARRIED, PREVIOUS } from "../review/resubmission.js";
import { ask, fetchFile, follow, formOf } from "../server.js";
import * as store from "../store.js";
import { say } from "../words.js";
import { withPaths } from "./dropping.js";
import { keepDocuments, keptDocuments } from "./kept.js";
import { showVerifications } from "./verification.js";
import { showZones } from "./zones.js";

export const PASSED_OVER = "@passedOver";
const MOST_NAMED = 3;

const namesOf = (files) =>
  files
    .slice(0, MOST_NAMED)
    .map(({ path }) => path)
    .join(", ") + (files.length > MOST_NAMED ? ", …" : "");

export const chooseAnd = (action) => chooseFiles((files) => action(withPaths(files)), { multiple: true });

function read(files, site) {
  return withProgress(say("reading", namesOf(files)), say("notOpened"), (signal, advance) => {
    function told(event) {
      if (event.progress) advance(say("readingScans", ...event.progress), ...event.progress);
      if (event.register) register.start(event.register, files, namesOf(files), openFiles);
      const counts = event.row && register.add(event.row);
      if (counts) advance(say("checkingRows", ...counts), ...counts);
    }
    return follow("page/drop", { site }, formOf(files), told, signal);
  });
}

/** Gives `use` the project in the files, as `{project, name, …}`; whatever else they are is dealt with here. */
async function take(files, use, options = {}) {
  closeDialog();
  const answer = await read(files, options.site);
  if (answer?.kind === "project") await use({ ...answer, files, name: namesOf(files) });
  if (answer?.kind === "lacking") askFor(answer, (more) => take([...files, ...more], use, options));
  if (answer?.kind === "zones") showZones(files[0].file);
  if (answer?.kind !== "dossiers") return;
  const [first] = answer.dossiers;
  if (options.wantsProject && first.project && first.verification.outcome === "reproduced") use(first);
  else showVerifications(answer.dossiers, use);
}

function askFor({ name, files }, onfiles) {
  showDialog(
    say("lacking", name),
    h(
      "ul",
      files.map((file) => h("li", file)),
    ),
    h("p", say("lackingHint")),
    button(".button.primary", say("chooseFiles"), () => chooseAnd(onfiles), { autofocus: true }),
  );
}

function show(
  { project, name, files, has_reports: hasReports, passed_over: passedOver, notices = [] },
  notes,
) {
  closeDialog();
  store.open(project, [say("opened", name), ...notices].join("\n"), {
    ...(hasReports && keepDocuments(files)),
    [PASSED_OVER]: passedOver,
    ...notes,
  });
  for (const column of document.querySelectorAll("main > *")) column.scrollTop = 0;
}

/** With the file's references, the decisions and the answers that the reviewer has given so far. */
async function showAsSuccessor(opened, relation, previous) {
  const parts = { previous: store.asJson(), project: JSON.stringify(opened.project) };
  try {
    const { project, carried } = await ask("page/successor", { relation }, formOf([], parts));
    show({ ...opened, project }, { [PREVIOUS]: previous, [CARRIED]: carried });
  } catch (refusal) {
    showRefusal(say("notOpened"), refusal);
  }
}

const showAsResubmission = (opened) => showAsSuccessor(opened, "resubmission", store.asJson());
export const openResubmission = (files) => take(files, showAsResubmission, { wantsProject: true });

export async function addDocuments(more) {
  const kept = (await keptDocuments()).filter(({ path }) => more.every((other) => other.path !== path));
  const use = (opened) => showAsSuccessor(opened, "addition", store.draftAt(PREVIOUS));
  return take([...kept, ...more], use, { site: store.valueAt("reading.chosen_site") });
}

export async function readSite(site) {
  const [kept, filing] = [await keptDocuments(), store.valueAt("filing")];
  const use = (opened) =>
    show(
      { ...opened, project: { ...opened.project, ...(filing && { filing }) } },
      { [PREVIOUS]: store.draftAt(PREVIOUS) },
    );
  if (kept.length) take(kept, use, { site });
  else chooseAnd((files) => take(files, use, { site }));
}

async function showOrAsk(opened) {
  if (!opened.has_reports || !(store.valueAt("declared") || store.valueAt("reading"))) return show(opened);
  const option = (word, action) =>
    button(".option", [h("strong", say(word)), h("span", say(`${word}Hint`))], action);
  const canAdd = (await keptDocuments()).length > 0;
  showDialog(
    say("alreadyOpen", opened.name),
    option("asAnother", () => show(opened)),
    option("asResubmission", () => showAsResubmission(opened)),
    canAdd && option("asAddition", () => addDocuments(opened.files)),
  );
}

export const openFiles = (files) => take(files, showOrAsk);

export async function openExample({ name, title, is_report: isReport }) {
  try {
    if (!isReport) return show({ project: await ask("page/example", { name }), name: title });
    await openFiles(withPaths([await fetchFile("page/example", { name })]));
  } catch (refusal) {
    showRefusal(say("notOpened"), refusal);
  }
}
