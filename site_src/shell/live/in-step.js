// Compares the rules that this page runs with those that the desk is to run, and closes the gap between calls.

import { currentCall } from "../call/session.js";
import { foreground } from "../engine/client.js";
import { Interrupted } from "../rules/client.js";
import { builtPacks, RULES_MARKER, site } from "../site/config.js";
import { approvalsChanged } from "../storage/approvals.js";
import { EDITION, liveDraft, NOT_YET, running, unusable, waiting } from "../storage/live-rules.js";
import { hasDesk } from "../storage/status.js";
import { readSetting } from "../storage/store.js";
import { deviceStorage, tabStorage } from "../util/web-storage.js";
import { fromTeam } from "./exchange.js";
import { remake, restart } from "./going-live.js";
import { expectOwnRules } from "./marker.js";
import { changeKnown, readKnown } from "./store.js";
import { givesWayTo, isWithdrawn, Refusal, revisionInUse, waitingRevision } from "./trust.js";

/** @import { DeskLedger, Edition, Revision } from "../model/ledger.js" */

/**
 * Each but the first has a banner. In the last four, calls are not on the rules that the desk is to run.
 * @typedef {"in_step" | "offered" | "waiting" | "withdrawn" | "remaking" | "ready" | "stuck" | "lost"} Standing
 */

/** In sessionStorage: the revision that this tab last restarted itself for. It does so once, so that it cannot loop. */
const RESTARTED = "shirei.rules-restarted";
const TRY_AGAIN_MS = 120000;

/** @type {{signature: string, error: unknown}} Why a revision could not be remade. */
export const stuck = { signature: "", error: null };

/** @param {DeskLedger} ledger Whether the marker names a revision, and the store has no record of using any. */
const isLost = ({ used }) =>
  used.length === 0 && ![null, NOT_YET, running.signature].includes(deviceStorage.get(RULES_MARKER));

/** Records that the revision which the site was built with is in use, and drops the edition that it replaces. */
async function noteBuiltIn() {
  const { ledger } = await readKnown();
  const [built, inUse] = [ledger.revisions.find((it) => it.signature === site.ledger?.revision), revisionInUse(ledger)];
  if (!built || isLost(ledger) || !hasDesk() || running.signature !== built.signature || !givesWayTo(ledger, built))
    return;
  if (inUse === built && [null, NOT_YET].includes(deviceStorage.get(RULES_MARKER))) return;
  await changeKnown((known) => {
    const used = [...known.ledger.used, ...(inUse === built ? [] : [{ time: Date.now(), signature: built.signature }])];
    return { ...known, ledger: { ...known.ledger, used }, settings: new Map([[EDITION, null]]) };
  });
  deviceStorage.set(RULES_MARKER, null);
}

/**
 * @param {Revision} revision The desk's own, which this page does not run.
 * @param {(standing: Standing) => void} show
 */
async function catchUp(revision, show) {
  const { signature } = revision;
  /** @type {Edition | undefined} */
  const edition = await readSetting(EDITION);
  if (edition?.build !== site.build || edition.signature !== signature || unusable.signature === signature) {
    if (stuck.signature === signature) return show("stuck");
    show("remaking");
    if (!hasDesk()) return;
    try {
      await remake(revision, () => {});
      unusable.signature = "";
      await foreground.quiet();
    } catch (error) {
      if (error instanceof Interrupted) return;
      Object.assign(stuck, { signature, error });
      // Only a refusal is about the rules. Anything else, such as a file that could not be fetched, may pass.
      if (!(error instanceof Refusal)) setTimeout(() => Object.assign(stuck, { signature: "" }), TRY_AGAIN_MS);
      return show("stuck");
    }
  }
  deviceStorage.set(RULES_MARKER, signature);
  show("ready");
  // A tab that loaded while another was restarting would take the desk from it.
  if (!hasDesk() || tabStorage.get(RESTARTED) === signature) return;
  tabStorage.set(RESTARTED, signature);
  if (tabStorage.get(RESTARTED) !== signature || !restart()) tabStorage.set(RESTARTED, null);
}

/** @param {(standing: Standing) => void} show Not called during a call, where a banner would move the buttons. */
export async function getInStep(show) {
  if (currentCall()) return;
  await noteBuiltIn();
  const known = await readKnown();
  const inUse = revisionInUse(known.ledger);
  if (inUse && inUse.signature !== running.signature) return catchUp(inUse, show);
  tabStorage.set(RESTARTED, null);
  if (inUse && liveDraft()) deviceStorage.set(RULES_MARKER, inUse.signature); // A kill may have left NOT_YET.
  const next = waitingRevision(known, builtPacks);
  waiting.clinical = next?.clinical ?? {};
  approvalsChanged.emit();
  if (next && next.signature !== running.signature) {
    expectOwnRules();
    return show("waiting");
  }
  if (isLost(known.ledger)) return show("lost");
  if (inUse && isWithdrawn(inUse, known.approvals, builtPacks)) return show("withdrawn");
  show(fromTeam.offered ? "offered" : "in_step");
}
