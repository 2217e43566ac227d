// Which of the events that have come over a link a desk takes. Pure.
//
// An event that the desk holds is never replaced. So nobody can change one, and purged text stays purged.
import { MOST_EVENTS_IN_CALL, MOST_TEXT_CHARACTERS } from "../replica/limits.js";
import { DAY_MS } from "../util/time.js";
import { closing } from "./call-row.js";
import { byPlace, redacted } from "./validation.js";

/** @import { DeskEvent } from "../model/call.js" */
/** @import { CallEvent } from "../model/event.js" */
/** @import { Refusal } from "../model/team.js" */

/** @param {CallEvent | DeskEvent} event */
export const isRedacted = ({ data }) => Object(data).redacted === true;

/** @type {(key: string, value: any) => unknown} */
const sortKeys = (_, value) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** @type {(a: CallEvent | DeskEvent, b: CallEvent | DeskEvent) => boolean} As in engine/shirei/_records/merging.py. */
function isSame(a, b) {
  const blank = (isRedacted(a) || isRedacted(b)) && { text: "", redacted: true };
  const [first, second] = [a, b].map((event) => ({ ...event, device: "", seq: 0, data: { ...event.data, ...blank } }));
  return (
    JSON.stringify(first) === JSON.stringify(second) ||
    JSON.stringify(first, sortKeys) === JSON.stringify(second, sortKeys)
  );
}

/**
 * The events that are not held, each once.
 * @template {CallEvent | DeskEvent} T
 * @param {T[]} held
 * @param {T[]} arrived
 * @returns {{fresh: T[], changed: boolean}} `changed` says that some differ from the copy that is held.
 */
export function unheld(held, arrived) {
  const known = new Map(held.map((event) => [event.id, event]));
  /** @type {T[]} */
  const fresh = [];
  let changed = false;
  for (const event of arrived) {
    const copy = known.get(event.id);
    if (copy) changed ||= !isSame(copy, event);
    else fresh.push(event);
    known.set(event.id, copy ?? event);
  }
  return { fresh, changed };
}

/**
 * @param {CallEvent[]} held A call's events, in order, or none.
 * @param {CallEvent[]} fresh Valid, of that call, and not held.
 * @param {boolean} onBoard
 * @param {number} now
 * @returns {{events: CallEvent[], added: CallEvent[]} | "early" | Refusal} `early` if its `opened` has yet to come.
 */
export function admit(held, fresh, onBoard, now) {
  const all = [...held, ...fresh].sort(byPlace);
  const openings = all.filter(({ type }) => type === "opened");
  if (all.length > MOST_EVENTS_IN_CALL || JSON.stringify(all).length > MOST_TEXT_CHARACTERS) return "limit";
  if (openings.length === 0) return "early";
  // The store would set the whole call aside as damaged.
  if (openings.length > 1 || all[0] !== openings[0]) return "damaged";
  // A desk that was away may have older text about a call which has since been purged here.
  const isPurged = !onBoard && held.some(isRedacted) && closing({ events: all });
  const added = fresh.map((event) => ({
    seq: 0,
    ...(isPurged && event.recorded < now - DAY_MS ? redacted(event) : event),
  }));
  return { events: [...held, ...added].sort(byPlace), added: added.sort(byPlace) };
}

/** @param {CallEvent[]} events In order. As `is_forked` in engine/shirei/_records/merging.py. */
export const isForked = (events) => events.some((event, at) => event.n === events[at - 1]?.n);
