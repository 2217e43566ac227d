// This desk's local data, in the form that the engine takes: the device's own, or else what the site has built in.
import { demonstration, site } from "../site/config.js";
import { cachedFileText } from "../site/files.js";
import { signal } from "../util/signal.js";
import { disconnect, transact } from "./database.js";
import { readSetting } from "./store.js";
import { withTimeout } from "./timeout.js";
import { isLocal } from "./validation.js";

/** @import { Signal } from "../util/signal.js" */
/** @typedef {"local" | "places" | "aed"} Part `local` is a Local as JSON, and the others are packed lists. */

/** @type {Part[]} */
export const PARTS = ["local", "places", "aed"];
/** The suffix of the setting that holds the source from which a part is made (engine/shirei/_local/parts.py). */
export const SOURCE = "-source";
const RETRY_MS = 15000;
const WRITE_TIMEOUT_MS = 30000;

const FOLDER = demonstration && !site.demonstration ? "demo" : "local";
export const BUILT_IN = FOLDER === "demo" ? PARTS : PARTS.filter((part) => site.localParts.includes(part));

/** @type {Signal<[Part]>} A part has changed, or should be read again. */
export const localChanged = signal();
/** @type {Signal<[Map<string, unknown>]>} `writeLocal` has stored these settings. */
export const localWritten = signal();
/** @type {Signal<[Part]>} The device's own copy of a part is damaged, or in the format of another version. */
export const localUnusable = signal();
/** @type {Signal<[unknown]>} Why a built-in part could not be fetched, or null once all of them have been. */
export const builtInFailed = signal();

const state = {
  /** @type {Map<Part, number>} */
  retryTimers: new Map(),
  /** @type {Set<Part>} The built-in parts that could not be fetched. */
  missing: new Set(),
  /** @type {string | null} The last text of `local` that passed validation, which need not be checked again. */
  lastValid: null,
  listsUnits: false,
};

/** As the local data was last read. */
export const listsUnits = () => state.listsUnits;

/** @param {Part} part */
function retryLater(part) {
  clearTimeout(state.retryTimers.get(part));
  state.retryTimers.set(part, window.setTimeout(localChanged.emit, RETRY_MS, part));
}

/** @param {Part} part One that is slow to arrive gives null for now, and is reported as changed when it arrives. */
async function builtInText(part) {
  if (!BUILT_IN.includes(part)) return null;
  const loading = cachedFileText(`${FOLDER}/${part}.txt`);
  try {
    const text = await withTimeout(loading);
    if (state.missing.delete(part) && state.missing.size === 0) builtInFailed.emit(null);
    return text;
  } catch {
    loading.then(
      () => localChanged.emit(part),
      (error) => {
        state.missing.add(part);
        builtInFailed.emit(error);
        retryLater(part);
      },
    );
    return null;
  }
}

/**
 * The engine must start whatever the store holds, so `local` is checked here. The engine checks the lists itself.
 * @param {Part} part
 * @param {unknown} text
 */
function isUsable(part, text) {
  if (typeof text !== "string") return false;
  if (part !== "local" || text === state.lastValid) return true;
  try {
    if (isLocal(JSON.parse(text))) state.lastValid = text;
  } catch {
    // It is not JSON.
  }
  return text === state.lastValid;
}

/**
 * Format 2 only adds keys, so after an update the desk keeps its units and hospitals while Python remakes the part.
 * @param {string} text
 */
function fromFormat1(text) {
  try {
    const local = JSON.parse(text);
    return local.format === 1 ? JSON.stringify({ stations: [], rota: [], conditions: {}, ...local, format: 2 }) : null;
  } catch {
    return null;
  }
}

/**
 * @param {Part} part
 * @returns {Promise<string | null>} Null if this desk has none.
 */
export async function localText(part) {
  const text = await usableText(part);
  if (part === "local") state.listsUnits = text !== null && JSON.parse(text).units.length > 0;
  return text;
}

/**
 * @param {Part} part
 * @returns {Promise<string | null>}
 */
async function usableText(part) {
  try {
    const own = (await readSetting(`local:${part}`)) ?? null;
    if (own === null || isUsable(part, own)) return (own ?? (await builtInText(part))) || null;
    localUnusable.emit(part);
    const older = part === "local" ? fromFormat1(own) : null;
    if (isUsable(part, older)) return older;
  } catch {
    retryLater(part);
  }
  // The built-in hospitals are better than none. Their retention period may not be this desk's, so it is dropped.
  const text = await builtInText(part);
  return text && part === "local" ? JSON.stringify({ ...JSON.parse(text), keep_days: null }) : text || null;
}

/**
 * Rejects if the store does not answer: an edit of the built-in data would then overwrite the device's own.
 * @param {Part} part
 * @returns {Promise<{own: boolean, text: string | null}>}
 */
export async function readSource(part) {
  const own = await readSetting(`local:${part}${SOURCE}`);
  if (own || !BUILT_IN.includes(part)) return { own: Boolean(own), text: own ?? null };
  return { own: false, text: await cachedFileText(`${FOLDER}/${part}${SOURCE}.txt`) };
}

/**
 * Writes all of these settings or none. It bypasses the journal, so that a list too big for the disk cannot hold up
 * a call's events.
 * @param {Map<string, unknown>} settings Null removes one.
 * @returns {Promise<Map<string, unknown>>} Their previous values.
 */
export async function writeLocal(settings) {
  const before = new Map();
  // A transaction that hangs is aborted, here or by the journal, so that a call's events never wait behind it.
  const hung = setTimeout(disconnect, WRITE_TIMEOUT_MS);
  await transact(["settings"], async ({ settings: store }) => {
    for (const [name, value] of settings) {
      before.set(name, (await store.get(name)) ?? null);
      await (value === null ? store.delete(name) : store.put(value, name));
    }
  }).finally(() => clearTimeout(hung));
  localWritten.emit(settings);
  for (const part of PARTS) if (settings.has(`local:${part}`)) localChanged.emit(part);
  return before;
}
