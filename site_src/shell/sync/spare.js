// Keeps the spare copy of the board's calls, the latest others, the desk stream and the settings. It reads between taps.
import { listings, listingsLoaded } from "../board/calls.js";
import { onRecordsChanged } from "../call/cache.js";
import { foreground } from "../engine/client.js";
import { site } from "../site/config.js";
import { query } from "../storage/database.js";
import { readDeskLog } from "../storage/desk-store.js";
import { journal } from "../storage/journal.js";
import { localWritten } from "../storage/local-data.js";
import { packText } from "../storage/packs.js";
import { SpareCopy } from "../storage/spare-copy.js";
import { hasDesk, inOtherTab, statusChanged } from "../storage/status.js";
import { LONG_TIMEOUT_MS } from "../storage/timeout.js";
import { isDeskEvent } from "../storage/validation.js";
import { chunks, serialQueue } from "../util/async.js";
import { signal } from "../util/signal.js";

/** @import { IDBPDatabase } from "idb" */

/** Besides every call that is on the board. */
const MOST_OTHERS = 200;
const CALLS_AT_ONCE = 10;
const EVERY_MS = 60000;

export const spare = { copy: new SpareCopy() };
/** @type {import("../util/signal.js").Signal<[epoch: string | undefined, calls: number]>} */
export const callsCounted = signal();

/** `changed` says that the store has what this page did not write, so the count and the desk's log are out of date. */
const state = { changed: true, hadDesk: false };
const inTurn = serialQueue();

/** @param {string} name A list of places or of AEDs, or the files of the desk's own rules. Each can run to megabytes. */
export const isLongList = (name) => /^(local:(places|aed)|rules:edition)/.test(name);

/**
 * Rejects if the database has been emptied, so that nothing is taken for the whole of what was there.
 * @template T
 * @param {(db: IDBPDatabase) => Promise<T>} read
 */
async function readBetweenTaps(read) {
  await foreground.quiet();
  const [value, device] = await query((db) => Promise.all([read(db), db.get("settings", "device")]), LONG_TIMEOUT_MS);
  if (!hasDesk() || !device || !journal.checkDevice(device)) throw new Error("The store has changed");
  return { value, device };
}

/** @param {SpareCopy} copy */
async function readSettings(copy) {
  const names = (await readBetweenTaps((db) => db.getAllKeys("settings"))).value.map(String);
  for (const some of [names.filter((name) => !isLongList(name)), ...chunks(names.filter(isLongList), 1)]) {
    const { value } = await readBetweenTaps((db) => Promise.all(some.map((name) => db.get("settings", name))));
    copy.add({ settings: new Map(some.map((name, at) => [name, value[at]])) });
  }
  copy.hasSettings = true;
}

/** @param {SpareCopy} copy */
async function readCalls(copy) {
  const others = [...listings.rows.values()].filter(({ id }) => !listings.watched.has(id));
  const latest = others.sort((a, b) => b.opened - a.opened).slice(0, MOST_OTHERS);
  const wanted = new Set([
    ...listings.onHold().map(({ id }) => id),
    ...listings.watched,
    ...latest.map(({ id }) => id),
  ]);
  copy.forget(copy.calls().filter((id) => !wanted.has(id)));
  const missing = [...wanted].filter((id) => !copy.has(id));
  for (const some of chunks(missing, CALLS_AT_ONCE)) {
    /** @type {(db: IDBPDatabase, store: string, index: string) => Promise<any[][]>} */
    const about = (db, store, index) => Promise.all(some.map((id) => db.getAllFromIndex(store, index, id)));
    const { value } = await readBetweenTaps((db) =>
      Promise.all([about(db, "events", "call"), about(db, "desk", "about")]),
    );
    copy.add({ events: value[0].flat(), desk: value[1].flat().filter(isDeskEvent) }, some);
  }
  // Only the store has the packs of earlier versions. Once read, they stay in memory.
  const hashes = new Set(missing.flatMap((id) => listings.rows.get(id)?.hash ?? []));
  await Promise.allSettled([...hashes].filter((hash) => !site.packs.some((pack) => pack.hash === hash)).map(packText));
}

async function update() {
  await Promise.all([listingsLoaded(), journal.flushed()]);
  if (!hasDesk()) return;
  const { copy } = spare;
  if (state.changed) {
    const { value, device } = await readBetweenTaps((db) =>
      Promise.all([db.count("custody"), readDeskLog(db.transaction("desk").store)]),
    );
    state.changed = false;
    callsCounted.emit(device.epoch, value[0]);
    copy.add({ desk: value[1].filter(isDeskEvent) });
  }
  await readCalls(copy);
  if (!copy.hasSettings) await readSettings(copy);
}

export const updateSpare = () => inTurn(update).catch(() => {}); // It is tried again within a minute.

export function watchSpare() {
  journal.written.on(({ batch, late }) => late || spare.copy.add(batch));
  localWritten.on((settings) => spare.copy.add({ settings }));
  onRecordsChanged((ids) => {
    spare.copy.forget(ids);
    state.changed = true;
    updateSpare();
  });
  statusChanged.on(() => {
    // The other tab may change or purge anything.
    if (state.hadDesk && inOtherTab()) spare.copy = new SpareCopy();
    state.hadDesk = hasDesk();
  });
  setInterval(updateSpare, EVERY_MS);
}
