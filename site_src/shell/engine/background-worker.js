// A second Python worker for long work, such as reading a list, so that no tap ever waits behind it.

import { screen } from "../ui/screen.js";
import { Python } from "./python-worker.js";

const IDLE_MS = 60000;
const LONGEST_MS = 300000;

/** @type {{python: Python, started: Promise<void>} | null} */
let running = null;
let busy = 0;
let idle = 0;

/** @param {Error} [error] */
function stop(error) {
  running?.python.stop(error);
  running = null;
}

/**
 * Runs `run` of engine/shirei_view/_tasks/NAME.py. Rejects with the cause, in the screen's language, if it refuses.
 * @param {string} name
 * @param {Record<string, unknown>} request
 * @param {Uint8Array} [bytes] A file's contents.
 * @returns {Promise<any>}
 */
export async function task(name, request, bytes) {
  clearTimeout(idle);
  busy++;
  const late = setTimeout(() => stop(new Error(`no answer after ${LONGEST_MS / 1000} s`)), LONGEST_MS);
  try {
    if (!running) {
      const python = new Python();
      running = { python, started: python.start("shirei_view._background_worker", stop, ["runtime/background.bin"]) };
      running.started.catch(stop);
    }
    const { python, started } = running;
    await started;
    const text = JSON.stringify(request);
    const reply = JSON.parse(await python.ask("run", name, screen.language, text, ...(bytes ? [bytes] : [])));
    if ("refused" in reply) throw new Error(reply.refused);
    return reply.value;
  } finally {
    clearTimeout(late);
    if (--busy === 0) idle = window.setTimeout(stop, IDLE_MS);
  }
}
