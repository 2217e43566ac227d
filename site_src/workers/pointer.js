// Stores the pointer to the version of the site that is served.
//
// It is stored both in a cache and in IndexedDB, because a browser that is killed can lose the only entry of a new
// cache, and a database can hang.
import { openDB } from "idb";
import { withTimeout } from "../shell/storage/timeout.js";

/** @import { IDBPDatabase } from "idb" */
/** @import { Manifest, Pointer } from "./version-rules.js" */

export const worker = /** @type {ServiceWorkerGlobalScope & {MANIFEST: Manifest}} */ (/** @type {unknown} */ (self));
export const scope = worker.registration.scope;
/** The name of every cache of this site begins with it. */
export const CACHE_PREFIX = `shirei ${scope} `;
export const POINTER_CACHE = `${CACHE_PREFIX}active`;

/**
 * @template T
 * @param {(db: IDBPDatabase) => Promise<T>} work
 * @returns {Promise<T | undefined>} Undefined if the database fails or hangs.
 */
function inDatabase(work) {
  const done = async () => {
    const db = await openDB("shirei-versions", 1, { upgrade: (db) => void db.createObjectStore("pointers") });
    return work(db).finally(() => db.close());
  };
  return withTimeout(done()).catch(() => undefined);
}

/** @returns {Promise<Pointer | undefined>} */
export async function readPointer() {
  const cached = await (await caches.match(scope, { cacheName: POINTER_CACHE }))?.json().catch(() => undefined);
  return cached ?? (await inDatabase((db) => db.get("pointers", scope))) ?? undefined;
}

/** @param {Pointer | null} pointer */
export async function writePointer(pointer) {
  await inDatabase((db) => {
    const writing = db.transaction("pointers", "readwrite", { durability: "strict" });
    return Promise.all([writing.store.put(pointer, scope), writing.done]);
  });
  if (pointer) await (await caches.open(POINTER_CACHE)).put(scope, new Response(JSON.stringify(pointer)));
  else await caches.delete(POINTER_CACHE);
}
