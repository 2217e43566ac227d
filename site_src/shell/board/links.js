// Which calls are joined into one incident, with or without the engine. Pure functions.

import { uncovered } from "./claims.js";

/** @import { Call, CallRow } from "../model/call.js" */

/**
 * How this call is joined to another, by its summary and any event since.
 * @param {CallRow} row
 * @param {Call | undefined} call
 * @returns {{into: string, how?: string} | null}
 */
export function linkOf(row, call) {
  const last = call && uncovered(call).findLast(({ type }) => type === "joined" || type === "separated");
  if (!last) return row.summary?.link ?? null;
  return last.type === "joined" ? Object(last.data) : null;
}

/**
 * The rows of this call and of those joined to it, directly or through others, in order of time.
 * @param {string} id
 * @param {Map<string, CallRow>} rows
 * @param {(id: string) => Call | undefined} inMemory
 * @param {boolean} [samePatient] Leaves out the incident's other patients.
 */
export function incidentOf(id, rows, inMemory, samePatient = false) {
  /** @type {Map<string, string[]>} */
  const neighbours = new Map();
  /** @type {(from: string, to: string) => void} */
  const link = (from, to) => void neighbours.set(from, [...(neighbours.get(from) ?? []), to]);
  for (const row of rows.values()) {
    const { into, how } = linkOf(row, inMemory(row.id)) ?? {};
    if (!into || (samePatient && how === "patient")) continue;
    link(row.id, into);
    link(into, row.id);
  }
  const found = new Set([id]);
  for (const each of found) for (const other of neighbours.get(each) ?? []) found.add(other);
  return [...found].flatMap((each) => rows.get(each) ?? []).sort((a, b) => a.opened - b.opened);
}
