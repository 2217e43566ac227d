// What the page must record and read so that a call can go on at several desks (docs/team.md).

/** @import { CallEvent } from "./event.js" */

/**
 * The last `n` of each other device, if this device has not yet recorded that it has them.
 * @param {CallEvent[]} events
 * @param {string} own Empty until the store has been read. Its own events would then be taken for another's.
 */
export function newPositions(events, own) {
  if (!own) return null;
  const others = events.filter(({ device }) => device && device !== own);
  if (others.length === 0) return null;
  const positions = Object.fromEntries(others.map(({ device, n }) => [device, n]));
  const said = events.findLast(({ type, device = own }) => type === "caught_up" && device === own);
  return JSON.stringify(said?.data) === JSON.stringify({ positions }) ? null : positions;
}

/**
 * What this device last recorded as shown. Two desks with one call on their screens may show it differently, and would
 * otherwise answer each other's `shown` without end.
 * @param {CallEvent[]} events
 * @param {string} own Empty until the store has been read.
 */
export function lastShown(events, own) {
  return events.findLast(({ type, device = own }) => type === "shown" && (device === own || !own))?.data;
}

/**
 * The id of the answer that a correction changes, for a button that was rendered before the answer had one.
 * @param {CallEvent[]} events
 * @param {{question?: string, assessment?: number}} correction
 */
export function answerId(events, { question, assessment }) {
  const isIt = (/** @type {CallEvent} */ { type, data }) =>
    type === "answered" && data.question === question && data.assessment === assessment;
  return events.find(isIt)?.id ?? "";
}

/**
 * For each desk of a call that forked: what it began from, its own events, and those recorded after seeing all of them.
 * @param {CallEvent[]} events
 * @returns {CallEvent[][]} Empty if the call never forked.
 */
export function branchesOf(events) {
  const recorded = events.filter(({ device }) => device);
  if (!recorded.some((event, at) => event.n === recorded[at - 1]?.n && event.device !== recorded[at - 1].device)) {
    return [];
  }
  return [...new Set(recorded.map(({ device }) => String(device)))].map((desk) => {
    const own = recorded.filter(({ device, type }) => device === desk && type !== "shown");
    const later = new Set([desk, "", undefined]);
    return events.filter(({ type, data, device, n }) => {
      if (type === "caught_up" && (data.positions?.[desk] ?? -1) >= (own.at(-1)?.n ?? 0)) later.add(device);
      return later.has(device) || n < own[0]?.n;
    });
  });
}
