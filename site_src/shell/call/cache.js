// The calls that the page holds in memory. Each has one object, which can be ahead of the store.

import { status } from "../storage/status.js";
import { readCall } from "../storage/store.js";
import { withTimeout } from "../storage/timeout.js";
import { signal } from "../util/signal.js";
import { isDrill } from "./events.js";

/** @import { Call } from "../model/call.js" */

const MOST_CALLS = 20;

const cache = {
  /** @type {Map<string, Call>} The oldest first. */
  calls: new Map(),
  /** @type {Call | null} The call on the screen, which is never dropped. */
  pinned: null,
};
/** @type {import("../util/signal.js").Signal<[ids: string[]]>} */
const changed = signal();
export const onRecordsChanged = changed.on;

/** @param {string} id */
const cached = (id) => (cache.pinned?.id === id ? cache.pinned : cache.calls.get(id));

/** @param {Call} call */
function add(call) {
  cache.calls.delete(call.id);
  cache.calls.set(call.id, call);
  trimCache(MOST_CALLS);
}

/** @param {number} most How many to keep. All are kept while the store does not work, since they are the only copy. */
export function trimCache(most) {
  if (status.health !== "ok") return;
  for (const id of cache.calls.keys()) if (cache.calls.size > most) cache.calls.delete(id);
}

/** @param {Call | null} call */
export function pin(call) {
  if (cache.pinned && !isDrill(cache.pinned)) add(cache.pinned);
  cache.pinned = call;
}

/**
 * @param {string} id
 * @returns {Promise<Call | null>}
 */
export async function findCall(id) {
  const stored = cached(id) ? null : await withTimeout(readCall(id));
  if (stored && !cached(id)) add(stored);
  return cached(id) ?? null;
}

/**
 * Reports that these calls were changed directly in the store, as by an import. None may be the one on the screen.
 * @param {string[]} ids
 */
export function recordsChanged(ids) {
  for (const id of ids) cache.calls.delete(id);
  changed.emit(ids);
}
