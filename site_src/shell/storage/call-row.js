// Derives a call's row, which is what lists show of it, from its events.

/** @import { Call, CallRow } from "../model/call.js" */
/** @import { View } from "../model/view.js" */
/** @import { CallEvent } from "../types.js" */

/**
 * @param {CallEvent[]} events Beginning with `opened`.
 * @returns {Call}
 */
export function callOf(events) {
  const { label, pack, hash } = events[0].data;
  return { id: events[0].call, label, pack, hash, events, rendered: null, row: null };
}

/**
 * @param {Call | null} call
 * @param {(event: CallEvent) => boolean} test
 */
export function latest(call, test) {
  return call?.events.findLast(test);
}

/**
 * @param {Call | null} call
 * @param {string} field
 * @returns {string}
 */
export function noted(call, field) {
  return latest(call, (event) => event.type === "noted" && event.data.field === field)?.data.text ?? "";
}

/** @param {Call | null} call */
export function isPaper(call) {
  return Boolean(call?.events[0].data.paper);
}

/** @param {Call} call */
export function closing(call) {
  const event = latest(call, (each) => each.type === "closed" || each.type === "reopened");
  return event?.type === "closed" ? event : null;
}

/**
 * @param {Call} call
 * @param {Pick<View, "tone" | "brief" | "since" | "overridden" | "listed">} view
 * @returns {CallRow}
 */
export function rowOf(call, view) {
  const closed = closing(call);
  const reason = latest(call, ({ type, data }) => type === "noted" && data.field === "override_reason")?.data;
  return {
    id: call.id,
    stream: call.events[0].stream,
    label: call.label,
    pack: call.pack,
    hash: call.hash,
    opened: call.events[0].occurred,
    closed: closed?.occurred ?? null,
    outcome: closed?.data.outcome ?? "open",
    place: noted(call, "place"),
    phone: noted(call, "phone"),
    tone: view.tone,
    since: closed || isPaper(call) ? null : view.since,
    events: call.events.filter((event) => event.type !== "shown").length,
    summary: view.listed ?? call.row?.summary ?? null,
    brief: view.brief,
    needsReason: view.overridden && !reason?.redacted && !reason?.text.trim(),
  };
}
