// The calls that the board needs: those still on it, and those of the last day.

import { findCall, onRecordsChanged } from "../call/cache.js";
import { labels } from "../call/events.js";
import { onRow, refresh } from "../call/session.js";
import { database } from "../storage/database.js";
import { save } from "../storage/journal.js";
import { readSetting, validRows } from "../storage/store.js";
import { withTimeout } from "../storage/timeout.js";

/** @import { CallRow } from "../model/call.js" */

const DAY_MS = 86400000;

/** @type {Map<string, CallRow>} */
export const rows = new Map();
/** @type {Set<string>} The calls whose incidents the engine has not said to be over. */
export const watched = new Set();
/** @type {Set<string>} Those that the engine has not been sent as they now stand. */
export const unsent = new Set();

let loaded = false;
let changed = () => {};

/** @param {CallRow} row */
export const isFresh = (row) => row.summary?.events === row.events;

function keepWatched() {
  if (loaded) save((batch) => batch.settings.set("watched", [...watched]));
}

/** @param {CallRow} row */
function update(row) {
  const [before, count] = [rows.get(row.id), watched.size];
  if (JSON.stringify(before) === JSON.stringify(row)) return;
  // The call that it was joined to may have been relying on its unit.
  for (const id of [row.id, row.summary?.link?.into, before?.summary?.link?.into]) {
    if (id && (before || row.outcome === "open" || !isFresh(row))) watched.add(id);
  }
  rows.set(row.id, row);
  unsent.add(row.id);
  if (watched.size !== count) keepWatched();
  changed();
}

/**
 * @param {string[]} over The calls that have left the board.
 * @param {string[]} old Those that are of no more use to it.
 */
export function settle(over, old) {
  const gone = over.filter((id) => !unsent.has(id) && watched.delete(id));
  for (const id of old) {
    if (unsent.has(id) || watched.has(id)) unsent.add(id);
    else rows.delete(id);
  }
  if (gone.length > 0) keepWatched();
}

async function read() {
  const db = await database();
  /** @type {string[]} */
  const ids = [await readSetting("watched")].flat().filter((id) => typeof id === "string");
  /** @type {CallRow[][]} */
  const [open, recent] = await Promise.all([
    db.getAllFromIndex("calls", "outcome", "open"),
    db.getAllFromIndex("calls", "opened", IDBKeyRange.lowerBound(Date.now() - DAY_MS)),
  ]);
  const found = new Map((await validRows([...open, ...recent])).map((row) => [row.id, row]));
  const wanted = new Set([...ids, ...found.keys()]);
  for (const id of wanted) {
    const row = found.get(id) ?? (await validRows([await db.get("calls", id)]))[0];
    if (row) found.set(id, row);
    if (row?.summary?.link) wanted.add(row.summary.link.into);
  }
  return { found, ids: [...ids, ...open.map((row) => row.id)].filter((id) => found.has(id)) };
}

/** @param {string[]} [altered] Calls that were changed in the store, behind this page's back. */
export async function loadListings(altered = []) {
  const { found, ids } = await withTimeout(read());
  for (const id of altered) rows.delete(id);
  for (const [id, row] of found) {
    labels.add(row.label);
    if (rows.has(id)) continue;
    rows.set(id, row);
    unsent.add(id);
  }
  for (const id of [...ids, ...altered.filter((each) => rows.has(each))]) watched.add(id);
  loaded = true;
  keepWatched();
  changed();
}

/** Has the engine summarise the calls that changed while it was not running. */
export async function freshen() {
  for (const row of [...rows.values()].filter((each) => !isFresh(each))) {
    const call = await findCall(row.id);
    if (call) await refresh(call);
  }
}

/** @param {() => void} onChange */
export function watchListings(onChange) {
  changed = onChange;
  onRow(update);
  onRecordsChanged((ids) => loadListings(ids).then(freshen));
}
