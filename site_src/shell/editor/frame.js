// The editor's sheet: its tabs, the page, and the bar with the one button. It is made when it is first opened.

import { all, create, one, press, setText } from "../ui/dom.js";
import { editor } from "./state.js";
import { word } from "./words.js";

const PAGES = ["cards", "options", "flags", "actions", "scripts", "changes"];

/**
 * @template {HTMLElement} T
 * @param {T} element
 * @param {Record<string, string>} attributes
 */
function marked(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/**
 * @param {string} words
 * @param {Record<string, string>} attributes
 */
const button = (words, attributes) => marked(create("button", { type: "button" }, words), attributes);

/** The sheet goes whenever the screen's markup is replaced, so this is called at each opening. */
export function ensureFrame() {
  if (document.getElementById("sheet-editor")) return false;
  const tabs = PAGES.map((name) => button(word(`tab_${name}`), { "data-editor": "go", "data-page": name }));
  tabs.push(button(word("tab_history"), { class: "quiet", "data-editor": "history" }));
  const head = create(
    "div",
    { className: "sheet-head" },
    create("h2", { id: "sheet-editor-title", tabIndex: -1 }, word("title")),
    button(word("close"), { class: "quiet", "data-sheet": "" }),
  );
  const body = create(
    "div",
    { className: "sheet-body" },
    marked(create("nav", { id: "editor-tabs" }, ...tabs), { "aria-label": word("title") }),
    create("div", { id: "editor-page" }),
  );
  const progress = marked(create("progress", { max: 1 }), { "aria-labelledby": "editor-status" });
  const bar = create(
    "div",
    { id: "editor-bar" },
    create("div", {}, marked(create("p", { id: "editor-status" }), { role: "status" }), progress),
    ...["undo", "redo", "try", "stop", "retry"].map((name) => button(word(name), { "data-editor": name })),
    button(word("check"), { class: "primary", "data-edit-check": "" }),
  );
  const sheet = create("section", { className: "sheet panel", id: "sheet-editor", hidden: true }, head, body, bar);
  one("main").append(marked(sheet, { "aria-labelledby": "sheet-editor-title" }));
  return true;
}

const shown = {
  /** @type {"idle" | "busy" | "checking" | "failed"} */
  state: "idle",
  words: "",
  /** @type {number | null} */
  done: null,
};

/**
 * @param {typeof shown.state} state
 * @param {string} [words] Without them, the bar says how many changes the draft has.
 * @param {number | null} [done] The share of the work.
 */
export function showStatus(state, words = "", done = null) {
  Object.assign(shown, { state, words, done });
  paintFrame();
}

export function paintFrame() {
  const bar = document.getElementById("editor-bar");
  if (!bar) return;
  const { history, place, count, typed } = editor;
  bar.dataset.status = shown.state;
  one("#editor-page").setAttribute("aria-busy", String(["busy", "checking"].includes(shown.state)));
  const standing = count > 0 ? word("changes_made", { n: count }) : word(typed ? "typing" : "no_changes");
  setText(one("#editor-status"), shown.words || standing);
  if (shown.done === null) one("progress", bar).removeAttribute("value");
  else one("progress", bar).setAttribute("value", String(shown.done));
  one("[data-editor=undo]", bar).toggleAttribute("disabled", !history.canStep(-1) && !typed);
  one("[data-editor=redo]", bar).hidden = !history.canStep(1) || Boolean(typed);
  for (const tab of all("#editor-tabs [data-page]")) press(tab, tab.dataset.page === place.page);
  one("#editor-tabs [data-page=changes]").dataset.count = String(count);
}
