// Keeps the page and the store in step when one of them has changed behind the other's back.
import { rows } from "../board/listings.js";
import { findCall, recordsChanged } from "../call/cache.js";
import { currentCall, realCall, refresh } from "../call/session.js";
import { journal, save } from "../storage/journal.js";
import { packText } from "../storage/packs.js";
import { readCall } from "../storage/store.js";
import { withTimeout } from "../storage/timeout.js";
import { byPlace } from "../storage/validation.js";
import { root } from "../ui/dom.js";

/**
 * Has the page read these calls again. What only the page holds is kept.
 * @param {string[]} ids
 */
export async function reread(ids) {
  if (root.dataset.storage === "failed") return;
  const call = currentCall();
  const kept = new Set([call?.id, ...journal.unsaved().events.map((event) => event.call)]);
  recordsChanged(ids.filter((id) => !kept.has(id)));
  if (!call || !ids.includes(call.id)) return;
  const stored = await withTimeout(readCall(call.id)).catch(() => null);
  const held = new Set(call.events.map((event) => event.id));
  const more = stored?.events.filter((event) => !held.has(event.id)) ?? [];
  if (more.length === 0) return;
  call.events = [...call.events, ...more].sort(byPlace);
  refresh(call);
}

/** The browser has emptied the store under an open page. The calls that the page still holds go back in. */
async function saveAgain() {
  for (const id of new Set([realCall()?.id ?? "", ...rows.keys()])) {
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

export function watchChanges() {
  journal.written.on(({ wiped }) => wiped && saveAgain());
}
