// The page's end of the workers that compile, prove and compare drafts. They run only while they are needed, and a real
// call ends them at once.

import { onRecorded, realCall } from "../call/session.js";
import { PythonWorker } from "../engine/python-worker.js";
import { screen } from "../ui/screen.js";

/** @import { RulesProgress, RulesRequests } from "./messages.js" */

const IDLE_MS = 300000;
const ARCHIVES = ["runtime/background.bin", "runtime/rules.bin", "rules.bin"];

/** What a request is rejected with when a call, or `stopRules`, ends the worker. Nothing is wrong: ask again. */
export class Interrupted extends Error {}

/** One worker, which the first request starts. */
class RulesClient {
  /** @type {{worker: PythonWorker, started: Promise<void>} | null} */
  #running = null;
  /** @type {((progress: RulesProgress) => void)[]} One for each request not yet answered, the oldest first. */
  #waiting = [];
  #idleTimer = 0;
  stops = 0;

  get isRunning() {
    return this.#running !== null;
  }

  #start() {
    const worker = new PythonWorker();
    worker.onProgress = (progress) => this.#waiting[0]?.(progress);
    const started = worker.start("rules_worker.RulesWorker", (error) => this.stop(error), ARCHIVES);
    started.catch((error) => this.#running?.worker === worker && this.stop(error));
    return { worker, started };
  }

  /** @param {Error} [error] What the unanswered requests are rejected with. */
  stop(error = new Interrupted()) {
    this.#running?.worker.stop(error);
    this.#running = null;
    this.stops++;
  }

  /**
   * Calls `run` of engine/shirei_build/_rules/requests/NAME.py. If that refuses, rejects with the cause in the screen's
   * language. Requests are answered in order.
   * @template {keyof RulesRequests} Name
   * @param {Name} name
   * @param {RulesRequests[Name][0]} request
   * @param {(progress: RulesProgress) => void} [onProgress]
   * @returns {Promise<RulesRequests[Name][1]>}
   */
  async ask(name, request, onProgress) {
    /** @param {RulesProgress} progress */
    const listener = (progress) => onProgress?.(progress);
    clearTimeout(this.#idleTimer);
    this.#waiting.push(listener);
    try {
      if (!this.#running) listener({ stage: "start", done: 0 });
      this.#running ??= this.#start();
      const { worker, started } = this.#running;
      await started;
      const reply = await worker.ask("run", name, screen.language, request);
      if ("refused" in reply) throw new Error(reply.refused);
      return /** @type {any} */ (reply.value);
    } finally {
      this.#waiting = this.#waiting.filter((each) => each !== listener);
      if (this.#waiting.length === 0) this.#idleTimer = window.setTimeout(() => this.stop(), IDLE_MS);
    }
  }
}

const main = new RulesClient();
/** Compares a draft on another core while the main worker proves it. */
export const comparer = new RulesClient();

/** @type {RulesClient["ask"]} */
export const askRules = (name, request, onProgress) => main.ask(name, request, onProgress);

export function stopRules() {
  main.stop();
  comparer.stop();
}

/** For work of several requests, since the next would start the worker again. What it gives throws after any stop. */
export function unlessStopped(client = main) {
  const { stops } = client;
  return () => {
    if (client.stops !== stops) throw new Interrupted();
  };
}

// Any tap on a real call counts. A call that is only left on the screen does not keep a director from working.
onRecorded(({ call }) => call === realCall() && stopRules());
