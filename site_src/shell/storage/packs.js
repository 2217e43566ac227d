// Compiled packs by hash: this version's from the site, older ones from the store.
import { builtPacks, site } from "../site/config.js";
import { fileText } from "../site/files.js";
import { memoize } from "../util/async.js";
import { query } from "./database.js";
import { save } from "./journal.js";

/** @type {(hash: string) => Promise<string | undefined>} */
const readStored = (hash) => query((db) => db.get("packs", hash));

/** @type {Map<string, string>} Drafts that are being tried as drills. */
const lent = new Map();
export const lendPack = lent.set.bind(lent);

export const packText = memoize(async (hash) => {
  if (lent.has(hash)) return String(lent.get(hash));
  const current = [...site.packs, ...builtPacks].find((pack) => pack.hash === hash);
  const text = await (current ? fileText(`packs/${current.id}.${hash.slice(0, 12)}.json`) : readStored(hash));
  if (!text) throw new Error(`pack ${hash.slice(0, 8)}: not on this device`);
  return text;
});

/** Has this version's packs read again, after their files may have been repaired. */
export const rereadPacks = () => packText.forget(site.packs.map((pack) => pack.hash));

/** @param {string} hash */
async function writePack(hash) {
  const text = await packText(hash);
  save((batch) => batch.packs.set(hash, text));
}

const storeOnce = memoize(async (hash) => {
  if (!(await readStored(hash).catch(() => null))) await writePack(hash);
});

/**
 * Stores a pack that a call uses, so that the call reads the same after any update.
 * @param {string} hash
 */
export const storePack = (hash) => storeOnce(hash).catch(() => {}); // The call's next event tries again.

/** @param {Iterable<string>} hashes They are written to a database that has been emptied, and others when next used. */
export function restorePacks(hashes) {
  storeOnce.forget();
  for (const hash of hashes) writePack(hash).catch(() => {}); // The call then says that its pack is missing.
}
