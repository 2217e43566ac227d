// Wires up the board and the sheets that belong to it.

import { findCall } from "../call/cache.js";
import { currentCall, onView, record, refresh } from "../call/session.js";
import { summarised } from "../call/summary.js";
import { engineReady } from "../engine/client.js";
import { save } from "../storage/journal.js";
import { localChanged, PARTS } from "../storage/local-data.js";
import { deskTakenOver } from "../storage/status.js";
import { readSetting } from "../storage/store.js";
import { withTimeout } from "../storage/timeout.js";
import { hit, messageOf, notice, onDo, one } from "../ui/dom.js";
import { printPage } from "../ui/print.js";
import { onScreen } from "../ui/screen.js";
import { isOpen, onSheet, showSheet } from "../ui/sheets.js";
import { paintHeld, watchHeld } from "./held.js";
import { freshen, loadListings, rows, unsent, watched, watchListings } from "./listings.js";
import { watchPaper } from "./paper.js";
import { watchPlaces } from "./places.js";
import { clearParts, looking, redraw, sendLocal } from "./view.js";

/** A call-back falls due, and an AED's building closes, with no tap. */
const REDRAW_MS = 15000;

/** @type {import("../model/call.js").Call | null} */
let drawnFor = null;

function changed() {
  if (drawnFor !== currentCall()) clearParts("#dispatch-log, #repeats, #aeds");
  drawnFor = currentCall();
  paintHeld();
  redraw();
}

/** @param {unknown} error */
const failed = (error) => notice("desk_failed", messageOf(error));

/** @param {HTMLElement} button */
async function openAbout(button) {
  const id = /** @type {HTMLElement | null} */ (button.closest("[data-of]"))?.dataset.of;
  const subject = summarised(button) ?? (id ? await findCall(id) : null);
  const name = button.dataset.about ?? "";
  Object.assign(looking, { subject, shows: {}, print: "" });
  clearParts(`#${name}`);
  showSheet(name, isOpen("board") ? "board" : null);
  if (subject && !rows.has(subject.id)) await refresh(subject);
  if (subject) unsent.add(subject.id);
  redraw();
}

function watchButtons() {
  document.addEventListener("click", (event) => {
    const [about, shows] = [hit(event, "[data-about]"), hit(event, "[data-show]")?.dataset];
    if (about) openAbout(about).catch(failed);
    if (hit(event, "[data-inquire]")) delete looking.shows.refusing;
    if (!shows?.show) return;
    looking.shows[shows.show] = looking.shows[shows.show] === shows.value ? "" : (shows.value ?? "");
    redraw();
  });
  onDo("aid", () => {
    const name = /** @type {HTMLInputElement} */ (one("#aid-name"));
    const [option] = /** @type {HTMLSelectElement} */ (one("#aid-kind")).selectedOptions;
    if (!name.value.trim() || !looking.subject) return name.focus();
    const items = JSON.parse(option.dataset.items ?? "[]");
    record(looking.subject, "unit_sent", { unit: name.value.trim(), kind: option.value, aid: true, items });
    name.value = "";
  });
  onDo("service", ({ dataset: { roster: unit = "" } }) => {
    looking.off = looking.off.includes(unit) ? looking.off.filter((each) => each !== unit) : [...looking.off, unit];
    save((batch) => batch.settings.set("units_off", looking.off));
    redraw();
  });
  onDo("print-slip", () => printPage(looking.print));
  onDo("print-shift", async (button) => {
    looking.shows = { shift: button.dataset.hours ?? "" };
    await redraw();
    looking.shows = {};
    if (looking.print) printPage(looking.print);
  });
}

export function watchBoard() {
  watchListings(changed);
  watchHeld();
  watchPlaces();
  watchPaper();
  watchButtons();
  onView(changed);
  onSheet("board", () => {
    Object.assign(looking, { subject: null, shows: {}, print: "" });
    redraw();
  });
}

/** Reads what the board needs from the store. It is not needed for the first question. */
export function startBoard() {
  onScreen(changed);
  localChanged.on(async (part) => {
    await sendLocal(part);
    if (part === "local") await resummarise();
    redraw();
  });
  setInterval(redraw, REDRAW_MS);
  const readUnitsOff = () =>
    withTimeout(readSetting("units_off")).then(
      (off) => Object.assign(looking, { off: Array.isArray(off) ? off : [] }),
      () => {}, // The journal reports a store that does not work.
    );
  readUnitsOff();
  deskTakenOver.on(readUnitsOff);
  loadListings().then(freshen, () => {});
}

/** What a call needs depends on the response plan. */
async function resummarise() {
  for (const id of [...watched]) {
    const call = await findCall(id).catch(() => null);
    if (call) await refresh(call);
  }
}

/** A new engine knows nothing, and is told all of it again. */
export async function briefEngine() {
  if (!engineReady()) return clearParts("#dispatch-log, #repeats, #aeds, #board, #units, #hospitals, #handover");
  for (const id of rows.keys()) unsent.add(id);
  for (const part of PARTS) sendLocal(part);
  await freshen().catch(failed);
  redraw();
}
