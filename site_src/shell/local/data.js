// This desk's local data, as the engine takes it: the device's own, or else what the site has built in.

import { demonstration, site } from "../site/config.js";
import { fileText } from "../site/files.js";
import { disconnect, transact } from "../storage/database.js";
import { inTime } from "../storage/journal.js";
import { readSetting } from "../storage/store.js";
import { isLocal } from "../storage/validation.js";
import { messageOf, notice } from "../ui/dom.js";

/** @typedef {"local" | "places" | "aed"} Part `local` is a Local as JSON, and the others are packed lists. */

/** @type {Part[]} */
export const PARTS = ["local", "places", "aed"];
/** Ends the name of what a part is made from (engine/shirei/_local/parts.py). */
export const SOURCE = "-source";
const RETRY_MS = 15000;
const PATIENCE_MS = 30000;

const folder = demonstration && !site.demonstration ? "demo" : "local";
export const builtIn = folder === "demo" ? PARTS : PARTS.filter((part) => site.localParts.includes(part));

/** @type {((part: Part) => void)[]} */
const listeners = [];
/** @type {Map<string, Promise<string>>} */
const files = new Map();
/** @type {Map<Part, number>} */
const retries = new Map();
/** @type {Set<Part>} The built-in parts that could not be fetched. */
const missing = new Set();
/** @type {(part: Part) => void} */
let unusable = () => {};
/** @type {string | null} */
let lastUsable = null;

/** @param {string} name */
export function siteFile(name) {
  let text = files.get(name);
  if (!text) {
    text = fileText(name);
    files.set(name, text);
    text.catch(() => files.delete(name));
  }
  return text;
}

/** @param {Part} part */
export function announce(part) {
  for (const listener of listeners) listener(part);
}

/** @param {Part} part */
function askAgain(part) {
  clearTimeout(retries.get(part));
  retries.set(part, window.setTimeout(announce, RETRY_MS, part));
}

/**
 * Nobody waits for a slow one: it is announced when it comes.
 * @param {Part} part
 */
async function builtInText(part) {
  if (!builtIn.includes(part)) return null;
  const loading = siteFile(`${folder}/${part}.txt`);
  try {
    const text = await inTime(loading);
    if (missing.delete(part) && missing.size === 0) notice("local_failed", null);
    return text;
  } catch {
    loading.then(
      () => announce(part),
      (error) => {
        missing.add(part);
        notice("local_failed", messageOf(error));
        askAgain(part);
      },
    );
    return null;
  }
}

/**
 * The engine must start whatever the store holds, so what it starts with is checked here. It checks the lists itself.
 * @param {Part} part
 * @param {unknown} text
 */
function usable(part, text) {
  if (typeof text !== "string") return false;
  if (part !== "local" || text === lastUsable) return true;
  try {
    if (isLocal(JSON.parse(text))) lastUsable = text;
  } catch {
    // It is not JSON.
  }
  return text === lastUsable;
}

/** @param {Part} part The device's own copy is damaged, or in the format of another version. */
export function reportUnusable(part) {
  unusable(part);
}

/** @param {(part: Part) => void} listener */
export function onUnusable(listener) {
  unusable = listener;
}

/**
 * @param {Part} part
 * @returns {Promise<string | null>} Null if this desk has none.
 */
export async function localText(part) {
  try {
    const own = (await inTime(readSetting(`local:${part}`))) ?? null;
    if (own === null || usable(part, own)) return (own ?? (await builtInText(part))) || null;
    reportUnusable(part);
  } catch {
    askAgain(part);
  }
  // The built-in hospitals are better than none, but nothing may be purged by a period that may not be this desk's.
  const text = await builtInText(part);
  return text && part === "local" ? JSON.stringify({ ...JSON.parse(text), keep_days: null }) : text || null;
}

/**
 * Rejects if the store does not answer, since a change made to anything else would overwrite the device's own.
 * @param {Part} part
 * @returns {Promise<{own: boolean, text: string | null}>}
 */
export async function readSource(part) {
  const own = await inTime(readSetting(`local:${part}${SOURCE}`));
  if (own || !builtIn.includes(part)) return { own: Boolean(own), text: own ?? null };
  return { own: false, text: await siteFile(`${folder}/${part}${SOURCE}.txt`) };
}

/**
 * Writes all of these settings or none. It is not the journal's batch, so a list too big for the disk cannot hold up
 * a call's events.
 * @param {Map<string, unknown>} settings Null removes one.
 * @returns {Promise<Map<string, unknown>>} What they were.
 */
export async function writeLocal(settings) {
  const before = new Map();
  // One that hangs is abandoned, by this or by the journal, so that a call's events never stay behind it.
  const hung = setTimeout(disconnect, PATIENCE_MS);
  await transact(["settings"], async ({ settings: store }) => {
    for (const [name, value] of settings) {
      before.set(name, (await store.get(name)) ?? null);
      await (value === null ? store.delete(name) : store.put(value, name));
    }
  }).finally(() => clearTimeout(hung));
  for (const part of PARTS) if (settings.has(`local:${part}`)) announce(part);
  return before;
}

/** @param {(part: Part) => void} listener Called when a part has changed. */
export function onLocal(listener) {
  listeners.push(listener);
}
