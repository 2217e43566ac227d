// Starts Pyodide on the site's files. The build puts Pyodide's own scripts before the worker's, in `loadRuntime`.
import { open } from "../shell/site/unpack.js";

/** @import { Startup } from "../shell/engine/messages.js" */
/** @import { Source } from "../shell/site/unpack.js" */

const scope = /** @type {any} */ (globalThis);

/** @type {(source: Source) => (error: Error) => Promise<never>} Puts the file's name in an error's message. */
const nameFile = (source) => (error) => Promise.reject(new Error(`${source.name}: ${error.message}`));

/** @param {Source} source */
export async function compile(source) {
  const [file, type] = [await open(source), "application/wasm"];
  // A browser keeps the compiled code for the next start only if it is given the response that it fetched.
  const typed =
    file.headers.get("Content-Type") === type ? file : new Response(file.body, { headers: { "Content-Type": type } });
  return WebAssembly.compileStreaming(typed).catch(nameFile(source));
}

/**
 * @param {Source} source
 * @param {boolean} inflate
 */
async function archive(source, inflate) {
  const file = await open(source);
  const contents = inflate ? new Response(file.body?.pipeThrough(new DecompressionStream("gzip"))) : file;
  return contents.arrayBuffer().catch(nameFile(source));
}

/** From about this length, text reaches Python sooner as bytes. */
const LONG_TEXT = 2000;
const encoder = new TextEncoder();

/** @param {unknown} value As engine/shirei_view/_wire.py takes it. UTF-8 cannot hold half of a surrogate pair. */
export const toWire = (value) =>
  typeof value === "string" && value.length >= LONG_TEXT && !/\p{Cs}/u.test(value)
    ? { utf8: encoder.encode(value) }
    : value;

/** @param {ArrayBuffer} buffer It is emptied, since Pyodide holds on to whatever it was started with. */
export const release = (buffer) => void structuredClone(buffer, { transfer: [buffer] });

/**
 * @param {Startup} startup
 * @param {Promise<WebAssembly.Module>} compiled
 * @param {{_makeSnapshot?: true, _loadSnapshot?: Promise<ArrayBuffer>}} [options] For `loadPyodide`.
 * @returns {Promise<any>} Pyodide, with each archive of code as /0.zip, /1.zip and so on.
 */
export async function loadPython({ sources: [wasm, , ...archives], touchPoints }, compiled, options = {}) {
  // Pyodide tells an iPad from a Mac by this, to avoid a crash there, and workers do not have it.
  Object.defineProperty(navigator, "maxTouchPoints", { value: touchPoints, configurable: true });
  // The files are fetched and compiled while Pyodide's own script is evaluated.
  const files = Promise.all(archives.map((each) => archive(each, !options._loadSnapshot)));
  // Pyodide hangs on a file that it cannot fetch or compile, so it is given only files that have already loaded.
  const stdlib = files.then(
    ([zip]) => zip,
    () => new Promise(() => {}),
  );
  scope.fetch = async (/** @type {URL} */ url) =>
    String(url).endsWith(".wasm") ? new Response("") : { ok: true, arrayBuffer: () => stdlib };
  const broken = new Promise((_, reject) => {
    Promise.all([compiled, files, options._loadSnapshot]).catch(reject);
    WebAssembly.instantiateStreaming = async (_response, imports) => {
      const module = await compiled;
      const instance = WebAssembly.instantiate(module, imports);
      instance.catch((error) => reject(new Error(`${wasm.name}: ${error.message}`)));
      return { module, instance: await instance };
    };
  });
  const lockFileContents = scope.loadRuntime();
  const settings = { indexURL: "file:///unused/", lockFileContents, enableRunUntilComplete: false, ...options };
  const pyodide = await Promise.race([scope.loadPyodide(settings), broken]);
  const [library, ...zips] = await files;
  release(library); // Pyodide has made a copy.
  for (const [at, zip] of zips.entries()) pyodide.FS.writeFile(`/${at}.zip`, new Uint8Array(zip), { canOwn: true });
  return pyodide;
}

/**
 * Starts Python afresh.
 * @param {Startup} startup
 * @param {Promise<WebAssembly.Module>} compiled
 * @param {{_makeSnapshot?: true}} [options]
 * @returns {Promise<{pyodide: any, worker: unknown}>} `worker` is an instance of the class that `entry` names.
 */
export async function startPython(startup, compiled, options) {
  const [, desk, , ...code] = startup.sources;
  const settings = open(desk).then((file) => file.text());
  const [pyodide, text] = await Promise.all([loadPython(startup, compiled, options), settings]);
  for (const at of code.keys()) pyodide.pyimport("sys").path.insert(0, `/${at}.zip`);
  const [create, entry] = ["shirei_view._wire.create", startup.entry].map((name) => pyodide.pyimport(name));
  return { pyodide, worker: create(entry, "/0.zip/templates", toWire(text)) };
}
