// Stores trainees' attempts. Each finished drill is one setting, under its call's id, so that it counts once.
import { query } from "../storage/database.js";
import { saveSetting } from "../storage/journal.js";

/** @import { Attempt } from "../engine/messages.js" */

const PREFIX = "drill:";

/** @type {Map<string, Attempt | null>} What this page has written, which the store may not have yet. */
const written = new Map();

/** @param {import("idb").IDBPDatabase} db */
async function readStored(db) {
  const range = IDBKeyRange.bound(PREFIX, `${PREFIX}\uffff`);
  const { store: settings } = db.transaction("settings");
  const [keys, values] = await Promise.all([settings.getAllKeys(range), settings.getAll(range)]);
  return keys.map((key, at) => /** @type {[string, Attempt | null]} */ ([key, values[at]]));
}

async function byKey() {
  // The journal reports a store that does not work.
  return new Map([...(await query(readStored).catch(() => [])), ...written]);
}

/** Everyone's, oldest first. */
export async function readAttempts() {
  return [...(await byKey()).values()].flatMap((attempt) => attempt ?? []).sort((a, b) => a.at - b.at);
}

/**
 * @param {string} key
 * @param {Attempt | null} attempt
 */
function store(key, attempt) {
  written.set(key, attempt);
  saveSetting(key, attempt);
}

/**
 * @param {string} call
 * @param {Attempt} attempt
 */
export function saveAttempt(call, attempt) {
  if (!written.has(PREFIX + call)) store(PREFIX + call, attempt);
}

/** @param {string} trainee */
export async function deleteAttempts(trainee) {
  for (const [key, attempt] of await byKey()) if (attempt?.trainee === trainee) store(key, null);
}
