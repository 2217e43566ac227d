// Removes personal text from the calls that are past the period which the headquarters keeps it for.
import { currentCall } from "../call/session.js";
import { database, transact } from "../storage/database.js";
import { save } from "../storage/journal.js";
import { localText } from "../storage/local-data.js";
import { isPlausible } from "../storage/retention.js";
import { hasDesk } from "../storage/status.js";
import { readCall } from "../storage/store.js";
import { isPersonal, redacted, sift } from "../storage/validation.js";
import { reread } from "../sync/reload.js";
import { DAY_MS } from "../util/time.js";

/** @import { RetentionEntry } from "../storage/retention.js" */

/**
 * @typedef {object} Due
 * @property {number} days
 * @property {RetentionEntry[]} sure Exported over a day ago, and old by a clock that can be believed.
 * @property {RetentionEntry[]} asked These wait for a person.
 * @property {boolean} doubt The clock has jumped, now or when one of those was recorded.
 */

const HOUR_MS = 3600000;
const STEP = 10;

/** @returns {Promise<number | null>} */
async function keepDays() {
  const days = JSON.parse((await localText("local")) ?? "{}").keep_days;
  return Number.isFinite(days) ? Math.max(1, days) : null;
}

/**
 * From now on the clock is measured against this time. Nothing can have been recorded after it.
 * @param {number} now
 */
export async function believe(now) {
  save((batch) => batch.settings.set("clock", now));
  await transact(["custody"], async ({ custody }) => {
    for (const entry of await custody.index("personal").getAll(IDBKeyRange.lowerBound(now + DAY_MS))) {
      await custody.put({ ...entry, personal: now, exported: Math.min(entry.exported ?? now, now) });
    }
  });
}

/** @returns {Promise<Due | null>} Null if personal text is kept without limit. */
export async function findDue() {
  const [db, days, now] = [await database(), await keepDays(), Date.now()];
  const clock = await db.get("settings", "clock");
  const steady = isPlausible(now, clock);
  if (steady && !(Math.abs(now - clock) < HOUR_MS)) await believe(now);
  if (days === null) return null;
  /** @type {[RetentionEntry[], unknown, IDBValidKey[]]} */
  const [old, watched, open] = await Promise.all([
    db.getAllFromIndex("custody", "personal", IDBKeyRange.upperBound(now - days * DAY_MS)),
    db.get("settings", "watched"),
    db.getAllKeysFromIndex("calls", "outcome", "open"),
  ]);
  const active = new Set([...(Array.isArray(watched) ? watched : []), ...open]);
  const due = old.filter((entry) => !active.has(entry.call));
  // A page cannot know that a download was kept, so a day is left in which to notice that it was not.
  const isSure = (/** @type {RetentionEntry} */ entry) =>
    steady && !entry.doubted && !entry.unexported && now - (entry.exported ?? now) > DAY_MS;
  const asked = due.filter((entry) => !isSure(entry));
  return { days, sure: due.filter(isSure), asked, doubt: !steady || asked.some((entry) => entry.doubted) };
}

/**
 * @param {import("../storage/database.js").Stores} stores
 * @param {RetentionEntry} entry
 * @returns {Promise<boolean>} False if the call has changed since it was found due.
 */
async function purgeCall({ events, calls, custody, views, damaged }, entry) {
  const { personal, doubted: _, ...rest } = (await custody.get(entry.call)) ?? {};
  const sifted = sift(await events.index("call").getAll(entry.call));
  const changed = personal !== entry.personal || rest.unexported !== entry.unexported;
  if (changed || sifted.newer || sifted.damaged.length > 0) return false;
  for (const event of sifted.events.filter(isPersonal)) await events.put(redacted(event));
  const row = await calls.get(entry.call);
  if (row) await calls.put({ ...row, place: "", phone: "" });
  for (const key of await damaged.index("call").getAllKeys(entry.call)) await damaged.delete(key);
  await views.delete(entry.call);
  await custody.put(rest);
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
    for (let at = 0; at < entries.length && hasDesk() && !currentCall(); at += STEP) {
      const some = entries.slice(at, at + STEP);
      // Sets aside what is damaged, so that it goes too.
      await Promise.allSettled(some.map((entry) => readCall(entry.call)));
      const done = await transact(["events", "calls", "custody", "views", "damaged"], async (stores) => {
        const ids = [];
        for (const entry of some) if (!currentCall() && (await purgeCall(stores, entry))) ids.push(entry.call);
        return ids;
      });
      purged.push(...done);
    }
  } finally {
    if (purged.length > 0) await reread(purged);
  }
  return purged.length;
}
