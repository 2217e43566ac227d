// The device's records in IndexedDB (docs/records.md).
import { openDB } from "idb";
import { uniqueId } from "./record.js";
import { demonstration } from "./site.js";

/** @import { Call, CallEvent, CallRow } from "./types.js" */

/**
 * @typedef {object} Batch What is written in one transaction.
 * @property {CallEvent[]} events
 * @property {Map<string, CallRow>} rows
 * @property {Map<string, Call["rendered"]>} views Null removes one.
 * @property {Map<string, string>} packs JSON by hash.
 * @property {Map<string, unknown>} settings
 */

/** @type {Promise<import("idb").IDBPDatabase> | null} */
let connection = null;

export function database() {
  connection ??= (async () =>
    openDB(demonstration ? "shirei-demo" : "shirei", 1, {
      upgrade(db) {
        const events = db.createObjectStore("events", { keyPath: ["device", "seq"] });
        events.createIndex("id", "id", { unique: true });
        events.createIndex("call", "call");
        const calls = db.createObjectStore("calls", { keyPath: "id" });
        calls.createIndex("opened", "opened");
        calls.createIndex("outcome", "outcome");
        for (const name of ["views", "packs", "settings"]) db.createObjectStore(name);
      },
      blocking: disconnect,
      terminated: disconnect,
    }))().catch((error) => {
    connection = null;
    throw error;
  });
  return connection;
}

/** Drops the connection, so that the next use opens a new one. */
export function disconnect() {
  connection?.then((db) => db.close()).catch(() => {});
  connection = null;
}

/**
 * Resolves once the whole batch is on disk. Sequence numbers are given inside the transaction, so
 * two tabs cannot take the same one.
 * @param {Batch} batch
 */
export async function write(batch) {
  const names = ["events", "calls", "views", "packs", "settings"];
  const transaction = (await database()).transaction(names, "readwrite", { durability: "strict" });
  const [events, calls, views, packs, settings] = names.map((name) => transaction.objectStore(name));
  const fill = async () => {
    const device = (await settings.get("device")) ?? { id: uniqueId(), seq: 0 };
    for (const event of batch.events) {
      if (await events.index("id").getKey(event.id)) continue;
      await events.add({ ...event, device: device.id, seq: ++device.seq });
    }
    await Promise.all([
      settings.put(device, "device"),
      ...[...batch.rows.values()].map((row) => calls.put(row)),
      ...[...batch.views].map(([id, view]) => (view ? views.put(view, id) : views.delete(id))),
      ...[...batch.packs].map(([hash, text]) => packs.put(text, hash)),
      ...[...batch.settings].map(([name, value]) => settings.put(value, name)),
    ]);
  };
  await Promise.all([fill(), transaction.done]);
}

/**
 * @param {string} id
 * @returns {Promise<Call | null>}
 */
export async function readCall(id) {
  const db = await database();
  const [row, events, rendered] = await Promise.all([
    db.get("calls", id),
    db.getAllFromIndex("events", "call", id),
    db.get("views", id),
  ]);
  events.sort((a, b) => a.n - b.n);
  return row ? { id, label: row.label, pack: row.pack, hash: row.hash, events, rendered: rendered ?? null, row } : null;
}

/**
 * The latest calls, and every one that is open.
 * @param {number} most
 * @returns {Promise<CallRow[]>}
 */
export async function readRows(most) {
  const calls = (await database()).transaction("calls").store;
  const rows = await calls.index("outcome").getAll("open");
  let cursor = most > 0 ? await calls.index("opened").openCursor(null, "prev") : null;
  for (let count = 0; cursor && count < most; count++) {
    if (cursor.value.outcome !== "open") rows.push(cursor.value);
    cursor = await cursor.continue();
  }
  return rows;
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

/** @returns {Promise<{events: CallEvent[], rows: CallRow[]}>} */
export async function readEverything() {
  const transaction = (await database()).transaction(["events", "calls"]);
  const [events, rows] = await Promise.all(["events", "calls"].map((name) => transaction.objectStore(name).getAll()));
  return { events, rows };
}
