// Compiled packs by hash: this version's from the site, older ones from the store.
import { site } from "../site/config.js";
import { fileText } from "../site/files.js";
import { memoize } from "../util/async.js";
import { query } from "./database.js";
import { save } from "./journal.js";

/** @type {(hash: string) => Promise<string | undefined>} */
const readStored = (hash) => query((db) => db.get("packs", hash));

export const packText = memoize(async (hash) => {
  const current = site.packs.find((pack) => pack.hash === hash);
  const text = await (current ? fileText(`packs/${current.id}.${hash.slice(0, 12)}.json`) : readStored(hash));
  if (!text) throw new Error(`pack ${hash.slice(0, 8)}: not on this device`);
  return text;
});

const storeOnce = memoize(async (hash) => {
  const [text, found] = await Promise.all([packText(hash), readStored(hash).catch(() => null)]);
  if (!found) save((batch) => batch.packs.set(hash, text));
});

/**
 * Stores a pack that a call uses, so that the call reads the same after any update.
 * @param {string} hash
 */
export const storePack = (hash) => storeOnce(hash).catch(() => {}); // The call's next event tries again.
