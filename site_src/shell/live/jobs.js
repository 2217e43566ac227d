// What a person can do on the sheet. Each job says which boxes it needs, and carries itself out.

import { shortHash } from "../model/approval.js";
import { RULES_MARKER } from "../site/config.js";
import { mergeApprovals } from "../storage/approval-rules.js";
import { keyInForce } from "../storage/ledger-rules.js";
import { isoWithOffset } from "../util/time.js";
import { deviceStorage } from "../util/web-storage.js";
import { takeOffered } from "./exchange.js";
import { approve, requireIdle, takeRevision } from "./going-live.js";
import { fingerprint, unlock } from "./signing.js";
import { changeKnown, readKnown } from "./store.js";
import { Refusal, signedApproval, withNewKey, withoutKey } from "./trust.js";

/** @import { Revision } from "../model/ledger.js" */
/** @import { Draft } from "../rules/messages.js" */
/** @import { OnProgress } from "./edition.js" */
/** @import { Offered } from "../engine/messages.js" */
/** @typedef {Record<"by" | "passphrase" | "fresh" | "again" | "print", string>} Typed */

/**
 * @typedef {object} Job
 * @property {string} name Its labels are `live_job_NAME`, with `_note`, `_go` and `_done`.
 * @property {Record<string, string | number>} [values] For those labels.
 * @property {"sign" | "new key" | "print"} [needs]
 * @property {Draft} [draft] The rules that it takes live.
 * @property {import("../rules/messages.js").Checked} [checked] How they compare with the rules in use, if known.
 * @property {string} [by] What the approver's box starts with.
 * @property {(typed: Typed, onProgress: OnProgress) => Promise<unknown>} run
 */

const SHORTEST_PASSPHRASE = 12;
const now = () => isoWithOffset(Date.now());

/** @param {Typed} typed Gives the signer of the key in force, if there is one. */
async function unlocked({ passphrase }) {
  const key = keyInForce((await readKnown()).ledger);
  const sign = key && (await unlock(key, passphrase));
  if (sign === null) throw new Refusal("passphrase");
  return sign;
}

/** @param {Typed} typed */
async function enrol(typed) {
  const [fresh, again] = [typed.fresh, typed.again].map((each) => each.normalize("NFKC"));
  if ([...fresh].length < SHORTEST_PASSPHRASE) throw new Refusal("short", { n: SHORTEST_PASSPHRASE });
  if (fresh !== again) throw new Refusal("mistyped");
  const director = { by: typed.by, at: now(), passphrase: fresh };
  return (await changeKnown(async (known) => withNewKey(known, director, await unlocked(typed)))).sign;
}

/** @param {Typed} typed The first approval on a desk with no key makes one. */
const signerFor = async (typed) => (await unlocked(typed)) ?? enrol(typed);

/**
 * @param {"approve" | "restore" | "restore_first" | "again"} name
 * @param {Draft} draft
 * @param {number} [restores]
 * @returns {Job}
 */
export const approvalOfDraft = (name, draft, restores) => ({
  name,
  values: { number: restores ?? 0 },
  needs: "sign",
  draft,
  async run(typed, onProgress) {
    await requireIdle();
    await approve({ draft, by: typed.by, restores }, await signerFor(typed), onProgress);
  },
});

/** @type {(pack: {id: string, clinical: string}, by: string) => Job} */
export const approvalOfContent = ({ id, clinical }, by) => ({
  name: "content",
  values: { hash: shortHash(clinical) },
  needs: "sign",
  by,
  async run(typed) {
    const approval = await signedApproval(
      { pack: id, hash: clinical, by: typed.by, at: now() },
      await signerFor(typed),
    );
    await changeKnown((known) => ({ ...known, approvals: mergeApprovals([...known.approvals, approval]) }));
  },
});

/** @type {(revision: Revision) => Job} */
export const taking = (revision) => ({
  name: "take",
  values: { number: revision.number, by: revision.by, date: revision.at.slice(0, 10) },
  draft: JSON.parse(revision.draft),
  run: (_, onProgress) => takeRevision(revision, onProgress),
});

/** @type {(offered: Offered, by: string, print: string) => Job} */
export const trusting = (offered, by, print) => ({
  name: "trust",
  values: { by, print },
  run: () => takeOffered(offered),
});

/** @type {(name: "enrol" | "rekey") => Job} */
export const newKey = (name) => ({ name, needs: "new key", run: enrol });

/** @type {Job} */
export const droppingKey = {
  name: "drop",
  needs: "print",
  run: ({ print }) =>
    changeKnown(async (known) => {
      const [key, typed] = [keyInForce(known.ledger), print.normalize("NFKC").replace(/[#\s]/g, "").toLowerCase()];
      if (key && typed !== (await fingerprint(key))) throw new Refusal("print");
      return { ...known, ledger: withoutKey(known.ledger, now()) };
    }),
};

/** @type {Job} */
export const acceptingLoss = { name: "lost", run: async () => deviceStorage.set(RULES_MARKER, null) };
