// This desk's local data, as the engine takes it.
import { inTime } from "../journal.js";
import { readSetting } from "../store.js";

/** @typedef {"local" | "places" | "aed"} Part `local` is a Local as JSON, and the others are packed lists. */

/** @type {((part: Part) => void)[]} */
const listeners = [];

/**
 * @param {Part} part
 * @returns {Promise<string | null>} Null if this desk has none.
 */
export async function localText(part) {
  return (await inTime(readSetting(`local:${part}`)).catch(() => null)) ?? null;
}

/** @param {(part: Part) => void} listener Called when a part has changed. */
export function onLocal(listener) {
  listeners.push(listener);
}
