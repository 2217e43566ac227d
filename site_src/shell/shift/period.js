// The period of a shift summary. It takes in its start, and not its end.

import { HOUR_MS, MINUTE_MS } from "../util/time.js";

/**
 * The boxes hold whole minutes, so the period ends with the minute now running.
 * @param {number} hours
 * @param {number} now
 */
export function lastHours(hours, now) {
  const end = now - (now % MINUTE_MS) + MINUTE_MS;
  return { start: end - hours * HOUR_MS, end };
}

/**
 * @param {string} from The value of a `datetime-local` box, which is empty if it is incomplete.
 * @param {string} to
 * @param {number} now
 * @returns {{start: number, end: number} | {fault: "no_start" | "no_end" | "backwards" | "future"}}
 */
export function typedPeriod(from, to, now) {
  const [start, end] = [from, to].map((typed) => new Date(typed).getTime());
  if (!(start >= 0)) return { fault: "no_start" };
  if (Number.isNaN(end)) return { fault: "no_end" };
  if (end <= start) return { fault: "backwards" };
  return start > now ? { fault: "future" } : { start, end: Math.min(end, lastHours(0, now).end) };
}
