// Asks the engine for the board, the units, the hospitals and the hand-over, and paints them after the call's own view.

import { cachedCall, findCall } from "../call/cache.js";
import { fillFields } from "../call/fields.js";
import { morph, paintAlreadySent } from "../call/paint.js";
import { paperTime } from "../call/paper-time.js";
import { currentCall, isUnreadable } from "../call/session.js";
import { ask, engineReady, foreground, loadPack, request } from "../engine/client.js";
import { isPaper } from "../storage/call-row.js";
import { deskState } from "../storage/desk-stream.js";
import { localText, localUnusable } from "../storage/local-data.js";
import { tickClocks } from "../ui/clocks.js";
import { afterPaint, all, messageOf, notice, one, setText } from "../ui/dom.js";
import { screen } from "../ui/screen.js";
import { isOpen } from "../ui/sheets.js";
import { serialQueue } from "../util/async.js";
import { utcOffset } from "../util/time.js";
import { listings } from "./calls.js";
import { catchUp, feed, sendChanges } from "./catch-up.js";
import { followIncidents } from "./incident-hooks.js";
import { isLatest, listRequest, paintList } from "./list.js";
import { withPauses } from "./pause.js";
import { withQr } from "./qr.js";
import { essential, SLICE, sendable } from "./slices.js";
import { desksForEngine } from "./takers.js";
import { endedCalls, tapped } from "./unsent.js";
import { boardView } from "./view-state.js";

/** @import { DeskView } from "../engine/messages.js" */

export { boardView };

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
    if (part !== "local") await foreground.quiet();
    await ask("load_local", part, text).catch(() => engineReady() && localUnusable.emit(part));
  });
}

/** Draws once for any number of changes. */
export function redraw() {
  pending.redraw ??= withEngine(async () => {
    await foreground.replied(); // A tap's own view brings its summary, so one drawing is enough.
    await afterPaint();
    pending.redraw = null;
    await draw();
    catchUp(withEngine, redraw);
  }).finally(() => {
    if (!engineReady()) pending.redraw = null;
  });
  return pending.redraw;
}

const openSheet = () =>
  isOpen("board") ? "board" : (all("[data-desk-sheet]").find(({ id }) => isOpen(id))?.id ?? null);

/** The unsent rows that the next view cannot do without. A sheet about no one call needs them all. */
function needed() {
  if (sendable(listings) <= SLICE || (openSheet() && !boardView.subject)) return undefined;
  return essential(listings, [currentCall()?.id ?? "", boardView.subject?.id ?? "", ...endedCalls()]);
}

/** Gives the engine what the next view needs, but for one slice that goes with it. Any tap goes ahead of this. */
async function feedNeeded() {
  for (let ids = needed(); (ids?.length ?? sendable(listings)) > SLICE; ids = needed()) {
    if (isOpen("board")) showLoading(listings.unsent.size);
    await feed(ids);
    await foreground.replied();
  }
}

/** @param {string} id A call that is not summarised. One that has just been tapped will be in a moment. */
const isMissing = (id) => listings.watched.has(id) && (isUnreadable(id) || !cachedCall(id));

/** @param {number} count The calls that the board has yet to take in. */
function showLoading(count) {
  notice("board_loading", count > 0 ? `(${count})` : boardView.loaded ? null : "");
}

/** @returns {Promise<void>} */
async function draw() {
  await feedNeeded();
  const [current, { subject, shows }, { language }, sheet] = [currentCall(), boardView, screen, openSheet()];
  const asked = boardView.related;
  const related = (await Promise.all(asked.map(findCall))).filter((call) => call !== null);
  await Promise.all([current, subject, ...related].map((call) => call && loadPack(call.hash)));
  const asking = {
    ...deskState(),
    desks: desksForEngine(),
    loading: false,
    now: Date.now(),
    utcOffset: utcOffset(),
    current: current && request(current, language),
    subject: subject && request(subject, language),
    slipTime: subject && isPaper(subject) ? paperTime(subject) : null,
    related: related.map((call) => request(call, language)),
    language,
    ended: endedCalls(),
    acted: tapped.call,
    sheet,
    shows,
    board: listRequest(sheet !== null),
  };
  const view = await sendChanges(needed(), (changes) => {
    asking.loading = sendable(listings) > 0;
    return ask("desk", { ...changes, ...asking });
  });
  listings.retire(view.settled, view.forgotten);
  followIncidents(view.came, view.left);
  boardView.related = view.related;
  if (view.related.some((id) => !asked.includes(id))) return draw();
  if (current !== currentCall() || subject !== boardView.subject || language !== screen.language) return;
  if (view.window && !isLatest(asking.board)) return; // Another drawing is on its way.
  paint(view);
  if (sheet && subject) fillFields(one(`#${sheet}`), subject);
  if (view.window) showLoading([...listings.stale].filter(isMissing).length);
  if (!asking.loading) paintCount(view);
  notice("desk_failed", null);
  tickClocks();
}

/** @param {DeskView} view */
function paint({ parts: { print = "", ...parts }, window, qr }) {
  const paintParts = () => {
    for (const [name, html] of Object.entries(parts)) morph(one(`#${name}`), withQr(html, qr));
  };
  if (window) paintList(window, () => withPauses(paintParts));
  else withPauses(paintParts);
  paintAlreadySent();
  boardView.print = withQr(print, qr);
}

/** @param {DeskView} view */
function paintCount({ incidents, urgent }) {
  const count = one("#board-count");
  count.hidden = incidents === 0;
  count.toggleAttribute("data-urgent", urgent);
  setText(count, String(incidents));
}

/** @param {string} selector What was drawn for one call must not be taken for the next one's, even for a moment. */
export function clearParts(selector) {
  for (const slot of all(selector)) morph(slot, "");
  paintAlreadySent();
}
