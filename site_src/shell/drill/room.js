// Asks the engine about drills. A pack's drills are read only once somebody trains on it.

import { task } from "../engine/background-worker.js";
import { ask, loadPack } from "../engine/client.js";
import { site } from "../site/config.js";
import { fileText } from "../site/files.js";
import { packText } from "../storage/packs.js";
import { screen } from "../ui/screen.js";

/** @import { Drill, DrillGeneration, DrillMessages, DrillSheets } from "../engine/messages.js" */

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
 * @template {keyof DrillMessages} Action
 * @param {Action} action
 * @param {string} pack
 * @param {DrillMessages[Action][0]} more
 */
export async function askRoom(action, pack, more) {
  const { hash } = packOf(pack);
  const request = { ...more, action, hash, language: screen.language };
  await loadPack(hash);
  const answer = (await ask("drill", request)) ?? (await ask("drill", { ...request, book: await bookOf(pack) }));
  return /** @type {DrillMessages[Action][1]} */ (answer);
}

/**
 * Long work goes to the second worker, so that a real call never waits behind it.
 * @template {DrillGeneration | DrillSheets} Request
 * @param {string} pack
 * @param {Request} request
 */
export async function askOffice(pack, request) {
  const [book, text] = await Promise.all([bookOf(pack), packText(packOf(pack).hash)]);
  const reply = await task("drill", { ...request, book }, new TextEncoder().encode(text));
  return /** @type {Request extends DrillSheets ? string : Drill} */ (reply);
}
