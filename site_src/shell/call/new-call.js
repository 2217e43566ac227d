// Makes a call or a drill with its first event, `opened`. Nothing is stored here.

import { demonstration } from "../site/config.js";
import { approvalOfCall } from "../storage/approvals.js";
import { screen } from "../ui/screen.js";
import { uniqueId } from "../util/ids.js";
import { utcOffset } from "../util/time.js";
import { append, newCall } from "./events.js";

/** @import { Call } from "../model/call.js" */
/** @typedef {typeof screen.pack} Pack */

/**
 * @param {Call} call
 * @param {Pack} pack
 * @param {number} time
 * @param {Partial<import("../model/event.js").EventData["opened"]>} more
 */
function opened(call, { id, hash, options }, time, more) {
  const data = { pack: id, hash, options, label: call.label, language: screen.language, utcOffset: utcOffset(time) };
  append(call, "opened", { ...data, ...more }, time);
  return call;
}

/** @param {number} [paperTime] When the call was received, if it was taken on paper. */
export function newRealCall(paperTime) {
  const [{ pack }, time] = [screen, paperTime ?? Date.now()];
  const more = { ...(paperTime !== undefined && { paper: true }), ...approvalOfCall(pack) };
  const call = newCall(pack.id, pack.hash, new Date(time));
  return opened(call, pack, time, demonstration ? { ...more, demonstration } : more);
}

/**
 * A drill's events have a stream of their own, and it has no row, so no list of calls can show it.
 * @param {Pack} pack
 * @param {string} label
 * @param {unknown} drill
 */
export function drillCall(pack, label, drill) {
  const call = { id: uniqueId(), label, pack: pack.id, hash: pack.hash, events: [], rendered: null, row: null };
  return opened(call, pack, Date.now(), { drill });
}
