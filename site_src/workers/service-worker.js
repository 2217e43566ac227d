// Keeps the whole site on the device, and serves it from there.
//
// Which version is served is a stored pointer that only a person moves: a browser restart activates a waiting
// worker by itself, so activation must not switch versions. A page names its version in every request (`?v=`),
// and gets that version's file or an error, so two versions never mix.
import { point, pointer, scope } from "./pointer.js";
import { fill, held, isWhole, obtain, own, prune, verify } from "./versions.js";

/** @import { Manifest } from "./versions.js" */
/** @import { Status } from "../shell/updates/offline.js" */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

/** @type {Promise<void> | null} */
let repairing = null;

/** Makes the version that is served whole. With none, this worker's own becomes it. */
async function repair() {
  const served = (await pointer())?.active;
  // The server may have moved on from the version served, and then only the newest can be had whole.
  const [ofServed] = await Promise.allSettled([fill(served ?? own)]);
  if (served && served.version !== own.version) await fill(own).catch(() => {});
  if (ofServed.status === "rejected") throw ofServed.reason;
  if (!(await pointer())) await point({ active: own });
}

/** @returns {Promise<Status>} */
async function status() {
  repairing ??= repair().finally(() => {
    repairing = null;
  });
  const problem = await repairing.then(
    () => "",
    (error) => String(error.message),
  );
  const { active, previous } = (await pointer()) ?? {};
  const wholeVersion = async (/** @type {Manifest | undefined} */ each) =>
    ((await isWhole(each)) && each?.version) || null;
  return {
    ready: await isWhole(active),
    problem,
    active: active?.version ?? null,
    newest: await wholeVersion(own),
    previous: await wholeVersion(previous),
  };
}

/** @param {"update" | "rollback"} way */
async function move(way) {
  const now = await pointer();
  const to = way === "update" ? own : now?.previous;
  if (!now || !to || to.version === now.active.version) return;
  await verify(to);
  await fill(to).catch(() => {});
  if (!(await isWhole(to))) return;
  // After a rollback the newer version is on offer again as an update.
  await point(way === "update" ? { active: to, previous: now.active } : { active: to });
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function serve(request) {
  const url = new URL(request.url);
  const path = (url.origin + url.pathname).slice(scope.length).replace(/(^|\/)$/, "$1index.html");
  const [now, named] = [await pointer(), url.searchParams.get("v")];
  const manifest = named ? [now?.active, now?.previous, own].find((each) => each?.version === named) : now?.active;
  if (!now) return (manifest && (await held(manifest, path))) ?? fetch(request);
  if (!manifest) return new Response("This version is no longer on the device.", { status: 410 });
  if (!Object.hasOwn(manifest.files, path)) return fetch(request);
  try {
    return (await held(manifest, path)) ?? (await obtain(manifest, path));
  } catch (error) {
    if (named || !path.endsWith("index.html")) return new Response(String(error), { status: 503 });
    // A version that has lost its first page for good cannot be used at all, so any whole one is better.
    const rescue = (await isWhole(own)) ? own : (await isWhole(now.previous)) ? now.previous : undefined;
    const page = rescue ? await held(rescue, path) : await fetch(request);
    if (page?.ok) await point(rescue ? { active: rescue } : null);
    return page ?? Response.error();
  }
}

worker.addEventListener("install", (event) => {
  // A first worker takes over at once and fills its cache when the page asks, so that it can say what
  // went wrong. A later one is no use until its version is whole.
  event.waitUntil(
    pointer()
      .then((now) => now && fill(own))
      .then(() => worker.skipWaiting()),
  );
});

worker.addEventListener("activate", (event) => event.waitUntil(prune().then(() => worker.clients.claim())));

worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(scope)) event.respondWith(serve(event.request));
});

worker.addEventListener("message", (event) => {
  const reply = async () => {
    const served = (await pointer())?.active;
    if (event.data === "update" || event.data === "rollback") await move(event.data);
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
