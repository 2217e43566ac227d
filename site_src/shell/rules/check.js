// The editor's one button: proves a draft, and compares it with the rules in use and on this desk's past calls.

import { CallReader } from "../history/call-reader.js";
import { askRules, unlessStopped } from "./client.js";

/** @import { Draft, RulesProgress } from "./messages.js" */

/** The share of the progress bar before engine/shirei_build/_rules/requests/check.py takes it over. */
const CALLS_SHARE = 0.05;

/**
 * Rejects with `Interrupted` if a real call, or `stopRules`, ends it.
 * @param {Draft} draft
 * @param {Draft | null} against The rules in use, or null for those that the site was built with.
 * @param {(progress: RulesProgress) => void} onProgress
 */
export async function checkDraft(draft, against, onProgress) {
  const [reader, goOn] = [new CallReader([null, null]), unlessStopped()];
  await askRules("calls", { first: true, calls: [], packs: {} }, onProgress);
  let sent = 0;
  for await (const calls of reader.calls()) {
    const packs = await reader.newPacks(calls);
    goOn();
    await askRules("calls", { first: false, calls, packs });
    sent += calls.length;
    onProgress({ stage: "calls", done: (CALLS_SHARE * sent) / reader.total });
  }
  goOn();
  return askRules("check", { draft, against, compare: true }, onProgress);
}

/**
 * The proof alone, for rules that came from elsewhere.
 * @param {Draft} draft
 * @param {(progress: RulesProgress) => void} [onProgress]
 */
export const proveDraft = (draft, onProgress) =>
  askRules("check", { draft, against: null, compare: false }, onProgress);
