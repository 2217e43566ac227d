// The page's end of the worker that holds the replica. Yjs and the encryption are fetched only by a desk in a team,
// and never run on the page's thread.
import { site } from "../site/config.js";
import { fileText, sourceOf } from "../site/files.js";
import { signal } from "../util/signal.js";

/** @import { ReplicaHost, ReplicaOptions } from "../model/team.js" */

const SCRIPT = "runtime/team-worker.js";

const state = {
  /** @type {Promise<Worker> | null} */
  worker: null,
  /** Goes up with each start and stop, so that an earlier replica's last messages are dropped. */
  run: 0,
  running: false,
};

/** @type {Partial<ReplicaHost>} Modules here and in sync/ each add the part that they serve. */
export const host = {};
/** A replica has started, or has stopped. `isLinking` says which. It starts afresh when the key changes. */
export const linkingChanged = signal();
/** @type {import("../util/signal.js").Signal<[cause: string]>} */
export const workerFailed = signal();
/** Whether links can be attached: this desk is in a team, and this tab has the desk. */
export const isLinking = () => state.running;

async function spawn() {
  const blob = site.singleFile && new Blob([await fileText(SCRIPT)], { type: "text/javascript" });
  const worker = new Worker(blob ? URL.createObjectURL(blob) : String((await sourceOf(SCRIPT)).url));
  worker.onmessage = ({ data: [run, name, ...values] }) => run === state.run && Object(host)[name]?.(...values);
  worker.onerror = (event) => fail(event.message || `${SCRIPT}: not loaded`);
  return worker;
}

/** @param {string} cause */
function fail(cause) {
  state.worker?.then((worker) => worker.terminate()).catch(() => {});
  state.worker = null;
  stopReplica();
  workerFailed.emit(cause);
}

/**
 * Calls a method of the replica, if one is running. Calls keep their order.
 * @param {string} method
 * @param {unknown[]} values
 */
export function tell(method, ...values) {
  const { run, running, worker } = state;
  if (running) worker?.then((each) => each.postMessage([run, method, ...values])).catch(() => {}); // `fail` reports it.
}

/** @param {ReplicaOptions} options */
export function startReplica(options) {
  if (!state.worker) {
    state.worker = spawn();
    state.worker.catch((error) => fail(String(error?.message ?? error)));
  }
  [state.run, state.running] = [state.run + 1, true];
  tell("start", options);
  linkingChanged.emit();
}

export function stopReplica() {
  if (!state.running) return;
  tell("stop");
  [state.run, state.running] = [state.run + 1, false];
  linkingChanged.emit();
}
