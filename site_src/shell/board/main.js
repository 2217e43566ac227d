// Wires up the board and the sheets that belong to it.

import { findCall } from "../call/cache.js";
import { currentCall, onView, refresh } from "../call/session.js";
import { summarised } from "../call/summary.js";
import { engineReady } from "../engine/client.js";
import { saveSetting } from "../storage/journal.js";
import { localChanged, PARTS } from "../storage/local-data.js";
import { deskTakenOver } from "../storage/status.js";
import { readSetting } from "../storage/store.js";
import { closestData, input, onDo, onEvent, one } from "../ui/dom.js";
import { printPage } from "../ui/print.js";
import { onScreen } from "../ui/screen.js";
import { isOpen, onSheet, showSheet } from "../ui/sheets.js";
import { listings, listingsChanged, loadListings, summariseStale, watchListings } from "./calls.js";
import { paintHeld, watchHeld } from "./held.js";
import { watchPaper } from "./paper.js";
import { watchPlaces } from "./places.js";
import { boardView, clearParts, deskFailed, redraw, sendLocal } from "./view.js";
import { sendAid } from "./writes.js";

/** @import { Call } from "../model/call.js" */

/** The board changes with time alone: a call-back falls due, or an AED's building closes. */
const REDRAW_MS = 15000;
const BESIDE_THE_CALL = "[data-beside-call]";

/** @type {{call: Call | null}} The call that was on the screen at the last repaint. */
const drawn = { call: null };

function repaint() {
  if (drawn.call !== currentCall()) clearParts(BESIDE_THE_CALL);
  drawn.call = currentCall();
  paintHeld();
  redraw();
}

/** @param {Call | null} subject */
const setSubject = (subject) => Object.assign(boardView, { subject, shows: {}, print: "" });

/** @param {HTMLElement} button It names a sheet, and stands with the call that the sheet is to be about. */
async function openSheetAbout(button) {
  const [id, name] = [closestData(button, "of"), button.dataset.about ?? ""];
  const subject = summarised(button) ?? (id ? await findCall(id) : null);
  setSubject(subject);
  clearParts(`#${name}`);
  showSheet(name, isOpen("board") ? "board" : null);
  if (subject && !listings.rows.has(subject.id)) await refresh(subject);
  if (subject) listings.unsent.add(subject.id);
  redraw();
}

function watchButtons() {
  onEvent("click", "[data-about]", (button) => openSheetAbout(button).catch(deskFailed));
  onEvent("click", "[data-inquire]", () => delete boardView.shows.refusing);
  onEvent("click", "[data-show]", ({ dataset: { show = "", value } }) => {
    boardView.shows[show] = boardView.shows[show] === value ? "" : (value ?? "");
    redraw();
  });
  onEvent("input", "[data-shows]", ({ dataset: { shows = "" }, value }) => {
    boardView.shows[shows] = value;
    redraw();
  });
  onDo("aid", async () => {
    const name = input("#aid-name");
    const [option] = /** @type {HTMLSelectElement} */ (one("#aid-kind")).selectedOptions;
    if (!name.value.trim() || !boardView.subject) return name.focus();
    const items = JSON.parse(option.dataset.items ?? "[]");
    const data = { unit: name.value.trim(), kind: option.value, aid: true, items };
    if (await sendAid(boardView.subject, data)) name.value = "";
  });
  onDo("service", ({ dataset: { roster: unit = "" } }) => {
    const { off } = boardView;
    boardView.off = off.includes(unit) ? off.filter((each) => each !== unit) : [...off, unit];
    saveSetting("units_off", boardView.off);
    redraw();
  });
  onDo("print-slip", () => printPage(boardView.print));
  onDo("print-shift", async (button) => {
    boardView.shows = { shift: button.dataset.hours ?? "" };
    await redraw();
    boardView.shows = {};
    if (boardView.print) printPage(boardView.print);
  });
}

export function watchBoard() {
  listingsChanged.on(repaint);
  watchListings();
  watchHeld();
  watchPlaces();
  watchPaper();
  watchButtons();
  onView(repaint);
  onSheet("board", () => {
    setSubject(null);
    redraw();
  });
}

/** Reads what the board needs from the store. It is not needed for the first question. */
export function startBoard() {
  onScreen(repaint);
  localChanged.on(async (part) => {
    await sendLocal(part);
    if (part === "local") await summariseWatched();
    redraw();
  });
  setInterval(redraw, REDRAW_MS);
  const readUnitsOff = () =>
    readSetting("units_off").then(
      (off) => Object.assign(boardView, { off: Array.isArray(off) ? off : [] }),
      () => {}, // The journal reports a store that does not work.
    );
  readUnitsOff();
  deskTakenOver.on(readUnitsOff);
  loadListings().then(summariseStale, () => {});
}

/** The units that a call needs depend on the response plan, which is part of the local data. */
async function summariseWatched() {
  for (const id of [...listings.watched]) {
    const call = await findCall(id).catch(() => null);
    if (call) await refresh(call);
  }
}

/** Sends a new engine the listings and the local data. While there is none, clears what only it can keep up to date. */
export async function syncEngine() {
  if (!engineReady()) return clearParts(`${BESIDE_THE_CALL}, [data-desk-sheet]`);
  for (const id of listings.rows.keys()) listings.unsent.add(id);
  for (const part of PARTS) sendLocal(part);
  await summariseStale().catch(deskFailed);
  redraw();
}
