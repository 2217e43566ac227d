// The rules for medical control's approvals. engine/shirei/_approval.py has the same two; change them together.

/** @import { Approval } from "../site/config.js" */

/**
 * @param {unknown} stored
 * @returns {Approval[]}
 */
export function validApprovals(stored) {
  const isValid = (/** @type {any} */ each) =>
    ["pack", "hash", "by", "at"].every((key) => typeof each?.[key] === "string");
  return Array.isArray(stored) ? stored.filter(isValid) : [];
}

/**
 * Gives each approval once, oldest first. One that is withdrawn in any copy stays withdrawn.
 * @param {Approval[]} approvals
 */
export function mergeApprovals(approvals) {
  /** @type {Map<string, Approval>} */
  const found = new Map();
  for (const each of approvals) {
    const key = JSON.stringify([each.at, each.pack, each.hash, each.by]);
    found.set(key, { ...each, ...found.get(key) });
  }
  return [...found.values()].sort((one, other) => Date.parse(one.at) - Date.parse(other.at));
}

/**
 * Whether a pack is approved as it is, has changed since it was approved, or has no approval.
 * @param {Approval[]} approvals Oldest first.
 * @param {{id: string, clinical: string}} pack
 */
export function approvalStatus(approvals, pack) {
  const given = approvals.filter((each) => each.pack === pack.id && !each.withdrawn);
  const matching = given.filter((each) => each.hash === pack.clinical);
  const state = matching.length > 0 ? "approved" : given.length > 0 ? "changed" : "none";
  return { state, matching, latest: matching.at(-1) ?? given.at(-1) };
}
