// Replays one call step by step, with the reviewer's note.

import { findCall, onRecordsChanged } from "../call/cache.js";
import { fillFields, flushFields } from "../call/fields.js";
import { task } from "../engine/background-worker.js";
import { packText } from "../storage/packs.js";
import { messageOf, one } from "../ui/dom.js";
import { say, showJob } from "../ui/messages.js";
import { closeSheet, isOpen, showSheet } from "../ui/sheets.js";
import { reportAssets, showInShadow } from "./frame.js";

/** @import { Call } from "../model/call.js" */

/** @type {{call: Call | null}} */
const replay = { call: null };

/**
 * The call whose note this element holds, if any.
 * @param {HTMLElement} element
 */
export function reviewed(element) {
  return element.closest("#sheet-replay") && replay.call;
}

/**
 * @param {Call} call
 * @param {string} from The sheet that "close" goes back to.
 */
export function openReplay(call, from) {
  showInShadow(one("#replay"), "");
  showSheet("replay", from);
  draw(call);
}

/** @param {Call} call */
async function draw(call) {
  flushFields();
  replay.call = call;
  fillFields(one("#sheet-replay"), call);
  showJob("replay", "working", say("preparing"));
  try {
    const [{ text, style }, pack] = await Promise.all([reportAssets(), packText(call.hash)]);
    const html = await task("replay", { assets: text, events: call.events }, new TextEncoder().encode(pack));
    if (replay.call !== call) return;
    showInShadow(one("#replay"), html, style);
    showJob("replay", "done");
  } catch (error) {
    if (replay.call === call) showJob("replay", "failed", say("replay_failed"), messageOf(error));
  }
}

export function watchReplay() {
  // After an import or a purge, a note must go to the call as it now is.
  onRecordsChanged(async (ids) => {
    const before = replay.call;
    if (!before || !ids.includes(before.id) || !isOpen("replay")) return;
    const call = await findCall(before.id).catch(() => null);
    if (replay.call !== before || !isOpen("replay")) return;
    if (call) draw(call);
    else closeSheet();
  });
}
