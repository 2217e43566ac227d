// The page's end of the worker that compiles, proves and compares drafts. It runs only while it is needed, and a real
// call ends it at once.

import { onRecorded, realCall } from "../call/session.js";
import { PythonWorker } from "../engine/python-worker.js";
import { screen } from "../ui/screen.js";

/** @import { RulesProgress, RulesRequests } from "./messages.js" */

const IDLE_MS = 300000;

/** What a request is rejected with when a call, or `stopRules`, ends the worker. Nothing is wrong: ask again. */
export class Interrupted extends Error {}

const rules = {
  /** @type {{worker: PythonWorker, started: Promise<void>} | null} */
  running: null,
  /** @type {((progress: RulesProgress) => void)[]} One for each request not yet answered, the oldest first. */
  waiting: [],
  idleTimer: 0,
  stops: 0,
};

function start() {
  const worker = new PythonWorker();
  worker.onProgress = (progress) => rules.waiting[0]?.(progress);
  const archives = ["runtime/background.bin", "runtime/rules.bin", "rules.bin"];
  const started = worker.start("rules_worker.RulesWorker", stopRules, archives);
  started.catch((error) => rules.running?.worker === worker && stopRules(error));
  return { worker, started };
}

/** @param {Error} [error] What the unanswered requests are rejected with. */
export function stopRules(error = new Interrupted()) {
  rules.running?.worker.stop(error);
  rules.running = null;
  rules.stops++;
}

/** For work of several requests, since the next would start the worker again. What it gives throws after any stop. */
export function unlessStopped() {
  const { stops } = rules;
  return () => {
    if (rules.stops !== stops) throw new Interrupted();
  };
}

// Any tap on a real call counts. A call that is only left on the screen does not keep a director from working.
onRecorded(({ call }) => call === realCall() && stopRules());

/**
 * Calls `run` of engine/shirei_build/_rules/requests/NAME.py. If that refuses, rejects with the cause in the screen's
 * language. Requests are answered in order.
 * @template {keyof RulesRequests} Name
 * @param {Name} name
 * @param {RulesRequests[Name][0]} request
 * @param {(progress: RulesProgress) => void} [onProgress]
 * @returns {Promise<RulesRequests[Name][1]>}
 */
export async function askRules(name, request, onProgress) {
  /** @param {RulesProgress} progress */
  const listener = (progress) => onProgress?.(progress);
  clearTimeout(rules.idleTimer);
  rules.waiting.push(listener);
  try {
    if (!rules.running) listener({ stage: "start", done: 0 });
    rules.running ??= start();
    const { worker, started } = rules.running;
    await started;
    const reply = await worker.ask("run", name, screen.language, request);
    if ("refused" in reply) throw new Error(reply.refused);
    return /** @type {any} */ (reply.value);
  } finally {
    rules.waiting = rules.waiting.filter((each) => each !== listener);
    if (rules.waiting.length === 0) rules.idleTimer = window.setTimeout(stopRules, IDLE_MS);
  }
}
