// Keeps the board's listings in step with the store and with the calls of this page.

import { onRecordsChanged } from "../call/cache.js";
import { labels } from "../call/events.js";
import { currentCall, onRow } from "../call/session.js";
import { query } from "../storage/database.js";
import { boardMembers, loadDesk, recordDesk } from "../storage/desk-stream.js";
import { status } from "../storage/status.js";
import { validRows } from "../storage/store.js";
import { LONG_TIMEOUT_MS } from "../storage/timeout.js";
import { serialQueue, sleep } from "../util/async.js";
import { signal } from "../util/signal.js";
import { DAY_MS } from "../util/time.js";
import { Listings } from "./listings.js";
import { isAnothers } from "./takers.js";

/** @import { CallRow } from "../model/call.js" */

const RETRY_MS = 3000;

export const listings = new Listings(recordDesk);
export const listingsChanged = signal();

const inTurn = serialQueue();
/** @type {{last: Promise<unknown> | null}} */
const loading = { last: null };

/**
 * The open calls, the board's members, those of the last day, and every call that any of them is joined to.
 * @param {import("idb").IDBPDatabase} db
 */
async function readStored(db) {
  const [open, recent] = await Promise.all([
    db.getAllFromIndex("calls", "outcome", "open"),
    db.getAllFromIndex("calls", "opened", IDBKeyRange.lowerBound(Date.now() - DAY_MS)),
  ]);
  /** @type {Map<string, CallRow>} */
  const found = new Map();
  const asked = new Set();
  for (let [read, wanted] = [[...open, ...recent], boardMembers()]; read.length + wanted.length > 0; wanted = []) {
    for (const row of await validRows(read)) {
      found.set(row.id, row);
      if (row.summary?.link) wanted.push(row.summary.link.into);
    }
    const missing = [...new Set(wanted)].filter((id) => !found.has(id) && !asked.has(id));
    for (const id of missing) asked.add(id);
    const { store, done } = db.transaction("calls");
    [read] = await Promise.all([Promise.all(missing.map((id) => store.get(id))), done]);
  }
  return [...found.values()];
}

/** @param {string[]} altered */
async function load(altered) {
  await loadDesk();
  const rows = await query(readStored, LONG_TIMEOUT_MS);
  for (const row of rows) labels.add(row.label);
  listings.load(rows, boardMembers(), altered);
}

/**
 * Reads the desk stream and the rows. It tries until it succeeds, since an empty board would say that nobody waits.
 * @param {string[]} [altered] The calls that were changed in the store and not by this page.
 */
export function loadListings(altered = []) {
  loading.last = inTurn(async () => {
    const failed = () =>
      load(altered).then(
        () => false,
        () => true,
      ); // The journal reports a store that does not work.
    while (await failed()) await sleep(RETRY_MS);
    listingsChanged.emit();
  });
  return loading.last;
}

/** Resolves once the listings hold all that the store was known to have. */
export const listingsLoaded = () => loading.last ?? loadListings();

/** Why the page must not be left just now, or null if it may be. */
export function reasonToStay() {
  if (currentCall() || !listings.onHold().every(isAnothers)) return "busy";
  return status.saved ? null : "unsaved";
}

export function watchListings() {
  onRow((row) => listings.update(row) && listingsChanged.emit());
  onRecordsChanged(loadListings);
}
