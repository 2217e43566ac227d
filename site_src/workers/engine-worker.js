// Runs the Python engine in Pyodide. The build puts Pyodide's own scripts before this, in `loadRuntime`.
import { open } from "../shell/site/unpack.js";

/** @import { Source } from "../shell/site/unpack.js" */

const scope = /** @type {any} */ (globalThis);
const decoder = new TextDecoder();
/** @type {any} Python's `Worker`. */
let engine;
/** @type {any} `answer` of engine/shirei_view/_wire.py. */
let answer;

/**
 * @param {Source} source
 * @returns {(error: Error) => never}
 */
const naming =
  ({ name }) =>
  (error) => {
    throw new Error(`${name}: ${error.message}`);
  };

/** @param {Source} source */
async function compile(source) {
  const typed = new Response((await open(source)).body, { headers: { "Content-Type": "application/wasm" } });
  return WebAssembly.compileStreaming(typed).catch(naming(source));
}

/** @param {Source} source */
async function inflated(source) {
  const body = (await open(source)).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(body).arrayBuffer().catch(naming(source));
}

/** @param {{sources: Source[], touchPoints: number, entry: string}} settings `entry` is the module that answers. */
async function start({ sources, touchPoints, entry }) {
  // Pyodide tells an iPad from a Mac by this, to avoid a crash there, and workers do not have it.
  Object.defineProperty(navigator, "maxTouchPoints", { value: touchPoints, configurable: true });
  // Everything is on its way while Pyodide's own script is being read.
  const [wasm, library, desk, ...code] = sources;
  const compiled = compile(wasm);
  const files = Promise.all([open(desk).then((file) => file.text()), ...[library, ...code].map(inflated)]);
  const failed = Promise.all([compiled, files]);
  // Pyodide hangs on a file that it cannot fetch or compile, so it is handed only what is known to be good.
  const stdlib = files.then(
    ([, zip]) => zip,
    () => new Promise(() => {}),
  );
  scope.fetch = async (/** @type {URL} */ url) => new Response(String(url).endsWith(".wasm") ? "" : await stdlib);
  const broken = new Promise((_, reject) => {
    failed.catch(reject);
    WebAssembly.instantiateStreaming = async (_response, imports) => {
      const module = await compiled;
      const instance = WebAssembly.instantiate(module, imports);
      instance.catch((error) => reject(new Error(`${wasm.name}: ${error.message}`)));
      return { module, instance: await instance };
    };
  });
  const lockFileContents = scope.loadRuntime();
  const starting = scope.loadPyodide({
    indexURL: "file:///unused/",
    lockFileContents,
    enableRunUntilComplete: false,
  });
  const [pyodide, [settings, , ...zips]] = await Promise.all([Promise.race([starting, broken]), files]);
  for (const [at, zip] of zips.entries()) {
    pyodide.FS.writeFile(`/${at}.zip`, new Uint8Array(zip), { canOwn: true });
    pyodide.pyimport("sys").path.insert(0, `/${at}.zip`);
  }
  engine = pyodide.pyimport(entry).Worker("/0.zip/templates", settings);
  answer = pyodide.pyimport("shirei_view._wire").answer.copy();
  // The collector was off for the start. What has been made so far lives for good, and need never be searched.
  const collector = pyodide.pyimport("gc");
  collector.freeze();
  collector.enable();
  // A browser that cannot send this to the page loses only some speed.
  compiled.then((module) => scope.postMessage({ module })).catch(() => {});
}

/**
 * @param {string} method
 * @param {unknown[]} values
 */
function ask(method, values) {
  const bytes = answer(engine, method, ...values);
  const buffer = bytes.getBuffer();
  try {
    return decoder.decode(buffer.data);
  } finally {
    buffer.release();
    bytes.destroy();
  }
}

scope.onmessage = async (/** @type {MessageEvent} */ { data: { id, method, values } }) => {
  try {
    scope.postMessage({ id, value: method === "start" ? await start(values[0]) : ask(method, values) });
  } catch (error) {
    // The last line of a Python traceback names the cause.
    const message = error instanceof Error ? error.message : String(error);
    scope.postMessage({ id, error: message.trim().split("\n").at(-1) });
  }
};
