// An incident has one place. A correction on any of its calls is written to all the others.
// Joining also fills in the patient's age and sex, and separating takes back all that was copied.

import { cachedCall, withCalls } from "../call/cache.js";
import { latest, noted } from "../call/events.js";
import { onRecorded, recordAll } from "../call/session.js";
import { messageOf, onEvent } from "../ui/dom.js";
import { toast } from "../ui/toast.js";
import { listings } from "./calls.js";
import { copies, filledByJoining, givenBack, PLACE, textsOf } from "./copies.js";
import { incidentOf } from "./links.js";

/** @import { Call } from "../model/call.js" */

const state = {
  /** This module's own events are not passed on again. */
  writing: false,
  /** @type {Map<string, Record<string, string>>} What each call had before the edit now under way reached it. */
  before: new Map(),
};

/** @type {(id: string, samePatient?: boolean) => string[]} The ids of its incident's calls, the first first. */
const callsWith = (id, samePatient) => incidentOf(id, listings.rows, cachedCall, samePatient).map((row) => row.id);

/** @param {unknown} error */
const failed = (error) => toast("place_not_shared", messageOf(error));

/** @param {import("./copies.js").Note[]} notes */
function write(notes) {
  state.writing = true;
  try {
    recordAll(notes);
  } finally {
    state.writing = false;
  }
}

/**
 * @param {Call} source
 * @param {(other: Call) => void} work It reads the source when it runs, so the order of the reads does not matter.
 */
function forOthers(source, work) {
  for (const id of callsWith(source.id)) if (id !== source.id) withCalls([id], ([other]) => work(other)).catch(failed);
}

/** @param {Call} source */
function corrected(source) {
  forOthers(source, (other) => {
    const [place, before] = [noted(source, "place"), state.before.get(other.id) ?? textsOf(other, PLACE)];
    state.before.set(other.id, before);
    // Emptying a box is no correction, and must not leave the others with the last few letters.
    if (!place.trim()) write(copies(other, before, source));
    else if (place !== noted(other, "place")) write(copies(other, { place, place_confirmed: "" }, source));
  });
}

/** @param {Call} source */
function confirmed(source) {
  forOthers(source, (other) => {
    if (noted(other, "place") === noted(source, "place")) write(copies(other, textsOf(source, PLACE), source));
  });
}

/** @param {Call} call */
function joined({ id }) {
  withCalls(callsWith(id), (calls) => {
    // They are looked up again, since the join may have been undone while the calls were being read.
    const [incident, patient] = [callsWith(id), callsWith(id, true)].map((ids) => {
      return calls.filter((each) => ids.includes(each.id));
    });
    write(filledByJoining(incident, patient));
  }).catch(failed);
}

/** @param {Call} call */
function separated(call) {
  const before = new Set([call.id, latest(call, "joined")?.into ?? call.id].flatMap((id) => callsWith(id)));
  withCalls([...before], (calls) => {
    write(calls.flatMap((each) => givenBack(each, callsWith(each.id), callsWith(each.id, true))));
  }).catch(failed);
}

export function watchIncidentPlace() {
  onEvent("focusin", "[data-field]", () => state.before.clear());
  onRecorded(({ call, type, data }) => {
    if (state.writing) return;
    if (type === "joined") joined(call);
    if (type === "separated") separated(call);
    if (type === "noted" && data.field === "place") corrected(call);
    if (type === "noted" && data.field === "place_confirmed") confirmed(call);
  });
}
