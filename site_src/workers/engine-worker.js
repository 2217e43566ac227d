// Runs the Python engine in Pyodide. The build puts Pyodide's own scripts before this, in `loadRuntime`.
import { open } from "../shell/unpack.js";

/** @import { Source } from "../shell/unpack.js" */

const scope = /** @type {any} */ (globalThis);
/** @type {Record<string, (text: string) => string | undefined>} */
let engine = {};

/** @param {{sources: Source[], touchPoints: number}} settings */
async function start({ sources, touchPoints }) {
  // Pyodide tells an iPad from a Mac by this, to avoid a crash there, and workers do not have it.
  Object.defineProperty(navigator, "maxTouchPoints", { value: touchPoints, configurable: true });
  const [wasm, library, code, desk] = await Promise.all(sources.map(open));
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
  const [pyodide, zip, settings] = await Promise.all([
    Promise.race([starting, broken]),
    code.arrayBuffer(),
    desk.text(),
  ]);
  pyodide.FS.writeFile("/engine.zip", new Uint8Array(zip));
  pyodide.pyimport("sys").path.insert(0, "/engine.zip");
  engine = pyodide.pyimport("shirei_view.worker").Worker("/engine.zip/templates", settings);
}

scope.onmessage = async (/** @type {MessageEvent} */ { data: { id, method, argument } }) => {
  try {
    scope.postMessage({ id, value: method === "start" ? await start(argument) : engine[method](argument) });
  } catch (error) {
    // The last line of a Python traceback names the cause.
    const message = error instanceof Error ? error.message : String(error);
    scope.postMessage({ id, error: message.trim().split("\n").at(-1) });
  }
};
