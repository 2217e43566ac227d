// The keyboard's short cuts. Each presses a button that is on the screen.
import { all, composing, hit, one } from "../ui/dom.js";
import { closeSheet, coveringSheet } from "../ui/sheets.js";
import { pressFor } from "./guard.js";
import { focusLead } from "./paint.js";

const BOUNCE_MS = 250;
/** @type {Record<string, string>} These work while typing too. */
const BUTTONS = {
  F2: ".collapse",
  F4: ".tools [data-sheet=scripts]",
  F6: ".top [data-sheet=board]",
  F7: "[data-do=hold]",
  F8: ".tools [data-sheet=timer]",
};
/** @type {Record<string, string>} For a question in parts. Physical keys, so they work with Japanese input on. */
const PART_KEYS = {
  KeyY: "[data-part-reply=yes]",
  KeyN: "[data-part-reply=no]",
  KeyU: "[data-part-reply=unknown]",
  Backspace: "[data-part-back]",
};

const lastKey = { code: "", time: 0 };

/**
 * A key held down or bounced must not act on the question that its first press brought up.
 * @param {KeyboardEvent} event
 */
function repeated(event) {
  const again = event.repeat || (event.code === lastKey.code && event.timeStamp - lastKey.time < BOUNCE_MS);
  if (!again) Object.assign(lastKey, { code: event.code, time: event.timeStamp });
  return again;
}

/**
 * The button that a digit presses. Buttons are numbered in order, except those of red flags, which name their keys.
 * @param {string} digit
 */
function buttonOf(digit) {
  const sheet = coveringSheet();
  if (sheet) return all(".open-script", sheet)[Number(digit) - 1];
  if (all("#lead .flags").length > 0) return all(`#lead [data-key="${digit}"]`)[0];
  return all("#lead :is(.choices, .minor) button")[Number(digit) - 1];
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.ctrlKey || event.altKey || event.metaKey) return;
  const typing = hit(event, "input, textarea, select") !== null;
  if (typing && composing(event)) return;
  const digit = /^(?:Digit|Numpad)(\d)$/.exec(event.code)?.[1];
  if (event.key in BUTTONS) {
    if (!repeated(event)) one(BUTTONS[event.key]).click();
  } else if (event.key === "F9") {
    one("#place").focus();
  } else if (event.key === "Escape") {
    closeSheet();
    focusLead();
  } else if (!typing && (event.key === "/" || event.code === "Slash")) {
    closeSheet();
    one("#search").focus();
  } else if (!typing && digit && !event.shiftKey) {
    if (!repeated(event)) pressFor(buttonOf(digit), event);
  } else if (!typing && event.code in PART_KEYS && !coveringSheet()) {
    if (!repeated(event)) pressFor(all(`#lead ${PART_KEYS[event.code]}`)[0], event);
  } else if (!(event.key === "Enter" && event.repeat)) {
    return;
  }
  event.preventDefault();
}

export function watchKeys() {
  document.addEventListener("keydown", onKey);
}
