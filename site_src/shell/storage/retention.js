// The rules that track which calls still need exporting or purging (docs/privacy.md). Each gives a new entry.
import { DAY_MS } from "../util/time.js";

/** @import { CallEvent } from "../model/event.js" */

/**
 * @typedef {object} RetentionEntry One for each real call, in the store `custody`.
 * @property {string} call
 * @property {string} [unexported] The id of its last event, until an export holds that event.
 * @property {number} [exported] When it was last exported in full, or imported.
 * @property {number} [personal] When personal text was last recorded. Absent if it holds none.
 * @property {boolean} [doubted] The clock had jumped when that text was recorded.
 */

/**
 * @typedef {object} DueCalls The calls whose personal text is past the retention period.
 * @property {RetentionEntry[]} automatic These are purged without asking.
 * @property {RetentionEntry[]} needConsent These wait for a person to agree.
 * @property {boolean} clockDoubted The clock has jumped, now or when one of the latter was recorded.
 */

/**
 * Whether a time is within a day of the last one that was trusted.
 * @param {number} time
 * @param {unknown} trusted The setting `clock`.
 */
export function isPlausible(time, trusted) {
  return typeof trusted !== "number" || Math.abs(time - trusted) <= DAY_MS;
}

/**
 * @param {RetentionEntry | undefined} entry
 * @param {CallEvent} event Just recorded on this device.
 * @param {boolean} personal Whether it holds personal text.
 * @param {unknown} trusted The setting `clock`.
 * @returns {RetentionEntry}
 */
export function afterEvent(entry, { call, id, recorded }, personal, trusted) {
  const text = personal && { personal: recorded, doubted: !isPlausible(recorded, trusted) };
  return { ...entry, call, unexported: id, ...text };
}

/**
 * @param {RetentionEntry | undefined} entry
 * @param {string} call
 * @param {CallEvent[]} personalEvents All of the call's, including those that the file added.
 * @param {number} now
 * @returns {RetentionEntry}
 */
export function afterImport(entry, call, personalEvents, now) {
  const times = personalEvents.map((event) => event.recorded);
  return { ...entry, ...(times.length > 0 && { personal: Math.max(...times) }), call, exported: now };
}

/**
 * @param {RetentionEntry | undefined} entry
 * @param {RetentionEntry} atStart The entry when the export began.
 * @param {number} now
 * @returns {RetentionEntry | null} Null if the call has had another event since, and so is still unexported.
 */
export function afterExport(entry, atStart, now) {
  if (!entry) return null;
  const { unexported, ...rest } = entry;
  return unexported === atStart.unexported ? { ...rest, exported: now } : null;
}

/**
 * @param {RetentionEntry | undefined} entry
 * @param {RetentionEntry} whenDue The entry when the call was found to be due.
 * @returns {RetentionEntry | null} Null if the call has changed since, and so must not be purged.
 */
export function afterPurge(entry, whenDue) {
  if (!entry) return null;
  const { personal, doubted: _, ...rest } = entry;
  return personal === whenDue.personal && rest.unexported === whenDue.unexported ? rest : null;
}

/**
 * @param {RetentionEntry[]} due The calls that are past the period, and neither open nor on the board.
 * @param {number} now
 * @param {boolean} clockPlausible
 * @param {boolean} daysAgreed A person has agreed to a purge under this number of days.
 * @returns {DueCalls}
 */
export function classifyDue(due, now, clockPlausible, daysAgreed) {
  // A page cannot know that a download was kept, so a day is left in which someone can notice that it was not.
  const isSafe = (/** @type {RetentionEntry} */ entry) =>
    daysAgreed && clockPlausible && !entry.doubted && !entry.unexported && now - (entry.exported ?? now) > DAY_MS;
  const needConsent = due.filter((entry) => !isSafe(entry));
  const clockDoubted = !clockPlausible || needConsent.some((entry) => entry.doubted);
  return { automatic: due.filter(isSafe), needConsent, clockDoubted };
}

/**
 * How many calls these are, how many no export holds, and the first and last time of their personal text.
 * @param {RetentionEntry[]} entries
 */
export function extentOf(entries) {
  const times = entries.map((entry) => entry.personal ?? 0).sort((a, b) => a - b);
  const unexported = entries.filter((entry) => entry.unexported).length;
  return { n: entries.length, unexported, from: times[0], to: times[times.length - 1] };
}
