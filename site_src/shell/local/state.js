// What is open on the settings screen, and what has been typed there and not yet saved.

import { save } from "../storage/journal.js";
import { readSetting } from "../storage/store.js";
import { withTimeout } from "../storage/timeout.js";
import { all, press, root } from "../ui/dom.js";

/** @typedef {Record<string, string>} Values A form's fields by name. */

const KEY = "local:drafts";

export const looking = {
  page: "general",
  /** Whose response plan. */
  pack: "",
  query: "",
  /** How often "more" has been pressed. */
  more: 0,
  /** @type {string | null} The item whose form is open. Those with drafts are open as well. */
  editing: null,
};

/** @type {Map<string, {page: string, key: string, values: Values}>} */
const drafts = new Map();
/** @type {Promise<void> | null} */
let reading = null;

/**
 * @param {string} page
 * @param {string} key
 */
const idOf = (page, key) => `${page} ${key}`;

/** Reads what was left unsaved, and turns to it. */
export function readDrafts() {
  reading ??= withTimeout(readSetting(KEY)).then(
    (stored) => {
      const sound = [stored].flat().filter((draft) => [draft?.page, draft?.key].every((it) => typeof it === "string"));
      for (const draft of sound) drafts.set(idOf(draft.page, draft.key), draft);
      const last = sound.at(-1);
      if (last) Object.assign(looking, { page: last.page, pack: last.page === "plan" ? last.key.split(":")[0] : "" });
      markDrafts();
    },
    (error) => {
      reading = null;
      throw error;
    },
  );
  return reading;
}

/** @param {string} page */
export function draftKeys(page) {
  return [...drafts.values()].filter((draft) => draft.page === page).map((draft) => draft.key);
}

/**
 * @param {string} page
 * @param {string} key
 */
export function draftOf(page, key) {
  return drafts.get(idOf(page, key))?.values;
}

/**
 * @param {string} page
 * @param {string} key
 * @param {Values | null} values
 */
export function setDraft(page, key, values) {
  drafts.delete(idOf(page, key));
  if (values) drafts.set(idOf(page, key), { page, key, values });
  save((batch) => batch.settings.set(KEY, [...drafts.values()]));
  markDrafts();
}

/** @param {HTMLElement} form */
const controlsOf = (form) => /** @type {HTMLInputElement[]} */ (all("[name]", form));

/** @param {HTMLInputElement} control */
const said = (control) =>
  control.matches(".tick") ? (control.matches("[aria-pressed=true]") ? "yes" : "") : control.value;

/**
 * @param {HTMLElement} form
 * @param {HTMLInputElement[]} [controls]
 * @returns {Values}
 */
export function valuesOf(form, controls = controlsOf(form)) {
  return Object.fromEntries(controls.map((control) => [control.name, said(control)]));
}

/** @param {HTMLElement} form Only what differs is kept, so that a draft never puts back what has changed since. */
export function noteForm(form) {
  const changed = controlsOf(form).filter((control) => said(control) !== control.dataset.value);
  const { page = "", key = "" } = form.dataset;
  if (changed.length === 0) looking.editing = key;
  setDraft(page, key, changed.length > 0 ? valuesOf(form, changed) : null);
}

/** Gives every control its draft, or else its saved value. */
export function fillForms() {
  for (const form of all("#local form")) {
    const draft = draftOf(form.dataset.page ?? "", form.dataset.key ?? "");
    for (const control of controlsOf(form)) {
      const value = draft?.[control.name] ?? control.dataset.value ?? "";
      if (control.matches(".tick")) press(control, value !== "");
      else if (control.value !== value) control.value = value;
    }
  }
  markDrafts();
}

function markDrafts() {
  root.toggleAttribute("data-local-draft", drafts.size > 0);
  for (const element of all("#local form, .local-tabs button")) {
    const { page = "", key } = element.dataset;
    element.toggleAttribute("data-draft", key === undefined ? draftKeys(page).length > 0 : drafts.has(idOf(page, key)));
  }
}
