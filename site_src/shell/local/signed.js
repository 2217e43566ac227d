// The part of an HQ file that is medical control's. Where a key is involved, live/ checks its signatures.

import { addApprovals } from "../storage/approvals.js";
import { vouchedPart } from "../storage/ledger-rules.js";
import { readLedger } from "../storage/live-rules.js";
import { create } from "../ui/dom.js";

/** @import { Offered } from "../engine/messages.js" */

export async function sharedLedger() {
  const ledger = vouchedPart(await readLedger());
  return ledger.keys.length > 0 ? ledger : null;
}

/** @param {Offered} offered */
const checker = async (offered) => (offered.ledger || (await sharedLedger()) ? import("../live/main.js") : null);

/** @param {Offered} offered Gives the lines for its preview. */
export async function describeOffered(offered) {
  const lines = (await (await checker(offered))?.previewOffered(offered)) ?? [];
  return lines.map(({ text, warns }) => create("p", { className: warns ? "banner" : "note" }, text));
}

/** @type {(offered: Offered, settings: Map<string, unknown>) => ReturnType<typeof addApprovals>} */
export async function storeOffered(offered, settings) {
  const live = await checker(offered);
  return live ? (await live.takeOffered(offered, settings)).before : addApprovals(offered.approvals, settings);
}
