// Brings the engine's board up to date after a start, an import or a change of local data. It works in small steps,
// and only between the dispatcher's taps.

import { findCall } from "../call/cache.js";
import { refresh, updateRow } from "../call/session.js";
import { ask, engineReady, foreground, loadPack, request } from "../engine/client.js";
import { screen } from "../ui/screen.js";
import { listings } from "./calls.js";
import { byNeed, SLICE, sendable } from "./slices.js";

const work = {
  running: false,
  /** True while a row is being replaced by this module, which draws once for many. */
  relisting: false,
  /** @type {Set<string>} The calls that are to be summarised again, in order. */
  queue: new Set(),
  /** @type {Map<string, number | undefined>} How many events each call had when the engine could not read it. */
  unreadable: new Map(),
};

export const isRelisting = () => work.relisting;

/**
 * Sends one slice of rows, with every change of membership. If that fails, all is sent again, so nobody is left out.
 * @template T
 * @param {Iterable<string> | undefined} ids The rows to choose from, if not all.
 * @param {(changes: import("../engine/messages.js").DeskChanges) => Promise<T>} send
 */
export async function sendChanges(ids, send) {
  try {
    return await send({ rows: listings.takeUnsent(ids, SLICE), ...listings.takeMembership() });
  } catch (error) {
    listings.resend();
    throw error;
  }
}

/** @param {Iterable<string>} [ids] */
export const feed = (ids) => sendChanges(ids, (changes) => ask("feed", changes));

/** The units that a call needs depend on the response plan, which is part of the local data. */
export function summariseMembers() {
  work.queue = new Set(byNeed(listings, new Set([...listings.stale, ...listings.watched])));
}

/** A new engine or an import may be able to read what could not be read before. */
export const retryUnreadable = () => work.unreadable.clear();

function nextToSummarise() {
  if (work.queue.size === 0) {
    const untried = [...listings.stale].filter((id) => work.unreadable.get(id) !== listings.rows.get(id)?.events);
    work.queue = new Set(byNeed(listings, untried));
  }
  const [id] = work.queue;
  work.queue.delete(id);
  return id;
}

/** @param {string} id */
async function summarise(id) {
  const call = await findCall(id).catch(() => null);
  try {
    if (!call) return;
    await loadPack(call.hash);
    await foreground.quiet();
    const count = call.events.length;
    const view = await ask("summarise", request(call, screen.language));
    // A later tap has its own view on the way, and an import replaces the call.
    if (call.events.length !== count || call !== (await findCall(id))) return;
    work.relisting = true;
    updateRow(call, view);
  } catch {
    if (call && engineReady()) await refresh(call); // This reports the cause.
  } finally {
    work.relisting = false;
    if (listings.stale.has(id) && engineReady()) work.unreadable.set(id, listings.rows.get(id)?.events);
  }
}

/**
 * Does nothing if the engine is up to date, or if it is already at work.
 * @param {<T>(job: () => Promise<T>) => Promise<unknown>} inTurn Runs a job between the desk's other requests.
 * @param {() => unknown} redraw
 */
export async function catchUp(inTurn, redraw) {
  if (work.running || sendable(listings) + listings.stale.size + work.queue.size === 0) return;
  work.running = true;
  let steps = 0;
  try {
    for (; engineReady(); steps++) {
      await foreground.quiet();
      const id = sendable(listings) >= SLICE ? undefined : nextToSummarise();
      if (id) await summarise(id);
      else if (sendable(listings) === 0) break;
      else if (!(await inTurn(() => feed().then(() => true)))) return; // The next drawing tries again.
      if (id && steps % (4 * SLICE) === 0) redraw();
    }
  } finally {
    work.running = false;
  }
  if (steps > 0) redraw();
}
