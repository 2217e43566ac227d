// The device's records in IndexedDB (docs/records.md).

import { rowOf, uniqueId } from "../call/events.js";
import { site } from "../site/config.js";
import { root } from "../ui/dom.js";
import { database, transact } from "./database.js";
import { noteWritten } from "./retention.js";
import { isRendered, isRow, sift } from "./validation.js";

export { database, disconnect } from "./database.js";

/** @import { Call, CallEvent, CallRow } from "../types.js" */

/**
 * @typedef {object} Batch What is written in one transaction.
 * @property {CallEvent[]} events
 * @property {Map<string, CallRow>} rows
 * @property {Map<string, Call["rendered"]>} views Null removes one.
 * @property {Map<string, string>} packs JSON by hash.
 * @property {Map<string, unknown>} settings
 */

/** How a call is listed until the engine has read it. */
export const UNREAD = {
  tone: null,
  brief: Object.fromEntries(site.languages.map((language) => [language, ""])),
  since: null,
  overridden: false,
};

/**
 * Resolves once the whole batch is on disk. Sequence numbers are given inside the transaction, so
 * two tabs cannot take the same one.
 * @param {Batch} batch
 * @param {boolean} [late] It comes from a tab that no longer has the desk, and may be out of date.
 * @returns {Promise<string>} The device's id, which is new if the database is.
 */
export function write(batch, late = false) {
  const names = ["events", "calls", "custody", "views", "packs", "settings"];
  return transact(names, async ({ events, calls, custody, views, packs, settings }) => {
    const [kept, clock] = await Promise.all([settings.get("device"), settings.get("clock")]);
    const device = typeof kept?.id === "string" && Number.isInteger(kept.seq) ? kept : { id: uniqueId(), seq: 0 };
    const added = [];
    for (const event of batch.events) {
      if (await events.index("id").getKey(event.id)) continue;
      await events.add({ ...event, device: device.id, seq: ++device.seq });
      added.push(event);
    }
    await noteWritten(custody, added, clock);
    const rows = [];
    for (const row of batch.rows.values()) {
      if (!late || !((await calls.get(row.id))?.events > row.events)) rows.push(row);
    }
    /** @type {(() => Promise<unknown>)[]} */
    const changes = [
      () => settings.put(device, "device"),
      ...rows.map((row) => () => calls.put(row)),
      ...[...batch.views].map(
        ([id, view]) =>
          () =>
            view && !late ? views.put(view, id) : views.delete(id),
      ),
      ...[...batch.packs].map(
        ([hash, text]) =>
          () =>
            packs.put(text, hash),
      ),
      ...[...batch.settings].map(
        ([name, value]) =>
          () =>
            settings.put(value, name),
      ),
    ];
    await Promise.all(changes.map(async (change) => change()));
    return device.id;
  });
}

/**
 * @param {CallEvent[]} events Beginning with `opened`.
 * @returns {Call}
 */
export function callOf(events) {
  const { label, pack, hash } = events[0].data;
  return { id: events[0].call, label, pack, hash, events, rendered: null, row: null };
}

/**
 * A call's sound events. Damaged ones are set aside, and a damaged listing is made again.
 * @param {string} id
 * @returns {Promise<Call | null>}
 */
export async function readCall(id) {
  const reading = (await database()).transaction(["calls", "events", "views"]);
  const [row, stored, rendered] = await Promise.all([
    reading.objectStore("calls").get(id),
    reading.objectStore("events").index("call").getAll(id),
    reading.objectStore("views").get(id),
    reading.done,
  ]);
  const { events, damaged, newer } = sift(stored);
  if (newer) {
    root.dataset.newer = "yes";
    throw new Error(`${row?.label ?? id}: event format > ${site.eventFormat}`);
  }
  const call = events.length > 0 ? callOf(events) : null;
  if (call && isRow(row) && damaged.length === 0) {
    return { ...call, row, rendered: isRendered(rendered) && rendered.count <= events.length ? rendered : null };
  }
  // With no summary, the board has the engine read it again.
  if (call) call.row = rowOf(call, isRow(row) ? { ...row, overridden: row.needsReason } : UNREAD);
  // The call goes on even if this cannot be written. It is tried again at the next reading.
  if (row || stored.length > 0) setAside(id, damaged, row, call?.row ?? null).catch(() => {});
  return call;
}

/** @type {(() => void)[]} */
const damageListeners = [];

/** @param {() => void} listener Called when a record has been set aside. */
export function onDamage(listener) {
  damageListeners.push(listener);
}

/**
 * @param {string} call
 * @param {any[]} broken Its damaged events.
 * @param {any} listed Its listing as it was found.
 * @param {CallRow | null} row Its listing from now on.
 */
async function setAside(call, broken, listed, row) {
  await transact(["events", "calls", "views", "damaged"], async ({ events, calls, views, damaged }) => {
    // Two readers may have found the same damage, and the desk may have listed the call again since.
    const untouched = JSON.stringify(await calls.get(call)) === JSON.stringify(listed);
    const moved = [];
    for (const event of broken) {
      const key = [event.device, event.seq, event.id];
      if (await events.getKey(key)) moved.push(event);
      await events.delete(key);
    }
    const lostRow = untouched && listed && !(row && isRow(listed)) ? listed : null;
    const label = row?.label ?? (typeof listed?.label === "string" ? listed.label : call);
    if (moved.length > 0 || lostRow) await damaged.add({ call, label, found: Date.now(), events: moved, row: lostRow });
    if (untouched) await (row ? calls.put(row) : calls.delete(call));
    await views.delete(call);
  });
  for (const listener of damageListeners) listener();
}

/**
 * These listings of real calls, with any that is damaged made again from its events.
 * @param {any[]} rows As they were read from the store.
 * @returns {Promise<CallRow[]>}
 */
export async function soundRows(rows) {
  const sound = [];
  for (const row of rows) {
    const mended = !row || isRow(row) ? row : (await readCall(row.id).catch(() => null))?.row;
    if (mended && mended.stream !== "drill") sound.push(mended);
  }
  return sound;
}

/**
 * The latest calls, and every one that is open.
 * @param {number} most
 * @returns {Promise<CallRow[]>}
 */
export async function readRows(most) {
  const reading = (await database()).transaction("calls");
  reading.done.catch(() => {}); // The request that it stopped fails too.
  const rows = await reading.store.index("outcome").getAll("open");
  let cursor = most > 0 ? await reading.store.index("opened").openCursor(null, "prev") : null;
  for (let count = 0; cursor && count < most; cursor = await cursor.continue()) {
    if (cursor.value.stream === "drill") continue;
    if (cursor.value.outcome !== "open") rows.push(cursor.value);
    count++;
  }
  return soundRows(rows);
}

/**
 * @param {string} hash
 * @returns {Promise<string | undefined>}
 */
export async function readPack(hash) {
  return (await database()).get("packs", hash);
}

/** @param {string} name */
export async function readSetting(name) {
  return (await database()).get("settings", name);
}
