// Derives a call's row, which is what lists show of it, from its events.

import { incidentOf } from "../model/incident.js";
import { deviceAt } from "../model/skews.js";
import { takerOf } from "../model/taker.js";

/** @import { Call, CallRow } from "../model/call.js" */
/** @import { View } from "../model/view.js" */
/** @import { CallEvent, EventData, EventType } from "../model/event.js" */

/** What a person does to take up a call of release 1 again. Anything else, such as a clerk's entry, leaves it off the board. */
const TAKES_UP = ["reopened", "unit_sent", "joined", "separated"];
const TAKES_UP_IF_UNDONE = [...TAKES_UP, "unit_moved", "finished"];

/** @param {CallEvent[]} events Beginning with `opened`. */
export const openedData = (events) => /** @type {EventData["opened"]} */ (events[0].data);

/**
 * Whether a call runs under exactly these rules. Options are no part of a pack's hash.
 * @param {Pick<Call, "hash" | "events">} call
 * @param {{hash: string, options: Record<string, boolean | number>}} pack
 */
export function runsUnder({ hash, events: [first] }, pack) {
  const options = first?.type === "opened" ? first.data.options : pack.options;
  return hash === pack.hash && Object.entries(options ?? {}).every(([name, value]) => pack.options[name] === value);
}

/** @param {Call | null} call Its events except `shown`. These are the ones that a summary counts. */
export const inputsOf = (call) => call?.events.filter((event) => event.type !== "shown") ?? [];

/**
 * @param {CallEvent[]} events Beginning with `opened`.
 * @returns {Call}
 */
export function callOf(events) {
  const { label, pack, hash } = openedData(events);
  return { id: events[0].call, label, pack, hash, events, rendered: null, row: null };
}

/**
 * The data of the last event of this type that passes the test.
 * @template {EventType} T
 * @param {Call | null} call
 * @param {T} type
 * @param {(data: EventData[T]) => boolean} [test]
 * @returns {EventData[T] | undefined}
 */
export function latest(call, type, test = () => true) {
  const events = /** @type {{type: string, data: any}[]} */ (call?.events ?? []);
  return events.findLast((event) => event.type === type && test(event.data))?.data;
}

/**
 * @param {Call | null} call
 * @param {string} field
 * @returns {string}
 */
export function noted(call, field) {
  return latest(call, "noted", (data) => data.field === field)?.text ?? "";
}

/** @param {Call | null} call */
export function isPaper(call) {
  return Boolean(call && openedData(call.events).paper);
}

/** @param {Pick<Call, "events">} call The event that closed it, if it is closed. As in the engine, closing it again changes nothing. */
export function closing({ events }) {
  const since = events.slice(events.findLastIndex((event) => event.type === "reopened") + 1);
  return since.find((event) => event.type === "closed") ?? null;
}

/**
 * When an event happened: as last corrected by a `retimed` that has not been undone, or else as recorded.
 * @param {CallEvent[]} events Its call's.
 * @param {CallEvent} event
 */
export function timeOf(events, event) {
  const isUndone = (/** @type {string} */ id) =>
    events.some(({ type, data }) => type === "undone" && data.event === id);
  const corrections = events.filter((each) => each.type === "retimed");
  return corrections.findLast(({ id, data }) => data.event === event.id && !isUndone(id))?.data.time ?? event.occurred;
}

/** @param {CallEvent[]} events Whether the call was taken since release 1, or has been taken up again since. */
function isHandled(events) {
  return events.some(({ format, type, data }) => {
    if (format === 1) return false;
    if (type !== "undone") return type === "opened" || TAKES_UP.includes(type);
    return events.some((each) => each.id === data.event && TAKES_UP_IF_UNDONE.includes(each.type));
  });
}

/**
 * Whether its type was corrected after it ended. "No dispatch" holds whatever the type.
 * @param {CallEvent[]} events
 * @param {CallEvent & {data: EventData["closed"]}} closed
 */
function isRetyped(events, closed) {
  const until = events.slice(0, events.indexOf(closed) + 1);
  return closed.data.outcome !== "no_dispatch" && incidentOf(until) !== incidentOf(events);
}

/**
 * @param {CallEvent[]} events
 * @param {number | null} since
 */
function timedBy(events, since) {
  const starts = [events[0].occurred, since].map((time) => [time, deviceAt(events, time)]);
  return Object.fromEntries(starts.filter(([, device]) => device));
}

/**
 * @param {Call} call
 * @param {Pick<View, "tone" | "brief" | "since" | "overridden" | "listed">} view
 * @returns {CallRow}
 */
export function rowOf(call, view) {
  const [closed, inputs] = [closing(call), inputsOf(call)];
  const reason = latest(call, "noted", (data) => data.field === "override_reason");
  return {
    id: call.id,
    stream: call.events[0].stream,
    label: call.label,
    pack: call.pack,
    hash: call.hash,
    opened: timeOf(call.events, call.events[0]),
    closed: closed && timeOf(call.events, closed),
    outcome: closed?.data.outcome ?? "open",
    place: noted(call, "place"),
    phone: noted(call, "phone"),
    complaint: noted(call, "complaint"),
    incident: incidentOf(call.events),
    ...(closed && isRetyped(call.events, closed) && { retyped: true }),
    ...(!closed && { taker: takerOf(call.events), timedBy: timedBy(call.events, view.since) }),
    tone: view.tone,
    since: closed || isPaper(call) ? null : view.since,
    events: inputs.length,
    handled: isHandled(inputs),
    summary: view.listed ?? call.row?.summary ?? null,
    brief: view.brief,
    needsReason: view.overridden && !reason?.redacted && !reason?.text.trim(),
  };
}
