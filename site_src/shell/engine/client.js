// The worker in which the Python engine answers the dispatcher's taps. It is restarted if it fails or hangs.

import { site } from "../site/config.js";
import { localText } from "../storage/local-data.js";
import { packText } from "../storage/packs.js";
import { root, setState } from "../ui/dom.js";
import { twoDigits } from "../util/time.js";
import { Python } from "./python-worker.js";

/** @import { Call, View } from "../types.js" */

const START_MS = 15000;
const ANSWER_MS = 8000;
const MOST_RESTARTS = 3;
/** An engine that has run this long has earned its restarts back. */
const STEADY_MS = 60000;

/** @type {Python | null} */
let python = null;
let restarts = 0;
let readyAt = 0;
/** @type {Map<string, Promise<unknown> | null>} By a pack's hash, what to wait for. Null once the engine has it. */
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
  const started = new Python();
  python = started;
  try {
    const hash = firstPack();
    packText(hash).catch(() => {}); // Fetched while Python starts; `loadPack` reports a failure.
    const local = localText("local");
    await started.start("shirei_view._worker", crashed);
    await started.ask("load_local", "local", (await local) ?? "");
    await loadPack(hash);
    await started.ask("render", JSON.stringify(request({ id: "", hash, events: [] }, site.language)));
    readyAt = performance.now();
    become("ready");
  } catch (error) {
    if (started === python) {
      stop();
      become("failed", error);
    }
  } finally {
    clearTimeout(slow);
  }
}

/** @param {Error} [error] */
function stop(error) {
  python?.stop(error);
  python = null;
  loaded.clear();
}

/** @param {Error} error */
function crashed(error) {
  if (performance.now() - readyAt > STEADY_MS) restarts = 0;
  const again = engineReady() && restarts++ < MOST_RESTARTS;
  stop(error);
  if (again) start();
  else become("failed", error);
}

/**
 * Calls a method of engine/shirei_view/_worker.py. An engine that hangs is restarted.
 * @param {string} method
 * @param {string[]} values
 */
export async function ask(method, ...values) {
  if (!python) throw new Error("the engine is not running");
  const hung = setTimeout(() => crashed(new Error(`no answer after ${ANSWER_MS / 1000} s`)), ANSWER_MS);
  return python.ask(method, ...values).finally(() => clearTimeout(hung));
}

/** @param {string} hash */
export function loadPack(hash) {
  if (!loaded.has(hash)) {
    const loading = packText(hash).then((text) => ask("load_pack", text));
    loaded.set(hash, loading);
    loading.then(
      () => loaded.set(hash, null),
      () => loaded.delete(hash),
    );
  }
  return loaded.get(hash);
}

/**
 * @param {Pick<Call, "id" | "hash" | "events">} call
 * @param {string} language
 */
export function request({ id, hash, events }, language) {
  const now = new Date(events[0]?.data.paper ? events[0].occurred : Date.now());
  const clock = `${twoDigits(now.getHours())}:${twoDigits(now.getMinutes())}`;
  const index = !site.packs.some((pack) => pack.hash === hash);
  return { call: id, hash, events, language, clock, index };
}

/**
 * The view of the call as it now stands. Rejects if its pack cannot be had; an engine that fails is restarted as well.
 * @param {Call} call
 * @param {string} language
 * @returns {Promise<NonNullable<Call["rendered"]>>}
 */
export async function render(call, language) {
  if (loaded.get(call.hash) !== null) await loadPack(call.hash);
  const [asked, count] = [python, call.events.length];
  try {
    /** @type {View} */
    const view = JSON.parse(await ask("render", JSON.stringify(request(call, language))));
    return { view, count, language };
  } catch (error) {
    if (python && python === asked) crashed(/** @type {Error} */ (error));
    throw error;
  }
}
