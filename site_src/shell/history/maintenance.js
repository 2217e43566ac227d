// Between calls, purges what is due, and shows what is not yet exported, what waits to be purged and what is damaged.
import { currentCall } from "../call/session.js";
import { query } from "../storage/database.js";
import { journal, saveSetting } from "../storage/journal.js";
import { localChanged } from "../storage/local-data.js";
import { currentLoss, lossChanged } from "../storage/loss.js";
import { deskTakenOver, hasDesk } from "../storage/status.js";
import { damageFound } from "../storage/store.js";
import { withTimeout } from "../storage/timeout.js";
import { create, fillList, messageOf, onDo, one, press, setText } from "../ui/dom.js";
import { say, shortList, showJob } from "../ui/messages.js";
import { onScreen } from "../ui/screen.js";
import { isOpen } from "../ui/sheets.js";
import { serialQueue } from "../util/async.js";
import { signal } from "../util/signal.js";
import { displayDate } from "../util/time.js";
import { agreeToDays, findDue, purge, trustClock } from "./purge.js";
import { describeCalls, describeKept, describeUnexported, nameCalls } from "./purge-preview.js";

/** @import { Due } from "./purge.js" */

const AFTER_WRITE_MS = 500;
const EVERY_MS = 600000;
/** The board must have been read first, which takes a slow device a while. */
const FIND_MS = 20000;
/** A longer list of the calls to be purged is folded. */
const MOST_UNFOLDED = 6;

const state = {
  /** @type {Set<IDBValidKey>} */
  unexported: new Set(),
  /** @type {string[]} The labels of the calls that had damage. */
  damaged: [],
  damageSeen: true,
  /** @type {Due | null} */
  due: null,
  /** @type {string[]} Those of its calls that wait for a person, in words. Read only while they can be seen. */
  named: [],
  /** A person has agreed to purge the calls that are shown as due. */
  agreed: false,
  paused: false,
  /** The last run had to be left out, or failed. */
  overdue: true,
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
  const { damaged, damageSeen, due } = state;
  const [unexported, waiting] = [state.unexported.size, due?.needConsent ?? []];
  const lost = (currentLoss()?.gone ?? 0) > 0 && say("lamp_lost");
  const warning = lost || (!damageSeen && say("lamp_damaged")) || (waiting.length > 0 && say("lamp_purge"));
  setLine("lamp", warning || (unexported > 0 && say("lamp_unexported", { n: unexported })));
  one("[data-upkeep=lamp]").classList.toggle("bad", Boolean(warning));
  setLine("unexported", unexported > 0 && say("unexported", { n: unexported }));
  setLine("damaged", damaged.length > 0 && say("damaged", { n: damaged.length, labels: shortList(damaged) }));
  const soon = due && due.soon.length > 0 && describeCalls("soon", due.soon, due.days);
  setLine("soon", soon ? `${soon} ${say(due.daysAgreed ? "purge_automatic" : "days_ask")}` : false);
  one("#purge").hidden = waiting.length === 0;
  if (!due || waiting.length === 0) return;
  setLine("due", describeCalls("due", waiting, due.days));
  fillList(one("#purge-calls ul"), state.named, () => {
    one("#purge-calls").toggleAttribute("open", state.named.length <= MOST_UNFOLDED);
    return state.named.map((words) => create("li", {}, words));
  });
  setLine("kept", describeKept(due));
  setLine("days", due.daysAgreed ? say("purge_automatic") : say("days_new", { days: due.days }));
  setLine("doubt", due.clockDoubted && say("doubt", { today: displayDate(Date.now()) }));
  setLine("unsafe", describeUnexported(waiting));
  one("[data-do=export-all]").hidden = !waiting.some((entry) => entry.unexported);
}

/** @param {boolean} agreed */
function setAgreed(agreed) {
  state.agreed = agreed;
  press(one("[data-do=purge-agree]"), agreed);
  one("[data-do=purge]").toggleAttribute("disabled", !agreed);
}

/** @param {import("idb").IDBPDatabase} db */
async function readCounts(db) {
  const [damaged, seen] = await Promise.all([db.getAll("damaged"), db.get("settings", "damage_seen")]);
  const newest = (await db.getAllKeys("damaged")).at(-1) ?? seen;
  if (newest !== seen && isOpen("records")) saveSetting("damage_seen", newest);
  const labels = [...new Set(damaged.map((entry) => entry.label))];
  // It is read last, so that no write can come between this and the count that `onWritten` keeps up.
  const unexported = new Set(await db.getAllKeysFromIndex("custody", "unexported"));
  return { unexported, damaged: labels, damageSeen: newest === seen || isOpen("records") };
}

/** @param {unknown} error */
const purgeFailed = (error) => showJob("purge", "failed", say("purge_failed", { cause: messageOf(error) }));

/**
 * An agreement holds only for the days and the calls that were shown when it was given.
 * @type {(a: Due | null, b: Due | null) => boolean}
 */
const isSameDue = (a, b) => JSON.stringify([a?.days, a?.needConsent]) === JSON.stringify([b?.days, b?.needConsent]);

async function maintain() {
  state.overdue = true;
  if (state.paused || !hasDesk() || (currentCall() && !isOpen("records"))) return;
  const due = await withTimeout(findDue(), FIND_MS);
  const purged = due ? await purge(due.automatic).catch(purgeFailed) : 0;
  if (purged) showJob("purge", "done", say("purged", { n: purged }));
  const counts = await query(readCounts);
  const named = due && isOpen("records") ? await nameCalls(due.needConsent) : [];
  if (!isSameDue(due, state.due)) setAgreed(false);
  Object.assign(state, counts, { due, named, overdue: false });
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
  const shown = state.due;
  setAgreed(false);
  if (!shown) return;
  if (currentCall()) return showJob("purge", "failed", say("purge_in_call"));
  showJob("purge", "working", say("preparing"));
  try {
    const due = await withTimeout(findDue(), FIND_MS);
    if (!isSameDue(due, shown)) throw new Error(say("purge_changed"));
    await trustClock(Date.now());
    agreeToDays(shown.days);
    showJob("purge", "done", say("purged", { n: await purge(shown.needConsent) }));
  } catch (error) {
    purgeFailed(error);
  }
  runMaintenance();
}

function schedule() {
  clearTimeout(state.timer);
  state.timer = window.setTimeout(runMaintenance, AFTER_WRITE_MS);
}

/**
 * A tap is counted here without reading the store, whose cost would grow with the board.
 * @param {{batch: import("../storage/write-queue.js").Batch, wiped: boolean}} written
 */
function onWritten({ batch, wiped }) {
  const before = state.unexported.size;
  for (const { stream, call } of batch.events) if (stream === "call") state.unexported.add(call);
  if (state.unexported.size !== before) paint();
  if (state.overdue || wiped || isOpen("records")) schedule();
}

export function watchMaintenance() {
  onScreen(paint);
  lossChanged.on(paint);
  onScreen(() => setAgreed(false));
  journal.written.on(onWritten);
  for (const change of [damageFound, localChanged, deskTakenOver]) change.on(schedule);
  setInterval(runMaintenance, EVERY_MS);
  onDo("purge-agree", () => setAgreed(!state.agreed));
  onDo("purge", purgeAgreed);
  schedule();
}
