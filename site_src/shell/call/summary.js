// The summary of a closed call: beside the first question when it has just ended, or opened from the list.

import { all, fromTemplate, onDo, one, setText } from "../ui/dom.js";
import { onScreen, screen } from "../ui/screen.js";
import { closeSheet, showSheet } from "../ui/sheets.js";
import { timeOfDay } from "../util/time.js";
import { findCall, onRecordsChanged } from "./cache.js";
import { closing, noted } from "./events.js";
import { fillFields } from "./fields.js";
import { morph } from "./paint.js";
import { currentCall, dispatch, onView, realCall, refresh } from "./session.js";

/** @import { Call } from "../model/call.js" */
/** @import { View } from "../model/view.js" */

/** @type {Map<string, {call: Call, html: string | null}>} By the id of the element that shows it. */
const slots = new Map();
/** @type {WeakMap<HTMLElement, string>} The call whose summary each element holds. */
const framed = new WeakMap();
/** @type {{call: Call | null}} The real call that was on the screen at the last view. */
const lastSeen = { call: null };

/**
 * The closed call whose summary holds this element, if any.
 * @param {HTMLElement} element
 */
export function summarised(element) {
  return slots.get(element.closest("#previous, #summary")?.id ?? "")?.call;
}

/** @param {Call} call */
export function openSummary(call) {
  slots.set("summary", { call, html: null });
  one("#summary").replaceChildren();
  showSheet("summary");
  refresh(call);
}

/**
 * @param {HTMLElement} place
 * @param {Call} call
 * @param {View} view
 */
function draw(place, call, view) {
  // The same call's summary is changed in place, since its place or a reason may be being typed.
  if (!view.summary || !place.firstElementChild || framed.get(place) !== call.id) {
    framed.set(place, call.id);
    place.replaceChildren(fromTemplate("#summary-frame"));
    setText(one("[data-slot=label]", place), call.label);
    setText(one("[data-slot=brief]", place), view.brief[screen.language]);
    setText(one("[data-slot=place]", place), noted(call, "place"));
  }
  if (view.summary) morph(one("[data-slot=body]", place), view.summary);
  for (const time of all("time[data-at]", place)) setText(time, timeOfDay(Number(time.dataset.at)));
  fillFields(place, call);
}

export function watchSummaries() {
  onView((call, view) => {
    const current = currentCall();
    if (current) slots.delete("previous");
    else if (lastSeen.call && closing(lastSeen.call)) slots.set("previous", { call: lastSeen.call, html: null });
    lastSeen.call = realCall();
    for (const [id, slot] of slots) {
      if (slot.call !== call || slot.html === (view.summary ?? "")) continue;
      slot.html = view.summary ?? "";
      draw(one(`#${id}`), slot.call, view);
    }
    const shown = typeof slots.get("previous")?.html === "string";
    [one("#previous").hidden, one("#standing").hidden] = [!shown, shown];
  });
  onScreen(refreshSummaries);
  onRecordsChanged(async (ids) => {
    for (const slot of [...slots.values()].filter(({ call }) => ids.includes(call.id))) {
      Object.assign(slot, { call: (await findCall(slot.call.id).catch(() => null)) ?? slot.call, html: null });
      refresh(slot.call);
    }
  });
  onDo("reopen", (button) => {
    const call = summarised(button);
    if (!call) return;
    closeSheet();
    dispatch({ type: "take-up", call });
  });
}

export function refreshSummaries() {
  for (const slot of slots.values()) {
    slot.html = null;
    refresh(slot.call);
  }
}
