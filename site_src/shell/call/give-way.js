// A sheet that is no part of taking a call gives way to one, so that it never hides the question.

import { closeSheet, isOpen } from "../ui/sheets.js";
import { onRecorded, realCall } from "./session.js";

/** @param {string} name The sheet is closed by any tap or typing on a real call. */
export function closeForCalls(name) {
  onRecorded(({ call }) => call === realCall() && isOpen(name) && closeSheet());
}

/**
 * @param {Promise<unknown>} loading What a sheet needs before it can open.
 * @returns {Promise<boolean>} Whether a call began meanwhile, in which case the sheet must stay closed.
 */
export async function callBeganDuring(loading) {
  const before = realCall();
  await loading;
  return Boolean(realCall()) && realCall() !== before;
}
