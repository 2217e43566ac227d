// What counts as recent enough to travel to other desks (docs/privacy.md). Pure.
import { RECENT_DAYS } from "../replica/limits.js";
import { DAY_MS } from "../util/time.js";
import { StandingEvents, TOPICS } from "./desk-state.js";

/** @import { DeskEvent } from "../model/call.js" */

/** @type {(now: number) => [from: number, to: number]} It reaches ahead too, for a desk whose clock is fast. */
export const recentTimes = (now) => [now - RECENT_DAYS * DAY_MS, now + RECENT_DAYS * DAY_MS];

/** @type {(time: number, now: number) => boolean} */
export const isRecent = (time, now) => Math.abs(now - time) <= RECENT_DAYS * DAY_MS;

/**
 * What stands, what is recent, and whatever withdraws one of those or a statement that another desk has sent. A
 * statement never travels without its withdrawal, so none comes back to life. Who signed in is each device's own.
 * @param {DeskEvent[]} log Every desk event other than the board's.
 * @param {Set<string>} heardOf
 * @param {number} now
 */
export function travellingLog(log, heardOf, now) {
  const shared = log.filter(({ type }) => TOPICS[type] !== "operator");
  const current = [...new StandingEvents(shared).events(), ...shared.filter(({ recorded }) => isRecent(recorded, now))];
  const ids = new Set(current.map(({ id }) => id));
  return shared.filter(({ id, data }) => ids.has(id) || data.seen?.some((each) => ids.has(each) || heardOf.has(each)));
}
