// One call step by step, with the reviewer's note.

import { findCall, onRecordsChanged } from "../call/cache.js";
import { fillFields, flushFields } from "../call/fields.js";
import { task } from "../engine/background-worker.js";
import { say, tell } from "../history/words.js";
import { packText } from "../storage/packs.js";
import { messageOf, one } from "../ui/dom.js";
import { closeSheet, isOpen, showSheet } from "../ui/sheets.js";
import { assets, showIn } from "./frame.js";

/** @import { Call } from "../model/call.js" */

/** @type {Call | null} */
let shown = null;

/**
 * The call whose note this element holds, if any.
 * @param {HTMLElement} element
 */
export function reviewed(element) {
  return element.closest("#sheet-replay") && shown;
}

/**
 * @param {Call} call
 * @param {string} from The sheet that "close" goes back to.
 */
export function openReplay(call, from) {
  showIn(one("#replay"), "");
  showSheet("replay", from);
  draw(call);
}

/** @param {Call} call */
async function draw(call) {
  flushFields();
  shown = call;
  fillFields(one("#sheet-replay"), call);
  tell("replay", "working", say("preparing"));
  try {
    const [fetched, pack] = await Promise.all([assets(), packText(call.hash)]);
    const html = await task("replay", { assets: fetched, events: call.events }, new TextEncoder().encode(pack));
    if (shown !== call) return;
    showIn(one("#replay"), html, fetched);
    tell("replay", "done");
  } catch (error) {
    if (shown === call) tell("replay", "failed", say("replay_failed"), messageOf(error));
  }
}

export function watchReplay() {
  // After an import or a purge, a note must go to the call as it now is.
  onRecordsChanged(async (ids) => {
    const before = shown;
    if (!before || !ids.includes(before.id) || !isOpen("replay")) return;
    const call = await findCall(before.id).catch(() => null);
    if (shown !== before || !isOpen("replay")) return;
    if (call) draw(call);
    else closeSheet();
  });
}
