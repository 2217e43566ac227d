// The page's handle on a worker that runs Python (workers/engine-worker.js).

import { site } from "../site/config.js";
import { addressOf, fileText, sourceOf } from "../site/files.js";

/** @import { FromWorker, Invocation, Methods, SnapshotUse } from "./messages.js" */

const SCRIPT = "runtime/pyodide-worker.js";
const FILES = ["runtime/pyodide.asm.wasm", "desk.json", "runtime/library.bin", "runtime/engine.bin"];

/**
 * While the page holds a worker's compiled code, Chromium uses it again for a restarted worker or a reload.
 * @type {Map<string, WebAssembly.Module>}
 */
const compiled = new Map();

export class PythonWorker {
  /** @type {(progress: any) => void} */
  onProgress = () => {};
  /** @type {Worker | null} */
  #worker = null;
  /** @type {Error | null} */
  #stopped = null;
  #lastId = 0;
  /** @type {Map<number, {resolve: (value: string) => void, reject: (error: Error) => void}>} */
  #pending = new Map();

  /**
   * @param {string} entry The dotted name of the Python class that answers.
   * @param {(error: Error) => void} onCrash Never called once the worker has been stopped.
   * @param {string[]} [archives] More code to load.
   * @param {SnapshotUse} [snapshot]
   * @returns {Promise<any>} `{guarded}`, which says whether a snapshot is ruled out; or the checksum of the one ordered.
   */
  async start(entry, onCrash, archives = [], snapshot = {}) {
    const address = site.singleFile ? URL.createObjectURL(new Blob([await fileText(SCRIPT)])) : addressOf(SCRIPT);
    if (this.#stopped) throw this.#stopped;
    this.#worker = new Worker(address);
    this.#worker.onmessage = (/** @type {MessageEvent<FromWorker>} */ { data }) => {
      if ("module" in data) return void compiled.set(entry, data.module);
      if ("progress" in data) return this.onProgress(JSON.parse(data.progress));
      const waiter = this.#pending.get(data.id);
      this.#pending.delete(data.id);
      if ("error" in data) waiter?.reject(new Error(data.error));
      else waiter?.resolve(data.value);
    };
    // A browser still delivers the errors that a worker threw before it was terminated.
    this.#worker.onerror = (event) => this.#stopped || onCrash(new Error(event.message || `${SCRIPT}: not loaded`));
    const sources = await Promise.all([...FILES, ...archives].map(sourceOf));
    const startup = { sources, entry, touchPoints: navigator.maxTouchPoints, ...snapshot };
    return JSON.parse(await this.#post({ method: "start", values: [startup] }));
  }

  /**
   * @template {keyof Methods} Name
   * @param {Name} method
   * @param {Parameters<Methods[Name]>} values
   * @returns {Promise<ReturnType<Methods[Name]>>}
   */
  async ask(method, ...values) {
    const encoded = values.map((each) =>
      typeof each !== "object" || each instanceof Uint8Array ? each : JSON.stringify(each),
    );
    return JSON.parse((await this.#post({ method, values: encoded })) || "null");
  }

  /** @param {Error} [error] What the unanswered requests are rejected with. */
  stop(error = new Error("the engine was stopped")) {
    this.#worker?.terminate();
    [this.#worker, this.#stopped] = [null, error];
    for (const { reject } of this.#pending.values()) reject(error);
    this.#pending.clear();
  }

  /**
   * @param {Invocation} invocation
   * @returns {Promise<string>}
   */
  #post(invocation) {
    return new Promise((resolve, reject) => {
      if (!this.#worker) throw this.#stopped ?? new Error("the engine is not running");
      this.#pending.set(++this.#lastId, { resolve, reject });
      this.#worker.postMessage({ id: this.#lastId, ...invocation });
    });
  }
}
