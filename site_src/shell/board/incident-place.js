// An incident has one place. A correction on any of its calls is written to all the others.

import { cachedCall, withCalls } from "../call/cache.js";
import { noted } from "../call/events.js";
import { onRecorded, recordAll } from "../call/session.js";
import { messageOf, onEvent } from "../ui/dom.js";
import { toast } from "../ui/toast.js";
import { listings } from "./calls.js";
import { incidentOf } from "./links.js";

/** @import { Call } from "../model/call.js" */
/** @typedef {{place: string, place_confirmed: string}} Place */

const state = {
  /** This module's own events are not passed on again. */
  writing: false,
  /** @type {Map<string, Place>} What each call had before the edit now under way reached it. */
  before: new Map(),
};

/** @type {(call: Call) => Place} */
const placeOf = (call) => ({ place: noted(call, "place"), place_confirmed: noted(call, "place_confirmed") });

/** @param {Call} call The ids of its incident's calls, the first first. */
const callsWith = (call) => incidentOf(call.id, listings.rows, cachedCall).map(({ id }) => id);

/** @param {unknown} error */
const failed = (error) => toast("place_not_shared", messageOf(error));

/**
 * @param {Call} call
 * @param {Place} place
 */
function write(call, place) {
  const changes = Object.entries(place).filter(([field, text]) => noted(call, field) !== text);
  state.writing = true;
  try {
    recordAll(changes.map(([field, text]) => ({ call, type: "noted", data: { field, text } })));
  } finally {
    state.writing = false;
  }
}

/**
 * @param {Call} source
 * @param {(other: Call) => void} work It reads the source when it runs, so the order of the reads does not matter.
 */
function forOthers(source, work) {
  for (const id of callsWith(source)) if (id !== source.id) withCalls([id], ([other]) => work(other)).catch(failed);
}

/** @param {Call} source */
function corrected(source) {
  forOthers(source, (other) => {
    const [place, before] = [noted(source, "place"), state.before.get(other.id) ?? placeOf(other)];
    state.before.set(other.id, before);
    // Emptying a box is no correction, and must not leave the others with the last few letters.
    if (!place.trim()) write(other, before);
    else if (place !== noted(other, "place")) write(other, { place, place_confirmed: "" });
  });
}

/** @param {Call} source */
function confirmed(source) {
  forOthers(source, (other) => noted(other, "place") === noted(source, "place") && write(other, placeOf(source)));
}

/** @param {Call} call Joining fills the places that are empty, and replaces none. */
function joined(call) {
  const hasPlace = (/** @type {Call} */ each) => noted(each, "place").trim() !== "";
  withCalls(callsWith(call), (calls) => {
    const first = calls.find(hasPlace);
    for (const each of calls) if (first && !hasPlace(each)) write(each, placeOf(first));
  }).catch(failed);
}

export function watchIncidentPlace() {
  onEvent("focusin", "[data-field]", () => state.before.clear());
  onRecorded(({ call, type, data }) => {
    if (state.writing) return;
    if (type === "joined") joined(call);
    if (type === "noted" && data.field === "place") corrected(call);
    if (type === "noted" && data.field === "place_confirmed") confirmed(call);
  });
}
