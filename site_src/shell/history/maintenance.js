// Between calls, purges what is due, and shows what is not yet exported, what waits to be purged and what is damaged.
import { currentCall } from "../call/session.js";
import { query } from "../storage/database.js";
import { journal, saveSetting } from "../storage/journal.js";
import { localChanged } from "../storage/local-data.js";
import { hasDesk } from "../storage/status.js";
import { countUnexported, damageFound } from "../storage/store.js";
import { withTimeout } from "../storage/timeout.js";
import { messageOf, onDo, one, press, setText } from "../ui/dom.js";
import { say, shortList, showJob } from "../ui/messages.js";
import { onScreen } from "../ui/screen.js";
import { isOpen } from "../ui/sheets.js";
import { serialQueue } from "../util/async.js";
import { signal } from "../util/signal.js";
import { displayDate } from "../util/time.js";
import { findDue, purge, trustClock } from "./purge.js";

/** @import { DueCalls } from "../storage/retention.js" */

const AFTER_WRITE_MS = 500;
const EVERY_MS = 600000;

const state = {
  unexported: 0,
  /** @type {string[]} The labels of the calls that had damage. */
  damaged: [],
  damageSeen: true,
  /** @type {(DueCalls & {days: number}) | null} */
  due: null,
  /** A person has agreed to purge the calls that are shown as due. */
  agreed: false,
  paused: false,
  timer: 0,
};
const inTurn = serialQueue();

/** Maintenance has run. An import or a purge may have changed any call since the last time. */
export const maintenanceDone = signal();
export const maintenancePaused = () => state.paused;

/**
 * @param {string} name
 * @param {string | false} words False hides the line.
 */
function setLine(name, words) {
  const element = one(`[data-upkeep="${name}"]`);
  element.hidden = !words;
  setText(element, words || "");
}

function paint() {
  const { unexported, damaged, damageSeen, due } = state;
  const waiting = due?.needConsent ?? [];
  const unsafe = waiting.filter((entry) => entry.unexported).length;
  const warning = (!damageSeen && say("lamp_damaged")) || (waiting.length > 0 && say("lamp_purge"));
  setLine("lamp", warning || (unexported > 0 && say("lamp_unexported", { n: unexported })));
  one("[data-upkeep=lamp]").classList.toggle("bad", Boolean(warning));
  setLine("unexported", unexported > 0 && say("unexported", { n: unexported }));
  setLine("damaged", damaged.length > 0 && say("damaged", { n: damaged.length, labels: shortList(damaged) }));
  one("#purge").hidden = waiting.length === 0;
  if (!due || waiting.length === 0) return;
  const [from, to] = [waiting[0], waiting[waiting.length - 1]].map((entry) => displayDate(entry.personal ?? 0));
  setLine("due", say("due", { n: waiting.length, days: due.days, from, to }));
  setLine("doubt", due.clockDoubted && say("doubt", { today: displayDate(Date.now()) }));
  setLine("unsafe", unsafe > 0 ? say("due_unexported", { n: unsafe }) : say("due_exported"));
  one("[data-do=export-all]").hidden = unsafe === 0;
}

/** @param {boolean} agreed */
function setAgreed(agreed) {
  state.agreed = agreed;
  press(one("[data-do=purge-agree]"), agreed);
  one("[data-do=purge]").toggleAttribute("disabled", !agreed);
}

/** @param {import("idb").IDBPDatabase} db */
async function readCounts(db) {
  const [unexported, damaged, seen] = await Promise.all([
    countUnexported(),
    db.getAll("damaged"),
    db.get("settings", "damage_seen"),
  ]);
  const newest = (await db.getAllKeys("damaged")).at(-1) ?? seen;
  if (newest !== seen && isOpen("records")) saveSetting("damage_seen", newest);
  const labels = [...new Set(damaged.map((entry) => entry.label))];
  return { unexported, damaged: labels, damageSeen: newest === seen || isOpen("records") };
}

/** @param {unknown} error */
const purgeFailed = (error) => showJob("purge", "failed", say("purge_failed", { cause: messageOf(error) }));

async function maintain() {
  if (state.paused || !hasDesk() || (currentCall() && !isOpen("records"))) return;
  const due = await withTimeout(findDue());
  const purged = due ? await purge(due.automatic).catch(purgeFailed) : 0;
  if (purged) showJob("purge", "done", say("purged", { n: purged }));
  // An agreement holds only for the calls that were shown when it was given.
  if (JSON.stringify(due?.needConsent) !== JSON.stringify(state.due?.needConsent)) setAgreed(false);
  Object.assign(state, await query(readCounts), { due });
  paint();
}

export function runMaintenance() {
  inTurn(async () => {
    await maintain().catch(() => {}); // The journal reports a store that does not work.
    if (!state.paused) maintenanceDone.emit();
  });
}

/** @param {() => Promise<void>} work Work that any other use of the store would interrupt. */
export async function withoutMaintenance(work) {
  state.paused = true;
  try {
    const finished = inTurn(() => {});
    await withTimeout(finished, EVERY_MS);
    await work();
  } finally {
    state.paused = false;
  }
}

async function purgeAgreed() {
  const entries = state.due?.needConsent ?? [];
  setAgreed(false);
  if (currentCall()) return showJob("purge", "failed", say("purge_in_call"));
  showJob("purge", "working", say("preparing"));
  try {
    await trustClock(Date.now());
    showJob("purge", "done", say("purged", { n: await purge(entries) }));
  } catch (error) {
    purgeFailed(error);
  }
  runMaintenance();
}

export function watchMaintenance() {
  const schedule = () => {
    clearTimeout(state.timer);
    state.timer = window.setTimeout(runMaintenance, AFTER_WRITE_MS);
  };
  onScreen(paint);
  onScreen(() => setAgreed(false));
  for (const change of [journal.written, damageFound, localChanged]) change.on(schedule);
  setInterval(runMaintenance, EVERY_MS);
  onDo("purge-agree", () => setAgreed(!state.agreed));
  onDo("purge", purgeAgreed);
  schedule();
}
