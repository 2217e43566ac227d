// Medical control's approvals: those built into the site, and those recorded on this device. None of it needs Python.
import { demonstration, site } from "../site/config.js";
import { signal } from "../util/signal.js";
import { deviceStorage } from "../util/web-storage.js";
import { approvalStatus, mergeApprovals, validApprovals } from "./approval-rules.js";
import { writeLocal } from "./local-data.js";
import { readSetting } from "./store.js";

/** @import { Approval } from "../site/config.js" */

const SETTING = "approvals";
/** localStorage holds a copy, for a call that begins before IndexedDB has answered. */
const COPY = demonstration ? "shirei.demo.approvals" : "shirei.approvals";

/** @type {{approvals: Approval[] | null}} Those recorded on this device. Null until they are first needed. */
const device = { approvals: null };

export const approvalsChanged = signal();
export const approvalsAdded = signal();

export function knownApprovals() {
  device.approvals ??= validApprovals(deviceStorage.parsed(COPY));
  return mergeApprovals([...site.approvals, ...device.approvals]);
}

/** @param {{id: string, clinical: string}} pack Gives what a call that begins now on this pack records. */
export function approvalOfCall(pack) {
  return { approval: approvalStatus(knownApprovals(), pack).state, clinical: pack.clinical };
}

/** @param {Approval[]} approvals This device's own, as the store has them. */
function cache(approvals) {
  device.approvals = approvals;
  deviceStorage.set(COPY, JSON.stringify(approvals));
  approvalsChanged.emit();
}

const readStored = async () => validApprovals(await readSetting(SETTING));

/** Every approval that this desk knows. Rejects if the store does not answer. */
export async function readApprovals() {
  cache(await readStored());
  return knownApprovals();
}

/**
 * @param {Approval[]} approvals They count only once they are on disk.
 * @param {Map<string, unknown>} [others] Other settings to write in the same transaction.
 * @returns {Promise<Map<string, unknown>>} The previous values of those.
 */
export async function addApprovals(approvals, others = new Map()) {
  const merged = mergeApprovals([...(await readStored()), ...approvals]);
  const before = await writeLocal(new Map([...others, [SETTING, merged]]));
  cache(merged);
  approvalsAdded.emit();
  before.delete(SETTING);
  return before;
}
