// Makes and restores a snapshot of the engine's memory (docs/architecture.md). Pyodide's calls for this are private,
// so a snapshot is restored and tested on the device before it is kept.
import { toHex } from "../shell/util/ids.js";
import { loadPython, release, startPython } from "./python.js";

/** @import { SnapshotOrder, Startup, StoredSnapshot } from "../shell/engine/messages.js" */

const WASM_PAGE = 65536;
/** Pyodide does not start with less. */
const LEAST_MEMORY = 320 * WASM_PAGE;

/** @param {BufferSource} bytes */
const checksumOf = async (bytes) => toHex(new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)));

/**
 * Whether Pyodide calls C functions by way of JavaScript, as it does to avoid a crash on iPads. That choice is in the
 * memory, so a snapshot would carry it past the guard.
 * @param {any} pyodide
 */
export const isGuarded = (pyodide) => !pyodide._module._PyEM_CountArgsPtr;

/** @param {StoredSnapshot} stored */
async function read({ cache, checksum }) {
  const file = await caches.match(location.pathname, { cacheName: cache });
  const bytes = await (await file?.blob())?.arrayBuffer();
  if (!bytes || (await checksumOf(bytes)) !== checksum) throw new Error("the snapshot is missing or damaged");
  return bytes;
}

/**
 * @param {Startup} startup
 * @param {Promise<WebAssembly.Module>} compiled
 * @param {Promise<ArrayBuffer>} bytes
 * @param {boolean} wholeTest
 */
async function resume(startup, compiled, bytes, wholeTest) {
  const pyodide = await loadPython(startup, compiled, { _loadSnapshot: bytes });
  return { pyodide, worker: pyodide.globals.get("snapshot").resume(wholeTest) };
}

/**
 * @param {Startup} startup
 * @param {Promise<WebAssembly.Module>} compiled
 * @param {StoredSnapshot} stored
 */
export function restore(startup, compiled, stored) {
  const bytes = read(stored);
  return resume(startup, compiled, bytes, false).finally(() => bytes.then(release));
}

/**
 * @param {any} pyodide
 * @returns {ArrayBuffer} Its memory, without the end that has never been used.
 */
function memoryOf(pyodide) {
  // Pyodide expects Python to hold four more JavaScript objects, which are the event loop's (see sitecustomize.py).
  const held = pyodide._api.getExpectedKeys().slice(0, 3);
  pyodide._api.getExpectedKeys = () => held;
  const used = Math.max(Math.ceil(pyodide._module._sbrk(0) / WASM_PAGE) * WASM_PAGE, LEAST_MEMORY);
  const whole = pyodide.makeMemorySnapshot();
  return whole.buffer.slice(0, whole.length - pyodide._module.HEAP8.length + used);
}

/**
 * Makes a snapshot, tests a restored copy of it, and stores it.
 * @param {Startup} startup
 * @param {Promise<WebAssembly.Module>} compiled
 * @param {SnapshotOrder} order
 * @returns {Promise<string>} Its checksum.
 */
export async function makeSnapshot(startup, compiled, { cache, pack, trials }) {
  const { pyodide, worker } = await startPython(startup, compiled, { _makeSnapshot: true });
  if (isGuarded(pyodide)) throw new Error("no snapshot is made under Pyodide's guard");
  pyodide.globals.set("snapshot", pyodide.pyimport("shirei_view._snapshot").Snapshot(worker, pack, trials));
  const bytes = memoryOf(pyodide);
  await resume(startup, compiled, Promise.resolve(bytes), true);
  await (await caches.open(cache)).put(location.pathname, new Response(bytes));
  return checksumOf(bytes);
}
