// The sheet that says which pages of the printed book are out of date, and prints their replacements.

import { callBeganDuring, closeForCalls } from "../call/give-way.js";
import { onRecorded, realCall } from "../call/session.js";
import { Interrupted } from "../rules/client.js";
import { create, messageOf, onDo, one, setText } from "../ui/dom.js";
import { onPrint } from "../ui/print.js";
import { screen } from "../ui/screen.js";
import { isOpen, showSheet } from "../ui/sheets.js";
import { loadAssets, word } from "./assets.js";
import { revise } from "./revision.js";

/** @import { Revised } from "./revision.js" */

const binder = {
  /** @type {Revised | null} */
  revised: null,
  whole: false,
  work: new AbortController(),
};

/** The pages have their own margins. It is in force only while they are printed. */
const pageRule = new CSSStyleSheet();
document.adoptedStyleSheets = [...document.adoptedStyleSheets, pageRule];

/** @param {string} name */
function button(name, className = "") {
  const made = create("button", { type: "button", className }, word(`binder_${name}`));
  made.dataset.do = `binder-${name}`;
  return made;
}

/** The sheet goes whenever the screen's markup is replaced. */
function ensureSheet() {
  if (document.getElementById("sheet-binder")) return;
  const close = create("button", { type: "button", className: "quiet" }, word("binder_close"));
  close.dataset.sheet = "";
  const title = create("h2", { id: "sheet-binder-title", tabIndex: -1 }, word("binder_title"));
  const status = create("p", { id: "binder-status", tabIndex: -1 });
  status.setAttribute("role", "status");
  const body = create("div", { className: "sheet-body" }, status, create("div", { id: "binder" }));
  const head = create("div", { className: "sheet-head" }, title, close);
  const sheet = create("section", { className: "sheet panel", id: "sheet-binder", hidden: true }, head, body);
  sheet.setAttribute("aria-labelledby", title.id);
  one("main").append(sheet);
}

/**
 * @param {"working" | "failed" | "current" | "outdated"} state
 * @param {string} words
 * @param {Node[]} parts
 */
function show(state, words, ...parts) {
  if (!document.getElementById("binder")) return;
  const hadFocus = one("#binder").contains(document.activeElement);
  one("#binder-status").textContent = words;
  one("#binder").dataset.binder = state;
  one("#binder").replaceChildren(...parts);
  if (hadFocus) one("#binder-status").focus();
}

/** @param {Revised} revised */
function stepsTable({ steps }) {
  const titles = ["section", "out", "in"].map((key) => create("th", { scope: "col" }, word(`binder_${key}`)));
  const rows = steps.map(({ title, out, into }) =>
    create("tr", {}, create("th", { scope: "row" }, title), create("td", {}, out), create("td", {}, into)),
  );
  const head = create("thead", {}, create("tr", {}, ...titles));
  return create("table", { className: "table" }, head, create("tbody", {}, ...rows));
}

/** @param {Revised} revised */
function showRevised(revised) {
  const { steps, others, pages, printed, anyFiled } = revised;
  const book = create("p", { className: "small" }, word("binder_book", { hash: printed }));
  if (!anyFiled) book.append(" ", word("binder_no_record"));
  const notes = others.map((words) => create("p", { className: "banner" }, words));
  const which = anyFiled ? [button(binder.whole ? "own" : "whole")] : [];
  /** @param {Node[]} buttons */
  const menu = (buttons) => create("div", { className: "menu wide" }, ...buttons);
  if (steps.length === 0) return show("current", word("binder_current"), book, ...notes, menu(which));
  show(
    "outdated",
    word("binder_outdated", { n: pages.length }),
    book,
    stepsTable(revised),
    ...notes,
    menu([button("print", "primary"), ...(binder.whole ? [] : [button("filed")]), ...which]),
    create("p", { className: "small" }, word("binder_paper")),
    create("div", { id: "binder-pages", tabIndex: 0 }, ...pages),
  );
}

async function refresh() {
  binder.work.abort();
  Object.assign(binder, { work: new AbortController(), revised: null });
  const { signal } = binder.work;
  show("working", word("binder_working"), create("progress", { ariaLabel: word("binder_working") }));
  try {
    const revised = await revise({ pack: screen.pack.id, language: screen.language, whole: binder.whole }, signal);
    signal.throwIfAborted();
    binder.revised = revised;
    showRevised(revised);
  } catch (error) {
    if (signal.aborted) return;
    const words =
      error instanceof Interrupted ? word("binder_interrupted") : word("binder_failed", { cause: messageOf(error) });
    show("failed", words, button("again"));
  }
}

export async function showBinder() {
  if (await callBeganDuring(loadAssets())) return;
  ensureSheet();
  binder.whole = false;
  showSheet("binder", "settings");
  refresh();
}

const printedPages = () => (isOpen("binder") && binder.revised?.pages) || [];

// The pages are not markup, so they take the place of this once ui/print.js has made room for them.
onPrint("binder", () => (printedPages().length > 0 ? "<div></div>" : ""));
addEventListener("beforeprint", () => {
  const pages = printedPages();
  pageRule.replaceSync(pages.length > 0 ? "@page { size: A4; margin: 0 }" : "");
  if (pages.length > 0) one("#print").replaceChildren(...pages.map((page) => page.cloneNode(true)));
});
// The worker stops by itself. This keeps the next round of measuring from starting it again during the call.
onRecorded(({ call }) => {
  if (call !== realCall() || binder.revised || binder.work.signal.aborted) return;
  binder.work.abort();
  show("failed", word("binder_interrupted"), button("again"));
});
closeForCalls("binder");
onDo("binder-print", () => print());
onDo("binder-again", refresh);
onDo("binder-filed", () => {
  if (!binder.revised?.markFiled()) return setText(one("#binder-status"), word("binder_not_kept"));
  binder.whole = false;
  refresh();
});
for (const name of ["whole", "own"]) {
  onDo(`binder-${name}`, () => {
    binder.whole = name === "whole";
    refresh();
  });
}
