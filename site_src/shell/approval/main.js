// Medical control's approvals: those built into the site, and those recorded on this device. None of it needs Python.
// `merged` and `standing` are those of engine/shirei/_approval.py.

import { twoDigits } from "../call/events.js";
import { writeLocal } from "../local/data.js";
import { demonstration, site } from "../site/config.js";
import { inTime } from "../storage/journal.js";
import { readSetting } from "../storage/store.js";
import { all, hit, messageOf, notice, onDo, one, setText } from "../ui/dom.js";
import { onScreen, screen } from "../ui/screen.js";
import { onSheet } from "../ui/sheets.js";
import { dossierAddress } from "./dossier.js";

/** @import { Approval } from "../types.js" */

const SETTING = "approvals";
/** A copy of the store's, for a call that begins before the store has answered. */
const COPY = demonstration ? "shirei.demo.approvals" : "shirei.approvals";
const SHORT_HASH = 12;
const RETRY_MS = 15000;

/** @type {Approval[] | null} This device's own. */
let own = null;
let saving = false;

/**
 * @param {unknown} stored
 * @returns {Approval[]}
 */
function sound(stored) {
  const whole = (/** @type {any} */ each) =>
    ["pack", "hash", "by", "at"].every((key) => typeof each?.[key] === "string");
  return Array.isArray(stored) ? stored.filter(whole) : [];
}

/** @param {Approval[]} approvals */
function merged(approvals) {
  /** @type {Map<string, Approval>} */
  const found = new Map();
  for (const each of approvals) {
    const key = JSON.stringify([each.at, each.pack, each.hash, each.by]);
    found.set(key, { ...each, ...found.get(key) });
  }
  return [...found.values()].sort((one, other) => Date.parse(one.at) - Date.parse(other.at));
}

function known() {
  try {
    own ??= sound(JSON.parse(localStorage.getItem(COPY) ?? "[]"));
  } catch {
    own = [];
  }
  return merged([...site.approvals, ...own]);
}

/** How the pack on the screen stands. */
function standing() {
  const given = known().filter((each) => each.pack === screen.pack.id && !each.withdrawn);
  const same = given.filter((each) => each.hash === screen.pack.clinical);
  const state = same.length > 0 ? "approved" : given.length > 0 ? "changed" : "none";
  return { state, same, approval: same.at(-1) ?? given.at(-1) };
}

/** What a call that begins now records. */
export function approvalOfCall() {
  return { approval: standing().state, clinical: screen.pack.clinical };
}

/** @param {Approval[]} approvals This device's own, as the store has them. */
function hold(approvals) {
  own = approvals;
  try {
    localStorage.setItem(COPY, JSON.stringify(approvals));
  } catch {
    // The store still has them.
  }
  show();
}

/** Every approval that this desk knows. Rejects if the store does not answer. */
export async function readApprovals() {
  hold(sound(await inTime(readSetting(SETTING))));
  return known();
}

/**
 * @param {Approval[]} approvals They count once they are on disk, and not before.
 * @param {Map<string, unknown>} [beside] Other settings, written with them or not at all.
 * @returns {Promise<Map<string, unknown>>} What those were.
 */
export async function addApprovals(approvals, beside = new Map()) {
  const joined = merged([...sound(await inTime(readSetting(SETTING))), ...approvals]);
  const before = await writeLocal(new Map([...beside, [SETTING, joined]]));
  hold(joined);
  before.delete(SETTING);
  return before;
}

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
  const { state, approval } = standing();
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
  const history = known().filter((each) => each.pack === screen.pack.id);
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
  onDo("approval-withdraw", () => enter(standing().same.map((each) => ({ ...each, withdrawn: now() }))));
}
