// Turns a press of a `data-tap` button into an event, once.

import { closestData, create, hit, messageOf, onEvent } from "../ui/dom.js";
import { closeSheet } from "../ui/sheets.js";
import { toast } from "../ui/toast.js";
import { unlockSound } from "./beat.js";
import { withCalls } from "./cache.js";
import { ticksOf } from "./events.js";
import { flushFields } from "./fields.js";
import { clearSearch } from "./search.js";
import { afterArrival, currentCall, ensureCall, record } from "./session.js";

/** @import { EventData, EventType } from "../model/event.js" */

const BOUNCE_MS = 300;
const BOUNCE_PX = 40;
/** Taps of these types replace the buttons that they were made on. */
const ONCE = ["answered", "corrected", "script_stepped"];

const lastTap = { time: Number.NEGATIVE_INFINITY, x: 0, y: 0 };
/** @type {WeakMap<HTMLElement, unknown>} The call for which each set of buttons has been used. */
const usedFor = new WeakMap();

/**
 * The next question is painted faster than a finger bounces. So for a moment the spot that was
 * tapped is covered, and a second tap there lands on nothing. A tap anywhere else goes through.
 * @param {MouseEvent} event
 */
function ignoreBounce(event) {
  if (event.detail === 0 || !hit(event, "button, summary, .shield")) return;
  const near = Math.hypot(event.clientX - lastTap.x, event.clientY - lastTap.y) < BOUNCE_PX;
  // On a busy device the second tap can be delivered after the cover has gone, so its time stamp is checked too.
  if (hit(event, ".shield") || (near && event.timeStamp - lastTap.time < BOUNCE_MS)) {
    event.preventDefault();
    return event.stopImmediatePropagation();
  }
  Object.assign(lastTap, { time: event.timeStamp, x: event.clientX, y: event.clientY });
  const shield = create("div", { className: "shield" });
  Object.assign(shield.style, { left: `${lastTap.x}px`, top: `${lastTap.y}px` });
  shield.onmousedown = (down) => down.preventDefault();
  document.body.append(shield);
  setTimeout(() => shield.remove(), BOUNCE_MS);
}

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
  else if (!("overrideAction" in button.dataset)) closeSheet(type === "collapsed" || type === "closed");
  if (type === "picked" || type === "closed") clearSearch();
  if (type.startsWith("script_")) unlockSound();
  record(ensureCall(), type, data);
}

export function watchTaps() {
  document.addEventListener("click", ignoreBounce, { capture: true });
  onEvent("click", "[data-tap]", tap);
}
