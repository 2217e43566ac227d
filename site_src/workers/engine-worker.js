// Runs the Python engine in Pyodide. The build puts Pyodide's own scripts before this, in `loadRuntime`.
import { open } from "../shell/unpack.js";

/** @import { Source } from "../shell/unpack.js" */

const scope = /** @type {any} */ (globalThis);
/** @type {Record<string, (...values: unknown[]) => string | undefined>} */
let engine = {};

/** @param {{sources: Source[], touchPoints: number, entry: string}} settings `entry` is the module that answers. */
async function start({ sources, touchPoints, entry }) {
  // Pyodide tells an iPad from a Mac by this, to avoid a crash there, and workers do not have it.
  Object.defineProperty(navigator, "maxTouchPoints", { value: touchPoints, configurable: true });
  const [wasm, library, desk, ...code] = await Promise.all(sources.map(open));
  // Pyodide hangs on a file that it cannot fetch, so it is handed only responses known to be good.
  const typed = wasm.headers.get("Content-Type") === "application/wasm";
  const runtime = typed ? wasm : new Response(wasm.body, { headers: { "Content-Type": "application/wasm" } });
  scope.fetch = async (/** @type {URL} */ url) => (String(url).endsWith(".wasm") ? runtime : library);
  const broken = new Promise((_, reject) => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = (response, imports) =>
      instantiate(response, imports).catch((error) => {
        reject(new Error(`${sources[0].name}: ${error.message}`));
        throw error;
      });
  });
  const lockFileContents = scope.loadRuntime();
  const starting = scope.loadPyodide({
    indexURL: "file:///unused/",
    lockFileContents,
    enableRunUntilComplete: false,
  });
  const [pyodide, zips, settings] = await Promise.all([
    Promise.race([starting, broken]),
    Promise.all(code.map((zip) => zip.arrayBuffer())),
    desk.text(),
  ]);
  for (const [at, zip] of zips.entries()) {
    pyodide.FS.writeFile(`/${at}.zip`, new Uint8Array(zip));
    pyodide.pyimport("sys").path.insert(0, `/${at}.zip`);
  }
  engine = pyodide.pyimport(entry).Worker("/0.zip/templates", settings);
}

scope.onmessage = async (/** @type {MessageEvent} */ { data: { id, method, values } }) => {
  try {
    scope.postMessage({ id, value: method === "start" ? await start(values[0]) : engine[method](...values) });
  } catch (error) {
    // The last line of a Python traceback names the cause.
    const message = error instanceof Error ? error.message : String(error);
    scope.postMessage({ id, error: message.trim().split("\n").at(-1) });
  }
};
