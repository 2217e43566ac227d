// Approving rules and taking them live (docs/medical-control.md). Only a desk that has a use for it loads this.

import { currentCall } from "../call/session.js";
import { approvalsAdded } from "../storage/approvals.js";
import { hasDesk, status } from "../storage/status.js";
import { linkingChanged } from "../team/worker.js";
import { one, root, setText } from "../ui/dom.js";
import { onScreen } from "../ui/screen.js";
import { serialQueue } from "../util/async.js";
import { HOUR_MS } from "../util/time.js";
import { exchangeWithTeam } from "./exchange.js";
import { getInStep } from "./in-step.js";
import { approvalOfContent, approvalOfDraft } from "./jobs.js";
import { paintReminder } from "./reminder.js";
import { isWorking, jobEnded, openSheet, repaint } from "./sheet.js";
import { loadWords, words } from "./words.js";

export { previewOffered, takeOffered } from "./exchange.js";

const RETRY_MS = 3000;
/** The standings that may pass by themselves. */
const PASSING = ["behind", "remaking", "ready", "stuck", "lost"];

const inTurn = serialQueue();
const state = { queued: false, timer: 0 };

function paintBanner() {
  const standing = root.dataset.rules;
  if (standing && standing !== "behind") setText(one("#rules-banner span"), words(`banner_${standing}`));
  paintReminder();
}

/** @param {import("./in-step.js").Standing} standing */
function showStanding(standing) {
  if (standing === "in_step") delete root.dataset.rules;
  else root.dataset.rules = standing;
  paintBanner();
  repaint().catch(() => {}); // The next round paints it.
}

/** @returns Whether another round is due soon. */
async function round() {
  await loadWords();
  if (currentCall() || isWorking()) return true;
  if (hasDesk()) await exchangeWithTeam();
  await getInStep(showStanding);
  return Boolean(currentCall()) || status.role === "undecided" || PASSING.includes(root.dataset.rules ?? "");
}

/** Brings the page, the store and the linked desks into step. It waits for a call to end. */
export function keepInStep() {
  if (state.queued) return;
  state.queued = true;
  inTurn(async () => {
    state.queued = false;
    clearTimeout(state.timer);
    const soon = await round().catch(() => true);
    state.timer = window.setTimeout(keepInStep, soon ? RETRY_MS : HOUR_MS);
  });
}

export const showRules = () => openSheet();

/**
 * Asks the director to sign a draft, which is then proved again and goes live.
 * @param {import("../rules/messages.js").Draft} draft Every change, those that are live already included.
 * @param {import("../rules/messages.js").Checked} [checked] How it compares with the rules in use.
 */
export const approveDraft = (draft, checked) =>
  openSheet({ ...approvalOfDraft("approve", structuredClone(draft)), checked });

/** @type {(...values: Parameters<typeof approvalOfContent>) => Promise<void>} Asks for the passphrase. */
export const approveContent = (pack, by) => openSheet(approvalOfContent(pack, by));

onScreen(() => loadWords().then(paintBanner, () => {}));
for (const change of [linkingChanged, jobEnded, approvalsAdded]) change.on(keepInStep);
