// Asks the engine for the desk around the call, and paints it. It runs after the call's own view, never before.

import { fillFields } from "../call/fields.js";
import { morph } from "../call/paint.js";
import { currentCall } from "../call/session.js";
import { ask, engineReady, loadPack, request } from "../engine/client.js";
import { localText, localUnusable } from "../storage/local-data.js";
import { tickClocks } from "../ui/clocks.js";
import { afterPaint, all, messageOf, notice, one, setText } from "../ui/dom.js";
import { screen } from "../ui/screen.js";
import { isOpen } from "../ui/sheets.js";
import { isFresh, rows, settle, unsent, watched } from "./listings.js";
import { withQr } from "./qr.js";

/** @import { Call } from "../model/call.js" */
/** @import { Part } from "../storage/local-data.js" */

export const SHEETS = ["board", "units", "hospitals", "handover"];

/** What the dispatcher is looking at, which is no part of any record. */
export const looking = {
  /** @type {Call | null} The call that the open sheet is about. */
  subject: null,
  /** @type {Record<string, string>} What is unfolded or switched on in it. */
  shows: {},
  /** @type {string[]} The units that are out of service. */
  off: [],
  /** The page that Print gives for the open sheet. */
  print: "",
};

/** @type {Promise<unknown>} */
let queue = Promise.resolve();
/** @type {Promise<unknown> | null} */
let next = null;

/**
 * @param {() => Promise<unknown>} work
 */
function inTurn(work) {
  queue = queue
    .then(() => (engineReady() ? work() : null))
    .catch((error) => engineReady() && notice("desk_failed", messageOf(error)));
  return queue;
}

/** @param {Part} part */
export function sendLocal(part) {
  return inTurn(async () => {
    const text = (await localText(part)) ?? "";
    await ask("load_local", part, text).catch(() => engineReady() && localUnusable.emit(part));
  });
}

/** Brings the desk up to date, once for any number of changes. */
export function redraw() {
  next ??= inTurn(async () => {
    await afterPaint();
    next = null;
    await draw();
  }).finally(() => {
    if (!engineReady()) next = null;
  });
  return next;
}

async function draw() {
  const [current, { subject, shows, off }, { language }] = [currentCall(), looking, screen];
  const sheet = SHEETS.find(isOpen) ?? null;
  await Promise.all([current, subject].map((call) => call && loadPack(call.hash)));
  const changed = [...unsent].flatMap((id) => rows.get(id) ?? []).filter(isFresh);
  for (const row of changed) unsent.delete(row.id);
  const asked = {
    rows: changed,
    watched: [...watched],
    now: Date.now(),
    utcOffset: -new Date().getTimezoneOffset(),
    current: current && request(current, language),
    subject: subject && request(subject, language),
    off,
    language,
    sheet,
    shows,
  };
  const view = await ask("desk", asked);
  settle(view.settled, view.forgotten);
  if (current !== currentCall() || subject !== looking.subject || language !== screen.language) return;
  const { print = "", ...parts } = view.parts;
  for (const [name, html] of Object.entries(parts)) morph(one(`#${name}`), withQr(html, view.qr));
  looking.print = withQr(print, view.qr);
  if (sheet === "handover") fillFields(one("#handover"), subject);
  const count = one("#board-count");
  count.hidden = view.incidents === 0;
  count.toggleAttribute("data-urgent", view.urgent);
  setText(count, String(view.incidents));
  notice("desk_failed", null);
  tickClocks();
}

/** What was drawn for one call must not be taken for the next one's, even for a moment. */
export function clearParts(/** @type {string} */ selector) {
  for (const slot of all(selector)) morph(slot, "");
}
