// Tells valid stored records from damaged ones, and finds the personal text in events.
import { site } from "../site/config.js";
import { hasLocalShape, isEvent } from "./validators.js";

export { isRendered, isRow } from "./validators.js";

/** @import { DeskEvent } from "../model/call.js" */
/** @import { CallEvent } from "../model/event.js" */

/** @param {unknown} value Whether it is local data in this version's format. */
export const isLocal = (value) => hasLocalShape(value) && value.format === site.localFormat;

/**
 * @param {any} value
 * @returns {value is DeskEvent}
 */
export const isDeskEvent = (value) => value?.stream === "desk" && isEvent(value);

/**
 * The order of events in a call, as in engine/shirei/_records/merging.py.
 * @param {CallEvent} a
 * @param {CallEvent} b
 */
export function byPlace(a, b) {
  return a.n - b.n || a.recorded - b.recorded || (a.id < b.id ? -1 : 1);
}

/**
 * Splits what is stored for one call into valid events, in order, and damaged ones. Without `opened`, all are damaged.
 * @param {any[]} stored
 * @returns {{events: CallEvent[], damaged: any[], newer: boolean}} `newer` says that a later version wrote some.
 */
export function splitDamaged(stored) {
  // The schema is that of an export, which never holds a drill.
  const valid = stored.filter((event) => isEvent(event.stream === "drill" ? { ...event, stream: "call" } : event));
  const events = valid.sort(byPlace)[0]?.type === "opened" ? valid : [];
  return {
    events,
    damaged: events.length === stored.length ? [] : stored.filter((event) => !events.includes(event)),
    newer: stored.some((event) => Number.isInteger(event.format) && event.format > site.eventFormat),
  };
}

/**
 * Whether an event holds text that can identify someone.
 * @param {CallEvent} event
 */
export function isPersonal({ type, data }) {
  if (type !== "noted" || !data.text) return false;
  return site.personalFields.some((name) =>
    name.endsWith("*") ? data.field.startsWith(name.slice(0, -1)) : data.field === name,
  );
}

/**
 * @param {CallEvent} event
 * @returns {CallEvent}
 */
export function redacted(event) {
  if (event.type !== "noted" || !isPersonal(event)) return event;
  return { ...event, data: { ...event.data, text: "", redacted: true } };
}
