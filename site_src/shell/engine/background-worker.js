// A second Python worker for long work, such as reading a list, so that no tap ever waits behind it.

import { screen } from "../ui/screen.js";
import { PythonWorker } from "./python-worker.js";

/** @import { ReplyTo, Tasks } from "./messages.js" */

const IDLE_MS = 60000;
const LONGEST_MS = 300000;

const background = {
  /** @type {{worker: PythonWorker, started: Promise<void>} | null} */
  running: null,
  tasks: 0,
  idleTimer: 0,
};

function start() {
  const worker = new PythonWorker();
  const started = worker.start("shirei_view._background_worker.BackgroundWorker", stop, ["runtime/background.bin"]);
  started.catch((error) => background.running?.worker === worker && stop(error));
  return { worker, started };
}

/** @param {Error} [error] */
function stop(error) {
  background.running?.worker.stop(error);
  background.running = null;
}

/**
 * Calls `run` of engine/shirei_view/_tasks/NAME.py. If that refuses, rejects with the cause in the screen's language.
 * @template {keyof Tasks} Name
 * @template {Tasks[Name][0]} Request
 * @param {Name} name
 * @param {Request} request
 * @param {Uint8Array} [bytes] A file's contents.
 */
export async function task(name, request, bytes) {
  clearTimeout(background.idleTimer);
  background.tasks++;
  const deadline = setTimeout(() => stop(new Error(`no answer after ${LONGEST_MS / 1000} s`)), LONGEST_MS);
  try {
    background.running ??= start();
    const { worker, started } = background.running;
    await started;
    const reply = await worker.ask("run", name, screen.language, request, bytes);
    if ("refused" in reply) throw new Error(reply.refused);
    return /** @type {ReplyTo<Tasks[Name], Request>} */ (reply.value);
  } finally {
    clearTimeout(deadline);
    if (--background.tasks === 0) background.idleTimer = window.setTimeout(stop, IDLE_MS);
  }
}
