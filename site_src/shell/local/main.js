// The settings screen for local data: its buttons and forms, and where the focus goes.

import { localChanged, localUnusable } from "../storage/local-data.js";
import { all, hit, one, press } from "../ui/dom.js";
import { screen } from "../ui/screen.js";
import { isOpen, onSheet } from "../ui/sheets.js";
import { watchDemonstration } from "./demonstration.js";
import { watchIdentity } from "./identity.js";
import { looking, noteForm, readDrafts, setDraft, valuesOf } from "./state.js";
import { act, fail, mended, remake, revert, undo } from "./work.js";

/** @import { LocalAction as Action } from "../engine/messages.js" */

const SEARCH_MS = 200;

/** @type {{action: Action, bytes: Uint8Array} | null} The file whose preview is shown. */
let chosen = null;
/** @type {Set<string>} The forms that are being saved. */
const saving = new Set();
let searching = 0;

const draw = () => (chosen ? act(chosen.action, chosen.bytes) : act({ do: "draw", page: looking.page }));

/**
 * Moves to the first of these that is on the page, unless the user has gone on to something else.
 * @param {Element | null} from What had the focus when the work began.
 * @param {string[]} selectors
 */
function focusOn(from, ...selectors) {
  if (!isOpen("local") || ![from, document.body].includes(document.activeElement)) return;
  const choices = [...selectors, ".local-tabs [aria-pressed=true]"];
  const [target] = choices.flatMap((selector) => all(`#local ${selector}`));
  target?.closest("form")?.scrollIntoView({ block: "nearest" });
  target?.focus();
}

/** @param {string} key */
const keyed = (key) => `[data-key="${CSS.escape(key)}"]`;

/**
 * @param {Action} action
 * @param {number} largest More than this is not read, and Python refuses it.
 * @returns {Promise<void>}
 */
async function preview(action, largest) {
  const input = Object.assign(document.createElement("input"), { type: "file", hidden: true });
  // Safari gives no file to an input that is not in the document.
  for (const old of all("body > input[type=file]")) old.remove();
  document.body.append(input);
  await new Promise((resolve) => {
    input.onchange = resolve;
    input.click();
  });
  const file = input.files?.[0];
  if (!file) return;
  const bytes = new Uint8Array(await file.slice(0, largest + 1).arrayBuffer());
  const [from, asked] = [document.activeElement, { ...action, source: file.name }];
  if (!(await act(asked, bytes)) || looking.page !== action.page) return;
  chosen = { action: asked, bytes };
  focusOn(from, "#local-preview");
}

/** @param {HTMLElement} button */
async function pressed(button) {
  const { local: name = "", key = "", kind, largest } = button.dataset;
  const page = /** @type {HTMLElement | null} */ (button.closest("[data-page]"))?.dataset.page ?? looking.page;
  const from = document.activeElement;
  if (name === "tick") {
    press(button, !button.matches("[aria-pressed=true]"));
    return noteForm(/** @type {HTMLElement} */ (button.closest("form")));
  }
  if (largest) return preview({ do: name, page, kind }, Number(largest));
  if (name === "page") {
    chosen = null;
    Object.assign(looking, { page, query: "", more: 0, editing: null });
    await draw();
    one("#sheet-local .sheet-body").scrollTop = 0;
  } else if (name === "edit") {
    looking.editing = key;
    await draw();
    return focusOn(
      from,
      `form${keyed(key)} ${page === "hospitals" && key ? "[name=phone]" : "[name]"}`,
      `[data-local=cancel]${keyed(key)}`,
    );
  } else if (name === "cancel") {
    setDraft(page, key, null);
    looking.editing = null;
    await draw();
  } else if (name === "more" || name === "pack") {
    Object.assign(looking, name === "more" ? { more: looking.more + 1 } : { pack: key, more: 0, editing: null });
    await draw();
  } else if (name === "revert") {
    looking.editing = null;
    await revert(key);
  } else if (name === "undo") {
    await undo();
  } else if (["take-list", "add-list", "take-file"].includes(name)) {
    const file = chosen;
    chosen = null;
    if (file && !(await act({ ...file.action, do: name }, file.bytes))) chosen = file;
  } else {
    await act({ do: name, page, key, kind });
  }
  const again = `[data-local="${name}"]${"key" in button.dataset ? keyed(key) : ""}:enabled`;
  focusOn(from, ...(name === "page" ? [] : [again, `[data-local=edit]${keyed(key)}`]));
}

/** @param {HTMLElement} form */
async function submitted(form) {
  const [{ id }, { page = "", key = "" }, from] = [form, form.dataset, document.activeElement];
  if (saving.has(id)) return;
  saving.add(id);
  await act({ do: "save", page, key, values: valuesOf(form) });
  saving.delete(id);
  const next =
    page === "general" ? "[type=submit]" : key ? `[data-local=edit]${keyed(key)}` : `form${keyed("")} [name]`;
  focusOn(from, "[aria-invalid]", next);
}

export function watchLocal() {
  localUnusable.on(remake);
  localChanged.on(mended);
  watchDemonstration();
  watchIdentity();
  readDrafts().catch(() => {}); // Reported if the settings are opened.
  onSheet("local", () => {
    looking.pack ||= screen.pack.id;
    draw();
  });
  document.addEventListener("click", (event) => {
    const button = hit(event, "[data-local]");
    if (button) pressed(button).catch(fail);
  });
  document.addEventListener("submit", (event) => {
    const form = hit(event, "#local form");
    if (!form) return;
    event.preventDefault();
    submitted(form);
  });
  document.addEventListener("input", (event) => {
    const [form, query] = [hit(event, "#local form"), hit(event, "#local-query")];
    if (form) noteForm(form);
    if (!(query instanceof HTMLInputElement)) return;
    Object.assign(looking, { query: query.value, more: 0, editing: null });
    clearTimeout(searching);
    searching = window.setTimeout(draw, SEARCH_MS);
  });
}
