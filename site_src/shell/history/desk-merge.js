// Writes an import's part of the desk stream, inside the import's transaction.
import { site } from "../site/config.js";
import { StandingEvents } from "../storage/desk-state.js";
import { addDeskEvents, deskEvent, readDeskLog } from "../storage/desk-store.js";
import { journal } from "../storage/journal.js";
import { isDeskEvent } from "../storage/validation.js";
import { say } from "../ui/messages.js";
import { isSameEvent, outdated } from "./desk-import.js";

/** @import { DeskEvent } from "../model/call.js" */
/** @import { Stores } from "../storage/database.js" */

/**
 * @param {Stores} stores
 * @param {DeskEvent[]} events Each replaces a damaged copy. One that differs from a valid copy refuses the import.
 */
export async function mergeDeskEvents(stores, events) {
  const ours = await Promise.all(events.map(async ({ id }) => stores.desk.get(id)));
  const edited = events.find((event, at) => isDeskEvent(ours[at]) && !isSameEvent(ours[at], event));
  if (edited) throw new Error(say("desk_differs", { event: edited.id }));
  await addDeskEvents(
    stores,
    events.filter((_, at) => !isDeskEvent(ours[at])),
  );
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
  await addDeskEvents(stores, [{ ...event, device: journal.deviceId() }]);
}
