// The editor's one button: proves a draft, and compares it with the rules in use and on this desk's past calls.

import { CallReader } from "../history/call-reader.js";
import { askRules, comparer, unlessStopped } from "./client.js";

/** @import { Checked, Draft, RulesProgress } from "./messages.js" */

/** The share of the comparison's progress that is for sending it the past calls. */
const CALLS_SHARE = 0.1;

/**
 * Starts the second worker while the director is still typing. If that fails, `checkDraft` starts it again.
 * @param {Draft | null} against
 */
export function prepareCheck(against) {
  if (!comparer.isRunning) comparer.ask("compile", { draft: against }).catch(() => {});
}

/**
 * Proves and compares at once, in two workers. Rejects with `Interrupted` if a real call, or `stopRules`, ends it.
 * @param {Draft} draft
 * @param {Draft | null} against The rules in use, or null for those that the site was built with.
 * @param {(progress: RulesProgress) => void} onProgress
 * @returns {Promise<Checked>}
 */
export async function checkDraft(draft, against, onProgress) {
  /** @type {RulesProgress[]} Of the proof, and of the comparison. */
  const parts = [0, 0].map((done) => ({ stage: "compile", done }));
  /** @type {(at: number) => (progress: RulesProgress) => void} */
  const reporter = (at) => (progress) => {
    parts[at] = progress;
    const [proof, comparison] = parts;
    onProgress({ stage: (proof.done < 1 ? proof : comparison).stage, done: (proof.done + comparison.done) / 2 });
  };
  const comparing = compare(draft, against, reporter(1));
  comparing.catch(() => {}); // Its failure matters only if the proof passes.
  try {
    const checked = await askRules("check", { draft, against, advise: true }, reporter(0));
    if (!checked.proved) return checked;
    reporter(0)({ stage: "prove", done: 1 });
    const compared = await comparing;
    return { ...checked, changed: checked.changed.map((pack) => ({ ...pack, ...compared[pack.id] })) };
  } finally {
    comparer.stop(); // Nothing else gives its memory back.
  }
}

/**
 * @param {Draft} draft
 * @param {Draft | null} against
 * @param {(progress: RulesProgress) => void} onProgress
 */
async function compare(draft, against, onProgress) {
  const [reader, goOn] = [new CallReader([null, null]), unlessStopped(comparer)];
  await comparer.ask("calls", { first: true, calls: [], packs: {} });
  let sent = 0;
  for await (const calls of reader.calls()) {
    const packs = await reader.newPacks(calls);
    goOn();
    await comparer.ask("calls", { first: false, calls, packs });
    sent += calls.length;
    onProgress({ stage: "calls", done: (CALLS_SHARE * sent) / reader.total });
  }
  goOn();
  return comparer.ask("compare", { draft, against }, ({ stage, done }) =>
    onProgress({ stage, done: CALLS_SHARE + (1 - CALLS_SHARE) * done }),
  );
}

/**
 * The proof's verdict alone, for rules that are about to go live.
 * @param {Draft} draft
 * @param {(progress: RulesProgress) => void} [onProgress]
 */
export const proveDraft = (draft, onProgress) => askRules("check", { draft, against: null, advise: false }, onProgress);
