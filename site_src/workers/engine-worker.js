// Runs the Python engine in Pyodide. The build puts Pyodide's own scripts before this, in `loadRuntime`.
import { open } from "../shell/site/unpack.js";

/** @import { FromWorker, Startup, ToWorker } from "../shell/engine/messages.js" */
/** @import { Source } from "../shell/site/unpack.js" */

const scope = /** @type {any} */ (globalThis);
const decoder = new TextDecoder();
/** @type {{worker: unknown, answer: any}} The Python worker, and `answer` of engine/shirei_view/_wire.py. */
const python = { worker: null, answer: null };

/** @param {FromWorker} message */
const post = (message) => scope.postMessage(message);

/** @type {(source: Source) => (error: Error) => Promise<never>} Puts the file's name in an error's message. */
const nameFile = (source) => (error) => Promise.reject(new Error(`${source.name}: ${error.message}`));

/** @param {Source} source */
async function compile(source) {
  const typed = new Response((await open(source)).body, { headers: { "Content-Type": "application/wasm" } });
  return WebAssembly.compileStreaming(typed).catch(nameFile(source));
}

/** @param {Source} source */
async function inflated(source) {
  const body = (await open(source)).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(body).arrayBuffer().catch(nameFile(source));
}

/** @param {Startup} startup */
async function start({ sources, touchPoints, entry }) {
  // Pyodide tells an iPad from a Mac by this, to avoid a crash there, and workers do not have it.
  Object.defineProperty(navigator, "maxTouchPoints", { value: touchPoints, configurable: true });
  // The files are fetched and compiled while Pyodide's own script is evaluated.
  const [wasm, library, desk, ...code] = sources;
  const compiled = compile(wasm);
  const files = Promise.all([open(desk).then((file) => file.text()), ...[library, ...code].map(inflated)]);
  // Pyodide hangs on a file that it cannot fetch or compile, so it is given only files that have already loaded.
  const stdlib = files.then(
    ([, zip]) => zip,
    () => new Promise(() => {}),
  );
  scope.fetch = async (/** @type {URL} */ url) => new Response(String(url).endsWith(".wasm") ? "" : await stdlib);
  const broken = new Promise((_, reject) => {
    Promise.all([compiled, files]).catch(reject);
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
  scope.postProgress = (/** @type {string} */ progress) => post({ progress });
  python.worker = pyodide.pyimport(entry)("/0.zip/templates", settings);
  python.answer = pyodide.pyimport("shirei_view._wire").answer.copy();
  // Garbage collection was off during the start. The objects made so far are permanent, so it need never scan them.
  const collector = pyodide.pyimport("gc");
  collector.freeze();
  collector.enable();
  // A browser that cannot send this to the page loses only some speed.
  compiled.then((module) => post({ module })).catch(() => {});
  return "";
}

/** @param {ToWorker} request */
function ask({ method, values }) {
  const bytes = python.answer(python.worker, method, ...values);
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
