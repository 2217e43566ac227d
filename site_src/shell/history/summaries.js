// The order of the list of past calls, and what an import reports.

/** @import { ImportChange } from "../engine/messages.js" */
/** @import { CallRow, DeskEvent } from "../model/call.js" */
/** @import { DeskState } from "../storage/desk-state.js" */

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
 * Whether a clerk has yet to give an ended call its 事故種別. For a patient with several calls, the first says so.
 * @param {CallRow} row One that release 1 summarised does not tell.
 * @param {CallRow[]} rows Those that it may be joined to.
 */
export function lacksCategory({ outcome, summary }, rows) {
  if (["open", "no_dispatch"].includes(outcome) || summary?.default_category !== null || summary.category) return false;
  const { link } = summary;
  if (link?.how !== "patient") return !link;
  return rows.find(({ id }) => id === link.into)?.summary?.default_category?.by !== "type";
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

/**
 * What an import has changed of the units and the disaster, and what it has left out.
 * @param {DeskState} before
 * @param {DeskState} after
 * @param {DeskEvent[]} leftOut
 * @returns {[name: string, units: string[]][]} Each is the name of a message, and the units that it lists.
 */
export function deskNews(before, after, leftOut) {
  const units = {
    now_off: after.off.filter((unit) => !before.off.includes(unit)),
    now_in_service: before.off.filter((unit) => !after.off.includes(unit)),
    old_off: [...new Set(leftOut.flatMap(({ data }) => data.unit ?? []))].filter((unit) => !after.off.includes(unit)),
  };
  const disaster = {
    now_disaster: !before.disaster && after.disaster,
    now_no_disaster: before.disaster && !after.disaster,
    old_disaster: !after.disaster && leftOut.some(({ type }) => type === "disaster_declared"),
  };
  /** @type {[string, string[]][]} */
  const ofDisaster = Object.entries(disaster).flatMap(([name, holds]) => (holds ? [[name, []]] : []));
  return [...ofDisaster, ...Object.entries(units).filter(([, names]) => names.length > 0)];
}
