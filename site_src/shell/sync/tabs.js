// Only one tab has the desk. A page is usable at once, and learns a moment later whether it is that one.
import { rows } from "../board/listings.js";
import { flushFields } from "../call/fields.js";
import { dispatch, resume } from "../call/session.js";
import { DATABASE } from "../storage/database.js";
import { journal } from "../storage/journal.js";
import { deskTakenOver, hasDesk, inOtherTab } from "../storage/status.js";
import { all, onDo, one, root } from "../ui/dom.js";
import { closeSheet } from "../ui/sheets.js";
import { reread } from "./reload.js";

/**
 * @typedef {object} Message
 * @property {"who" | "mine" | "take" | "yielded" | "changed"} says
 * @property {string[]} [calls] Those that a tab wrote to after it had lost the desk.
 */

/** How long the tab that has the desk is given to write what it holds. */
const FLUSH_MS = 600;
/** A tab that says nothing for this long is frozen or gone. */
const SILENCE_MS = 1000;
/** With no lock to say that the desk is free, every start waits this long before it writes. */
const UNLOCKED_MS = 300;

/** @type {BroadcastChannel | null} */
let channel = null;
/** @type {(says: Message["says"]) => void} */
let heard = () => {};
let unlock = () => {};
let closing = false;
let claims = Promise.resolve();

/** @param {Message} message */
const post = (message) => channel?.postMessage(message);

/**
 * Resolves when the lock is held, and never where there are no locks. It replaces any earlier request.
 * @param {boolean} steal
 * @returns {Promise<"free">}
 */
function lock(steal) {
  unlock();
  const request = new AbortController();
  const released = new Promise((resolve) => request.signal.addEventListener("abort", resolve));
  unlock = () => request.abort();
  return new Promise((resolve) => {
    let held = false;
    navigator.locks
      ?.request(`${DATABASE}:desk`, steal ? { steal } : { signal: request.signal }, () => {
        held = true;
        resolve("free");
        return released;
      })
      .catch(() => held && !request.signal.aborted && standDown());
  });
}

/** @param {boolean} force Whether to take the desk from a tab that is using it. */
async function claim(force) {
  if (hasDesk()) return;
  post({ says: force ? "take" : "who" });
  const outcome = await Promise.race([
    lock(false),
    new Promise((resolve) => {
      heard = (says) => says === (force ? "yielded" : "mine") && resolve(says);
      setTimeout(resolve, force || navigator.locks ? SILENCE_MS : UNLOCKED_MS, "silence");
    }),
  ]);
  if (outcome === "mine") return standDown();
  if (outcome === "silence" && !force) post({ says: "take" });
  if (outcome !== "free") lock(true);
  const wasOther = inOtherTab();
  journal.setRole("writer");
  if (!wasOther) return;
  one("#lead h2").focus({ preventScroll: true });
  await reread([...rows.keys()]);
  resume();
  deskTakenOver.emit();
}

/** @param {boolean} force */
function ask(force) {
  const next = () => claim(force);
  claims = claims.then(next, next);
}

function standDown() {
  unlock();
  if (inOtherTab()) return;
  flushFields();
  journal.setRole("other");
  closeSheet();
  dispatch({ type: "release" });
  all("[data-do=take-over]")[0]?.focus();
}

/** @param {MessageEvent<Message>} event */
async function onMessage({ data: { says, calls = [] } }) {
  heard(says);
  if (!hasDesk() || closing) return;
  if (says === "who") post({ says: "mine" });
  if (says === "changed") reread(calls);
  if (says !== "take") return;
  flushFields();
  await journal.flushed(FLUSH_MS);
  standDown();
  post({ says: "yielded" });
}

export function watchTab() {
  channel = typeof BroadcastChannel === "function" ? new BroadcastChannel(`${DATABASE}:desk`) : null;
  channel?.addEventListener("message", onMessage);
  journal.written.on(({ batch, late }) => {
    if (late) post({ says: "changed", calls: [...new Set(batch.events.map((event) => event.call))] });
  });
  onDo("take-over", () => ask(true));
  // The other tab may have been closed since.
  document.addEventListener("visibilitychange", () => document.hidden || ask(false));
  addEventListener("pagehide", () => {
    closing = true;
    unlock();
  });
  window.addEventListener("pageshow", ({ persisted }) => {
    closing = false;
    if (!persisted) return;
    standDown();
    ask(false);
  });
  // The short cuts would press buttons that are hidden.
  addEventListener("keydown", (event) => root.dataset.tab === "other" && event.stopPropagation(), { capture: true });
  ask(false);
}
