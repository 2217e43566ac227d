// A worker that runs Python, as the page sees it.

import { site } from "../site/config.js";
import { addressOf, fileText, sourceOf } from "../site/files.js";

const WORKER = "runtime/pyodide-worker.js";
const FILES = ["runtime/pyodide.asm.wasm", "runtime/library.bin", "desk.json", "runtime/engine.bin"];

/**
 * While the page holds a worker's compiled code, Chromium uses it again for a restarted worker or a reload.
 * @type {Map<string, WebAssembly.Module>}
 */
const compiled = new Map();

export class Python {
  /** @type {Worker | null} */
  #worker = null;
  /** @type {Error | null} */
  #stopped = null;
  #requests = 0;
  /** @type {Map<number, {resolve: (value: string) => void, reject: (error: Error) => void}>} */
  #pending = new Map();

  /**
   * @param {string} entry The module whose `Worker` answers.
   * @param {(error: Error) => void} crashed
   * @param {string[]} [more] Further archives of code.
   */
  async start(entry, crashed, more = []) {
    const address = site.singleFile ? URL.createObjectURL(new Blob([await fileText(WORKER)])) : addressOf(WORKER);
    if (this.#stopped) throw this.#stopped;
    this.#worker = new Worker(address);
    this.#worker.onmessage = ({ data }) => (data.module ? compiled.set(entry, data.module) : this.#settle(data));
    this.#worker.onerror = (event) => crashed(new Error(event.message || `${WORKER}: not loaded`));
    const sources = await Promise.all([...FILES, ...more].map(sourceOf));
    await this.ask("start", { sources, entry, touchPoints: navigator.maxTouchPoints });
  }

  /**
   * @param {string} method
   * @param {unknown[]} values
   * @returns {Promise<string>}
   */
  ask(method, ...values) {
    return new Promise((resolve, reject) => {
      if (!this.#worker) throw this.#stopped ?? new Error("the engine is not running");
      this.#pending.set(++this.#requests, { resolve, reject });
      this.#worker.postMessage({ id: this.#requests, method, values });
    });
  }

  /** @param {Error} [error] What the requests under way fail with. */
  stop(error = new Error("the engine was stopped")) {
    this.#worker?.terminate();
    [this.#worker, this.#stopped] = [null, error];
    for (const { reject } of this.#pending.values()) reject(error);
    this.#pending.clear();
  }

  /** @param {{id: number, value?: string, error?: string}} reply */
  #settle({ id, value, error }) {
    const waiter = this.#pending.get(id);
    this.#pending.delete(id);
    if (error === undefined) waiter?.resolve(value ?? "");
    else waiter?.reject(new Error(error));
  }
}
