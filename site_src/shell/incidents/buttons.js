// Gives a button the event that its next tap is to record, as the call now stands.

import { timeOf } from "../storage/call-row.js";
import { one, press, setData, setText } from "../ui/dom.js";
import { timeOfDay } from "../util/time.js";
import { noticeTo } from "./state.js";

/** @import { CallEvent, EventType } from "../model/event.js" */

/**
 * @param {HTMLElement} button
 * @param {EventType} type
 * @param {object} data
 */
export function setTap(button, type, data) {
  setData(button, { tap: type, with: JSON.stringify(data) });
}

/**
 * A button that sets a detail, and clears it if it is set.
 * @param {HTMLElement} button
 * @param {Record<string, string>} details
 * @param {{name?: string, value?: string}} detail
 */
export function paintDetail(button, details, { name = "", value }) {
  press(button, details[name] === value);
  setTap(button, "detailed", { name, value: details[name] === value ? "" : value });
}

/**
 * A tick for having told a service, with its time.
 * @param {HTMLElement} button
 * @param {CallEvent[]} events
 */
export function paintNotice(button, events) {
  const who = button.dataset.notify ?? "";
  const notice = noticeTo(events, who);
  press(button, Boolean(notice));
  setText(one("time", button), notice ? timeOfDay(timeOf(events, notice)) : "");
  if (notice) setTap(button, "undone", { event: notice.id });
  else setTap(button, "notified", { who });
}
