// Compiled packs by hash: this version's from the site, older ones from the store.

import { site } from "../site/config.js";
import { fileText } from "../site/files.js";
import { inTime, save } from "./journal.js";
import { readPack } from "./store.js";

/** @type {Map<string, Promise<string>>} */
const texts = new Map();
/** @type {Set<string>} */
const kept = new Set();

/** @param {string} hash */
export function packText(hash) {
  let text = texts.get(hash);
  if (!text) {
    text = load(hash);
    texts.set(hash, text);
    text.catch(() => texts.delete(hash));
  }
  return text;
}

/** @param {string} hash */
async function load(hash) {
  const current = site.packs.find((pack) => pack.hash === hash);
  const text = current ? await fileText(`packs/${current.id}.${hash.slice(0, 12)}.json`) : await inTime(readPack(hash));
  if (!text) throw new Error(`pack ${hash.slice(0, 8)}: not on this device`);
  return text;
}

/**
 * Stores a pack that a call uses, so that the call reads the same after any update.
 * @param {string} hash
 */
export async function keepPack(hash) {
  if (kept.has(hash)) return;
  kept.add(hash);
  try {
    const [text, stored] = await Promise.all([packText(hash), inTime(readPack(hash)).catch(() => null)]);
    if (!stored) save((batch) => batch.packs.set(hash, text));
  } catch {
    kept.delete(hash); // The call's next event tries again.
  }
}
