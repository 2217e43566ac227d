// The desk's own stream of events: which calls are on the board, which units are out of service, whether a disaster
// has been declared, and who is signed in. None of it needs the engine.
import { site } from "../site/config.js";
import { serialQueue } from "../util/async.js";
import { signal } from "../util/signal.js";
import { query } from "./database.js";
import { StandingEvents, TOPICS } from "./desk-state.js";
import { deskEvent } from "./desk-store.js";
import { journal, save } from "./journal.js";
import { LONG_TIMEOUT_MS } from "./timeout.js";
import { isDeskEvent } from "./validation.js";

/** @import { DeskEvent } from "../model/call.js" */
/** @import { DeskState } from "./desk-state.js" */

const stream = {
  standing: new StandingEvents(),
  /** @type {DeskState} */
  state: { off: [], disaster: null, operator: "" },
  /** @type {DeskEvent[] | null} While the store is being read, the events that the reading may miss. */
  unread: null,
};
const inTurn = serialQueue();

/** What `deskState` gives has changed. The board's membership is not part of that. */
export const deskChanged = signal();
export const deskState = () => stream.state;
/** The calls that are on the board. */
export const boardMembers = () => stream.standing.members();
export const standingEvents = () => stream.standing.events();

function announce() {
  const state = stream.standing.state(journal.deviceId());
  if (JSON.stringify(state) === JSON.stringify(stream.state)) return;
  stream.state = state;
  deskChanged.emit();
}

/** @param {DeskEvent} event */
function queue(event) {
  save((batch) => batch.desk.push(event));
  stream.unread?.push(event);
}

/**
 * Records an event, and fills in its `seen`. It takes effect at once, and nothing waits for the disk.
 * @param {DeskEvent["type"]} type
 * @param {Omit<DeskEvent["data"], "seen">} data
 */
export function recordDesk(type, data) {
  const seen = stream.standing.withdrawnBy({ type, data }, journal.deviceId());
  const event = deskEvent(site.eventFormat, type, seen ? { ...data, seen } : data);
  queue(event);
  stream.standing.add(event);
  if (TOPICS[type] !== "board") announce();
}

/** @param {DeskEvent[]} events Recorded by an earlier page, which may not have stored them. */
export function adoptDesk(events) {
  for (const event of events) {
    queue(event);
    stream.standing.add(event);
  }
  announce();
}

/** @param {import("idb").IDBPDatabase} db A damaged copy is replaced by the event itself. */
async function readStanding(db) {
  const reading = db.transaction(["standing", "desk", "settings"]);
  reading.done.catch(() => {}); // An abort also fails the request under way, which reports it.
  const [copies, device] = await Promise.all([
    reading.objectStore("standing").getAll(),
    reading.objectStore("settings").get("device"),
  ]);
  const events = [];
  for (const copy of copies) {
    if (isDeskEvent(copy)) events.push(copy);
    else events.push(...[await reading.objectStore("desk").get(copy.id)].filter(isDeskEvent));
  }
  return { events, device };
}

/** Reads what stands in the store, which another tab or an import may have changed. What is not yet saved is kept. */
export function loadDesk() {
  return inTurn(async () => {
    const unread = journal.unsaved().desk;
    stream.unread = unread;
    try {
      const { events, device } = await query(readStanding, LONG_TIMEOUT_MS);
      const kept = journal.checkDevice(device) ? [] : standingEvents();
      stream.standing = new StandingEvents([...kept, ...events, ...unread]);
    } finally {
      stream.unread = null;
    }
    announce();
  });
}

/**
 * Writes what stands again, after the browser has emptied the store under the page.
 * @param {DeskEvent[]} history Any other events that the page has. Without them an import could undo a withdrawal.
 */
export function restoreDesk(history) {
  const events = new Map([...history, ...standingEvents()].map((event) => [event.id, event]));
  for (const event of events.values()) queue(event);
}
