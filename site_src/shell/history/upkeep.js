// Between calls: what is not yet exported, what is due to be purged, and what was found damaged.
import { currentCall } from "../call/session.js";
import { database } from "../storage/database.js";
import { journal, save } from "../storage/journal.js";
import { localChanged } from "../storage/local-data.js";
import { hasDesk } from "../storage/status.js";
import { damageFound } from "../storage/store.js";
import { withTimeout } from "../storage/timeout.js";
import { messageOf, onDo, one, press, setText } from "../ui/dom.js";
import { onScreen } from "../ui/screen.js";
import { isOpen } from "../ui/sheets.js";
import { believe, findDue, purge } from "./purge.js";
import { dayOf, say, someOf, tell } from "./words.js";

/** @import { Due } from "./purge.js" */

const AFTER_WRITE_MS = 500;
const EVERY_MS = 600000;

const standing = {
  unexported: 0,
  /** @type {string[]} The labels of the calls that had damage. */
  damaged: [],
  damageSeen: true,
  /** @type {Due | null} */
  due: null,
};
let paused = false;
let soon = 0;
let turn = Promise.resolve();

/**
 * @param {string} name
 * @param {string | false} words
 */
function line(name, words) {
  const element = one(`[data-upkeep="${name}"]`);
  element.hidden = !words;
  setText(element, words || "");
}

function show() {
  const { unexported, damaged, damageSeen, due } = standing;
  const asked = due?.asked ?? [];
  const unsafe = asked.filter((entry) => entry.unexported).length;
  const needsCare = (!damageSeen && say("lamp_damaged")) || (asked.length > 0 && say("lamp_purge"));
  line("lamp", needsCare || (unexported > 0 && say("lamp_unexported", { n: unexported })));
  one("[data-upkeep=lamp]").classList.toggle("bad", Boolean(needsCare));
  line("unexported", unexported > 0 && say("unexported", { n: unexported }));
  line("damaged", damaged.length > 0 && say("damaged", { n: damaged.length, labels: someOf(damaged) }));
  one("#purge").hidden = asked.length === 0;
  if (!due || asked.length === 0) return;
  const [from, to] = [asked[0], asked[asked.length - 1]].map((entry) => dayOf(entry.personal ?? 0));
  line("due", say("due", { n: asked.length, days: due.days, from, to }));
  line("doubt", due.doubt && say("doubt", { today: dayOf(Date.now()) }));
  line("unsafe", unsafe > 0 ? say("due_unexported", { n: unsafe }) : say("due_exported"));
  one("[data-do=export-all]").hidden = unsafe === 0;
}

/** @param {boolean} agreed */
function agree(agreed) {
  press(one("[data-do=purge-agree]"), agreed);
  one("[data-do=purge]").toggleAttribute("disabled", !agreed);
}

async function count() {
  const db = await database();
  const [unexported, damaged, seen] = await Promise.all([
    db.countFromIndex("custody", "unexported"),
    db.getAll("damaged"),
    db.get("settings", "damage_seen"),
  ]);
  const latest = (await db.getAllKeys("damaged")).at(-1) ?? seen;
  if (latest !== seen && isOpen("records")) save((batch) => batch.settings.set("damage_seen", latest));
  const labels = [...new Set(damaged.map((entry) => entry.label))];
  return { unexported, damaged: labels, damageSeen: latest === seen || isOpen("records") };
}

async function look() {
  if (paused || !hasDesk() || (currentCall() && !isOpen("records"))) return;
  const due = await withTimeout(findDue());
  const purged = due ? await purge(due.sure).catch(purgeFailed) : 0;
  if (purged) tell("purge", "done", say("purged", { n: purged }));
  // What was agreed to is what was shown.
  if (JSON.stringify(due?.asked) !== JSON.stringify(standing.due?.asked)) agree(false);
  Object.assign(standing, await withTimeout(count()), { due });
  show();
}

/** @param {unknown} error */
function purgeFailed(error) {
  tell("purge", "failed", say("purge_failed", { cause: messageOf(error) }));
}

/** @type {(() => void)[]} */
const listeners = [];

/** @param {() => void} listener Called after each review, by when an import or a purge may have changed any call. */
export function onReview(listener) {
  listeners.push(listener);
}

export function review() {
  turn = turn
    .then(look)
    .catch(() => {}) // The journal reports a store that does not work.
    .then(() => {
      if (!paused) for (const listener of listeners) listener();
    });
}

export const upkeepPaused = () => paused;

/**
 * For work that any other use of the store would interrupt.
 * @param {() => Promise<void>} work
 */
export async function withoutUpkeep(work) {
  paused = true;
  try {
    await withTimeout(turn, EVERY_MS);
    await work();
  } finally {
    paused = false;
  }
}

async function purgeAgreed() {
  const entries = standing.due?.asked ?? [];
  agree(false);
  if (currentCall()) return tell("purge", "failed", say("purge_in_call"));
  tell("purge", "working", say("preparing"));
  try {
    await believe(Date.now());
    tell("purge", "done", say("purged", { n: await purge(entries) }));
  } catch (error) {
    purgeFailed(error);
  }
  review();
}

export function watchUpkeep() {
  const later = () => {
    clearTimeout(soon);
    soon = window.setTimeout(review, AFTER_WRITE_MS);
  };
  onScreen(show);
  journal.written.on(later);
  damageFound.on(later);
  localChanged.on(later);
  setInterval(review, EVERY_MS);
  onDo("purge-agree", (button) => agree(button.getAttribute("aria-pressed") !== "true"));
  onDo("purge", purgeAgreed);
  later();
}
