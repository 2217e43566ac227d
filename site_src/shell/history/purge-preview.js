// Says what a purge will erase, before it does.
import { query } from "../storage/database.js";
import { extentOf } from "../storage/retention.js";
import { withTimeout } from "../storage/timeout.js";
import { say } from "../ui/messages.js";
import { displayDate } from "../util/time.js";
import { findDue } from "./purge.js";

/** @import { RetentionEntry } from "../storage/retention.js" */

/**
 * How many calls, of which dates, and which of their fields.
 * @param {"due" | "soon"} name
 * @param {RetentionEntry[]} entries
 * @param {number} days
 */
export function describeCalls(name, entries, days) {
  const { n, from, to } = extentOf(entries);
  return `${say(name, { n, days, from: displayDate(from), to: displayDate(to) })} ${say("erased_fields")}`;
}

/**
 * Each call's number and the day that it was received, the earliest first.
 * @param {RetentionEntry[]} entries
 * @returns {Promise<string[]>}
 */
export async function nameCalls(entries) {
  const rows = await query((db) => {
    const { store } = db.transaction("calls");
    return Promise.all(entries.map((entry) => store.get(entry.call)));
  });
  return entries
    .map((entry, at) => ({ label: rows[at]?.label ?? entry.call, time: rows[at]?.opened ?? entry.personal }))
    .sort((a, b) => a.time - b.time)
    .map(({ label, time }) => say("due_call", { label, date: displayDate(time) }));
}

/** @param {import("./purge.js").Due} due Why the other calls keep their personal text. */
export function describeKept({ days, kept: { newer, onBoard } }) {
  const lines = [newer > 0 && say("kept_newer", { n: newer, days }), onBoard > 0 && say("kept_board", { n: onBoard })];
  return lines.filter(Boolean).join(" ");
}

/** @param {RetentionEntry[]} entries */
export function describeUnexported(entries) {
  const { unexported } = extentOf(entries);
  return unexported > 0 ? say("due_unexported", { n: unexported }) : say("due_exported");
}

/** What the number of days that has just been set would erase. It is short, since it stands over a form. */
export async function describeNewDays() {
  const due = await withTimeout(findDue()).catch(() => undefined);
  if (due === null) return say("days_unlimited");
  if (!due) return say("days_ask");
  const { n, unexported, from, to } = extentOf([...due.automatic, ...due.needConsent]);
  const rule = say(due.daysAgreed ? "purge_automatic" : "days_ask");
  if (n === 0) return `${due.kept.onBoard ? describeKept(due) : say("none_due", { days: due.days })} ${rule}`;
  return `${say("would_erase", { n, unexported, from: displayDate(from), to: displayDate(to) })} ${rule}`;
}
