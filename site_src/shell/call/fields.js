// Typed text and the buttons beside it. Each becomes a `noted` event, and is read back from those.

import { journal } from "../storage/journal.js";
import { all, composing, onEvent, one, press } from "../ui/dom.js";
import { noted } from "./events.js";

/** @import { Call } from "../model/call.js" */
/** @typedef {HTMLInputElement | HTMLTextAreaElement} Box */

const PAUSE_MS = 300;
// Longer, so that the 7 of 72 is not taken for a child's age.
const AGE_PAUSE_MS = 900;
const NEXT = { place: "#phone", phone: "#age", age: "#complaint" };

const fields = {
  /** @type {{box: Box, call: Call, timer: number} | null} The box whose text is not yet recorded. */
  typed: null,
  /** @type {(call: Call, field: string, text: string) => void} */
  note: () => {},
};

/** Records what has been typed and not yet noted. Called before anything else is recorded. */
export function flushFields() {
  if (!fields.typed) return;
  const { box, call, timer } = fields.typed;
  fields.typed = null;
  clearTimeout(timer);
  const field = box.dataset.field ?? "";
  if (box.value !== noted(call, field)) {
    const unconfirms = field === "place" && noted(call, "place_confirmed");
    fields.note(call, field, box.value);
    if (unconfirms) fields.note(call, "place_confirmed", "");
  }
  journal.setTyping(false);
}

/**
 * @param {HTMLElement} part
 * @param {Call | null} call
 */
export function fillFields(part, call) {
  for (const box of /** @type {Box[]} */ (all("[data-field]", part))) {
    const text = noted(call, box.dataset.field ?? "");
    if (box !== fields.typed?.box && box.value !== text) box.value = text;
  }
  for (const button of all("[data-set]", part)) {
    press(button, noted(call, button.dataset.set ?? "") === button.dataset.to);
  }
}

/**
 * @param {(element: HTMLElement) => Call} callOf The call that an element belongs to, begun if need be.
 * @param {typeof fields.note} note Records a `noted` event.
 * @param {() => void} onDone Called when Enter leaves the last field.
 */
export function watchFields(callOf, note, onDone) {
  fields.note = note;
  onEvent("input", "[data-field]", (box) => {
    if (fields.typed?.box !== box) flushFields();
    clearTimeout(fields.typed?.timer);
    const timer = window.setTimeout(flushFields, box.dataset.field === "age" ? AGE_PAUSE_MS : PAUSE_MS);
    fields.typed = { box, timer, call: callOf(box) };
    journal.setTyping(true);
  });
  document.addEventListener("focusout", flushFields);
  document.addEventListener("visibilitychange", flushFields);
  addEventListener("pagehide", flushFields);

  onEvent("click", "[data-set]", (button) => {
    flushFields();
    const { set = "", to = "" } = button.dataset;
    const call = callOf(button);
    note(call, set, noted(call, set) === to ? "" : to);
  });

  onEvent("keydown", "[data-field]", (box, event) => {
    if (event.key !== "Enter" || event.shiftKey || composing(event)) return;
    if (box.dataset.field === "review_note") return; // It runs to several lines.
    event.preventDefault();
    flushFields();
    const field = box.dataset.field ?? "";
    if (field === "place" && box.value.trim() && !noted(callOf(box), "place_confirmed")) {
      note(callOf(box), "place_confirmed", "yes");
    }
    if (field in NEXT) one(NEXT[/** @type {keyof typeof NEXT} */ (field)]).focus();
    else onDone();
  });
}
