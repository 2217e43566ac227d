// The order of revisions, and which key is in force. engine/shirei/_ledger.py has the same order.

/** @import { DeskLedger, Ledger, Revision } from "../model/ledger.js" */

/** @type {(one: Revision, other: Revision) => number} Oldest first. */
export function byRank(one, other) {
  const differing = /** @type {const} */ (["number", "at", "draft"]).find((key) => one[key] !== other[key]);
  return differing ? (one[differing] < other[differing] ? -1 : 1) : 0;
}

/** @param {DeskLedger} ledger */
export function keyInForce({ keys, dropped }) {
  const last = keys.at(-1);
  return dropped.some((each) => each.standing && each.public === last?.public) ? undefined : last;
}

/** @type {(ledger: DeskLedger, more: Revision[]) => DeskLedger} */
export function withRevisions(ledger, more) {
  const all = [...ledger.revisions, ...more].sort(byRank);
  return { ...ledger, revisions: all.filter((each, at) => at === 0 || byRank(all[at - 1], each) !== 0) };
}

/**
 * A device's own ledger with the one that its site was built with, which is trusted as the site's code is.
 * @param {DeskLedger | undefined} own
 * @param {Ledger} built
 * @returns {DeskLedger}
 */
export function withBuilt(own = { keys: [], revisions: [], used: [], dropped: [] }, built) {
  const last = own.keys.at(-1);
  const follows = !last || built.keys.some((key) => key.public === last.public);
  // Revisions under a key that this desk does not follow are not its to run.
  const related = follows || own.keys.some((key) => key.public === built.keys.at(-1)?.public);
  return withRevisions({ ...own, keys: follows ? built.keys : own.keys }, related ? built.revisions : []);
}
