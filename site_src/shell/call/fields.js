// Typed text and the buttons beside it. Each becomes a `noted` event, and is read back from those.
// Inside `data-of` they belong to the call that it names, wherever they stand.
//
// Text becomes an event only at a pause, so that the record has no event for each key. Until then every key replaces a
// draft of that event in the store, and a page that finds one there records it.

import { journal, saveSetting } from "../storage/journal.js";
import { readSetting } from "../storage/store.js";
import { LONG_TIMEOUT_MS } from "../storage/timeout.js";
import { all, closestData, composing, messageOf, onEvent, one, press } from "../ui/dom.js";
import { toast } from "../ui/toast.js";
import { findCall, withCalls } from "./cache.js";
import { noted } from "./events.js";

/** @import { Call } from "../model/call.js" */
/** @import { CallEvent } from "../model/event.js" */
/** @typedef {HTMLInputElement | HTMLTextAreaElement} Box */
/** @typedef {Call | string} Owner A call, or the id of one that may have to be read from the store. */

/** The setting that has the draft. The transaction that stores its event clears it. */
export const TYPING = "typing";
const PAUSE_MS = 300;
// Longer, so that the 7 of 72 is not taken for a child's age.
const AGE_PAUSE_MS = 900;
/** The complaint is noted this often even with no pause, since the offers follow the noted words. */
const COMPLAINT_MS = 1000;
const NEXT = { place: "#phone", phone: "#age", age: "#complaint" };
const CONTROLS = "[data-field], [data-set]";

const fields = {
  /**
   * What is typed and not yet recorded. All of it is kept here, since a redraw may give the box to another call.
   * @type {{box: Box, owner: Owner, field: string, text: string, since: number, timer: number} | null}
   */
  typed: null,
  /** @type {(call: Call, field: string, text: string) => void} */
  note: () => {},
};
/** @type {WeakMap<HTMLElement, string>} The call and field that each control inside `data-of` was last given to. */
const givenTo = new WeakMap();

/** @param {HTMLElement} box A second box for a field names it in `data-notes`, so that `data-field` finds only one. */
const fieldOf = ({ dataset }) => dataset.notes ?? dataset.field ?? "";

/**
 * @param {Owner} owner
 * @param {(call: Call) => void} work
 */
function withOwner(owner, work) {
  if (typeof owner !== "string") return work(owner);
  withCalls([owner], ([call]) => work(call)).catch((error) => toast("not_recorded", messageOf(error)));
}

/**
 * @param {Call} call
 * @param {string} field
 * @param {string} text
 */
function noteTyped(call, field, text) {
  if (!fields.typed) saveSetting(TYPING, null);
  if (text === noted(call, field)) return;
  const unconfirms = field === "place" && noted(call, "place_confirmed");
  fields.note(call, field, text);
  if (unconfirms) fields.note(call, "place_confirmed", "");
}

/**
 * @param {string} field
 * @param {number} typing For how long its text has gone unnoted.
 */
function waitToNote(field, typing) {
  if (field === "age") return AGE_PAUSE_MS;
  return field === "complaint" ? Math.min(PAUSE_MS, COMPLAINT_MS - typing) : PAUSE_MS;
}

/** The draft that the last page left, if any. It must be read before anything is typed in this one. */
export const readTyping = () => readSetting(TYPING, LONG_TIMEOUT_MS).catch(() => null);

/** @param {any} draft It is dropped if its field has been noted since. */
export async function recoverTyping(draft) {
  if (![draft?.call, draft?.field, draft?.text].every((each) => typeof each === "string")) return;
  const call = await findCall(draft.call).catch(() => undefined);
  const isLater = (/** @type {CallEvent} */ { type, data, recorded }) =>
    type === "noted" && data.field === draft.field && recorded >= draft.at;
  if (call && !call.events.some(isLater)) noteTyped(call, draft.field, draft.text);
  else if (call !== undefined && !fields.typed) saveSetting(TYPING, null);
}

/** Records what has been typed and not yet noted. Called before anything else is recorded. */
export function flushFields() {
  if (!fields.typed) return;
  const { owner, field, text, timer } = fields.typed;
  fields.typed = null;
  clearTimeout(timer);
  withOwner(owner, (call) => noteTyped(call, field, text));
  journal.setTyping(false);
}

/**
 * @param {HTMLElement} control
 * @param {Call | null} call
 */
function fill(control, call) {
  const { field, set = "", to } = control.dataset;
  if (field === undefined) return press(control, noted(call, set) === to);
  const [box, text] = [/** @type {Box} */ (control), noted(call, fieldOf(control))];
  if (box !== fields.typed?.box && box.value !== text) box.value = text;
}

/**
 * Fills the controls from this call, except those that belong to another.
 * @param {HTMLElement} part
 * @param {Call | null} call
 */
export function fillFields(part, call) {
  for (const control of all(CONTROLS, part)) {
    if ([null, call?.id].includes(closestData(control, "of"))) fill(control, call);
  }
}

/**
 * Fills each control inside `data-of` from its own call. A box is empty and locked until that has been read.
 * @param {ParentNode} part
 * @param {string} [only] The one call whose controls are to be filled.
 */
export function fillOwnedFields(part, only) {
  for (const control of all(`[data-of]:is(${CONTROLS}), [data-of] :is(${CONTROLS})`, part)) {
    const id = closestData(control, "of") ?? "";
    if (only && id !== only) continue;
    const key = `${id} ${fieldOf(control)}`;
    if (givenTo.get(control) !== key) {
      givenTo.set(control, key);
      // The rest of a sentence must not go on into another call's box.
      if (control === fields.typed?.box) flushFields();
      if (control.matches("[data-field]")) control.blur();
      fill(control, null);
      control.toggleAttribute("readonly", true);
    }
    withCalls([id], ([call]) => {
      if (givenTo.get(control) !== key) return;
      fill(control, call);
      control.removeAttribute("readonly");
    }).catch(() => {}); // The next redraw tries again.
  }
}

/**
 * @param {(element: HTMLElement) => Call} callOf The call of an element outside `data-of`, begun if need be.
 * @param {typeof fields.note} note Records a `noted` event.
 * @param {() => void} onDone Called when Enter leaves the last field.
 */
export function watchFields(callOf, note, onDone) {
  const ownerOf = (/** @type {HTMLElement} */ control) => closestData(control, "of") ?? callOf(control);
  fields.note = note;
  onEvent("input", "[data-field]", (box) => {
    const [field, text] = [fieldOf(box), box.value];
    if (fields.typed?.box !== box) flushFields();
    clearTimeout(fields.typed?.timer);
    const since = fields.typed?.since ?? performance.now();
    const timer = window.setTimeout(flushFields, waitToNote(field, performance.now() - since));
    const owner = ownerOf(box);
    fields.typed = { box, field, text, since, timer, owner };
    journal.setTyping(true);
    saveSetting(TYPING, { call: typeof owner === "string" ? owner : owner.id, field, text, at: Date.now() });
  });
  document.addEventListener("focusout", flushFields);
  document.addEventListener("visibilitychange", flushFields);
  addEventListener("pagehide", flushFields);

  onEvent("click", "[data-set]", (button) => {
    const { set = "", to = "" } = button.dataset;
    flushFields();
    withOwner(ownerOf(button), (call) => note(call, set, noted(call, set) === to ? "" : to));
  });

  onEvent("keydown", "[data-field]", (box, event) => {
    if (event.key !== "Enter" || event.shiftKey || composing(event)) return;
    const field = fieldOf(box);
    if (field === "review_note") return; // It runs to several lines.
    event.preventDefault();
    flushFields();
    if (field === "place" && box.value.trim()) {
      withOwner(ownerOf(box), (call) => noted(call, "place_confirmed") || note(call, "place_confirmed", "yes"));
    }
    if (field in NEXT && box.closest(".intake")) one(NEXT[/** @type {keyof typeof NEXT} */ (field)]).focus();
    else onDone();
  });
}
