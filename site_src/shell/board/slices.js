// Chooses what the engine is given next, so that no request is long and what a call needs comes first. Pure functions.

/** @import { CallRow } from "../model/call.js" */
/** @import { Listings } from "./listings.js" */

/** So many rows take the engine about as long as one answer does. */
export const SLICE = 16;

/** @param {CallRow | undefined} row */
const hasUnitOut = (row) => row?.summary?.runs.some(({ times }) => !("free" in times || "diverted" in times));

/** @param {Listings} listings How many rows could be sent to the engine now. */
export const sendable = (listings) => listings.unsent.size - listings.stale.size;

/**
 * The unsent rows without which a unit would seem free, or one of these calls would seem to stand alone.
 * @param {Listings} listings
 * @param {string[]} shown The calls that are on the screen.
 */
export function essential(listings, shown) {
  const out = [...listings.unsent].filter((id) => hasUnitOut(listings.rows.get(id)));
  return [...listings.incidentOf(...shown, ...out)].filter((id) => listings.unsent.has(id) && !listings.stale.has(id));
}

/**
 * The order in which to summarise calls again: those with a caller or a unit, the critical, the board's other members.
 * @param {Listings} listings
 * @param {Iterable<string>} ids
 */
export function byNeed(listings, ids) {
  /** @type {string[][]} */
  const ranks = [[], [], [], []];
  for (const id of ids) {
    const row = listings.rows.get(id);
    const live = row?.outcome === "open" || hasUnitOut(row);
    ranks[live ? 0 : !listings.watched.has(id) ? 3 : row?.tone === "critical" ? 1 : 2].push(id);
  }
  return ranks.flat();
}
