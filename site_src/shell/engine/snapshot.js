// Which snapshot of the engine's memory this device has, and whether it can be trusted (docs/architecture.md).
// Its bytes are in a cache, and only workers handle them. A note in localStorage says what they are.

import { site } from "../site/config.js";
import { running } from "../storage/live-rules.js";
import { setState } from "../ui/dom.js";
import { deviceStorage } from "../util/web-storage.js";

/** @typedef {import("./messages.js").StoredSnapshot & {key: string, pack: string}} SnapshotNote `pack` is a hash. */

export const ENGINE = "shirei_view._worker.EngineWorker";
/** Of both the note and the cache. Several sites can share an origin. */
export const SNAPSHOT_NAME = `shirei.snapshot ${location.pathname.replace(/[^/]*$/, "")}`;

export const snapshot = {
  /** This page neither makes one nor starts from one. A page on disk shares its storage with every other there. */
  ruledOut: site.singleFile || !("caches" in globalThis),
  /** The present worker was started from one. */
  inUse: false,
};

/** All that a snapshot depends on. The last three are what Pyodide's iPad guard goes by. */
const currentKey = () =>
  JSON.stringify([site.version, running.signature, navigator.userAgent, navigator.platform, navigator.maxTouchPoints]);

/** @returns {SnapshotNote | null} Null unless it is of a snapshot that this page can use. */
export function usableSnapshot() {
  const note = deviceStorage.parsed(SNAPSHOT_NAME);
  return !snapshot.ruledOut && note?.key === currentKey() ? note : null;
}

/** @param {Pick<SnapshotNote, "checksum" | "pack">} made */
export function noteSnapshot({ checksum, pack }) {
  deviceStorage.set(SNAPSHOT_NAME, JSON.stringify({ key: currentKey(), cache: SNAPSHOT_NAME, checksum, pack }));
}

export async function removeSnapshot() {
  deviceStorage.set(SNAPSHOT_NAME, null);
  await globalThis.caches?.delete(SNAPSHOT_NAME).catch(() => {});
}

/** Removes the snapshot, and makes no other until the next start. */
export function dropSnapshot() {
  snapshot.ruledOut = true;
  removeSnapshot().then(() => setState("snapshot", "none"));
}

/** After any fault of the engine's worker. Gives true if that had started from the snapshot. */
export function distrustSnapshot() {
  if (snapshot.inUse) dropSnapshot();
  return snapshot.inUse;
}

/**
 * Starts a worker from the snapshot, if there is one.
 * @param {(from: SnapshotNote | null) => Promise<void>} start
 */
export async function withSnapshot(start) {
  const note = usableSnapshot();
  snapshot.inUse = note !== null;
  if (!note) return start(null);
  // The note is put back only after a good start, so a snapshot that takes the whole page down is not tried twice.
  deviceStorage.set(SNAPSHOT_NAME, null);
  await start(note);
  if (snapshot.ruledOut) return;
  noteSnapshot(note);
  setState("snapshot", "used");
}
