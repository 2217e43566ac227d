// Makes a call or a drill with its first event, `opened`. Nothing is stored here.

import { demonstration } from "../site/config.js";
import { approvalOfCall } from "../storage/approvals.js";
import { deskState } from "../storage/desk-stream.js";
import { ownTag } from "../team/names.js";
import { screen } from "../ui/screen.js";
import { uniqueId } from "../util/ids.js";
import { utcOffset } from "../util/time.js";
import { append, newLabel } from "./events.js";

/** @typedef {Pick<typeof screen.pack, "id" | "hash" | "options">} Pack */

/**
 * @param {Pack} pack
 * @param {string} label
 * @param {number} time
 * @param {Partial<import("../model/event.js").EventData["opened"]>} more
 * @returns {import("../model/call.js").Call}
 */
function opened({ id: pack, hash, options }, label, time, more) {
  const call = { id: uniqueId(), label, pack, hash, events: [], rendered: null, row: null };
  const data = { pack, hash, options, label, language: screen.language, utcOffset: utcOffset(time) };
  append(call, "opened", { ...data, ...more }, time);
  return call;
}

/** @param {number} [paperTime] When the call was received, if it was taken on paper. */
export function newRealCall(paperTime) {
  const time = paperTime ?? Date.now();
  // Whoever enters a call from paper may not have taken it.
  const { operator } = deskState();
  const taker = operator && paperTime === undefined && { operator };
  const more = { ...(paperTime !== undefined && { paper: true }), ...approvalOfCall(screen.pack), ...taker };
  const label = newLabel(new Date(time), ownTag());
  return opened(screen.pack, label, time, demonstration ? { ...more, demonstration } : more);
}

/**
 * A drill's events have a stream of their own, and it has no row, so no list of calls can show it.
 * @param {Pack} pack
 * @param {string} label
 * @param {unknown} drill
 */
export function drillCall(pack, label, drill) {
  return opened(pack, label, Date.now(), { drill });
}
