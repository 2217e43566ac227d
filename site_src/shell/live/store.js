// Changes the ledger, the approvals and the edition together, one change at a time.

import { addApprovals, readApprovals } from "../storage/approvals.js";
import { LEDGER, readLedger } from "../storage/live-rules.js";
import { hasDesk } from "../storage/status.js";
import { serialQueue } from "../util/async.js";
import { Refusal } from "./trust.js";

/** @import { Known } from "./trust.js" */

const inTurn = serialQueue();

/** @returns {Promise<Known>} */
export async function readKnown() {
  const [ledger, approvals] = await Promise.all([readLedger(), readApprovals()]);
  return { ledger, approvals };
}

/**
 * @template {Known & {settings?: Map<string, unknown>}} After
 * @param {(known: Known) => After | Promise<After>} change Its `settings` are written in the same transaction.
 * @returns {Promise<After & {before: Map<string, unknown>}>} `before` has the previous values of those settings.
 */
export function changeKnown(change) {
  return inTurn(async () => {
    if (!crypto.subtle) throw new Refusal("insecure");
    const known = await readKnown();
    const after = await change(known);
    const same = JSON.stringify([known.ledger, known.approvals]) === JSON.stringify([after.ledger, after.approvals]);
    if (same && !after.settings) return { ...after, before: new Map() };
    if (!hasDesk()) throw new Refusal("other_tab");
    const before = await addApprovals(after.approvals, new Map([...(after.settings ?? []), [LEDGER, after.ledger]]));
    before.delete(LEDGER);
    return { ...after, before };
  });
}
