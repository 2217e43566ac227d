// Removes personal text from the calls that are past the headquarters' retention period.
import { listings, listingsLoaded } from "../board/calls.js";
import { currentCall } from "../call/session.js";
import { database, transact } from "../storage/database.js";
import { saveSetting } from "../storage/journal.js";
import { localText } from "../storage/local-data.js";
import { afterPurge, classifyDue, isPlausible } from "../storage/retention.js";
import { hasDesk } from "../storage/status.js";
import { readCall } from "../storage/store.js";
import { isPersonal, redacted, splitDamaged } from "../storage/validation.js";
import { reloadCalls } from "../sync/reload.js";
import { chunks } from "../util/async.js";
import { DAY_MS, HOUR_MS } from "../util/time.js";

/** @import { DueCalls, RetentionEntry } from "../storage/retention.js" */
/** @typedef {{newer: number, onBoard: number}} Kept How many other calls have personal text, by why it stays. */
/**
 * @typedef {DueCalls & {days: number, daysAgreed: boolean, soon: RetentionEntry[], kept: Kept}} Due `soon` fall due
 *   within a day.
 */

const CALLS_AT_ONCE = 10;
/** The setting that has the number of days under which a person last agreed to a purge. */
const AGREED_DAYS = "purge_days";

/**
 * Measures the clock against this time from now on. Stored times that are far later are brought back to it.
 * @param {number} now
 */
export async function trustClock(now) {
  saveSetting("clock", now);
  await transact(["custody"], async ({ custody }) => {
    for (const entry of await custody.index("personal").getAll(IDBKeyRange.lowerBound(now + DAY_MS))) {
      await custody.put({ ...entry, personal: now, exported: Math.min(entry.exported ?? now, now) });
    }
  });
}

/** @returns {Promise<number | null>} Null if personal text is kept without limit. */
export async function keepDays() {
  const days = JSON.parse((await localText("local")) ?? "{}").keep_days;
  return Number.isFinite(days) ? Math.max(1, days) : null;
}

/** @param {number} days From now on, what is past this period and safely exported is purged without asking. */
export const agreeToDays = (days) => saveSetting(AGREED_DAYS, days);

/** @returns {Promise<Due | null>} Null if personal text is kept without limit. */
export async function findDue() {
  const [db, days, now] = [await database(), await keepDays(), Date.now()];
  const [trusted, agreed] = await Promise.all(["clock", AGREED_DAYS].map((name) => db.get("settings", name)));
  const plausible = isPlausible(now, trusted);
  if (plausible && !(Math.abs(now - trusted) < HOUR_MS)) await trustClock(now);
  // An agreement ends with any change of the days, so going back to an earlier number asks again.
  if (agreed && agreed !== days) agreeToDays(0);
  if (days === null) return null;
  await listingsLoaded();
  const limit = now - days * DAY_MS;
  /** @type {RetentionEntry[]} */
  const found = await db.getAllFromIndex("custody", "personal", IDBKeyRange.upperBound(limit + DAY_MS));
  const offBoard = found.filter((entry) => !listings.isOnBoard(entry.call));
  const isDue = (/** @type {RetentionEntry} */ entry) => (entry.personal ?? 0) <= limit;
  const [soon, daysAgreed] = [offBoard.filter((entry) => !isDue(entry)), agreed === days];
  const due = offBoard.filter(isDue);
  const newer = await db.countFromIndex("custody", "personal", IDBKeyRange.lowerBound(limit, true));
  const kept = { newer, onBoard: found.filter(isDue).length - due.length };
  return { days, daysAgreed, soon, kept, ...classifyDue(due, now, plausible, daysAgreed) };
}

/**
 * @param {import("../storage/database.js").Stores} stores
 * @param {RetentionEntry} due
 * @returns {Promise<boolean>} False if the call has changed since it was found due.
 */
async function purgeCall({ events, calls, custody, views, damaged }, due) {
  const entry = afterPurge(await custody.get(due.call), due);
  const stored = splitDamaged(await events.index("call").getAll(due.call));
  const row = await calls.get(due.call);
  const isActive = row?.outcome === "open" || listings.isOnBoard(due.call);
  if (!entry || isActive || stored.newer || stored.damaged.length > 0) return false;
  for (const event of stored.events.filter(isPersonal)) await events.put(redacted(event));
  if (row) await calls.put({ ...row, place: "", phone: "", complaint: "" });
  for (const key of await damaged.index("call").getAllKeys(due.call)) await damaged.delete(key);
  await views.delete(due.call);
  await custody.put(entry);
  return true;
}

/**
 * Each call is purged whole or not at all. It stops as soon as a call begins.
 * @param {RetentionEntry[]} entries
 * @returns {Promise<number>} How many were purged.
 */
export async function purge(entries) {
  /** @type {string[]} */
  const purged = [];
  try {
    for (const some of chunks(entries, CALLS_AT_ONCE)) {
      if (!hasDesk() || currentCall()) break;
      // Reading a call quarantines its damaged events, so that they are deleted too.
      await Promise.allSettled(some.map((entry) => readCall(entry.call)));
      const done = await transact(["events", "calls", "custody", "views", "damaged"], async (stores) => {
        const ids = [];
        for (const entry of some) if (!currentCall() && (await purgeCall(stores, entry))) ids.push(entry.call);
        return ids;
      });
      purged.push(...done);
    }
  } finally {
    if (purged.length > 0) await reloadCalls(purged);
  }
  return purged.length;
}
