// What a call's events say of its incident, for a screen that must show it without the engine.
// engine/shirei/_calls/dispatch_log.py is the authority, and a test holds the two together.

/** @import { CallEvent, EventData, EventType } from "./event.js" */

export const MEDICAL = "medical";

/**
 * The events of one type that have not been undone.
 * @template {EventType} T
 * @param {CallEvent[]} events
 * @param {T} type
 * @returns {(CallEvent & {data: EventData[T]})[]}
 */
export function standing(events, type) {
  const undone = events.flatMap((event) => (event.type === "undone" ? [event.data.event] : []));
  return /** @type {any} */ (events.filter((event) => event.type === type && !undone.includes(event.id)));
}

/** @param {CallEvent[]} events */
const classifications = (events) => standing(events, "classified").filter(({ data }) => data.incident);

/** @param {string | undefined} outcome Closing a call as a fire or a rescue gives it that type. */
export const typeOfOutcome = (outcome) => (outcome === "fire" || outcome === "rescue" ? outcome : null);

/**
 * @param {CallEvent[]} events
 * @returns {string | null} Null until a person has given it a type.
 */
export function incidentOf(events) {
  const closedAs = standing(events, "closed").findLast(({ data }) => typeOfOutcome(data.outcome));
  return classifications(events).at(-1)?.data.incident ?? typeOfOutcome(closedAs?.data.outcome);
}

/**
 * The event that takes the type back. Where undoing would leave the same type, it makes the call medical.
 * @param {CallEvent[]} events
 * @returns {[type: EventType, data: object]}
 */
export function typeWithdrawal(events) {
  const last = classifications(events).at(-1);
  const changes = last && incidentOf(events.filter((event) => event !== last)) !== incidentOf(events);
  return changes ? ["undone", { event: last.id }] : ["classified", { incident: MEDICAL }];
}

/** @param {CallEvent[]} events The category that a person has set, or an empty text. */
export const chosenCategory = (events) =>
  standing(events, "classified").findLast(({ data }) => "category" in data)?.data.category ?? "";

/**
 * @param {CallEvent[]} events
 * @returns {Record<string, string>} By name. One that was cleared is an empty text.
 */
export const detailsOf = (events) =>
  Object.fromEntries(standing(events, "detailed").map(({ data }) => [data.name, data.value ?? ""]));

/**
 * @param {CallEvent[]} events
 * @returns {Record<string, number>} By colour.
 */
export const casualtiesOf = (events) =>
  Object.fromEntries(standing(events, "counted").map(({ data }) => [data.colour, data.count]));
