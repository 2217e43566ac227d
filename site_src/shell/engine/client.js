// The page's requests to the worker in which the Python engine answers the dispatcher's taps.

import { site } from "../site/config.js";
import { runsUnder } from "../storage/call-row.js";
import { localText } from "../storage/local-data.js";
import { packText } from "../storage/packs.js";
import { setState } from "../ui/dom.js";
import { signal } from "../util/signal.js";
import { hourAndMinute } from "../util/time.js";
import { Foreground } from "./foreground.js";
import { PythonWorker } from "./python-worker.js";
import { distrustSnapshot, ENGINE, snapshot, withSnapshot } from "./snapshot.js";
import { Supervisor } from "./supervisor.js";

/** @import { Call } from "../model/call.js" */
/** @import { Rendered } from "../model/view.js" */
/** @import { Signal } from "../util/signal.js" */
/** @import { CallRequest, Methods } from "./messages.js" */
/** @import { SnapshotNote } from "./snapshot.js" */
/** @import { EngineStatus } from "./supervisor.js" */

const engine = {
  firstPack: () => site.packs[0].hash,
  /** @type {Map<string, Promise<unknown> | null>} The running worker's packs by hash: null once loaded. */
  packs: new Map(),
};
/** @type {Signal<[EngineStatus]>} */
const statusChanged = signal();

/**
 * @param {PythonWorker} worker
 * @param {(error: Error) => void} onCrash
 * @param {SnapshotNote | null} from
 */
async function prepare(worker, onCrash, from) {
  const hash = engine.firstPack();
  engine.packs = new Map([[hash, null]]);
  // Both are fetched while Python starts.
  packText(hash).catch(() => {}); // A failure is tried again, and reported, below.
  const local = localText("local");
  const { guarded } = await worker.start(ENGINE, onCrash, [], from ? { from } : {});
  if (guarded) snapshot.ruledOut = true;
  const [localData, pack] = await Promise.all([local, from?.pack !== hash && packText(hash)]);
  // They are sent together, because this thread is busy starting the page, and would be late with each next one.
  await Promise.all([
    worker.ask("load_local", "local", localData ?? ""),
    pack && worker.ask("load_pack", pack),
    worker.ask("render", request({ id: "", hash, events: [] }, site.language)),
  ]);
}

const supervisor = new Supervisor({
  create: () => new PythonWorker(),
  prepare: (worker, onCrash) => withSnapshot((from) => prepare(worker, onCrash, from)),
  onFault: distrustSnapshot,
  onChange(status, cause) {
    setState("engine", status, cause);
    statusChanged.emit(status);
  },
});

export const foreground = new Foreground();
export const engineReady = () => supervisor.status === "ready";
export const onEngineStatus = statusChanged.on;
/** Resolves when the engine is first ready, or has failed. */
export const firstStartEnded = new Promise((resolve) => {
  onEngineStatus((status) => status !== "starting" && resolve(status));
});

/** @param {() => string} firstPack The hash of the pack that each new worker loads at once. */
export function startEngine(firstPack) {
  engine.firstPack = firstPack;
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, () => foreground.touched(), { capture: true });
  addEventListener("online", restartEngine);
  supervisor.start();
}

/** Starts an engine that has stopped, as when its files have been repaired. Resolves when it is ready or has failed. */
export async function restartEngine() {
  if (supervisor.status === "failed") await supervisor.start();
}

/**
 * Calls a method of engine/shirei_view/_worker.py. Rejects unless the engine is ready.
 * @template {Exclude<keyof Methods, "run">} Name
 * @param {Name} method
 * @param {Parameters<Methods[Name]>} values
 */
export function ask(method, ...values) {
  return supervisor.request((worker) => worker.ask(method, ...values));
}

/**
 * @param {string} hash
 * @returns What to wait for, or null if the engine has the pack.
 */
export function loadPack(hash) {
  const { packs } = engine;
  if (!packs.has(hash)) {
    const loading = packText(hash).then((text) => ask("load_pack", text));
    packs.set(hash, loading);
    loading.then(
      () => packs.set(hash, null),
      () => packs.delete(hash),
    );
  }
  return packs.get(hash);
}

/**
 * @param {Pick<Call, "id" | "hash" | "events">} call
 * @param {string} language
 * @returns {CallRequest}
 */
export function request({ id, hash, events }, language) {
  const [first] = events;
  const time = first?.type === "opened" && first.data.paper ? first.occurred : Date.now();
  const index = !site.packs.some((pack) => runsUnder({ hash, events }, pack));
  return { call: id, hash, events, language, clock: hourAndMinute(time), index };
}

/**
 * The view of the call as it is now. Rejects if its pack is missing, or if the engine fails, which also restarts it.
 * @param {Call} call
 * @param {string} language
 * @param {Promise<void> | false} [after] The request waits for this, and other work for the engine waits behind it.
 * @returns {Promise<Rendered>}
 */
export async function render(call, language, after = false) {
  if (after) return foreground.track(after.then(() => render(call, language)));
  const loading = loadPack(call.hash);
  if (loading) await loading; // Otherwise the request leaves within the tap's own task.
  const count = call.events.length;
  const reply = supervisor.request((worker) =>
    worker.ask("render", request(call, language)).catch((error) => {
      supervisor.fail(worker, error);
      throw error;
    }),
  );
  return { view: await foreground.track(reply), count, language };
}
