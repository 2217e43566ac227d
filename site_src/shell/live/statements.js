// What the director's key signs. engine/shirei/_ledger.py has the same statements; change them together.

/** @import { DirectorKey, Revision } from "../model/ledger.js" */
/** @import { Approval } from "../site/config.js" */

/** @param {unknown[]} values */
const statement = (...values) => JSON.stringify(values);

/** @param {Omit<DirectorKey, "signature">} key */
export const keyStatement = (key) =>
  statement("shirei key 1", key.by, key.at, key.public, key.iterations, key.salt, key.locked, key.earlier);

/** @param {Approval} approval */
export const approvalStatement = ({ pack, hash, by, at }) => statement("shirei approval 1", pack, hash, by, at);

/** @param {Omit<Revision, "signature">} revision */
export function revisionStatement({ number, by, at, restores, clinical, draft }) {
  const hashes = Object.entries(clinical).sort(([one], [other]) => (one < other ? -1 : 1));
  return statement("shirei revision 1", number, by, at, restores ?? null, hashes, draft);
}
