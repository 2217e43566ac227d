// Says what a purge will erase, before it does.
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
  const next = say(due.daysAgreed ? "purge_automatic" : "days_ask");
  if (n === 0) return `${say("none_due", { days: due.days })} ${next}`;
  return `${say("would_erase", { n, unexported, from: displayDate(from), to: displayDate(to) })} ${next}`;
}
