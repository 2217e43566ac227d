// The sheet on which rules are approved, taken into use and gone back from, and the director's key is kept.

import { askRules, stopRules } from "../rules/client.js";
import { builtPacks, site } from "../site/config.js";
import { running } from "../storage/live-rules.js";
import { all, input, onDo, onEvent, one, root, setText } from "../ui/dom.js";
import { onScreen } from "../ui/screen.js";
import { isOpen, showSheet } from "../ui/sheets.js";
import { signal } from "../util/signal.js";
import { tabStorage } from "../util/web-storage.js";
import { fromTeam } from "./exchange.js";
import { restart } from "./going-live.js";
import { stuck } from "./in-step.js";
import { acceptingLoss, approvalOfDraft, droppingKey, newKey, taking, trusting } from "./jobs.js";
import { paintJob, paintLedger, showLines } from "./paint.js";
import { fingerprint } from "./signing.js";
import { readKnown } from "./store.js";
import { Refusal, revisionInUse, waitingRevision } from "./trust.js";
import { causeOf, loadWords, sheetMarkup, words } from "./words.js";

/** @import { Job, Typed } from "./jobs.js" */
/** @import { Known } from "./trust.js" */

/** In sessionStorage, so that the sheet is there again after the restart that a person has asked for. */
export const REOPEN = "shirei.rules-reopen";

const state = {
  /** @type {Job | null} The one that a person has chosen. */
  chosen: null,
  /** @type {Job | null} That one, or else the one that the desk's standing calls for. */
  shown: null,
  working: false,
};

export const jobEnded = signal();
export const isWorking = () => state.working;

/** @type {(text: string, kind?: "working" | "done" | "failed") => void} */
function say(text, kind = "done") {
  for (const line of all("#rules-says")) {
    setText(line, text);
    line.dataset.state = kind;
    line.hidden = !text;
    line.scrollIntoView({ block: "nearest" });
  }
}

/** @param {Known} known */
async function jobDue(known) {
  const [waiting, inUse] = [waitingRevision(known, builtPacks), revisionInUse(known.ledger)];
  const offeredKey = fromTeam.offered?.ledger?.keys.at(-1);
  if (waiting && waiting.signature !== running.signature) return taking(waiting);
  if (inUse?.signature === stuck.signature) return approvalOfDraft("again", JSON.parse(inUse.draft));
  if (fromTeam.offered && offeredKey) return trusting(fromTeam.offered, offeredKey.by, await fingerprint(offeredKey));
  return root.dataset.rules === "lost" ? acceptingLoss : null;
}

export async function repaint() {
  if (!isOpen("rules") || state.working) return;
  const known = await readKnown();
  const job = state.chosen ?? (await jobDue(known));
  if (!isOpen("rules") || state.working) return;
  state.shown = job;
  paintJob(job, known.ledger);
  one("[data-do=rules-cancel]").hidden = !state.chosen;
  const isStuck = root.dataset.rules === "stuck";
  one("#rules-stuck").hidden = !isStuck;
  if (isStuck) setText(one("#rules-stuck span"), causeOf(stuck.error));
  one("[data-do=rules-restart]").hidden = root.dataset.rules !== "ready";
  await paintLedger(known);
}

/** @param {Job} job Shows the hash of each pack that it changes, to compare with the dossier's. */
async function showHashes(job) {
  if (!job.draft || job.needs !== "sign") return;
  const { packs } = await askRules("compile", { draft: job.draft });
  const changed = packs.filter((pack) => !site.packs.some(({ clinical }) => clinical === pack.clinical));
  const title = (/** @type {string} */ id) => one(`[data-do=pack][data-pack="${id}"]`).textContent ?? id;
  const lines = changed.map(({ id, clinical }) => words("hash", { title: title(id), hash: clinical.slice(0, 12) }));
  if (state.shown === job) showLines("#rules-hashes", lines);
}

/** @param {Job | null} job */
async function choose(job) {
  if (state.working) return;
  state.chosen = job;
  /** @type {HTMLFormElement} */ (one("#rules-job")).reset();
  showLines("#rules-hashes", []);
  say("");
  await repaint();
  if (!state.shown) return;
  one("#rules-job h3").focus();
  showHashes(state.shown).catch(() => {}); // The job itself reports a draft that does not compile.
}

/** @param {Job | null} [job] */
export async function openSheet(job = null) {
  await loadWords();
  if (all("#sheet-rules").length === 0) one("#sheet-approval").insertAdjacentHTML("afterend", sheetMarkup());
  showSheet("rules");
  await choose(job).catch((error) => say(causeOf(error), "failed"));
}

/** @returns {Typed} No passphrase stays in the page. */
function takeTyped() {
  const [by, passphrase, fresh, again, print] = ["by", "passphrase", "fresh", "again", "print"].map(
    (name) => input(`#rules-${name}`).value,
  );
  for (const box of all("#rules-job [type=password]")) Object.assign(box, { value: "" });
  return { by: by.replace(/[\p{Cc}\p{Cs}\s]+/gu, " ").trim(), passphrase, fresh, again, print };
}

/** @param {boolean} working */
function setWorking(working) {
  state.working = working;
  for (const part of all("#rules-job fieldset, #rules-rest")) part.toggleAttribute("disabled", working);
  for (const part of all("#rules-progress")) part.hidden = !working;
  for (const bar of all("#rules-progress progress")) bar.removeAttribute("value");
}

/** @type {import("./edition.js").OnProgress} */
function showProgress(stage, done) {
  say(words(`stage_${stage}`), "working");
  for (const bar of all("#rules-progress progress")) {
    bar.setAttribute("value", String((Number(stage === "render") + done) / 2));
  }
}

/** @param {Job} job */
async function run(job) {
  const typed = takeTyped();
  setWorking(true);
  say(words("stage_start"), "working");
  try {
    if (!crypto.subtle) throw new Refusal("insecure");
    if (job.needs && job.needs !== "print" && !typed.by) throw new Refusal("no_name");
    await job.run(typed, showProgress);
    state.chosen = null;
    say(words(job.draft ? "stored" : `job_${job.name}_done`));
    if (job.draft) restartHere();
  } catch (error) {
    say(causeOf(error), "failed");
  }
  setWorking(false);
  jobEnded.emit();
}

function restartHere() {
  tabStorage.set(REOPEN, "yes");
  if (!restart()) tabStorage.set(REOPEN, null);
}

/** Shows the sheet again after `restartHere`. */
export async function reopenSheet() {
  await openSheet();
  if (running.signature && !root.dataset.rules) say(words("is_live"));
}

onScreen(() => Object.assign(state, { chosen: null, shown: null }));
onEvent("submit", "#rules-job", (_, event) => {
  event.preventDefault();
  if (state.shown && !state.working) run(state.shown);
});
onDo("rules-cancel", () => choose(null));
onDo("rules-stop", () => stopRules());
onDo("rules-restart", restartHere);
onDo("rules-enrol", () => choose(newKey("enrol")));
onDo("rules-rekey", () => choose(newKey("rekey")));
onDo("rules-drop", () => choose(droppingKey));
onDo("rules-restore", async ({ dataset }) => {
  const revision = (await readKnown()).ledger.revisions[Number(dataset.at)];
  const draft = revision ? JSON.parse(revision.draft) : { changes: {}, options: {} };
  choose(approvalOfDraft(revision ? "restore" : "restore_first", draft, revision?.number ?? 0));
});
