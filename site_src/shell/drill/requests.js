// Asks the engine about drills. A pack's drills are read only once somebody trains on it.
import { task } from "../engine/background-worker.js";
import { ask, engineReady, loadPack } from "../engine/client.js";
import { site } from "../site/config.js";
import { fileText } from "../site/files.js";
import { openedData } from "../storage/call-row.js";
import { packText } from "../storage/packs.js";
import { messageOf, notice } from "../ui/dom.js";
import { screen } from "../ui/screen.js";
import { memoize } from "../util/async.js";

/** @import { Drill, DrillBook, DrillGeneration, DrillMessages, DrillSheets } from "../engine/messages.js" */
/** @typedef {Pick<typeof screen.pack, "id" | "hash" | "options"> & {draft?: boolean}} Rules What a drill runs on. */

/** @param {unknown} error An engine that has stopped is reported elsewhere. */
export const drawingFailed = (error) => engineReady() && notice("desk_failed", messageOf(error));

/** @param {string} id */
export const packOf = (id) => site.packs.find((pack) => pack.id === id) ?? site.packs[0];

/** @type {(training: import("./bar.js").Training) => Rules} */
export function rulesOf({ call, draft }) {
  return { id: call.pack, hash: call.hash, options: openedData(call.events)?.options ?? {}, draft };
}

/** @type {(pack: string) => Promise<DrillBook>} */
export const drillsOf = memoize((pack) => fileText(`drills/${pack}.json`).then(JSON.parse));

/**
 * Calls `answer` of engine/shirei_view/_drill/session.py, which gives null until it has been sent the pack's drills.
 * @template {keyof DrillMessages} Action
 * @param {Action} action
 * @param {Rules} rules
 * @param {DrillMessages[Action][0]} more
 */
export async function askDrill(action, { id, hash, options, draft = false }, more) {
  const asked = { ...more, action, hash, options, draft, language: screen.language };
  await loadPack(hash);
  const answer = (await ask("drill", asked)) ?? (await ask("drill", { ...asked, book: await drillsOf(id) }));
  return /** @type {DrillMessages[Action][1]} */ (answer);
}

/**
 * Long work goes to the background worker, so that a real call never waits behind it.
 * @template {DrillGeneration | DrillSheets} Request
 * @param {Rules} rules
 * @param {Request} asked
 */
export async function drillTask({ id, hash, options }, asked) {
  const [book, text] = await Promise.all([drillsOf(id), packText(hash)]);
  const reply = await task("drill", { ...asked, book, options }, new TextEncoder().encode(text));
  return /** @type {Request extends DrillSheets ? string : Drill} */ (reply);
}
