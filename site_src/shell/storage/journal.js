// The page's one queue of writes to IndexedDB.
import { disconnect } from "./database.js";
import { setStatus } from "./status.js";
import { write } from "./store.js";
import { WriteQueue } from "./write-queue.js";

export const journal = new WriteQueue({ write, disconnect }, setStatus);

export const save = journal.save.bind(journal);

/**
 * @param {string} name
 * @param {unknown} value
 */
export function saveSetting(name, value) {
  save((batch) => batch.settings.set(name, value));
}
