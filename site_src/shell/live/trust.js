// What a desk accepts from a file or from another desk, and what it signs. It reads and writes nothing.
//
// Once a desk has a key, only what that key vouches for gets in, and only that key can name the next one.
// A withdrawal needs no signature, since it changes no rule. No decision depends on a clock.

import { approvalStatus, mergeApprovals } from "../storage/approval-rules.js";
import { byRank, keyInForce, vouchedPart, withRevisions } from "../storage/ledger-rules.js";
import { digest, isSigned, makeKey, vouches } from "./signing.js";
import { approvalStatement, keyStatement, revisionStatement } from "./statements.js";

/** @import { DeskLedger, DirectorKey, Ledger, Revision } from "../model/ledger.js" */
/** @import { Approval } from "../site/config.js" */
/** @import { Signer } from "./signing.js" */
/** @typedef {{ledger: DeskLedger, approvals: Approval[]}} Known */
/** @typedef {{id: string, clinical: string}} PackContent */

/** Its message is the name of a label in text/live.yaml. */
export class Refusal extends Error {
  /**
   * @param {string} name
   * @param {Record<string, string | number>} [values]
   */
  constructor(name, values = {}) {
    super(name);
    this.values = values;
  }
}

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => Promise<boolean>} test
 */
async function passing(items, test) {
  const passed = await Promise.all(items.map(test));
  return items.filter((_, at) => passed[at]);
}

/** @type {(key: DirectorKey | undefined, revisions: Revision[]) => Promise<Revision[]>} */
const vouchedBy = (key, revisions) =>
  passing(revisions, async (each) => key !== undefined && vouches(key, revisionStatement(each), each.signature));

/** @type {(ledger: DeskLedger, keys: DirectorKey[]) => Promise<DeskLedger>} */
async function withKeys(ledger, keys) {
  const kept = await vouchedBy(keys.at(-1), ledger.revisions);
  const disowned = ledger.revisions.flatMap((each) => (kept.includes(each) ? [] : each.signature));
  return { ...ledger, keys, disowned, dropped: ledger.dropped.map(({ standing: _, ...each }) => each) };
}

/**
 * The desk's keys once it has seen these.
 * @param {DeskLedger} ledger
 * @param {DirectorKey[]} offered
 */
async function followKeys(ledger, offered) {
  const [own, last] = [keyInForce(ledger), offered.at(-1)];
  if (!last) return ledger;
  if (!(await isSigned(last, keyStatement(last), last.signature))) throw new Refusal("altered");
  if (!own) return withKeys(ledger, offered);
  if (ledger.keys.some((key) => key.public === last.public)) return ledger;
  const from = offered.findIndex((key) => key.public === own.public);
  if (from < 0) throw new Refusal("other_key", { by: last.by });
  const keys = [...ledger.keys];
  for (const next of offered.slice(from + 1)) {
    const endorsed = await isSigned(keys[keys.length - 1], keyStatement(next), next.endorsement);
    if (!endorsed) throw new Refusal("other_key", { by: last.by });
    keys.push(next);
  }
  return withKeys(ledger, keys);
}

/**
 * What a desk knows after it has taken another's ledger and approvals. Rejects with a Refusal if they were altered, or
 * are under another key.
 * @param {Known} known
 * @param {{ledger?: Ledger | null, approvals: Approval[]}} offered
 * @returns {Promise<Known & {leftOut: number}>} `leftOut` counts what the key does not vouch for.
 */
export async function admit(known, { ledger: theirs, approvals }) {
  const ledger = await followKeys(known.ledger, theirs?.keys ?? []);
  const [key, theirKey, revisions] = [keyInForce(ledger), theirs?.keys.at(-1), theirs?.revisions ?? []];
  if ((await vouchedBy(theirKey, revisions)).length < revisions.length) throw new Refusal("altered");
  const accepted = await vouchedBy(key, revisions); // Fewer, if theirs is a key that has been replaced since.
  const held = new Set(known.approvals.map(approvalStatement));
  const vouched = await passing(approvals, async (it) => !key || vouches(key, approvalStatement(it), it.signature));
  // Of one that the desk has already, a copy can still bring the withdrawal.
  const copies = approvals.filter((each) => !vouched.includes(each) && held.has(approvalStatement(each)));
  const counted = [...vouched, ...copies.map(({ signature: _, ...each }) => each)];
  return {
    ledger: withRevisions(ledger, accepted),
    approvals: mergeApprovals([...known.approvals, ...counted]),
    leftOut: revisions.length - accepted.length + approvals.length - counted.length,
  };
}

/** @param {DeskLedger} ledger The revision that this desk is to run: the last that went live here. */
export const revisionInUse = ({ used, revisions }) =>
  revisions.find(({ signature }) => signature === used.at(-1)?.signature);

/**
 * The revision that a desk may go on to: the newest, unless it is in use or its approval was withdrawn.
 * @param {Known} known
 * @param {PackContent[]} built The packs as the site has them.
 */
export function waitingRevision({ ledger, approvals }, built) {
  const newest = vouchedPart(ledger).revisions.at(-1);
  return newest && newest !== revisionInUse(ledger) && !isWithdrawn(newest, approvals, built) ? newest : undefined;
}

/**
 * Notes that a revision goes live. Throws unless it is the newest that the key vouches for, and is approved.
 * @param {Known} known
 * @param {Revision} revision
 * @param {PackContent[]} changed
 * @param {number} time
 * @returns {Known}
 */
export function withLive({ ledger, approvals }, revision, changed, time) {
  const { signature } = revision;
  if (vouchedPart(ledger).revisions.at(-1)?.signature !== signature) throw new Refusal("older");
  requireApproved(revision, changed, approvals);
  return { ledger: { ...ledger, used: [...ledger.used, { time, signature }] }, approvals };
}

/**
 * A site that was built with a newer revision than the desk's own brings that one into use.
 * @param {DeskLedger} ledger
 * @param {Revision} built
 */
export function givesWayTo(ledger, built) {
  const inUse = revisionInUse(ledger);
  if (!inUse || inUse === built) return true;
  return !ledger.disowned.includes(built.signature) && byRank(inUse, built) < 0;
}

/** @type {(revision: Revision, approvals: Approval[], built: PackContent[]) => boolean} */
export function isWithdrawn({ clinical }, approvals, built) {
  return built.some(({ id, clinical: asBuilt }) => {
    const given = approvals.filter(({ pack, hash }) => pack === id && hash === clinical[id]);
    return clinical[id] !== asBuilt && given.length > 0 && given.every((each) => each.withdrawn);
  });
}

/**
 * Rejects unless these are exactly the contents that the revision was approved for.
 * @param {Revision} revision
 * @param {PackContent[]} changed The packs that its draft gives here, where they differ from the site's.
 * @param {Approval[]} [approvals] If given, each must have a standing approval among them.
 */
export function requireApproved({ number, clinical }, changed, approvals) {
  for (const pack of changed) {
    if (pack.clinical !== clinical[pack.id]) throw new Refusal("other_content", { number });
    if (approvals && approvalStatus(approvals, pack).state !== "approved") throw new Refusal("withdrawn", { number });
  }
}

/** @type {(approval: Approval, sign: Signer) => Promise<Approval>} */
export const signedApproval = async (approval, sign) => ({
  ...approval,
  signature: await sign(approvalStatement(approval)),
});

/**
 * Adds a revision, and an approval of each changed pack that has none.
 * @param {Known} known
 * @param {Omit<Revision, "number" | "signature">} given
 * @param {PackContent[]} changed
 * @param {Signer} sign
 * @returns {Promise<Known & {revision: Revision}>}
 */
export async function withNewRevision({ ledger, approvals }, given, changed, sign) {
  const unsigned = { number: (vouchedPart(ledger).revisions.at(-1)?.number ?? 0) + 1, ...given };
  const revision = { ...unsigned, signature: await sign(revisionStatement(unsigned)) };
  const added = changed
    .filter((pack) => approvalStatus(approvals, pack).state !== "approved")
    .map(({ id, clinical }) => signedApproval({ pack: id, hash: clinical, by: given.by, at: given.at }, sign));
  return {
    revision,
    ledger: withRevisions(ledger, [revision]),
    approvals: mergeApprovals([...approvals, ...(await Promise.all(added))]),
  };
}

/**
 * Adds a key, which vouches for every approval and revision so far.
 * @param {Known} known
 * @param {{by: string, at: string, passphrase: string, iterations?: number}} director
 * @param {Signer} [previous] The key in force, if there is one.
 */
export async function withNewKey({ ledger, approvals }, { by, at, passphrase, iterations }, previous) {
  const earlier = await Promise.all([
    ...approvals.map((each) => digest(approvalStatement(each), each.signature)),
    ...vouchedPart(ledger).revisions.map((each) => digest(revisionStatement(each), each.signature)),
  ]);
  const { key, sign } = await makeKey({ by, at, earlier }, passphrase, previous, iterations);
  return { ledger: await withKeys(ledger, [...ledger.keys, key]), approvals, sign };
}

/** @type {(ledger: DeskLedger, at: string) => DeskLedger} For a lost passphrase. The rules stay as they are. */
export function withoutKey(ledger, at) {
  const key = keyInForce(ledger);
  return key ? { ...ledger, dropped: [...ledger.dropped, { at, public: key.public, standing: true }] } : ledger;
}
