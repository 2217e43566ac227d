// Which calls are joined into one incident, with or without the engine. Pure functions.

import { uncovered } from "./claims.js";

/** @import { Call, CallRow } from "../model/call.js" */

/**
 * The call that this one is joined to, by its summary and any event since.
 * @param {CallRow} row
 * @param {Call | undefined} call
 * @returns {string | undefined}
 */
function joinedTo(row, call) {
  const last = call && uncovered(call).findLast(({ type }) => type === "joined" || type === "separated");
  return last ? Object(last.data).into : row.summary?.link?.into;
}

/**
 * The rows of this call and of those joined to it, directly or through others, in order of time.
 * @param {string} id
 * @param {Map<string, CallRow>} rows
 * @param {(id: string) => Call | undefined} inMemory
 */
export function incidentOf(id, rows, inMemory) {
  /** @type {Map<string, string[]>} */
  const neighbours = new Map();
  /** @type {(from: string, to: string) => void} */
  const link = (from, to) => void neighbours.set(from, [...(neighbours.get(from) ?? []), to]);
  for (const row of rows.values()) {
    const into = joinedTo(row, inMemory(row.id));
    if (!into) continue;
    link(row.id, into);
    link(into, row.id);
  }
  const found = new Set([id]);
  for (const each of found) for (const other of neighbours.get(each) ?? []) found.add(other);
  return [...found].flatMap((each) => rows.get(each) ?? []).sort((a, b) => a.opened - b.opened);
}
