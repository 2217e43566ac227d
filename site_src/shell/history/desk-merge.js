// Writes an import's part of the desk stream, inside the import's transaction.
import { site } from "../site/config.js";
import { StandingEvents } from "../storage/desk-state.js";
import { addDeskEvent, deskEvent, readDeskLog } from "../storage/desk-store.js";
import { journal } from "../storage/journal.js";
import { isDeskEvent } from "../storage/validation.js";
import { say } from "../ui/messages.js";
import { isSameEvent, outdated } from "./desk-import.js";

/** @import { DeskEvent } from "../model/call.js" */
/** @import { Stores } from "../storage/database.js" */

/**
 * @param {Stores} stores
 * @param {DeskEvent} event It replaces a damaged copy.
 */
async function mergeEvent(stores, event) {
  const ours = await stores.desk.get(event.id);
  if (!isDeskEvent(ours)) await addDeskEvent(stores, event);
  else if (!isSameEvent(ours, event)) throw new Error(say("desk_differs", { event: event.id }));
}

/**
 * @param {Stores} stores
 * @param {DeskEvent[]} events
 */
export async function mergeDeskEvents(stores, events) {
  for (const event of events) await mergeEvent(stores, event);
}

/**
 * Picks the events other than the board's that are to be merged.
 * @param {Stores} stores
 * @param {DeskEvent[]} theirs
 * @param {number} exported
 */
export async function currentEvents({ desk }, theirs, exported) {
  const leftOut = outdated((await readDeskLog(desk)).filter(isDeskEvent), theirs, exported, Date.now());
  return { taken: theirs.filter((event) => !leftOut.includes(event)), leftOut };
}

/**
 * Puts a call on the board or takes it off, unless the desk stream has it so already.
 * @param {Stores} stores
 * @param {string} about
 * @param {boolean} onBoard
 */
export async function setMembership(stores, about, onBoard) {
  const history = (await stores.desk.index("about").getAll(about)).filter(isDeskEvent);
  const seen = new StandingEvents(history).events().map(({ id }) => id);
  if (onBoard === seen.length > 0) return;
  const event = onBoard
    ? deskEvent(site.eventFormat, "board_added", { about })
    : deskEvent(site.eventFormat, "board_removed", { about, seen });
  await addDeskEvent(stores, { ...event, device: journal.deviceId() });
}
