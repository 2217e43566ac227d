// Keeps the whole site on the device, and serves it from there.
//
// Which version is served is a stored pointer that only a person moves: a browser restart activates a waiting
// worker by itself, so activation must not switch versions. A page names its version in every request (`?v=`),
// and gets that version's file or an error, so two versions never mix.
import { readPointer, scope, worker, writePointer } from "./pointer.js";
import { afterSwitch, resolveRequest } from "./version-rules.js";
import { cachedFile, fetchFile, fetchMissing, isComplete, NEWEST, prune, verify } from "./versions.js";

/** @import { Status } from "../shell/updates/registration.js" */
/** @import { Manifest } from "./version-rules.js" */

/** @type {{repair: Promise<void> | null}} Requests that arrive together share one repair. */
const running = { repair: null };

/** Fetches what is missing of the active version. If none is active, the newest is made active. */
async function repair() {
  const served = (await readPointer())?.active;
  // The server may no longer have the active version, and then only the newest can be completed.
  const [ofServed] = await Promise.allSettled([fetchMissing(served ?? NEWEST)]);
  if (served && served.version !== NEWEST.version) await fetchMissing(NEWEST).catch(() => {});
  if (ofServed.status === "rejected") throw ofServed.reason;
  if (!(await readPointer())) await writePointer({ active: NEWEST });
}

/** @returns {Promise<Status>} */
async function status() {
  running.repair ??= repair().finally(() => {
    running.repair = null;
  });
  const problem = await running.repair.then(
    () => "",
    (error) => String(error.message),
  );
  const { active, previous } = (await readPointer()) ?? {};
  const ready = await isComplete(active);
  const versionIfComplete = async (/** @type {Manifest | undefined} */ each) =>
    ((each?.version === active?.version ? ready : await isComplete(each)) && each?.version) || null;
  return {
    ready,
    problem,
    active: active?.version ?? null,
    newest: await versionIfComplete(NEWEST),
    previous: await versionIfComplete(previous),
  };
}

/** @param {"update" | "rollback"} direction Nothing changes unless the other version is complete and intact. */
async function switchVersion(direction) {
  const next = afterSwitch(direction, await readPointer(), NEWEST);
  if (!next) return;
  await verify(next.active);
  await fetchMissing(next.active).catch(() => {});
  if (await isComplete(next.active)) await writePointer(next);
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function serve(request) {
  const pointer = await readPointer();
  const { path, named, manifest } = resolveRequest(request.url, scope, pointer, NEWEST);
  if (!pointer) return (manifest && (await cachedFile(manifest, path))) ?? fetch(request);
  if (!manifest) return new Response("This version is no longer on the device.", { status: 410 });
  if (!Object.hasOwn(manifest.files, path)) return fetch(request);
  try {
    return (await cachedFile(manifest, path)) ?? (await fetchFile(manifest, path));
  } catch (error) {
    if (named || !path.endsWith("index.html")) return new Response(String(error), { status: 503 });
    // A version whose first page is lost for good cannot be used at all, so any complete one is better.
    const other = (await isComplete(NEWEST)) ? NEWEST : pointer.previous;
    const substitute = (await isComplete(other)) ? other : undefined;
    const page = substitute ? await cachedFile(substitute, path) : await fetch(request);
    if (page?.ok) await writePointer(substitute ? { active: substitute } : null);
    return page ?? Response.error();
  }
}

worker.addEventListener("install", (event) => {
  // A first worker takes over at once and fills its cache when the page asks, so that it can say what
  // went wrong. A later one takes over only when its version is complete.
  event.waitUntil(
    readPointer()
      .then((pointer) => pointer && fetchMissing(NEWEST))
      .then(() => worker.skipWaiting()),
  );
});

worker.addEventListener("activate", (event) => event.waitUntil(prune().then(() => worker.clients.claim())));

worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(serve(event.request));
});

worker.addEventListener("message", (event) => {
  const reply = async () => {
    const served = (await readPointer())?.active;
    if (event.data === "update" || event.data === "rollback") await switchVersion(event.data);
    if (event.data === "verify" && served) await verify(served);
    return status();
  };
  const failed = (/** @type {Error} */ error) => ({ ready: false, problem: String(error.message) });
  event.waitUntil(
    reply()
      .catch(failed)
      .then((answer) => event.ports[0].postMessage(answer)),
  );
});
