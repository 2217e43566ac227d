// The rules that were approved in the app: which of them this page runs, and their ledger. live/ changes them.
import { builtPacks, site } from "../site/config.js";
import { cachedFileText } from "../site/files.js";
import { signal } from "../util/signal.js";
import { withBuilt } from "./ledger-rules.js";
import { readSetting } from "./store.js";

/** @import { DeskLedger, Revision } from "../model/ledger.js" */

export const LEDGER = "rules:ledger";
export const EDITION = "rules:edition";

/** The marker while a desk's first revision is drafted, waiting or being made. Then it is the signature in use. */
export const NOT_YET = "not yet";
/** The signature of an edition that could not be shown. */
export const unusable = { signature: "" };

/** The rules that this page runs. They are settled before the first paint, and never change. */
export const running = {
  /** That of their revision, if they have one. */
  signature: site.ledger?.revision ?? null,
  /** Their draft, as JSON. */
  draft: "null",
};

/** @type {{clinical: Revision["clinical"]}} The hashes of a revision that has arrived, and is not in use yet. */
export const waiting = { clinical: {} };

/** An HQ file has been saved, with the ledger in it. */
export const hqFileSaved = signal();

/** @returns {any} The draft of the rules that this page runs. Null for those that the site was built with. */
export const liveDraft = () => JSON.parse(running.draft);

/** @returns {Promise<DeskLedger>} Rejects if the store does not answer. */
export async function readLedger() {
  const built = site.ledger ? JSON.parse(await cachedFileText("ledger.json")) : { keys: [], revisions: [] };
  return withBuilt(await readSetting(LEDGER), built);
}

/** @param {string} id Whether its rules were made on this device, so that the site's books and reference differ. */
export function differsFromBuilt(id) {
  const [now, built] = [site.packs, builtPacks].map((packs) => packs.find((pack) => pack.id === id));
  return now !== built;
}
