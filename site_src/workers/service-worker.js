// Keeps the whole site on the device, and serves it from there.
//
// Each version has its own cache, filled and checked against its hashes before it counts. Which one
// is served is a stored pointer that only a person moves: a browser restart activates a waiting
// worker by itself, so activation must not switch versions.

/** @typedef {{version: string, files: Record<string, string>}} Manifest SHA-256 by path. */

const worker = /** @type {ServiceWorkerGlobalScope & {MANIFEST: Manifest}} */ (/** @type {unknown} */ (self));
const own = worker.MANIFEST;
const scope = worker.registration.scope;
const prefix = `shirei ${scope} `;
const POINTER = `${prefix}active`;

/** @type {Promise<void> | null} */
let filling = null;

/** @returns {Promise<Manifest | undefined>} */
async function active() {
  return (await caches.match(scope, { cacheName: POINTER }))?.json();
}

/** @param {Manifest} manifest */
async function point(manifest) {
  await (await caches.open(POINTER)).put(scope, new Response(JSON.stringify(manifest)));
}

/** @param {Manifest} manifest */
async function missing(manifest) {
  const held = new Set((await (await caches.open(prefix + manifest.version)).keys()).map((request) => request.url));
  return Object.keys(manifest.files).filter((path) => !held.has(scope + path));
}

/**
 * @param {Manifest} manifest
 * @param {string} path
 */
async function download(manifest, path) {
  const response = await fetch(scope + path, { cache: "no-cache" }).catch(() => null);
  if (!response?.ok) throw new Error(`${path}: ${response ? `HTTP ${response.status}` : "no connection"}`);
  const bytes = await response.arrayBuffer();
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  if ([...digest].map((byte) => byte.toString(16).padStart(2, "0")).join("") !== manifest.files[path]) {
    throw new Error(`${path}: not the file that was built`);
  }
  const type = path.endsWith(".wasm") ? "application/wasm" : (response.headers.get("Content-Type") ?? "");
  const cache = await caches.open(prefix + manifest.version);
  await cache.put(scope + path, new Response(bytes, { headers: { "Content-Type": type } }));
}

/** @param {Manifest} manifest */
async function fill(manifest) {
  await Promise.all((await missing(manifest)).map((path) => download(manifest, path)));
}

/** Makes the version that is served whole. With none, this worker's own becomes it. */
async function repair() {
  const served = await active();
  await fill(served ?? own);
  if (!served) await point(own);
}

async function status() {
  let problem = "";
  try {
    filling ??= repair().finally(() => {
      filling = null;
    });
    await filling;
  } catch (error) {
    problem = error instanceof Error ? error.message : String(error);
  }
  const served = await active();
  const update = served !== undefined && served.version !== own.version && (await missing(own)).length === 0;
  return { ready: served !== undefined && (await missing(served)).length === 0, problem, update };
}

/** @param {Request} request */
async function serve(request) {
  const asked = request.url.slice(scope.length).replace(/[?#].*/, "");
  const path = asked.replace(/(^|\/)$/, "$1index.html");
  const served = await active();
  const held = served && (await caches.match(scope + path, { cacheName: prefix + served.version }));
  return held ?? fetch(request);
}

worker.addEventListener("install", (event) => {
  // A first worker takes over at once and fills its cache when the page asks, so that it can say what
  // went wrong. A later one is no use until its version is whole.
  event.waitUntil(
    active()
      .then((served) => served && fill(own))
      .then(() => worker.skipWaiting()),
  );
});

worker.addEventListener("activate", (event) => {
  const prune = async () => {
    const keep = [POINTER, prefix + own.version, prefix + (await active())?.version];
    const stale = (await caches.keys()).filter((name) => name.startsWith(prefix) && !keep.includes(name));
    await Promise.all(stale.map((name) => caches.delete(name)));
  };
  event.waitUntil(prune().then(() => worker.clients.claim()));
});

worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(serve(event.request));
});

worker.addEventListener("message", (event) => {
  const reply = async () => {
    if (event.data === "update" && (await missing(own)).length === 0) await point(own);
    event.ports[0].postMessage(await status());
  };
  event.waitUntil(reply());
});

export {};
