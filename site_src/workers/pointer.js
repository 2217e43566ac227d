// Which version of the site is served.
//
// It is kept twice. A browser that is killed can lose the only entry of a new cache, and a database can hang.
import { openDB } from "idb";

/** @import { IDBPDatabase } from "idb" */
/** @import { Manifest } from "./versions.js" */
/** @typedef {{active: Manifest, previous?: Manifest}} Pointer */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const PATIENCE_MS = 3000;

export const scope = worker.registration.scope;
/** Begins the name of each cache of this site. */
export const prefix = `shirei ${scope} `;
export const POINTER = `${prefix}active`;

/**
 * @template T
 * @param {(db: IDBPDatabase) => Promise<T>} work
 * @returns {Promise<T | undefined>} Nothing if the database fails or hangs.
 */
function inDatabase(work) {
  const done = async () => {
    const db = await openDB("shirei-versions", 1, { upgrade: (made) => void made.createObjectStore("pointers") });
    return work(db).finally(() => db.close());
  };
  return Promise.race([done().catch(() => undefined), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
}

/** @returns {Promise<Pointer | undefined>} */
export async function pointer() {
  const cached = await (await caches.match(scope, { cacheName: POINTER }))?.json().catch(() => undefined);
  return cached ?? (await inDatabase((db) => db.get("pointers", scope))) ?? undefined;
}

/** @param {Pointer | null} to */
export async function point(to) {
  await inDatabase((db) => {
    const writing = db.transaction("pointers", "readwrite", { durability: "strict" });
    return Promise.all([writing.store.put(to, scope), writing.done]);
  });
  if (to) await (await caches.open(POINTER)).put(scope, new Response(JSON.stringify(to)));
  else await caches.delete(POINTER);
}
