// Has the engine write the rows of a CSV file (docs/records.md).
import { findCall } from "../call/cache.js";
import { task } from "../engine/background-worker.js";
import { redacted } from "../storage/validation.js";
import { utcOffset } from "../util/time.js";

/** @import { CallReader } from "./call-reader.js" */
/** @import { ExportedCall } from "./export-file.js" */
/** @typedef {"calls" | "trips" | "inquiries"} Table */

/**
 * The calls that these were joined to, directly or through others. A row gives their numbers, types and categories.
 * @param {ExportedCall[]} calls
 */
async function linkedTo(calls) {
  const found = new Map(calls.map(({ id, events }) => [id, { id, events }]));
  for (const { events } of found.values()) {
    for (const into of events.flatMap((event) => (event.type === "joined" && event.data.into) || [])) {
      const call = found.has(into) ? null : await findCall(into).catch(() => null);
      if (call) found.set(into, { id: into, events: call.events.map(redacted) });
    }
  }
  return [...found.values()].slice(calls.length);
}

/**
 * @param {Table} table
 * @param {CallReader} reader
 * @param {boolean} personal
 * @param {ExportedCall[]} calls With none, it gives the heading.
 */
export async function csvRows(table, reader, personal, calls) {
  const linked = await linkedTo(calls);
  const packs = await reader.newPacks([...calls, ...linked]);
  const request = { personal, utcOffset: utcOffset(), heading: calls.length === 0, calls, linked, packs };
  const { text, problems } = await task(`${table}_csv`, request);
  reader.problems.push(...problems);
  return new Blob([text]);
}
