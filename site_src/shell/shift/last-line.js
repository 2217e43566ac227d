// The latest line that was typed into a call's log. A pure function.

import { timeOf } from "../storage/call-row.js";

/** @import { CallEvent } from "../model/event.js" */

/**
 * As in engine/shirei/_desk/incident_log.py, a line has the time of its first event and the text of its last.
 * @param {CallEvent[]} events
 */
export function lastLine(events) {
  /** @type {Map<string, {at: number, text: string}>} */
  const lines = new Map();
  for (const event of events) {
    if (event.type !== "noted" || !event.data.field.startsWith("log:")) continue;
    const { field, text } = event.data;
    lines.set(field, { at: lines.get(field)?.at ?? timeOf(events, event), text });
  }
  const typed = [...lines.values()].filter(({ text }) => text.trim());
  return typed.sort((a, b) => a.at - b.at).at(-1) ?? null;
}
