// The connection to IndexedDB, its versions, and transactions that are all or nothing (docs/records.md).
import { openDB } from "idb";
import { demonstration } from "../site/config.js";
import { root } from "../ui/dom.js";

/** @import { IDBPDatabase, IDBPObjectStore, IDBPTransaction } from "idb" */
/** @typedef {Record<string, IDBPObjectStore<unknown, string[], string, "readwrite">>} Stores */
/** @typedef {IDBPTransaction<unknown, string[], "readwrite">} Transaction */

/** Tabs that share it also share its lock. */
export const DATABASE = demonstration ? "shirei-demo" : "shirei";

/**
 * Step N takes the database from version N to N + 1. A released step is never changed.
 * @type {((db: IDBPDatabase, transaction: IDBPTransaction<unknown, string[], "versionchange">) => void)[]}
 */
const UPGRADES = [
  (db) => {
    // The id is in the key because a cloned device gives out the same sequence numbers.
    const events = db.createObjectStore("events", { keyPath: ["device", "seq", "id"] });
    events.createIndex("id", "id", { unique: true });
    events.createIndex("call", "call");
    const calls = db.createObjectStore("calls", { keyPath: "id" });
    for (const name of ["opened", "outcome"]) calls.createIndex(name, name);
    const custody = db.createObjectStore("custody", { keyPath: "call" });
    for (const name of ["unexported", "personal"]) custody.createIndex(name, name);
    db.createObjectStore("damaged", { autoIncrement: true }).createIndex("call", "call");
    for (const name of ["views", "packs", "settings"]) db.createObjectStore(name);
  },
];

/** @type {Promise<IDBPDatabase> | null} */
let connection = null;
/** @type {Set<Transaction>} */
const underWay = new Set();
/** @type {Transaction | null} The one that is abandoned as soon as anything else needs the store. */
let yielding = null;

/** Long work gave way to the desk, and changed nothing. */
export class Interrupted extends Error {}

async function connect() {
  try {
    return await openDB(DATABASE, UPGRADES.length, {
      upgrade(db, version, _, transaction) {
        transaction.done.catch(() => {}); // Opening fails with it.
        for (const step of UPGRADES.slice(version)) step(db, transaction);
      },
      blocking: disconnect,
      terminated: disconnect,
    });
  } catch (error) {
    if (error instanceof DOMException && error.name === "VersionError") root.dataset.newer = "yes";
    throw error;
  }
}

export function giveWay() {
  if (yielding) abandon(yielding);
  yielding = null;
}

/** A connection that is open, even if the browser has closed the last one without a word. */
export async function database() {
  giveWay();
  for (let again = false; ; again = true) {
    connection ??= connect();
    const tried = connection;
    try {
      const db = await tried;
      db.transaction("settings").done.catch(() => {});
      return db;
    } catch (error) {
      if (connection === tried) connection = null;
      if (again) throw error;
    }
  }
}

/** Drops the connection and whatever hangs on it, so that the next use opens a new one. */
export function disconnect() {
  for (const transaction of underWay) abandon(transaction);
  connection?.then((db) => db.close()).catch(() => {});
  connection = null;
}

/** @param {Transaction} transaction */
function abandon(transaction) {
  try {
    transaction.abort();
  } catch {
    // It has already ended, or is being committed.
  }
}

/**
 * Resolves once all that `work` did is on disk. If it throws, nothing is.
 * @template T
 * @param {string[]} names
 * @param {(stores: Stores) => Promise<T>} work
 * @param {boolean} [yields] Rejects with Interrupted, and does nothing, if the desk needs the store meanwhile.
 * @returns {Promise<T>}
 */
export async function transact(names, work, yields = false) {
  const transaction = (await database()).transaction(names, "readwrite", { durability: "strict" });
  const stores = Object.fromEntries(names.map((name) => [name, transaction.objectStore(name)]));
  underWay.add(transaction);
  if (yields) yielding = transaction;
  try {
    return (await Promise.all([work(stores), transaction.done]))[0];
  } catch (error) {
    abandon(transaction);
    if (yields && yielding !== transaction) throw new Interrupted();
    throw transaction.error ?? error;
  } finally {
    underWay.delete(transaction);
    if (yielding === transaction) yielding = null;
  }
}
