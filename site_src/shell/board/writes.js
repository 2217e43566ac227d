// Carries out a `data-writes` button: all its events, over any number of calls, in one transaction or not at all.

import { cachedCall, findCall, withCalls } from "../call/cache.js";
import { isPaper } from "../call/events.js";
import { flushFields } from "../call/fields.js";
import { isUnreadable, recordAll } from "../call/session.js";
import { deskState } from "../storage/desk-stream.js";
import { status } from "../storage/status.js";
import { withTimeout } from "../storage/timeout.js";
import { messageOf, onEvent } from "../ui/dom.js";
import { toast } from "../ui/toast.js";
import { listings, listingsLoaded } from "./calls.js";
import { refusal, uncovered } from "./claims.js";
import { boardView, redraw } from "./view.js";

/** @import { Call } from "../model/call.js" */
/** @import { UnitWas } from "./claims.js" */
/** @typedef {{call: string, type: import("../model/event.js").EventType, data: any, occurred?: number}} Write */

/** @type {Set<{unit: string | undefined, text: string}>} The taps that are waiting for the store to give their calls. */
const waiting = new Set();

/** The calls with events that no summary covers. One that the engine cannot read must not hold its units for ever. */
function staleCalls() {
  const rows = [...listings.stale].flatMap((id) => listings.rows.get(id) ?? []);
  return rows.filter((row) => row.summary?.events !== row.events && !isUnreadable(row.id)).map(({ id }) => id);
}

/**
 * @param {UnitWas | null} was
 * @param {(Call | null)[]} [read] Calls that have been read for this, and that the page may not keep.
 * @returns Whether the tap is refused. The reason is then shown, and the board is drawn afresh.
 */
function refuses(was, read = []) {
  if (!was) return false;
  const reason = refusal(was, {
    rows: listings.rows.values(),
    ahead: [...staleCalls().map(cachedCall), ...read].flatMap((call) => call ?? []),
    off: deskState().off,
    claimed: [...waiting].flatMap(({ unit }) => unit ?? []),
  });
  if (!reason) return false;
  toast(reason, was.unit);
  redraw();
  return true;
}

/**
 * A second tap before the button has been redrawn would need a second undo.
 * @param {Call} call
 * @param {Write[]} writes
 */
function hasJustGot(call, writes) {
  const own = writes.filter((write) => write.call === call.id);
  const text = (/** @type {Omit<Write, "call">[]} */ list) =>
    JSON.stringify(list.map(({ type, data }) => [type, data]));
  return text(uncovered(call).slice(-own.length)) === text(own);
}

/**
 * The events are recorded within the tap's own task if the page holds their calls.
 * @param {Write[]} writes
 * @param {UnitWas | null} was Where the dispatcher saw the unit that they move.
 * @returns {Promise<boolean>} Whether they were recorded.
 */
export async function carryOut(writes, was) {
  flushFields();
  const tap = { unit: was?.unit, text: JSON.stringify(writes) };
  if ([...waiting].some(({ text }) => text === tap.text) || refuses(was)) return false;
  waiting.add(tap);
  try {
    // After a restart or an import, a unit's last move may be known only to the store. A dead store stops nothing.
    if (was && !boardView.loaded && status.health !== "failed") await withTimeout(listingsLoaded()).catch(() => {});
    const unread = was ? staleCalls().filter((id) => !cachedCall(id)) : [];
    const read = unread.length > 0 ? await Promise.all(unread.map((id) => findCall(id).catch(() => null))) : [];
    const ids = writes.map(({ call }) => call);
    return await withCalls(ids, (calls) => {
      waiting.delete(tap);
      if (calls.every((call) => hasJustGot(call, writes)) || refuses(was, read)) return false;
      recordAll(writes.map((write, at) => ({ ...write, call: calls[at] })));
      return true;
    });
  } catch (error) {
    toast("not_recorded", messageOf(error));
    return false;
  } finally {
    waiting.delete(tap);
  }
}

/**
 * Sends a unit whose name was typed. It must be free like any other, except for a call from paper.
 * @param {Call} call
 * @param {import("../model/event.js").EventData["unit_sent"] & {unit: string}} data
 */
export function sendAid(call, data) {
  const was = isPaper(call) ? null : { unit: data.unit, run: null, status: null };
  return carryOut([{ call: call.id, type: "unit_sent", data }], was);
}

export function watchWrites() {
  onEvent("click", "[data-writes]", ({ dataset: { writes, unitWas } }) => {
    carryOut(JSON.parse(writes || "[]"), JSON.parse(unitWas || "null"));
  });
}
