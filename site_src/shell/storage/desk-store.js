// The desk stream in IndexedDB. `desk` holds every event, and `standing` a copy of each statement that still stands,
// so that a start reads only those.
import { uniqueId } from "../util/ids.js";
import { isStatement, TOPICS } from "./desk-state.js";

/** @import { DeskEvent } from "../model/call.js" */
/** @import { Stores } from "./database.js" */

export const DESK_STORES = ["desk", "standing"];

/**
 * The stream is a set, so its events all have the same `call` and `n`.
 * @param {DeskEvent["format"]} format
 * @param {DeskEvent["type"]} type
 * @param {DeskEvent["data"]} data
 * @returns {DeskEvent}
 */
export function deskEvent(format, type, data, now = Date.now()) {
  return { format, id: uniqueId(), stream: "desk", call: "desk", n: 0, type, data, occurred: now, recorded: now };
}

/**
 * Any order of events leaves the same statements standing.
 * @param {Stores} stores
 * @param {DeskEvent[]} events
 */
export async function addDeskEvents({ desk, standing }, events) {
  const withdrawn = events.flatMap((event) => event.data.seen ?? []);
  await Promise.all([
    ...events.map(async (event) => desk.put(event)),
    ...withdrawn.map(async (id) => standing.delete(id)),
  ]);
  await Promise.all(
    events.filter(isStatement).map(async (event) => (await desk.index("seen").getKey(event.id)) ?? standing.put(event)),
  );
}

/**
 * Every stored event other than the board's, unchecked. There are only a few a day.
 * @param {{index: (name: string) => {getAll: (type: string) => Promise<any[]>}}} desk
 */
export async function readDeskLog(desk) {
  const types = Object.keys(TOPICS).filter((type) => TOPICS[type] !== "board");
  return (await Promise.all(types.map((type) => desk.index("type").getAll(type)))).flat();
}
