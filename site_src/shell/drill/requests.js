// Asks the engine about drills. A pack's drills are read only once somebody trains on it.
import { task } from "../engine/background-worker.js";
import { ask, loadPack } from "../engine/client.js";
import { site } from "../site/config.js";
import { fileText } from "../site/files.js";
import { packText } from "../storage/packs.js";
import { screen } from "../ui/screen.js";
import { memoize } from "../util/async.js";

/** @import { Drill, DrillBook, DrillGeneration, DrillMessages, DrillSheets } from "../engine/messages.js" */

/** @param {string} id */
export const packOf = (id) => site.packs.find((pack) => pack.id === id) ?? site.packs[0];

/** @type {(pack: string) => Promise<DrillBook>} */
export const drillsOf = memoize((pack) => fileText(`drills/${pack}.json`).then(JSON.parse));

/**
 * Calls `answer` of engine/shirei_view/_drill/session.py, which gives null until it has been sent the pack's drills.
 * @template {keyof DrillMessages} Action
 * @param {Action} action
 * @param {string} pack
 * @param {DrillMessages[Action][0]} more
 */
export async function askDrill(action, pack, more) {
  const { hash } = packOf(pack);
  const asked = { ...more, action, hash, language: screen.language };
  await loadPack(hash);
  const answer = (await ask("drill", asked)) ?? (await ask("drill", { ...asked, book: await drillsOf(pack) }));
  return /** @type {DrillMessages[Action][1]} */ (answer);
}

/**
 * Long work goes to the background worker, so that a real call never waits behind it.
 * @template {DrillGeneration | DrillSheets} Request
 * @param {string} pack
 * @param {Request} asked
 */
export async function drillTask(pack, asked) {
  const [book, text] = await Promise.all([drillsOf(pack), packText(packOf(pack).hash)]);
  const reply = await task("drill", { ...asked, book }, new TextEncoder().encode(text));
  return /** @type {Request extends DrillSheets ? string : Drill} */ (reply);
}
