// The sheet on which medical control's approval is given or withdrawn, and the lines that show it. It needs no Python.

import { closeForCalls } from "../call/give-way.js";
import { approverName, shortHash } from "../model/approval.js";
import { approvalStatus } from "../storage/approval-rules.js";
import { addApprovals, approvalsChanged, knownApprovals, readApprovals } from "../storage/approvals.js";
import { keyInForce } from "../storage/ledger-rules.js";
import { differsFromBuilt, readLedger, waiting } from "../storage/live-rules.js";
import { deskTakenOver } from "../storage/status.js";
import { all, create, input, notice, onDo, onEvent, one, setText, withNotice } from "../ui/dom.js";
import { onScreen, screen } from "../ui/screen.js";
import { isOpen, onSheet } from "../ui/sheets.js";
import { fillPlaceholders } from "../util/placeholders.js";
import { isoWithOffset } from "../util/time.js";
import { dossierAddress } from "./dossier.js";

/** @import { Approval } from "../site/config.js" */

const RETRY_MS = 15000;

const state = { saving: false };

/**
 * @param {string} words
 * @param {Approval} [approval]
 */
function fillIn(words, approval, time = approval?.at) {
  const hash = approval && shortHash(approval.hash);
  return fillPlaceholders(words, { date: time?.slice(0, 10), by: approval?.by, hash });
}

/** The approval of the pack on the screen in words, with its history, newest first. */
export function describeApproval() {
  const [words, known] = [JSON.parse(one("#approval-form").dataset.words ?? ""), knownApprovals()];
  const { state: found, latest } = approvalStatus(known, screen.pack);
  // The approval is then ahead of this desk's rules, and no change has voided it.
  const status = found === "changed" && latest?.hash === waiting.clinical[screen.pack.id] ? "waiting" : found;
  const history = known
    .filter((each) => each.pack === screen.pack.id)
    .map((each) => {
      const withdrawn = each.withdrawn ? ` · ${fillIn(words.withdrawn, each, each.withdrawn)}` : "";
      return fillIn("{date} · {by} · #{hash}", each) + (each.signature ? ` · ${words.signed}` : "") + withdrawn;
    });
  const [short, long] = [fillIn(words[status][0], latest), fillIn(words[status][1], latest)];
  return { status, short, long, history: history.reverse() };
}

/** @param {string[]} lines */
const listItems = (lines) => lines.map((line) => create("li", {}, line));

function paint() {
  const { status, short, long, history } = describeApproval();
  for (const [attribute, words] of Object.entries({ "data-approval": short, "data-approval-long": long })) {
    for (const element of all(`[${attribute}]`)) {
      element.setAttribute(attribute, status);
      setText(element, words);
    }
  }
  one("#approval-form").hidden = status === "approved";
  one("#approval-withdraw").hidden = status !== "approved";
  one("#approval-history").hidden = history.length === 0;
  one("#approval-history ul").replaceChildren(...listItems(history));
  if (isOpen("approval")) linkDossier();
}

/** @param {Approval[]} approvals */
async function store(approvals) {
  if (state.saving) return;
  state.saving = true;
  await withNotice("approval_not_saved", async () => {
    const given = approvals.find((each) => !each.withdrawn);
    if (given && keyInForce(await readLedger())) {
      return (await import("../live/main.js")).approveContent(screen.pack, given.by);
    }
    await addApprovals(approvals);
    /** @type {HTMLFormElement} */ (one("#approval-form")).reset();
    showConfirmation(false);
    one("#sheet-approval [data-approval-long]").focus();
  });
  state.saving = false;
}

/** @param {boolean} shown Whether the sheet asks to confirm a withdrawal. */
function showConfirmation(shown) {
  one("#approval-sure").hidden = !shown;
  one("[data-do=approval-ask]").hidden = shown;
}

/** The dossier shows the approvals that this device knows, which may be more than the build did. */
async function linkDossier() {
  const { status, long, history } = describeApproval();
  const link = /** @type {HTMLAnchorElement} */ (one("#approval-dossier"));
  const summary = create("p", { className: "standing" }, long);
  Object.assign(summary.dataset, { current: "standing", approval: status });
  const list = [
    one("#approval-history h3").cloneNode(true),
    create("ul", { className: "grounds" }, ...listItems(history)),
  ];
  const past = create("div", {}, ...(history.length > 0 ? list : []));
  past.dataset.current = "history";
  notice("dossier_making", differsFromBuilt(screen.pack.id) && !link.href ? "" : null);
  await withNotice("approval_no_dossier", async () => {
    link.href = await dossierAddress(screen.pack.id, screen.language, [summary, past]);
  });
  notice("dossier_making", null);
}

function readUntilDone() {
  readApprovals().catch(() => setTimeout(readUntilDone, RETRY_MS));
}

export function watchApproval() {
  closeForCalls("approval");
  onScreen(paint);
  approvalsChanged.on(paint);
  readUntilDone();
  deskTakenOver.on(readUntilDone);
  onSheet("approval", () => {
    showConfirmation(false);
    linkDossier();
    readApprovals().catch(() => {}); // Reported if anything is entered.
  });
  onEvent("submit", "#approval-form", (_, event) => {
    event.preventDefault();
    const name = input("#approval-by");
    const by = approverName(name.value);
    notice("approval_no_name", by ? null : "");
    if (by) store([{ pack: screen.pack.id, hash: screen.pack.clinical, by, at: isoWithOffset(Date.now()) }]);
    else name.focus();
  });
  onDo("approval-ask", () => {
    showConfirmation(true);
    one("[data-do=approval-keep]").focus();
  });
  onDo("approval-keep", () => {
    showConfirmation(false);
    one("[data-do=approval-ask]").focus();
  });
  onDo("approval-withdraw", () => {
    const { matching } = approvalStatus(knownApprovals(), screen.pack);
    store(matching.map((each) => ({ ...each, withdrawn: isoWithOffset(Date.now()) })));
  });
}
