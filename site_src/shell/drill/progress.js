// Each finished drill is one setting, under its call's id, so that marking it twice counts it once.
import { database } from "../storage/database.js";
import { save } from "../storage/journal.js";
import { withTimeout } from "../storage/timeout.js";

/** @import { Attempt } from "../engine/messages.js" */

const PREFIX = "drill:";

/** @type {Map<string, Attempt | null>} What this page has written, which the store may not have yet. */
const written = new Map();

async function stored() {
  const [db, range] = [await database(), IDBKeyRange.bound(PREFIX, `${PREFIX}\uffff`)];
  const { store } = db.transaction("settings");
  const [keys, values] = await Promise.all([store.getAllKeys(range), store.getAll(range)]);
  return keys.map((key, at) => /** @type {[string, Attempt | null]} */ ([key, values[at]]));
}

async function byKey() {
  // The journal reports a store that does not work.
  return new Map([...(await withTimeout(stored()).catch(() => [])), ...written]);
}

/** Everyone's, oldest first. */
export async function attempts() {
  return [...(await byKey()).values()].flatMap((attempt) => attempt ?? []).sort((a, b) => a.at - b.at);
}

/**
 * @param {string} key
 * @param {Attempt | null} attempt
 */
function write(key, attempt) {
  written.set(key, attempt);
  save((batch) => batch.settings.set(key, attempt));
}

/**
 * @param {string} call
 * @param {Attempt} attempt
 */
export function keepAttempt(call, attempt) {
  if (!written.has(PREFIX + call)) write(PREFIX + call, attempt);
}

/** @param {string} trainee */
export async function forget(trainee) {
  for (const [key, attempt] of await byKey()) if (attempt?.trainee === trainee) write(key, null);
}
