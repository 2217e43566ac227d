// Which of a file's desk events an import takes, and which of its calls go on the board (docs/records.md). Pure.
import { StandingEvents, subjectOf, TOPICS } from "../storage/desk-state.js";
import { DAY_MS, HOUR_MS } from "../util/time.js";

/** @import { ImportChange } from "../engine/messages.js" */
/** @import { CallRow, DeskEvent } from "../model/call.js" */

/** A file that is older than this says nothing of how the units and the district stand now. */
const CURRENT_HOURS = 12;

/** @param {DeskEvent} event */
const contentOf = ({ type, data, occurred }) => JSON.stringify([type, occurred, Object.entries(data).sort()]);

/** @type {(a: DeskEvent, b: DeskEvent) => boolean} Only editing a file makes two copies of an event differ. */
export const isSameEvent = (a, b) => contentOf(a) === contentOf(b);

/**
 * The file's units out of service and its disaster, where they are probably over: the file is old, or this desk has
 * put the unit back or ended a disaster since the file was made. They are left out, and not withdrawn, because a
 * withdrawal would reach the desk where they may still be true.
 * @param {DeskEvent[]} ours Every event other than the board's.
 * @param {DeskEvent[]} theirs The same, from the file.
 * @param {number} exported
 * @param {number} now
 */
export function outdated(ours, theirs, exported, now) {
  const known = new Set(ours.map(({ id }) => id));
  const isOld = Math.abs(now - exported) > CURRENT_HOURS * HOUR_MS;
  const withdrawals = ours.filter((event) => event.data.seen && event.occurred >= exported);
  /** @param {DeskEvent} event */
  const overtaken = (event) =>
    withdrawals.some((each) => TOPICS[each.type] === TOPICS[event.type] && subjectOf(each) === subjectOf(event));
  return new StandingEvents([...ours, ...theirs])
    .events()
    .filter((event) => !known.has(event.id) && event.type !== "signed_in" && (isOld || overtaken(event)));
}

/**
 * Whether an imported call is to be a member of the board. Null leaves that to the desk's events.
 * @param {ImportChange} change
 * @param {CallRow} row Made from the merged events.
 * @param {number} exported
 */
export function memberAfter({ events, added, ahead, onBoard }, row, exported) {
  if (added.length === 0) return null;
  // The engine soon takes off a member that needs nothing, so any doubt adds it.
  if (row.handled) return ahead || onBoard !== false ? true : null;
  // It cannot judge a call of release 1, whose rules were different. The file that knows the most decides.
  if (onBoard ?? exported - row.opened < DAY_MS) return true;
  return onBoard === false && !ahead && added.length < events.length ? false : null;
}
