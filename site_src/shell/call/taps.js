// Turns a press of a `data-tap` button into an event, once.

import { listsUnits } from "../storage/local-data.js";
import { membership } from "../team/membership.js";
import { closestData, messageOf, onEvent } from "../ui/dom.js";
import { closeSheet, isOpen } from "../ui/sheets.js";
import { toast } from "../ui/toast.js";
import { unlockSound } from "./beat.js";
import { withCalls } from "./cache.js";
import { watchDoubleTaps } from "./double-tap.js";
import { ticksOf } from "./events.js";
import { flushFields } from "./fields.js";
import { clearSearch } from "./search.js";
import { afterArrival, currentCall, ensureCall, record } from "./session.js";

/** @import { EventData, EventType } from "../model/event.js" */

/** Taps of these types replace the buttons that they were made on. */
const ONCE = ["answered", "corrected", "script_stepped"];

/** @type {WeakMap<HTMLElement, unknown>} The call for which each set of buttons has been used. */
const usedFor = new WeakMap();

/**
 * A tap on the board or in one of its sheets names its own call, and leaves the sheet open.
 * @param {string} id
 * @param {EventType} type
 * @param {EventData[EventType]} data
 */
function tapOnBoard(id, type, data) {
  flushFields();
  withCalls([id], ([call]) => record(call, type, data)).catch((error) => toast("not_recorded", messageOf(error)));
}

/** @param {HTMLElement} button */
function tap(button) {
  const type = /** @type {EventType} */ (button.dataset.tap);
  const data = JSON.parse(button.dataset.with ?? "{}");
  const id = closestData(button, "of");
  if (id) return tapOnBoard(id, type, data);
  const prompt = ONCE.includes(type) ? button.closest(".flags li, .choices, .minor") : null;
  if (prompt instanceof HTMLElement) {
    // These buttons are about to be replaced. Until they are, further taps on them are ignored.
    if (usedFor.get(prompt) === ensureCall()) return;
    usedFor.set(prompt, ensureCall());
    setTimeout(() => usedFor.delete(prompt), 1000);
  }
  // 急変 just after "resume" is about the call that was asked for.
  afterArrival(() => tapOnCall(button, type, data));
}

/**
 * @param {HTMLElement} button
 * @param {EventType} type
 * @param {any} data
 */
function tapOnCall(button, type, data) {
  flushFields();
  if (type === "ticked") data.done ??= !ticksOf(currentCall()).has(data.item);
  else if (!("overrideAction" in button.dataset)) {
    // A caller who needed the foreign phrases needs them for CPR too.
    closeSheet(type === "closed" || (type === "collapsed" && !isOpen("foreign")));
  }
  // Otherwise a linked desk with no units would take the tick to mean that help has been sent.
  if (type === "ticked" && data.done && membership() && listsUnits()) data.sends = false;
  if (type === "picked" || type === "closed") clearSearch();
  if (type.startsWith("script_")) unlockSound();
  record(ensureCall(), type, data);
}

export function watchTaps() {
  watchDoubleTaps();
  onEvent("click", "[data-tap]", tap);
}
