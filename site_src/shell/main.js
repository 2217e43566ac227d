// Starts the shell. What the first question needs comes first, and the rest after it is painted.

import "./site/bundles.js";
import { watchApproval } from "./approval/main.js";
import { watchIncidentPlace } from "./board/incident-place.js";
import { startBoard, syncEngine, watchBoard } from "./board/main.js";
import { watchUnsent } from "./board/unsent.js";
import { boardView } from "./board/view.js";
import { watchWrites } from "./board/writes.js";
import { watchSound } from "./call/beat.js";
import { watchBreathTimer } from "./call/breath-timer.js";
import { watchCorrection } from "./call/cpr-correction.js";
import { watchFields } from "./call/fields.js";
import { watchGuard } from "./call/guard.js";
import { watchKeys } from "./call/keys.js";
import { watchOffers } from "./call/offers.js";
import { focusLead, markPainted, paintOverrides } from "./call/paint.js";
import { watchParts } from "./call/parts.js";
import { keepPhrases, LABELS } from "./call/phrases.js";
import { suggest, watchSearch } from "./call/search.js";
import { currentCall, dispatch, ensureCall, onView, record, refresh, watchSession } from "./call/session.js";
import { preloadStaticCards, watchStaticCards } from "./call/static-card.js";
import { refreshSummaries, summarised, watchSummaries } from "./call/summary.js";
import { watchTaps } from "./call/taps.js";
import { notesFor } from "./call/typed-sex.js";
import { watchCrewCodes } from "./crew/main.js";
import { watchInventedCalls } from "./demo/open.js";
import { watchTakenOver } from "./desks/taken-over.js";
import { watchDisaster } from "./disaster/main.js";
import { watchDrills } from "./drill/start.js";
import { watchEditor } from "./editor/open.js";
import { onEngineStatus, startEngine } from "./engine/client.js";
import { fallbackView } from "./fallback/view.js";
import { watchExport } from "./history/export.js";
import { watchRecords } from "./history/main.js";
import { startIncidentData } from "./incidents/data.js";
import { watchIncidents } from "./incidents/main.js";
import { watchLinking } from "./linking/start.js";
import { watchLiveRules, withOwnRules } from "./live/start.js";
import { watchLocal } from "./local/main.js";
import { watchLog } from "./log/main.js";
import { watchReadiness } from "./readiness/main.js";
import { watchReview } from "./review/main.js";
import { reviewed } from "./review/replay.js";
import { watchDevice } from "./settings/device.js";
import { watchDocuments } from "./settings/documents.js";
import { watchForeign } from "./settings/foreign.js";
import { watchSettings } from "./settings/main.js";
import { watchManual } from "./settings/manual.js";
import { watchShift } from "./shift/main.js";
import { wanted } from "./site/config.js";
import { watchPageCache } from "./storage/page-cache.js";
import { watchBoxDrafts } from "./sync/box-drafts.js";
import { watchLamps } from "./sync/lamps.js";
import { updateSpare } from "./sync/spare.js";
import { resumeDesk, watchTab } from "./sync/tabs.js";
import { watchUnsaved } from "./sync/unsaved.js";
import { watchWipes } from "./sync/wipe.js";
import { watchBack } from "./ui/back.js";
import { watchClocks } from "./ui/clocks.js";
import { afterPaint, notice, one, root } from "./ui/dom.js";
import { watchOnScreenKeyboard } from "./ui/on-screen-keyboard.js";
import { watchReveal } from "./ui/reveal.js";
import { fallbackTables, onScreen, screen } from "./ui/screen.js";
import { onSheet, watchSheets } from "./ui/sheets.js";
import { watchUpdates } from "./updates/main.js";
import { watchOffline } from "./updates/offline.js";
import { watchOldPack } from "./updates/old-pack.js";
import { watchPackChange } from "./updates/pack-change.js";

const OFFLINE_AFTER_MS = 4000;
const RECHECK_HOURS_MS = 30000;

// The page shows only that message, so no key may begin a call behind it.
if (root.hasAttribute("data-too-old")) throw new Error("This browser is too old");

watchPageCache();
watchLamps();
watchTab();
watchUnsaved();
watchWipes();
watchSession();
watchTaps();
watchGuard();
watchReveal();
watchKeys();
watchParts(currentCall, (call, name, value) => record(call, "detailed", { name, value }));
watchFields(
  (element) =>
    summarised(element) ??
    reviewed(element) ??
    (element.closest("[data-desk-sheet]") && boardView.subject) ??
    ensureCall(),
  (call, field, text) => {
    for (const data of notesFor(call, field, text)) record(call, "noted", data);
  },
  focusLead,
);
watchSheets();
watchBack(() => currentCall() !== null);
watchOnScreenKeyboard();
onSheet("override", paintOverrides);
onSheet("scripts", () => keepPhrases(one("#sheet-scripts")));
watchSearch();
watchOffers();
watchSound();
watchCorrection();
watchBreathTimer();
watchStaticCards();
watchSummaries();
watchExport();
watchBoard();
watchWrites();
watchIncidents();
watchUnsent();
watchIncidentPlace();
watchClocks();
onView(suggest);
onScreen(() => keepPhrases(one("#lead")));
watchDrills();
root.dataset.listening = "yes";
performance.mark("shirei-usable");

/** It is split into several tasks, so that a tap never waits behind all of it. */
function startTheRest() {
  if (!currentCall()) onScreen(() => markPainted(fallbackView(fallbackTables(), null, true)));
  startIncidentData(); // Before the engine, whose download would hold up its small files.
  startTheEngine();
  goOffline();
  onScreen(() => {
    keepPhrases(one(".intake"));
    keepPhrases(one("#centre"), LABELS);
  });
  delete root.dataset.firstFrame;
  afterPaint().then(watchTheRest);
}

function watchTheRest() {
  watchSettings();
  watchForeign();
  watchDocuments();
  watchApproval();
  watchLocal();
  watchRecords();
  watchReview();
  watchDevice();
  watchReadiness();
  watchManual();
  watchDisaster();
  watchLog();
  watchCrewCodes();
  watchShift();
  startBoard();
  updateSpare();
  watchTakenOver();
  watchLinking();
  watchBoxDrafts();
  watchPackChange();
  watchOldPack();
  watchLiveRules();
  watchEditor();
  watchInventedCalls();
  const { notOffered } = wanted();
  onScreen(() => notice("pack_not_offered", notOffered));
  preloadStaticCards();
}

/** Caching the site for offline use waits for the engine's own downloads, so that the two do not compete. */
async function goOffline() {
  await new Promise((resolve) => {
    onEngineStatus((status) => status !== "starting" && resolve(status));
    setTimeout(resolve, navigator.serviceWorker?.controller ? 0 : OFFLINE_AFTER_MS);
  });
  watchOffline();
  watchUpdates();
}

function startTheEngine() {
  onEngineStatus(() => {
    refresh(currentCall());
    refreshSummaries();
    syncEngine();
  });
  startEngine(() => currentCall()?.hash ?? screen.pack.hash);
  // An action's operating hours can end in mid-call.
  setInterval(() => currentCall() && refresh(currentCall()), RECHECK_HOURS_MS);
}

withOwnRules(() => {
  // The page comes with the first pack's screen, in the first language.
  if (root.hasAttribute("data-switching")) dispatch({ type: "choose" });
  document.dispatchEvent(new Event("shirei-listening")); // early.js repeats a tap that was made before now.
  resumeDesk();
  afterPaint().then(startTheRest);
});
