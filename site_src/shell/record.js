// A call's record, and the few plain facts that the shell reads back from it. No triage happens here.
import { site } from "./site.js";

/** @import { Call, CallEvent, CallRow, View } from "./types.js" */

/** `randomUUID` is missing on plain http. */
export function uniqueId() {
  return [...crypto.getRandomValues(new Uint8Array(12))].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** @param {number} value */
export function twoDigits(value) {
  return String(value).padStart(2, "0");
}

/**
 * @param {string} pack
 * @param {string} hash
 * @returns {Call}
 */
export function newCall(pack, hash) {
  const now = new Date();
  const day = [now.getMonth() + 1, now.getDate()].map(twoDigits).join("");
  const time = [now.getHours(), now.getMinutes(), now.getSeconds()].map(twoDigits).join("");
  return { id: uniqueId(), label: `${day}-${time}`, pack, hash, events: [], rendered: null };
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
    stream: "call",
    call: call.id,
    type,
    data,
    occurred,
    recorded: Date.now(),
  };
  call.events.push(event);
  return event;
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

/**
 * When an action or code was ticked, or null.
 * @param {Call | null} call
 * @param {string} item
 */
export function tickedAt(call, item) {
  const event = latest(call, (each) => each.type === "ticked" && each.data.item === item);
  return event?.data.done ? event.occurred : null;
}

/** @param {Call} call */
export function closing(call) {
  const event = latest(call, (each) => each.type === "closed" || each.type === "reopened");
  return event?.type === "closed" ? event : null;
}

/**
 * @param {Call} call
 * @param {View} view
 * @returns {CallRow}
 */
export function rowOf(call, view) {
  const closed = closing(call);
  return {
    id: call.id,
    label: call.label,
    pack: call.pack,
    hash: call.hash,
    opened: call.events[0].occurred,
    closed: closed?.occurred ?? null,
    outcome: closed?.data.outcome ?? "open",
    place: noted(call, "place"),
    tone: view.tone,
    brief: view.brief,
    needsReason: view.overridden && !noted(call, "override_reason").trim(),
  };
}
