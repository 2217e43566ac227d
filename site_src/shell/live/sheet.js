// The sheet on which rules are approved, taken into use and gone back from, and the director's key is kept.

import { callBeganDuring, closeForCalls } from "../call/give-way.js";
import { approverName, shortHash } from "../model/approval.js";
import { askRules, stopRules } from "../rules/client.js";
import { builtPacks, site } from "../site/config.js";
import { keyInForce } from "../storage/ledger-rules.js";
import { running } from "../storage/live-rules.js";
import { all, input, onDo, onEvent, one, root, setText } from "../ui/dom.js";
import { onScreen } from "../ui/screen.js";
import { isOpen, showSheet } from "../ui/sheets.js";
import { signal } from "../util/signal.js";
import { describeChanges } from "./changes.js";
import { fromTeam } from "./exchange.js";
import { restart } from "./going-live.js";
import { stuck } from "./in-step.js";
import { acceptingLoss, approvalOfDraft, droppingKey, newKey, taking, trusting } from "./jobs.js";
import { draftOf, paintJob, paintLedger, showLines } from "./paint.js";
import { remind } from "./reminder.js";
import { fingerprint } from "./signing.js";
import { readKnown } from "./store.js";
import { Refusal, revisionInUse, waitingRevision } from "./trust.js";
import { causeOf, loadWords, sheetMarkup, words } from "./words.js";

/** @import { Job, Typed } from "./jobs.js" */
/** @import { Known } from "./trust.js" */

/** The refusals that are about what was typed, with the box to go on in. The other boxes keep their text. */
const TO_MEND = new Map([
  ["no_name", "by"],
  ["short", "fresh"],
  ["mistyped", "again"],
]);

const state = {
  /** @type {Job | null} The one that a person has chosen. */
  chosen: null,
  /** @type {Job | null} That one, or else the one that the desk's standing calls for. */
  shown: null,
  /** @type {{job: Job | null, says: string} | null} One that did not finish, and why. The sheet opens on it again. */
  unfinished: null,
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
  describeChanges(() => isOpen("rules") && !state.working);
}

/** @param {Job} job Shows the hash of each pack that it changes, to compare with the dossier's. */
async function showHashes(job) {
  if (!job.draft || job.needs !== "sign") return;
  const { packs } = await askRules("compile", { draft: job.draft });
  const changed = packs.filter((pack) => !site.packs.some(({ clinical }) => clinical === pack.clinical));
  const title = (/** @type {string} */ id) => one(`[data-do=pack][data-pack="${id}"]`).textContent ?? id;
  const lines = changed.map(({ id, clinical }) => words("hash", { title: title(id), hash: shortHash(clinical) }));
  if (state.shown === job) showLines("#rules-hashes", lines);
}

/** @param {Job | null} job */
async function choose(job) {
  if (state.working) return;
  Object.assign(state, { chosen: job, unfinished: null });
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
  if (await callBeganDuring(loadWords())) return;
  if (all("#sheet-rules").length === 0) one("#sheet-approval").insertAdjacentHTML("afterend", sheetMarkup());
  showSheet("rules");
  const unfinished = job ? null : state.unfinished;
  await choose(job ?? unfinished?.job ?? null).catch((error) => say(causeOf(error), "failed"));
  if (!unfinished) return;
  state.unfinished = unfinished;
  say(unfinished.says, "failed");
}

/** @returns {Typed} No passphrase stays in the page. */
function takeTyped() {
  const [by, passphrase, fresh, again, print] = ["by", "passphrase", "fresh", "again", "print"].map(
    (name) => input(`#rules-${name}`).value,
  );
  for (const box of all("#rules-job [type=password]")) Object.assign(box, { value: "" });
  return { by: approverName(by), passphrase, fresh, again, print };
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

/**
 * @param {Typed} typed
 * @param {string} box The one to correct. A second passphrase that differs is the only text not put back.
 */
function putBack({ passphrase, fresh, again }, box) {
  const kept = { passphrase, fresh, again: box === "again" ? "" : again };
  for (const [name, value] of Object.entries(kept)) input(`#rules-${name}`).value = value;
  input(`#rules-${box}`).focus();
}

const hasKey = () =>
  readKnown().then(
    ({ ledger }) => Boolean(keyInForce(ledger)),
    () => null,
  );

/** @param {Job} job */
async function run(job) {
  const typed = takeTyped();
  setWorking(true);
  state.unfinished = null;
  const hadKey = await hasKey();
  let toMend;
  say(words("stage_start"), "working");
  try {
    if (!crypto.subtle) throw new Refusal("insecure");
    if (job.needs && job.needs !== "print" && !typed.by) throw new Refusal("no_name");
    await job.run(typed, showProgress);
    state.chosen = null;
    say(words(job.draft ? "stored" : `job_${job.name}_done`));
    if (job.draft) {
      remind();
      restart();
    }
  } catch (error) {
    const enrolled = hadKey === false && (await hasKey());
    const says = [causeOf(error), ...(enrolled ? [words("key_stays")] : [])].join(" ");
    toMend = error instanceof Refusal && TO_MEND.get(error.message);
    if (job.draft && !toMend) state.unfinished = { job: state.chosen, says };
    say(says, "failed");
  }
  setWorking(false);
  if (toMend && isOpen("rules")) putBack(typed, toMend);
  jobEnded.emit();
}

closeForCalls("rules");
onScreen(() => Object.assign(state, { chosen: null, shown: null }));
onEvent("submit", "#rules-job", (_, event) => {
  event.preventDefault();
  if (state.shown && !state.working) run(state.shown);
});
onDo("rules-cancel", () => choose(null));
onDo("rules-stop", () => stopRules());
onDo("rules-restart", () => restart());
onDo("rules-enrol", () => choose(newKey("enrol")));
onDo("rules-rekey", () => choose(newKey("rekey")));
onDo("rules-drop", () => choose(droppingKey));
onDo("rules-restore", async ({ dataset }) => {
  const revision = (await readKnown()).ledger.revisions[Number(dataset.at)];
  choose(approvalOfDraft(revision ? "restore" : "restore_first", draftOf(revision), revision?.number ?? 0));
});
