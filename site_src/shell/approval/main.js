// The sheet on which medical control's approval is given or withdrawn, and the lines that show it. It needs no Python.

import { approvalStatus } from "../storage/approval-rules.js";
import { addApprovals, approvalsChanged, knownApprovals, readApprovals } from "../storage/approvals.js";
import { all, hit, messageOf, notice, onDo, one, setText } from "../ui/dom.js";
import { onScreen, screen } from "../ui/screen.js";
import { onSheet } from "../ui/sheets.js";
import { twoDigits } from "../util/time.js";
import { dossierAddress } from "./dossier.js";

/** @import { Approval } from "../site/config.js" */

const SHORT_HASH = 12;
const RETRY_MS = 15000;

let saving = false;

const standing = () => approvalStatus(knownApprovals(), screen.pack);

/**
 * @param {string} words
 * @param {Approval} [approval]
 * @param {string} [time]
 */
function filled(words, approval, time = approval?.at) {
  /** @type {Record<string, string | undefined>} */
  const values = { date: time?.slice(0, 10), by: approval?.by, hash: approval?.hash.slice(0, SHORT_HASH) };
  return words.replace(/\{(\w+)\}/g, (whole, name) => values[name] ?? whole);
}

function show() {
  const words = JSON.parse(one("#approval-form").dataset.words ?? "");
  const { state, latest: approval } = standing();
  for (const element of all("[data-approval]")) {
    element.dataset.approval = state;
    setText(element, filled(words[state][0], approval));
  }
  for (const element of all("[data-approval-long]")) {
    element.dataset.approvalLong = state;
    setText(element, filled(words[state][1], approval));
  }
  one("#approval-form").hidden = state === "approved";
  one("#approval-withdraw").hidden = state !== "approved";
  const history = knownApprovals().filter((each) => each.pack === screen.pack.id);
  one("#approval-history").hidden = history.length === 0;
  const lines = history.reverse().map((each) => {
    const withdrawn = each.withdrawn ? ` · ${filled(words.withdrawn, each, each.withdrawn)}` : "";
    const textContent = filled("{date} · {by} · #{hash}", each) + withdrawn;
    return Object.assign(document.createElement("li"), { textContent });
  });
  one("#approval-history ul").replaceChildren(...lines);
  if (!one("#sheet-approval").hidden) linkDossier();
}

/** Local time with its offset. */
function now() {
  const time = new Date();
  const offset = -time.getTimezoneOffset();
  const local = new Date(time.getTime() + offset * 60000).toISOString().slice(0, 19);
  const [hours, minutes] = [Math.floor(Math.abs(offset) / 60), Math.abs(offset) % 60].map(twoDigits);
  return `${local}${offset < 0 ? "-" : "+"}${hours}:${minutes}`;
}

/** @param {Approval[]} approvals */
async function enter(approvals) {
  if (saving) return;
  saving = true;
  try {
    await addApprovals(approvals);
    /** @type {HTMLFormElement} */ (one("#approval-form")).reset();
    askToWithdraw(false);
    notice("approval_not_saved", null);
    one("#sheet-approval [data-approval-long]").focus();
  } catch (error) {
    notice("approval_not_saved", messageOf(error));
  } finally {
    saving = false;
  }
}

/** @param {boolean} asking */
function askToWithdraw(asking) {
  one("#approval-sure").hidden = !asking;
  one("[data-do=approval-ask]").hidden = asking;
}

/** The dossier says what this device knows, which may be more than the build did. */
async function linkDossier() {
  const link = /** @type {HTMLAnchorElement} */ (one("#approval-dossier"));
  const [long, listed] = [one("#sheet-approval [data-approval-long]"), one("#approval-history")];
  const [words, history] = [document.createElement("p"), document.createElement("div")];
  Object.assign(words.dataset, { current: "standing", approval: long.dataset.approvalLong });
  Object.assign(words, { className: "standing", textContent: long.textContent });
  history.dataset.current = "history";
  if (!listed.hidden) history.append(...listed.cloneNode(true).childNodes);
  try {
    link.href = await dossierAddress(screen.pack.id, screen.language, [words, history]);
    notice("approval_no_dossier", null);
  } catch (error) {
    notice("approval_no_dossier", messageOf(error));
  }
}

function read() {
  readApprovals().catch(() => setTimeout(read, RETRY_MS));
}

export function watchApproval() {
  onScreen(show);
  approvalsChanged.on(show);
  read();
  onSheet("approval", () => {
    askToWithdraw(false);
    linkDossier();
    readApprovals().catch(() => {}); // Reported if anything is entered.
  });
  document.addEventListener("submit", (event) => {
    if (!hit(event, "#approval-form")) return;
    event.preventDefault();
    const name = /** @type {HTMLInputElement} */ (one("#approval-by"));
    const by = name.value.replace(/[\p{Cc}\p{Cs}\s]+/gu, " ").trim();
    notice("approval_no_name", by ? null : "");
    if (by) enter([{ pack: screen.pack.id, hash: screen.pack.clinical, by, at: now() }]);
    else name.focus();
  });
  onDo("approval-ask", () => {
    askToWithdraw(true);
    one("[data-do=approval-keep]").focus();
  });
  onDo("approval-keep", () => {
    askToWithdraw(false);
    one("[data-do=approval-ask]").focus();
  });
  onDo("approval-withdraw", () => enter(standing().matching.map((each) => ({ ...each, withdrawn: now() }))));
}
