// The time that a tap gets in a call that was taken on paper.

import { isPaper } from "../storage/call-row.js";

/** @import { Call } from "../model/call.js" */
/** @import { CallEvent, EventType } from "../model/event.js" */

/** An event that was recorded later than this after it happened had its time typed. */
const TAP_MS = 1000;

/** @type {WeakMap<Call, number>} */
const typedTimes = new WeakMap();

/**
 * The events that have not been undone, each with its corrected time. A correction is recorded when it is made.
 * @param {Call} call
 * @returns {CallEvent[]}
 */
function corrected({ events }) {
  const undone = new Set(events.flatMap((event) => (event.type === "undone" ? event.data.event : [])));
  const standing = events.filter((event) => !undone.has(event.id));
  return standing.map((event) => {
    const fix = standing.findLast((each) => each.type === "retimed" && each.data.event === event.id);
    return fix?.type === "retimed" ? { ...event, occurred: fix.data.time ?? 0, recorded: fix.recorded } : event;
  });
}

/** @param {CallEvent} event */
const isBackDated = (event) => event.recorded - event.occurred > TAP_MS;

/** @param {Call} call */
export const receivedAt = (call) => corrected(call)[0].occurred;

/**
 * The time in the box at the top: the one last typed, or else that of the call's last back-dated event.
 * @param {Call} call
 */
export const paperTime = (call) =>
  typedTimes.get(call) ?? corrected(call).findLast(isBackDated)?.occurred ?? receivedAt(call);

/** @type {(call: Call, time: number) => void} */
export const setPaperTime = (call, time) => void typedTimes.set(call, time);

/**
 * The `occurred` of a new event. Once a paper call has left the screen it is worked live, since its patient may still
 * be waiting. But a trip that began on paper stays at the slip's latest time until one of its steps is set to now.
 * @param {Call} call
 * @param {EventType} type
 * @param {any} data
 * @param {boolean} onScreen
 */
export function timeOfTap(call, type, data, onScreen) {
  if (!isPaper(call) || type === "retimed" || type === "undone") return Date.now();
  if (onScreen) return paperTime(call);
  if (type !== "unit_moved" || data.status === "diverted") return Date.now();
  const steps = corrected(call).filter(
    (event) => (event.type === "unit_sent" || event.type === "unit_moved") && event.data.unit === data.unit,
  );
  const trip = steps.slice(steps.findLastIndex((event) => event.type === "unit_sent"));
  const [latest] = trip.sort((a, b) => b.occurred - a.occurred);
  return latest && isBackDated(latest) ? latest.occurred : Date.now();
}
