// The order of the list of past calls, and the counts that an import reports.

/** @import { ImportChange } from "../engine/messages.js" */
/** @import { CallRow } from "../model/call.js" */

/**
 * Every open call, and then the latest of the others up to the limit. Drills are left out.
 * @param {CallRow[]} rows Where a call has several, the last counts.
 * @param {number} limit
 */
export function pageOfRows(rows, limit) {
  const isOpen = (/** @type {CallRow} */ row) => row.outcome === "open";
  const sorted = [...new Map(rows.map((row) => [row.id, row])).values()]
    .filter((row) => row.stream !== "drill")
    .sort((a, b) => Number(isOpen(b)) - Number(isOpen(a)) || b.opened - a.opened);
  const shown = sorted.slice(0, Math.max(limit, sorted.filter(isOpen).length));
  return { shown, more: sorted.length > shown.length };
}

/**
 * @param {ImportChange[]} changes
 * @param {number} count How many calls the file holds.
 */
export function countChanges(changes, count) {
  const fresh = changes.filter(({ events, added }) => added.length === events.length).length;
  const updated = changes.filter(({ added, restored }) => added.length + restored.length > 0).length - fresh;
  const restored = changes.filter((change) => change.restored.length > 0).length;
  return { fresh, updated, same: count - fresh - updated, restored };
}
