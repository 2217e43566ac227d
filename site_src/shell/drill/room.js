// Asks the engine about drills. A pack's drills are read only once somebody trains on it.

import { task } from "../engine/background-worker.js";
import { ask, loadPack } from "../engine/client.js";
import { site } from "../site/config.js";
import { fileText } from "../site/files.js";
import { packText } from "../storage/packs.js";
import { screen } from "../ui/screen.js";

/** @typedef {{id: string}} Drill engine/shirei/_drill/catalog.py has the rest. */

/** @type {Map<string, Promise<{drills: Drill[]}>>} */
const books = new Map();

/** @param {string} id */
export const packOf = (id) => site.packs.find((pack) => pack.id === id) ?? site.packs[0];

/** @param {string} pack */
export function bookOf(pack) {
  let book = books.get(pack);
  if (!book) {
    book = fileText(`drills/${pack}.json`).then(JSON.parse);
    books.set(pack, book);
    book.catch(() => books.delete(pack));
  }
  return book;
}

/**
 * Calls `answer` of engine/shirei_view/_drill/session.py.
 * @param {string} action
 * @param {string} pack
 * @param {Record<string, unknown>} [more]
 */
export async function askRoom(action, pack, more = {}) {
  const { hash } = packOf(pack);
  const request = { ...more, action, hash, language: screen.language };
  await loadPack(hash);
  const answer = JSON.parse(await ask("drill", JSON.stringify(request)));
  return answer ?? JSON.parse(await ask("drill", JSON.stringify({ ...request, book: await bookOf(pack) })));
}

/**
 * Long work goes to the second worker, so that a real call never waits behind it.
 * @param {string} pack
 * @param {Record<string, unknown>} request
 */
export async function askOffice(pack, request) {
  const [book, text] = await Promise.all([bookOf(pack), packText(packOf(pack).hash)]);
  return task("drill", { ...request, book }, new TextEncoder().encode(text));
}
