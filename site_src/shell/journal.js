// Gets everything to the store, in order, and says truthfully whether it is there. Nobody waits for it.
import { setState } from "./dom.js";
import { disconnect, write } from "./store.js";

/** @import { Batch } from "./store.js" */

const PATIENCE_MS = 3000;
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

/** @param {(batch: Batch) => void} add */
export function save(add) {
  add(waiting);
  dirty = true;
  report();
  if (!writing) {
    writing = true;
    queueMicrotask(drain);
  }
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

function report() {
  setState("saved", dirty || writing || typing ? "no" : "yes");
}

async function drain() {
  while (dirty) {
    [underWay, waiting, dirty] = [waiting, empty(), false];
    try {
      await inTime(write(underWay));
      setState("storage", "ok");
    } catch (error) {
      [waiting, dirty] = [joined(underWay, waiting), true];
      underWay = empty();
      setState("storage", "failed", error);
      disconnect();
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
    underWay = empty();
  }
  writing = false;
  report();
}

/**
 * A store can hang without ever failing.
 * @template T
 * @param {Promise<T>} work
 * @returns {Promise<T>}
 */
export function inTime(work) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("IndexedDB: no answer")), PATIENCE_MS);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
