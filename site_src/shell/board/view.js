// Asks the engine for the board, the units, the hospitals and the hand-over, and paints them after the call's own view.

import { findCall } from "../call/cache.js";
import { fillFields } from "../call/fields.js";
import { morph } from "../call/paint.js";
import { currentCall } from "../call/session.js";
import { ask, engineReady, loadPack, request } from "../engine/client.js";
import { localText, localUnusable } from "../storage/local-data.js";
import { tickClocks } from "../ui/clocks.js";
import { afterPaint, all, messageOf, notice, one, setText } from "../ui/dom.js";
import { screen } from "../ui/screen.js";
import { isOpen } from "../ui/sheets.js";
import { serialQueue } from "../util/async.js";
import { utcOffset } from "../util/time.js";
import { listings } from "./calls.js";
import { withQr } from "./qr.js";

/** @import { Call } from "../model/call.js" */

/** What the dispatcher is looking at. None of it is part of a call's record. */
export const boardView = {
  /** @type {Call | null} The call that the open sheet is about. */
  subject: null,
  /** @type {Record<string, string>} What is unfolded or switched on in that sheet. */
  shows: {},
  /** @type {string[]} The units that are out of service. */
  off: [],
  /** @type {string[]} The other calls whose events the engine last asked for. */
  related: [],
  /** The page that Print gives for the open sheet. */
  print: "",
};

/** @type {{redraw: Promise<unknown> | null}} A redraw that is queued and has not begun. */
const pending = { redraw: null };
const inTurn = serialQueue();

/** @param {unknown} error */
export const deskFailed = (error) => notice("desk_failed", messageOf(error));

/** @param {() => Promise<unknown>} work It is skipped if the engine is not ready when its turn comes. */
const withEngine = (work) => inTurn(() => engineReady() && work().catch((error) => engineReady() && deskFailed(error)));

/** @param {import("../storage/local-data.js").Part} part */
export function sendLocal(part) {
  return withEngine(async () => {
    const text = (await localText(part)) ?? "";
    await ask("load_local", part, text).catch(() => engineReady() && localUnusable.emit(part));
  });
}

/** Draws once for any number of changes. */
export function redraw() {
  pending.redraw ??= withEngine(async () => {
    await afterPaint();
    pending.redraw = null;
    await draw();
  }).finally(() => {
    if (!engineReady()) pending.redraw = null;
  });
  return pending.redraw;
}

/** @returns {Promise<void>} */
async function draw() {
  const [current, { subject, shows, off }, { language }] = [currentCall(), boardView, screen];
  const sheet = all("[data-desk-sheet]").find(({ id }) => isOpen(id))?.id ?? null;
  const asked = boardView.related;
  const related = (await Promise.all(asked.map(findCall))).filter((call) => call !== null);
  await Promise.all([current, subject, ...related].map((call) => call && loadPack(call.hash)));
  const view = await ask("desk", {
    rows: listings.takeUnsent(),
    watched: [...listings.watched],
    now: Date.now(),
    utcOffset: utcOffset(),
    current: current && request(current, language),
    subject: subject && request(subject, language),
    related: related.map((call) => request(call, language)),
    off,
    language,
    sheet,
    shows,
  });
  listings.retire(view.settled, view.forgotten);
  boardView.related = view.related;
  if (view.related.some((id) => !asked.includes(id))) return draw();
  if (current !== currentCall() || subject !== boardView.subject || language !== screen.language) return;
  const { print = "", ...parts } = view.parts;
  for (const [name, html] of Object.entries(parts)) morph(one(`#${name}`), withQr(html, view.qr));
  boardView.print = withQr(print, view.qr);
  if (sheet && subject) fillFields(one(`#${sheet}`), subject);
  const count = one("#board-count");
  count.hidden = view.incidents === 0;
  count.toggleAttribute("data-urgent", view.urgent);
  setText(count, String(view.incidents));
  notice("desk_failed", null);
  tickClocks();
}

/** @param {string} selector What was drawn for one call must not be taken for the next one's, even for a moment. */
export function clearParts(selector) {
  for (const slot of all(selector)) morph(slot, "");
}
