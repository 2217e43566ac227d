// Wires up the board and the sheets that belong to it.

import { findCall, onRecordsChanged, withCalls } from "../call/cache.js";
import { noted } from "../call/events.js";
import { currentCall, onView, record, refresh } from "../call/session.js";
import { summarised } from "../call/summary.js";
import { engineReady, onEngineStatus } from "../engine/client.js";
import { deskChanged, recordDesk } from "../storage/desk-stream.js";
import { localChanged, PARTS } from "../storage/local-data.js";
import { closestData, composing, input, onDo, onEvent, one } from "../ui/dom.js";
import { onPrint, printPage } from "../ui/print.js";
import { onScreen } from "../ui/screen.js";
import { isOpen, onSheet, showSheet } from "../ui/sheets.js";
import { listings, listingsChanged, loadListings } from "./calls.js";
import { isRelisting, retryUnreadable, summariseMembers } from "./catch-up.js";
import { paintHeld, watchHeld } from "./held.js";
import { forgetIncidents } from "./incident-hooks.js";
import { clearList, showList, sortIfUntouched, watchList } from "./list.js";
import { watchPaper } from "./paper.js";
import { watchPlaces } from "./places.js";
import { releaseWarning } from "./unsent.js";
import { boardView, clearParts, deskFailed, redraw, sendLocal } from "./view.js";
import { sendAid, watchWrites } from "./writes.js";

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
  if (!isRelisting()) redraw();
}

/** @param {Call | null} subject */
const setSubject = (subject) => Object.assign(boardView, { subject, shows: {}, print: "" });

/** @param {HTMLElement} button It names a sheet, and stands with the call that the sheet is to be about. */
async function openSheetAbout(button) {
  const [id, name] = [closestData(button, "of"), button.dataset.about ?? ""];
  const subject = summarised(button) ?? (id ? await findCall(id) : null);
  setSubject(subject);
  clearParts(`#${name}`);
  showSheet(name, ["board", "records"].find(isOpen) ?? null);
  if (subject && !listings.rows.has(subject.id)) await refresh(subject);
  if (subject && listings.rows.has(subject.id)) listings.unsent.add(subject.id);
  redraw();
}

/** @param {HTMLElement} button incident-place.js passes the place on to the incident's other calls. */
async function correctPlace(button) {
  const box = input("#board-patient [data-corrected-place]");
  const text = box.value.trim();
  if (!text) return box.focus();
  await withCalls([closestData(button, "of") ?? ""], ([call]) => {
    const unconfirms = noted(call, "place_confirmed") && text !== noted(call, "place");
    record(call, "noted", { field: "place", text });
    if (unconfirms) record(call, "noted", { field: "place_confirmed", text: "" });
  });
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
  onEvent("input", "#paper-time", () => isOpen("hospitals") && redraw());
  onDo("aid", async () => {
    const name = input("#aid-name");
    const [option] = /** @type {HTMLSelectElement} */ (one("#aid-kind")).selectedOptions;
    if (!name.value.trim() || !boardView.subject) return name.focus();
    const items = JSON.parse(option.dataset.items ?? "[]");
    const data = { unit: name.value.trim(), kind: option.value, aid: true, items };
    if (await sendAid(boardView.subject, data)) name.value = "";
  });
  onDo("service", ({ dataset: { roster: unit = "", status } }) => {
    recordDesk("service_changed", { unit, off: status !== "off" });
  });
  onDo("correct-place", (button) => correctPlace(button).catch(deskFailed));
  onEvent("keydown", "[data-corrected-place]", (_, event) => {
    if (event.key === "Enter" && !composing(event)) one("[data-do=correct-place]").click();
  });
  onDo("print-slip", () => printPage(boardView.print));
  onPrint("handover", () => boardView.print);
}

function watchBoard() {
  listingsChanged.on(repaint);
  watchHeld();
  watchPlaces();
  watchPaper();
  watchButtons();
  watchList(redraw);
  watchWrites();
  deskChanged.on(redraw);
  onRecordsChanged(retryUnreadable);
  onView(repaint);
  onSheet("board", () => {
    setSubject(null);
    releaseWarning();
    showList();
    redraw();
  });
}

/** It starts after the first question, and so perhaps after a call has been begun or restored. */
export function startBoard() {
  watchBoard();
  onEngineStatus(syncEngine);
  syncEngine();
  onScreen(repaint);
  localChanged.on(async (part) => {
    await sendLocal(part);
    if (part === "local") {
      listings.resend();
      summariseMembers();
    }
    redraw();
  });
  setInterval(() => {
    sortIfUntouched();
    redraw();
  }, REDRAW_MS);
  loadListings().then(() => Object.assign(boardView, { loaded: true }));
}

/** Sends a new engine the listings and the local data. While there is none, clears what only it can keep up to date. */
function syncEngine() {
  if (!engineReady()) {
    clearParts(`${BESIDE_THE_CALL}, [data-desk-sheet]`);
    clearList();
    return forgetIncidents();
  }
  listings.resend();
  retryUnreadable();
  for (const part of PARTS) sendLocal(part);
  redraw();
}
