// A call's record, and the few plain facts that the shell reads back from it. No triage happens here.
import { site } from "../site/config.js";
import { latest } from "../storage/call-row.js";
import { uniqueId } from "../util/ids.js";
import { twoDigits } from "../util/time.js";

export { closing, isPaper, latest, noted, rowOf } from "../storage/call-row.js";

/** @import { Call } from "../model/call.js" */
/** @import { CallEvent } from "../types.js" */

/** @type {Set<string>} Those lately given, which a clock that is set back would give again. */
export const labels = new Set();

/**
 * @param {string} pack
 * @param {string} hash
 * @param {Date} [now]
 * @returns {Call}
 */
export function newCall(pack, hash, now = new Date()) {
  const day = [now.getMonth() + 1, now.getDate()].map(twoDigits).join("");
  const time = [now.getHours(), now.getMinutes(), now.getSeconds()].map(twoDigits).join("");
  let label = `${day}-${time}`;
  for (let again = 2; labels.has(label); again++) label = `${day}-${time}-${again}`;
  labels.add(label);
  return { id: uniqueId(), label, pack, hash, events: [], rendered: null, row: null };
}

/**
 * @param {Call} call
 * @param {string} type
 * @param {Record<string, unknown>} data
 * @param {number} [occurred]
 * @returns {CallEvent}
 */
export function append(call, type, data, occurred = Date.now()) {
  /** @type {CallEvent} */
  const event = {
    format: site.eventFormat,
    id: uniqueId(),
    stream: call.events[0]?.stream ?? ("drill" in data ? "drill" : "call"),
    call: call.id,
    n: (call.events.at(-1)?.n ?? 0) + 1,
    type,
    data,
    occurred,
    recorded: Date.now(),
  };
  call.events.push(event);
  return event;
}

/**
 * The data of each event that a tap records. One that names several `questions` answers them all alike.
 * @param {Record<string, any>} data
 * @returns {Record<string, unknown>[]}
 */
export function eventsOfTap({ questions, ...data }) {
  return questions?.map((/** @type {string} */ question) => ({ question, ...data })) ?? [data];
}

/**
 * When an action or code was ticked, by hand or by sending its unit, or null.
 * @param {Call | null} call
 * @param {string} item
 */
export function tickedAt(call, item) {
  /** @type {number | null} */
  let at = null;
  const units = new Set();
  for (const { type, data, occurred } of call?.events ?? []) {
    if (type === "ticked" && data.item === item) at = data.done ? (at ?? occurred) : null;
    if (type === "unit_sent" && data.items?.includes(item)) {
      at ??= occurred;
      units.add(data.unit);
    }
    if (type === "unit_undone" && data.status === "dispatched" && units.delete(data.unit) && !units.size) at = null;
  }
  return at;
}

/** @param {Call | null} call */
export function isDrill(call) {
  return call?.events[0].stream === "drill";
}

/** @type {WeakMap<Call, number>} */
const paperTimes = new WeakMap();

/**
 * When the next event of a call that is being entered from paper occurred.
 * @param {Call} call
 */
export function paperTime(call) {
  const entered = latest(call, (event) => event.recorded - event.occurred > 1000) ?? call.events[0];
  return paperTimes.get(call) ?? entered.occurred;
}

/**
 * @param {Call} call
 * @param {number} time
 */
export function setPaperTime(call, time) {
  paperTimes.set(call, time);
}
