// The format of the JSON export (docs/records.md).

/** @import { PackTexts } from "../engine/messages.js" */
/** @import { DeskEvent } from "../model/call.js" */
/** @import { Site } from "../site/config.js" */
/** @import { CallEvent } from "../model/event.js" */
/** @typedef {[number | null, number | null]} Period From the first time up to the second. Null is no limit. */
/** @typedef {{id: string, onBoard: boolean, events: CallEvent[], desk?: DeskEvent[]}} ExportedCall */
/** @typedef {{call: string, found: number, events: unknown[]}} Damage */

/** @param {ExportedCall[]} calls Gives a Blob, so that the page need not hold the text of a long export. */
export const callLines = (calls) => new Blob([calls.map((call) => JSON.stringify(call)).join(",\n")]);

/**
 * The export as JSON. It has one call to a line, and the calls last, so that a reader need not hold them all.
 * @param {Site} site
 * @param {{period: Period, personal: boolean, problems: string[], damaged: Damage[], packs: PackTexts, desk: DeskEvent[]}} about
 * @param {Blob[]} parts From `callLines`. None may be empty.
 */
export function exportFile(site, { period, personal, problems, damaged, packs, desk }, parts, now = Date.now()) {
  const head = {
    kind: "shirei-records",
    format: site.exportFormat,
    exported: now,
    period,
    personal,
    personalFields: site.personalFields,
    problems,
    // A damaged record may hold personal text anywhere.
    damaged: personal ? damaged : damaged.map(({ call, found }) => ({ call, found })),
    schema: site.recordsSchema,
    packs,
    desk,
  };
  const lines = Object.entries(head).map(([key, value]) => `"${key}":${JSON.stringify(value)},\n`);
  const calls = parts.flatMap((part, at) => (at > 0 ? [",\n", part] : [part]));
  return new Blob(["{", ...lines, '"calls":[\n', ...calls, "\n]}\n"], { type: "application/json" });
}
