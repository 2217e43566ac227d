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
export function withBuilt(own = { keys: [], revisions: [], disowned: [], used: [], dropped: [] }, built) {
  const last = own.keys.at(-1);
  const at = built.keys.findIndex((key) => key.public === last?.public);
  const follows = !last || at >= 0;
  // Where the two have different keys, the one that is followed has vouched only for its own revisions.
  const [ahead, behind] = follows ? [built, own] : [own, built];
  const apart = at >= 0 && at === built.keys.length - 1 ? [] : behind.revisions;
  const unknown = apart.filter((each) => !ahead.revisions.some((other) => byRank(each, other) === 0));
  const disowned = [...new Set([...own.disowned, ...unknown.map(({ signature }) => signature)])];
  return withRevisions({ ...own, keys: ahead.keys, disowned }, built.revisions);
}

/** @type {(ledger: DeskLedger) => Ledger} What other desks and the HQ file are given. */
export const vouchedPart = ({ keys, revisions, disowned }) => ({
  keys,
  revisions: revisions.filter(({ signature }) => !disowned.includes(signature)),
});
