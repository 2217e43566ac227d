// Gets everything to the store, in order, and says truthfully whether it is there. Nobody waits for it.
import { setState } from "../ui/dom.js";
import { disconnect, write } from "./store.js";

/** @import { Batch } from "./store.js" */
/** @typedef {"undecided" | "writer" | "other"} Role `other` is a tab that does not have the desk. */

const PATIENCE_MS = 3000;
const LONGEST_MS = 30000;
const RETRY_MS = 1000;

/** @returns {Batch} */
const empty = () => ({ events: [], rows: new Map(), views: new Map(), packs: new Map(), settings: new Map() });

/**
 * @param {Batch} first
 * @param {Batch} second
 * @returns {Batch}
 */
function joined(first, second) {
  return {
    events: [...first.events, ...second.events],
    rows: new Map([...first.rows, ...second.rows]),
    views: new Map([...first.views, ...second.views]),
    packs: new Map([...first.packs, ...second.packs]),
    settings: new Map([...first.settings, ...second.settings]),
  };
}

let waiting = empty();
let underWay = empty();
let dirty = false;
let writing = false;
let typing = false;
/** @type {Role} */
let role = "undecided";
/** @type {Batch["settings"]} Those that were not yet written when this tab gave up the desk. */
let owed = new Map();
let device = "";
let recorded = 0;
/** @type {((written: {batch: Batch, late: boolean, wiped: boolean}) => void)[]} */
const listeners = [];
/** @type {(() => void)[]} */
const waiters = [];

/** @param {(batch: Batch) => void} add */
export function save(add) {
  const before = waiting.events.length;
  add(waiting);
  recorded += waiting.events.length - before;
  dirty = true;
  report();
  start();
}

function start() {
  if (writing || !dirty || role === "undecided") return;
  writing = true;
  queueMicrotask(drain);
}

/** @param {Role} next Nothing is written until it is decided. */
export function setRole(next) {
  if (role === "writer") owed = unsaved().settings;
  for (const name of ["current", "watched"]) owed.delete(name); // The other tab now says where the desk stands.
  role = next;
  setState("tab", next);
  start();
}

export const hasDesk = () => role === "writer";
export const inOtherTab = () => role === "other";

/** How many events this page has recorded. Work that has read the store can tell by it that it is out of date. */
export const eventCount = () => recorded;

/**
 * All that a tab without the desk may write: what a person entered in it before it knew.
 * @param {Batch} batch
 * @returns {Batch}
 */
function leftovers(batch) {
  const calls = new Set(batch.events.filter((event) => event.type !== "shown").map((event) => event.call));
  return {
    events: batch.events.filter((event) => calls.has(event.call)),
    rows: new Map([...batch.rows].filter(([id]) => calls.has(id))),
    views: new Map([...calls].map((id) => [id, null])),
    packs: batch.packs,
    settings: new Map([...batch.settings].filter(([name, value]) => owed.has(name) && owed.get(name) === value)),
  };
}

/**
 * Typed text that is not yet an event is not saved either.
 * @param {boolean} pending
 */
export function setTyping(pending) {
  typing = pending;
  report();
}

/** What is not known to be on disk. */
export function unsaved() {
  return joined(underWay, waiting);
}

/** @param {(typeof listeners)[number]} listener `wiped` says that the database has been emptied since the last write. */
export function onWritten(listener) {
  listeners.push(listener);
}

/**
 * Resolves when all is on disk, or else after so long.
 * @param {number} [most] In milliseconds.
 * @returns {Promise<void>}
 */
export function settled(most = PATIENCE_MS) {
  return new Promise((resolve) => {
    if (!dirty && !writing) return resolve();
    waiters.push(resolve);
    setTimeout(resolve, most);
  });
}

function report() {
  setState("saved", dirty || writing || typing ? "no" : "yes");
}

async function drain() {
  let patience = PATIENCE_MS;
  while (dirty) {
    const late = role === "other";
    const batch = late ? leftovers(waiting) : waiting;
    [underWay, waiting, dirty] = [batch, empty(), false];
    if (late && batch.events.length + batch.packs.size + batch.settings.size === 0) continue;
    const before = device;
    try {
      device = await inTime(write(batch, late), patience);
    } catch (error) {
      [waiting, dirty] = [joined(batch, waiting), true];
      underWay = empty();
      setState("storage", "failed", error);
      disconnect();
      // A store that is only slow must be let finish in the end.
      if (error instanceof NoAnswer) patience = Math.min(2 * patience, LONGEST_MS);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      continue;
    }
    [underWay, patience] = [empty(), PATIENCE_MS];
    setState("storage", "ok");
    const written = { batch, late: role === "other", wiped: before !== "" && before !== device };
    for (const listener of listeners) listener(written);
  }
  writing = false;
  report();
  for (const resolve of waiters.splice(0)) resolve();
}

class NoAnswer extends Error {}

/**
 * A store can hang without ever failing.
 * @template T
 * @param {Promise<T>} work
 * @param {number} [most] In milliseconds.
 * @returns {Promise<T>}
 */
export function inTime(work, most = PATIENCE_MS) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new NoAnswer("IndexedDB: no answer")), most);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
