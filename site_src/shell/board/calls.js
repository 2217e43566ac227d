// Keeps the board's listings in step with the store and with the calls of this page.

import { findCall, onRecordsChanged } from "../call/cache.js";
import { labels } from "../call/events.js";
import { currentCall, onRow, refresh } from "../call/session.js";
import { query } from "../storage/database.js";
import { saveSetting } from "../storage/journal.js";
import { status } from "../storage/status.js";
import { readWatched, validRows } from "../storage/store.js";
import { signal } from "../util/signal.js";
import { DAY_MS } from "../util/time.js";
import { isSummarised, Listings } from "./listings.js";

export const listings = new Listings((ids) => saveSetting("watched", ids));
export const listingsChanged = signal();

/**
 * The open calls, the watched ones, those of the last day, and every call that any of them is joined to.
 * @param {import("idb").IDBPDatabase} db
 */
async function readStored(db) {
  const watched = await readWatched();
  const [open, recent] = await Promise.all([
    db.getAllFromIndex("calls", "outcome", "open"),
    db.getAllFromIndex("calls", "opened", IDBKeyRange.lowerBound(Date.now() - DAY_MS)),
  ]);
  const found = new Map((await validRows([...open, ...recent])).map((row) => [row.id, row]));
  const needed = new Set([...watched, ...found.keys()]);
  for (const id of needed) {
    const row = found.get(id) ?? (await validRows([await db.get("calls", id)]))[0];
    if (row) found.set(id, row);
    if (row?.summary?.link) needed.add(row.summary.link.into);
  }
  const active = [...watched, ...open.map((row) => row.id)].filter((id) => found.has(id));
  return { rows: [...found.values()], active };
}

/** @param {string[]} [altered] The calls that were changed in the store and not by this page. */
export async function loadListings(altered = []) {
  const { rows, active } = await query(readStored);
  for (const row of rows) labels.add(row.label);
  listings.load(rows, active, altered);
  listingsChanged.emit();
}

/** Has the engine summarise the calls that changed while it was not running. */
export async function summariseStale() {
  for (const row of [...listings.rows.values()].filter((each) => !isSummarised(each))) {
    const call = await findCall(row.id);
    if (call) await refresh(call);
  }
}

/** Why the page must not be left just now, or null if it may be. */
export function reasonToStay() {
  if (currentCall() || listings.onHold().length > 0) return "busy";
  return status.saved ? null : "unsaved";
}

export function watchListings() {
  onRow((row) => listings.update(row) && listingsChanged.emit());
  onRecordsChanged((ids) => loadListings(ids).then(summariseStale));
}
