// Brings the page and the store back into step when one of them has changed without the other.
import { listings } from "../board/calls.js";
import { findCall, recordsChanged } from "../call/cache.js";
import { currentCall, realCall, refresh } from "../call/session.js";
import { restoreDesk } from "../storage/desk-stream.js";
import { journal, save } from "../storage/journal.js";
import { packText } from "../storage/packs.js";
import { status } from "../storage/status.js";
import { readCall } from "../storage/store.js";
import { withTimeout } from "../storage/timeout.js";
import { byPlace } from "../storage/validation.js";

/**
 * Has the page read these calls from the store again. What only the page holds is kept.
 * @param {string[]} ids
 */
export async function reloadCalls(ids) {
  if (status.health === "failed") return;
  const call = currentCall();
  const kept = new Set([call?.id, ...journal.unsaved().events.map((event) => event.call)]);
  recordsChanged(ids.filter((id) => !kept.has(id)));
  if (!call || !ids.includes(call.id)) return;
  const stored = await withTimeout(readCall(call.id)).catch(() => null);
  const known = new Set(call.events.map((event) => event.id));
  const added = stored?.events.filter((event) => !known.has(event.id)) ?? [];
  if (added.length === 0) return;
  call.events = [...call.events, ...added].sort(byPlace);
  refresh(call);
}

/** Writes what the page still holds, after the browser has emptied the store under it. */
export async function restoreRecords() {
  restoreDesk();
  for (const id of new Set([realCall()?.id ?? "", ...listings.rows.keys()])) {
    const call = await findCall(id).catch(() => null);
    if (!call) continue;
    save((batch) => {
      batch.events.push(...call.events);
      if (call.row) batch.rows.set(id, call.row);
      batch.settings.set("current", realCall()?.id ?? null);
    });
    const text = await packText(call.hash).catch(() => null);
    if (text) save((batch) => batch.packs.set(call.hash, text));
  }
}
