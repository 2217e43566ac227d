// Runs the Python engine in Pyodide, and answers the page's requests.
import { compile, startPython, toWire } from "./python.js";
import { isGuarded, makeSnapshot, restore } from "./snapshot.js";

/** @import { FromWorker, Startup, ToWorker } from "../shell/engine/messages.js" */

const scope = /** @type {any} */ (globalThis);
const decoder = new TextDecoder();
/** @type {{worker: unknown, answer: any}} The Python worker, and `answer` of engine/shirei_view/_wire.py. */
const python = { worker: null, answer: null };

/** @param {FromWorker} message */
const post = (message) => scope.postMessage(message);

/** @param {Startup} startup */
async function start(startup) {
  const [compiled, { from, order }] = [compile(startup.sources[0]), startup];
  if (order) return JSON.stringify(await makeSnapshot(startup, compiled, order));
  scope.postProgress = (/** @type {string} */ progress) => post({ progress });
  const { pyodide, worker } = await (from ? restore(startup, compiled, from) : startPython(startup, compiled));
  python.worker = worker;
  python.answer = pyodide.pyimport("shirei_view._wire").answer.copy();
  // Garbage collection was off during the start. The objects made so far are permanent, so it need never scan them.
  const collector = pyodide.pyimport("gc");
  collector.freeze();
  collector.enable();
  // A browser that cannot send this to the page loses only some speed.
  compiled.then((module) => post({ module })).catch(() => {});
  return JSON.stringify({ guarded: isGuarded(pyodide) });
}

/** @param {ToWorker} request */
function ask({ method, values }) {
  const bytes = python.answer(python.worker, method, ...values.map(toWire));
  const buffer = bytes.getBuffer();
  try {
    return decoder.decode(buffer.data);
  } finally {
    buffer.release();
    bytes.destroy();
  }
}

scope.onmessage = async (/** @type {MessageEvent<ToWorker>} */ { data }) => {
  const { id } = data;
  try {
    post({ id, value: data.method === "start" ? await start(data.values[0]) : ask(data) });
  } catch (error) {
    // The last line of a Python traceback names the cause.
    const message = error instanceof Error ? error.message : String(error);
    post({ id, error: message.trim().split("\n").at(-1) ?? "" });
  }
};
