// Starts the shell. What the first question needs comes first, and the rest after it is painted.
import { watchApproval } from "./approval.js";
import { watchSound } from "./beat.js";
import { watchCorrection } from "./began.js";
import { briefEngine, startBoard, watchBoard } from "./board/main.js";
import { looking } from "./board/view.js";
import { watchBreathTimer } from "./breath-timer.js";
import { watchClocks } from "./clocks.js";
import { begun, choice, currentCall, followChoice, onView, record, refresh, resume } from "./desk.js";
import { watchDevice } from "./device.js";
import { afterPaint, all, notice, one, root } from "./dom.js";
import { watchDrills } from "./drill/main.js";
import { startEngine } from "./engine.js";
import { watchExport } from "./export.js";
import { watchFields } from "./fields.js";
import { watchKeys } from "./keys.js";
import { watchLocal } from "./local/main.js";
import { watchManual } from "./manual.js";
import { watchOffline } from "./offline.js";
import { openingView } from "./opening.js";
import { adopt, focusLead, paintOverrides } from "./paint.js";
import { watchParts } from "./parts.js";
import { keepPhrases } from "./phrases.js";
import { watchReadiness } from "./readiness/main.js";
import { watchTab } from "./records/tab.js";
import { watchRecords } from "./records.js";
import { watchReview } from "./review/main.js";
import { reviewed } from "./review/replay.js";
import { onScreen, opening, screen } from "./screen.js";
import { suggest, watchSearch } from "./search.js";
import { watchSettings } from "./settings.js";
import { onSheet, watchSheets } from "./sheets.js";
import { holdStaticCards, watchStaticCards } from "./static-card.js";
import { refreshSummaries, summarised, watchSummaries } from "./summary.js";
import { watchTaps } from "./taps.js";
import { watchUpdates } from "./updates.js";

const OFFLINE_AFTER_MS = 4000;
const HOURS_MS = 30000;

watchTab();
watchTaps();
watchKeys();
watchParts();
watchFields(
  (element) => summarised(element) ?? reviewed(element) ?? (element.closest("#handover") && looking.subject) ?? begun(),
  (call, field, text) => record(call, "noted", { field, text }),
  focusLead,
);
watchSheets();
onSheet("override", paintOverrides);
onSheet("scripts", () => keepPhrases(one("#sheet-scripts")));
watchSearch();
watchSound();
watchCorrection();
watchBreathTimer();
watchStaticCards();
watchSummaries();
watchExport();
watchBoard();
watchClocks();
onView(suggest);
onScreen(() => keepPhrases(one("#lead")));
watchDrills();
root.dataset.listening = "yes";
performance.mark("shirei-usable");

let installing = false;

/** Waits for the engine's own downloads, so that the two do not compete. */
function goOffline() {
  if (installing) return;
  installing = true;
  watchOffline();
  watchUpdates();
}

/** In several tasks, so that a tap never waits behind all of it. */
function startTheRest() {
  if (!currentCall()) onScreen(() => adopt(openingView(opening(), null, true)));
  startTheEngine();
  delete root.dataset.firstFrame;
  afterPaint().then(watchTheRest);
}

function watchTheRest() {
  watchSettings();
  watchApproval();
  watchLocal();
  watchRecords();
  watchReview();
  watchDevice();
  watchReadiness();
  watchManual();
  startBoard();
  onScreen(() => notice("pack_not_offered", choice.notOffered));
  holdStaticCards();
}

function startTheEngine() {
  startEngine(
    () => currentCall()?.hash ?? screen.pack.hash,
    () => {
      refresh(currentCall());
      refreshSummaries();
      briefEngine();
      if (root.dataset.engine !== "starting") goOffline();
    },
  );
  setTimeout(goOffline, navigator.serviceWorker?.controller ? 0 : OFFLINE_AFTER_MS);
  // An action's operating hours can end in mid-call.
  setInterval(() => currentCall() && refresh(currentCall()), HOURS_MS);
}

if (root.hasAttribute("data-switching")) followChoice();
all("[data-tapped-early]")[0]?.click();
resume();
afterPaint().then(startTheRest);
