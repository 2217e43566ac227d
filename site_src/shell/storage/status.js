// The state of storage. It is only reported from here: sync/lamps.js shows it.
import { signal } from "../util/signal.js";

/**
 * One tab at a time is the `writer`, which "has the desk". Every other open tab is an `other`.
 * @typedef {"undecided" | "writer" | "other"} Role
 */

export const status = {
  role: /** @type {Role} */ ("undecided"),
  /** Everything that has been entered is on disk. */
  saved: false,
  /** How the last write ended. */
  health: /** @type {"untried" | "ok" | "failed"} */ ("untried"),
  /** Why it failed. */
  error: /** @type {unknown} */ (""),
  /** The database, or a call in it, was written by a newer version. */
  newerFormat: false,
};

export const statusChanged = signal();
/** This tab has taken the desk from another, which may have changed any setting. */
export const deskTakenOver = signal();

/** @param {Partial<typeof status>} changes */
export function setStatus(changes) {
  Object.assign(status, changes);
  statusChanged.emit();
}

export const hasDesk = () => status.role === "writer";
export const inOtherTab = () => status.role === "other";
