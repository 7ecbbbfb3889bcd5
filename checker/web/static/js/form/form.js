// The form: a card for each section of the project that is wanted, and the rest on offer.

import { button, fill, h, newId } from "../dom.js";
import { createMap } from "../map/map.js";
import * as store from "../store.js";
import { say } from "../words.js";
import { answer, context, isAlwaysShown, isContainer, isWanted, membersOf, reveal } from "./context.js";
import { errorSlot } from "./field.js";
import { elementAt, markFindings, markProblems, markSources, titleOf } from "./marks.js";
import { moreFacts } from "./more.js";
import { placeSiteAt, setCurrentPlace, siteControl } from "./site.js";
import { controlOf, section, widget } from "./widgets.js";

export function createForm({ facts, topics }) {
  const root = { type: "section", members: facts };
  const node = h("form.project", {
    "aria-label": say("project"),
    onsubmit: (event) => event.preventDefault(),
  });
  const map = createMap(placeSiteAt);
  const factAt = (path) =>
    path.split(".").reduce((fact, key) => fact?.members[key] ?? fact?.members["*"], root);
  let parts;

  function card(title, control, path, action) {
    const [heading, error] = [h("h2", { id: newId() }, title), errorSlot()];
    const attributes = { "aria-labelledby": heading.id, "data-path": path, "data-errors": error.id };
    return {
      node: h("section.card", attributes, h("header", heading, action), error, control.node),
      update: control.update,
    };
  }

  function cardOf(fact, path) {
    const remove = () => {
      store.replace(path, undefined, say("removed", fact.title));
      node.querySelector(".further > summary").focus();
    };
    const action =
      !isAlwaysShown(fact) &&
      button(".link", say("remove"), remove, { "aria-label": say("removeItem", fact.title) });
    return card(fact.title, path === "site" ? siteControl(fact, map) : controlOf(fact, path), path, action);
  }

  function raise({ raised_by: paths }) {
    if (context.topicSections.includes(paths[0])) answer(paths[0], {});
    reveal(...paths.filter((path) => !factAt(path).file_only));
  }

  function further() {
    const more = moreFacts(say("further"));
    more.node.classList.add("further");
    const isShown = (path) => isWanted(factAt(path), path);
    function offer(sections) {
      const raising = new Set(
        topics.flatMap(({ raised_by: paths }) => paths.map((path) => factAt(path).title)),
      );
      const closed = topics.filter((topic) => !topic.raised_by.some(isShown));
      more.offer([
        ...sections.filter(([title]) => !raising.has(title)),
        ...closed.map((topic) => [topic.title, () => raise(topic)]),
      ]);
    }
    return { node: more.node, offer };
  }

  function build() {
    const members = membersOf(root);
    parts = [
      card(say("project"), section(root, "", { members: members.filter(([, fact]) => !isContainer(fact)) })),
      section(root, "", {
        members: members.filter(([, fact]) => isContainer(fact)),
        make: cardOf,
        more: further(),
      }),
    ];
    const { scrollTop } = node;
    const { scrollY } = window;
    const focused = document.activeElement;
    fill(
      node,
      h("h2.invitation", say("byHand")),
      parts.map((part) => part.node),
    );
    update();
    node.scrollTop = scrollTop;
    scrollTo(0, scrollY);
    if (map.node.contains(focused)) focused.focus({ preventScroll: true });
  }

  const update = () => parts.forEach((part) => part.update());

  function goTo(path) {
    update();
    const holder = elementAt(node, path);
    if (!holder) return;
    for (let at = holder.closest("details"); at; at = at.parentElement.closest("details")) at.open = true;
    const usable = (selector) =>
      [...holder.querySelectorAll(selector)].find((control) => control.checkVisibility());
    const control = usable("input, select, textarea") ?? usable(":not(header, .caption) > button, summary");
    const active = document.activeElement;
    if (!holder.contains(active) || !active.checkVisibility() || active.matches(".source"))
      control?.focus({ preventScroll: true });
    (control ?? holder).scrollIntoView({ block: "nearest" });
  }

  /** From the results, the field may be anywhere: it is brought to the middle, and flashes. */
  function pointAt(path) {
    reveal(path);
    const holder = elementAt(node, path);
    const target = holder?.contains(document.activeElement) ? document.activeElement : holder;
    target?.scrollIntoView({ block: "center" });
    holder?.animate([{ boxShadow: "0 0 0 5px #f5c84c", borderRadius: "5px" }, {}], 1600);
  }

  function show(problems, findings) {
    Object.assign(context, { problems, isAnswered: true });
    update();
    markProblems(node, root, problems);
    markFindings(node, findings);
  }

  context.goTo = goTo;
  context.namedBy = new Map(
    Object.values(facts)
      .flatMap((fact) => Object.values(fact.members))
      .flatMap(({ path, named_by: key }) => (key ? [[path, key]] : [])),
  );
  context.topicSections = topics
    .flatMap(({ raised_by: paths }) => (paths.length === 1 ? paths : []))
    .filter(
      (path) => factAt(path).type === "section" && !membersOf(factAt(path)).some(([, fact]) => fact.required),
    );
  build();
  return {
    node,
    reveal: pointAt,
    titleOf: (path) => titleOf(root, path),
    hasField: (path) => !!factAt(path),
    /** The fields of a section, for a dialog. */
    fieldsOf(path, keys) {
      const fact = factAt(path);
      const fields = keys.map((key) => widget(fact.members[key], `${path}.${key}`));
      fields.forEach((each) => each.update());
      return h(
        "div.fields.halves",
        fields.map((each) => each.node),
      );
    },
    showProblems: (problems) => show(problems, []),
    showView(view) {
      context.asked = new Set(view.missing.map(({ fact }) => fact));
      setCurrentPlace(view.site);
      map.showSite(view.site);
      show([], view.findings);
      const corrected = store.correctedTables().map((path) => [path, "entered"]);
      markSources(node, { ...Object.fromEntries(corrected), ...view.sources });
    },
    showProject(isReshaped) {
      context.isAnswered = false;
      if (!isReshaped) return update();
      Object.assign(context, { asked: new Set(), revealed: new Set(), problems: [] });
      build();
    },
  };
}
