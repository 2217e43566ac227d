// Takes a revision live. Nothing is stored until it is proved, signed and rendered; then all of it is, at once.
//
// A page never changes its rules. The new ones start with the next load, as a new version of the app does.

import { reasonToStay } from "../board/calls.js";
import { currentCall } from "../call/session.js";
import { RULES_MARKER } from "../site/config.js";
import { EDITOR_DRAFT, isSpent } from "../storage/editor-draft.js";
import { journal } from "../storage/journal.js";
import { vouchedPart } from "../storage/ledger-rules.js";
import { differsFromBuilt, EDITION } from "../storage/live-rules.js";
import { status } from "../storage/status.js";
import { readSetting } from "../storage/store.js";
import { isoWithOffset } from "../util/time.js";
import { deviceStorage } from "../util/web-storage.js";
import { changedPacks, makeEdition, proved } from "./edition.js";
import { expectOwnRules } from "./marker.js";
import { changeKnown, readKnown } from "./store.js";
import { admit, Refusal, requireApproved, revisionInUse, withLive, withNewRevision } from "./trust.js";

/** @import { Edition, Revision } from "../model/ledger.js" */
/** @import { Draft } from "../rules/messages.js" */
/** @import { OnProgress } from "./edition.js" */
/** @import { Signer } from "./signing.js" */
/** @import { Known } from "./trust.js" */

export async function requireIdle() {
  await journal.flushed();
  const reason = reasonToStay();
  if (reason) throw new Refusal(reason);
}

/**
 * @param {Known} made The ledger and approvals, with the revision.
 * @param {Revision} revision
 * @param {Edition} edition
 */
async function commit(made, revision, edition) {
  await requireIdle();
  await changeKnown(async (known) => {
    // A file or another desk may have brought a newer revision, a withdrawal or a new key meanwhile.
    const all = await admit(known, { ledger: vouchedPart(made.ledger), approvals: made.approvals });
    /** @type {Map<string, unknown>} */
    const settings = new Map([[EDITION, edition]]);
    if (isSpent(await readSetting(EDITOR_DRAFT), revision.draft)) settings.set(EDITOR_DRAFT, null);
    if (currentCall()) throw new Refusal("busy");
    return { ...withLive(all, revision, edition.packs, Date.now()), settings };
  });
  deviceStorage.set(RULES_MARKER, revision.signature);
}

/**
 * Signs a draft as the next revision, and stores it as this desk's rules.
 * @param {{draft: Draft, by: string, restores?: number}} given
 * @param {Signer} sign
 * @param {OnProgress} onProgress
 */
export async function approve({ draft, ...given }, sign, onProgress) {
  await requireIdle();
  expectOwnRules();
  const checked = await proved(draft, onProgress);
  const clinical = Object.fromEntries(checked.packs.map((pack) => [pack.id, pack.clinical]));
  const content = { ...given, at: isoWithOffset(Date.now()), clinical, draft: JSON.stringify(checked.draft) };
  const packs = changedPacks(checked);
  // A pack that goes back to what the site has is approved too, though it needs no files.
  const approved = checked.packs.filter((pack) => packs.includes(pack) || differsFromBuilt(pack.id));
  const made = await withNewRevision(await readKnown(), content, approved, sign);
  await commit(made, made.revision, await makeEdition(made.revision, packs, made.approvals, onProgress));
}

/**
 * Stores a revision that was signed elsewhere as this desk's rules.
 * @param {Revision} revision
 * @param {OnProgress} onProgress
 */
export async function takeRevision(revision, onProgress) {
  await requireIdle();
  expectOwnRules();
  const packs = changedPacks(await proved(JSON.parse(revision.draft), onProgress));
  const known = await readKnown();
  requireApproved(revision, packs, known.approvals);
  await commit(known, revision, await makeEdition(revision, packs, known.approvals, onProgress));
}

/**
 * Makes the edition of the desk's own revision again, as after an update. Rejects if its content would differ.
 * @param {Revision} revision
 * @param {OnProgress} onProgress
 */
export async function remake(revision, onProgress) {
  const packs = changedPacks(await proved(JSON.parse(revision.draft), onProgress));
  requireApproved(revision, packs);
  const edition = await makeEdition(revision, packs, (await readKnown()).approvals, onProgress);
  await changeKnown((known) => {
    if (revisionInUse(known.ledger)?.signature !== revision.signature) throw new Refusal("older");
    return { ...known, settings: new Map([[EDITION, edition]]) };
  });
  deviceStorage.set(RULES_MARKER, revision.signature);
}

/** Loads the page again, unless that would disturb a call. Returns whether it does. */
export function restart() {
  if (currentCall() || !status.saved) return false;
  const url = new URL(location.href);
  for (const name of ["edit", "row"]) url.searchParams.delete(name);
  if (url.href === location.href) location.reload();
  else location.replace(url);
  return true;
}
