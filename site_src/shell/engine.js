// The page's end of the worker in which the Python engine runs.
import { root, setState } from "./dom.js";
import { fileText, sourceOf } from "./files.js";
import { packText } from "./packs.js";
import { twoDigits } from "./record.js";
import { site } from "./site.js";

/** @import { Call, View } from "./types.js" */

const START_MS = 15000;
const ANSWER_MS = 8000;
const MOST_RESTARTS = 3;
const WORKER = "runtime/pyodide-worker.js";
const FILES = ["runtime/pyodide.asm.wasm", "runtime/python_stdlib.zip", "runtime/engine.zip", "desk.json"];

/** @type {Worker | null} */
let worker = null;
let restarts = 0;
let requests = 0;
/** @type {Map<number, {resolve: (value: string) => void, reject: (error: Error) => void}>} */
const pending = new Map();
/** @type {Map<string, Promise<unknown>>} */
const loaded = new Map();
/** @type {() => void} */
let changed = () => {};
/** @type {() => string} */
let firstPack = () => site.packs[0].hash;

export function engineReady() {
  return root.dataset.engine === "ready";
}

/**
 * @param {() => string} pack The hash of the pack to have ready.
 * @param {() => void} onChange Called whenever the engine becomes ready, or stops being so.
 */
export function startEngine(pack, onChange) {
  [firstPack, changed] = [pack, onChange];
  addEventListener("online", () => root.dataset.engine === "failed" && start());
  start();
}

/**
 * @param {string} state
 * @param {unknown} [cause]
 */
function become(state, cause) {
  setState("engine", state, cause);
  changed();
}

async function start() {
  stop();
  become("starting");
  // A start that is only slow is left to finish, but the dispatcher is told not to count on it.
  const slow = setTimeout(() => become("failed", `no start after ${START_MS / 1000} s`), START_MS);
  /** @type {Worker | null} */
  let started = null;
  try {
    const address = site.singleFile ? URL.createObjectURL(new Blob([await fileText(WORKER)])) : WORKER;
    started = worker = new Worker(address);
    worker.onmessage = ({ data }) => settle(data);
    worker.onerror = (event) => crashed(new Error(event.message || `${WORKER}: not loaded`));
    const hash = firstPack();
    packText(hash).catch(() => {}); // Fetched while Python starts; `loadPack` reports a failure.
    await ask("start", { sources: await Promise.all(FILES.map(sourceOf)), touchPoints: navigator.maxTouchPoints });
    await loadPack(hash);
    await ask("render", request({ id: "", hash, events: [] }, site.language));
    become("ready");
  } catch (error) {
    if (started === worker) {
      stop();
      become("failed", error);
    }
  } finally {
    clearTimeout(slow);
  }
}

/** @param {Error} [error] */
function stop(error = new Error("the engine was stopped")) {
  worker?.terminate();
  worker = null;
  loaded.clear();
  for (const { reject } of pending.values()) reject(error);
  pending.clear();
}

/** @param {Error} error */
function crashed(error) {
  const again = engineReady() && restarts++ < MOST_RESTARTS;
  stop(error);
  if (again) start();
  else become("failed", error);
}

/** @param {{id: number, value?: string, error?: string}} reply */
function settle({ id, value, error }) {
  const waiter = pending.get(id);
  pending.delete(id);
  if (error === undefined) waiter?.resolve(value ?? "");
  else waiter?.reject(new Error(error));
}

/**
 * @param {"start" | "load_pack" | "render"} method
 * @param {unknown} argument
 * @returns {Promise<string>}
 */
function ask(method, argument) {
  return new Promise((resolve, reject) => {
    if (!worker) throw new Error("the engine is not running");
    pending.set(++requests, { resolve, reject });
    worker.postMessage({ id: requests, method, argument });
  });
}

/** @param {string} hash */
function loadPack(hash) {
  if (!loaded.has(hash)) {
    const loading = packText(hash).then((text) => ask("load_pack", text));
    loaded.set(hash, loading);
    loading.catch(() => loaded.delete(hash));
  }
  return loaded.get(hash);
}

/**
 * @param {Pick<Call, "id" | "hash" | "events">} call
 * @param {string} language
 */
function request({ id, hash, events }, language) {
  const now = new Date();
  const clock = `${twoDigits(now.getHours())}:${twoDigits(now.getMinutes())}`;
  const index = !site.packs.some((pack) => pack.hash === hash);
  return JSON.stringify({ call: id, hash, events, language, clock, index });
}

/**
 * The view of the call as it now stands. Rejects if its pack cannot be had; an engine that fails or
 * hangs is restarted as well.
 * @param {Call} call
 * @param {string} language
 * @returns {Promise<NonNullable<Call["rendered"]>>}
 */
export async function render(call, language) {
  await loadPack(call.hash);
  const [asked, count] = [worker, call.events.length];
  const hung = setTimeout(() => crashed(new Error(`no answer after ${ANSWER_MS / 1000} s`)), ANSWER_MS);
  try {
    /** @type {View} */
    const view = JSON.parse(await ask("render", request(call, language)));
    return { view, count, language };
  } catch (error) {
    if (worker && worker === asked) crashed(/** @type {Error} */ (error));
    throw error;
  } finally {
    clearTimeout(hung);
  }
}
