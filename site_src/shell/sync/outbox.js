// Gives the replica what should travel (docs/privacy.md). It reads the store, so that no other desk ever has an
// event which this one could forget, and record differently, after a crash.
import { listings, listingsLoaded } from "../board/calls.js";
import { cachedCall, onRecordsChanged } from "../call/cache.js";
import { foreground } from "../engine/client.js";
import { byCall } from "../replica/by-call.js";
import { isRedacted } from "../storage/admission.js";
import { openedData } from "../storage/call-row.js";
import { query } from "../storage/database.js";
import { readDeskLog } from "../storage/desk-store.js";
import { journal, saveSetting } from "../storage/journal.js";
import { packText } from "../storage/packs.js";
import { isRecent, recentTimes, travellingLog } from "../storage/recent.js";
import { status, statusChanged } from "../storage/status.js";
import { readSetting } from "../storage/store.js";
import { LONG_TIMEOUT_MS } from "../storage/timeout.js";
import { byPlace, isDeskEvent } from "../storage/validation.js";
import { membership } from "../team/membership.js";
import { host, isLinking, linkingChanged, tell } from "../team/worker.js";
import { serialQueue, sleep } from "../util/async.js";

/** @import { CallEvent } from "../model/event.js" */
/** @import { IDBPDatabase } from "idb" */

const CALLS_AT_ONCE = 10;
const RETRY_MS = 1000;
/** The setting that has the time at which this desk last changed each call that is no longer recent. */
const CHANGED_LATE = "team_changed";

const state = {
  /** The replica has caught up with some link, and takes what it is given. */
  wanted: false,
  /** @type {Set<string>} The calls that have just changed, and "desk" for the desk's other events. */
  urgent: new Set(),
  /** @type {Set<string>} */
  backlog: new Set(),
  /** @type {Set<string>} The calls of which the replica has had all that this desk held. */
  given: new Set(),
  /** @type {Set<string>} */
  packs: new Set(),
  /** @type {Set<string>} The desk's statements that others have sent. Whatever withdraws one travels, however old. */
  heardOf: new Set(),
  draining: false,
};
const inTurn = serialQueue();

/** @param {string} hash */
function publishPack(hash) {
  const { packs } = state;
  if (packs.has(hash)) return;
  packs.add(hash);
  packText(hash).then(
    (text) => tell("publish", { packs: [{ hash, text }] }),
    () => packs.delete(hash), // The desk that took the call has it.
  );
}

/** @type {(db: IDBPDatabase, id: string) => Promise<[CallEvent[], any[]]>} */
async function read(db, id) {
  const reading = db.transaction(["events", "desk"]);
  reading.done.catch(() => {}); // An abort also fails the request under way, which reports it.
  const desk = reading.objectStore("desk");
  if (id === "desk")
    return [[], travellingLog((await readDeskLog(desk)).filter(isDeskEvent), state.heardOf, Date.now())];
  return Promise.all([reading.objectStore("events").index("call").getAll(id), desk.index("about").getAll(id)]);
}

/** @param {string[]} ids The replica checks each event, and leaves out a damaged one. */
async function publish(ids) {
  const stored = await query((db) => Promise.all(ids.map((id) => read(db, id))), LONG_TIMEOUT_MS);
  const calls = stored.map(([events]) => events.sort(byPlace)).filter(([first]) => first?.type === "opened");
  // Text that an import left out of a call on the board is still needed by the other desks.
  const purged = calls.filter(([{ call }]) => !listings.isOnBoard(call)).flatMap((events) => events.filter(isRedacted));
  if (purged.length > 0) tell("scrub", purged);
  tell("publish", { events: stored.flat(2) });
  for (const events of calls) publishPack(openedData(events).hash);
  for (const id of ids) state.given.add(id);
}

async function drain() {
  if (state.draining) return;
  state.draining = true;
  while (state.wanted && state.urgent.size + state.backlog.size > 0) {
    if (state.urgent.size === 0) await foreground.replied();
    const ids = [...(state.urgent.size > 0 ? state.urgent : state.backlog)].slice(0, CALLS_AT_ONCE);
    for (const id of ids) for (const queue of [state.urgent, state.backlog]) queue.delete(id);
    try {
      await publish(ids);
    } catch {
      for (const id of ids) state.backlog.add(id);
      await sleep(RETRY_MS); // The journal reports a store that does not work.
    }
  }
  state.draining = false;
}

/** @param {Iterable<string>} ids */
function queue(ids, into = state.backlog) {
  for (const id of ids) into.add(id);
  drain();
}

/**
 * Another desk has sent something of a call. However old it is, the others get what only this desk has of it.
 * @param {string} id
 * @param {"new" | "added" | "held"} how Whether the desk had nothing of the call, none of these events, or some.
 * @param {{id: string}[]} events
 */
export function noteArrival(id, how, events) {
  if (id === "desk") for (const event of events) state.heardOf.add(event.id);
  if (how === "new") state.given.add(id);
  else if (how === "held" || !state.given.has(id)) queue([id]);
}

/** @returns {Promise<Record<string, number>>} */
async function changedLate() {
  const { settings } = journal.unsaved();
  const stored = settings.get(CHANGED_LATE) ?? (await readSetting(CHANGED_LATE, LONG_TIMEOUT_MS));
  return Object.fromEntries(Object.entries(stored ?? {}).filter(([, time]) => isRecent(time, Date.now())));
}

/** The board's calls come first. */
async function travelling() {
  const range = IDBKeyRange.bound(...recentTimes(Date.now()));
  const [recent, late] = await Promise.all([
    query((db) => db.getAllKeysFromIndex("calls", "opened", range), LONG_TIMEOUT_MS),
    inTurn(changedLate),
    listingsLoaded(),
  ]);
  const onBoard = listings.incidentOf(...listings.watched);
  return new Set(["desk", ...onBoard, ...Object.keys(late), ...recent.map(String).reverse()]);
}

async function publishAll() {
  try {
    queue(await travelling());
  } catch {
    if (state.wanted) setTimeout(publishAll, RETRY_MS);
  }
}

/** @param {import("../storage/write-queue.js").Batch} batch */
function changedHere({ events, desk }) {
  const own = [journal.deviceId(), ""];
  const recorded = [...events, ...desk].filter(
    ({ stream, device = "", data }) => stream !== "drill" && (own.includes(device) || Object(data).merged),
  );
  return [...byCall(recorded).keys()];
}

/** @param {string[]} ids */
function onWritten(ids) {
  if (state.wanted) queue(ids, state.urgent);
  const now = Date.now();
  const old = ids.filter((id) => !isRecent(listings.rows.get(id)?.opened ?? now, now));
  if (old.length === 0) return;
  const note = async () =>
    saveSetting(CHANGED_LATE, { ...(await changedLate()), ...Object.fromEntries(old.map((id) => [id, now])) });
  inTurn(note).catch(() => {}); // The call still travels while it is on the board.
}

/** While the store does not work, the other desks are the only safe place. */
function publishUnsaved() {
  const unsaved = journal.unsaved();
  const calls = changedHere(unsaved).flatMap((id) => cachedCall(id) ?? []);
  const desk = unsaved.desk.filter(({ type }) => type !== "signed_in");
  tell("publish", { events: [...calls.flatMap(({ events }) => events), ...desk] });
  for (const { hash } of calls) publishPack(hash);
}

export function watchOutbox() {
  host.wanted = () => {
    Object.assign(state, { wanted: true, packs: new Set() });
    publishAll();
  };
  linkingChanged.on(() => {
    state.wanted = false;
    for (const ids of [state.urgent, state.backlog, state.given, state.heardOf]) ids.clear();
  });
  journal.written.on(({ batch, late }) => membership() && !late && onWritten(changedHere(batch)));
  statusChanged.on(() => state.wanted && status.health === "failed" && publishUnsaved());
  // An import or a purge.
  onRecordsChanged((ids) => {
    if (!isLinking()) return;
    queue(ids.filter((id) => state.given.has(id)));
    if (state.wanted) publishAll();
  });
}
