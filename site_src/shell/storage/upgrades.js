// The versions of the database (docs/records.md). Step N takes it from version N to N + 1. A released step is never
// changed.
// `events` is the record, and `packs` has each pack that a call ran under. `calls` and `views` hold each call's listing
// and last screen, which can be made again from its events. `custody` says what has been exported, and `damaged` keeps
// what failed its checks. `desk` and `standing` hold the desk stream, and `settings` everything else.
import { uniqueId } from "../util/ids.js";
import { deskEvent } from "./desk-store.js";

/** @import { IDBPDatabase, IDBPTransaction } from "idb" */
/** @typedef {IDBPTransaction<unknown, string[], "versionchange">} Upgrade */

/** @param {IDBPDatabase} db */
function createCallStores(db) {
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
}

/** @type {(setting: unknown) => string[]} */
const namesIn = (setting) => [...new Set([setting].flat().filter((name) => typeof name === "string"))];

/**
 * The settings `watched` and `units_off` become events of the desk stream.
 * @param {IDBPDatabase} db
 * @param {Upgrade} transaction
 */
async function createDeskStream(db, transaction) {
  const desk = db.createObjectStore("desk", { keyPath: "id" });
  desk.createIndex("type", "type");
  desk.createIndex("about", "data.about");
  desk.createIndex("seen", "data.seen", { multiEntry: true });
  const standing = db.createObjectStore("standing", { keyPath: "id" });
  const settings = transaction.objectStore("settings");
  const [watched, off, known] = await Promise.all(["watched", "units_off", "device"].map((name) => settings.get(name)));
  const events = [
    ...namesIn(watched).map((about) => deskEvent(2, "board_added", { about })),
    ...namesIn(off).map((unit) => deskEvent(2, "service_changed", { unit, off: true })),
  ];
  const device = typeof known?.id === "string" && Number.isInteger(known.seq) ? known : { id: uniqueId(), seq: 0 };
  const stored = events.map((event, at) => ({ ...event, device: device.id, seq: at + 1 }));
  await Promise.all([
    ...[desk, standing].flatMap((store) => stored.map(async (event) => store.add(event))),
    ...["watched", "units_off"].map((name) => settings.delete(name)),
    stored.length > 0 && settings.put({ ...device, deskSeq: stored.length }, "device"),
  ]);
}

/** @type {((db: IDBPDatabase, transaction: Upgrade) => void | Promise<void>)[]} */
export const UPGRADES = [createCallStores, createDeskStream];
