// Starts the shell. What a call needs comes first, and rest.js after the first question is painted.

import { watchListings } from "./board/calls.js";
import { watchIncidentPlace } from "./board/incident-place.js";
import { watchUnsent } from "./board/unsent.js";
import { boardView } from "./board/view-state.js";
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
import { watchStaticCards } from "./call/static-card.js";
import { refreshSummaries, summarised, watchSummaries } from "./call/summary.js";
import { watchTaps } from "./call/taps.js";
import { notesFor } from "./call/typed-sex.js";
import { watchDrills } from "./drill/start.js";
import { onEngineStatus, startEngine } from "./engine/client.js";
import { fallbackView } from "./fallback/view.js";
import { startIncidentData } from "./incidents/data.js";
import { watchIncidents } from "./incidents/main.js";
import { withOwnRules } from "./live/start.js";
import { reviewed } from "./review/replay.js";
import { compileAhead } from "./site/bundles.js";
import { completePage } from "./site/later.js";
import { inflateAhead } from "./site/packed.js";
import { watchPageCache } from "./storage/page-cache.js";
import { watchLamps } from "./sync/lamps.js";
import { resumeDesk, watchTab } from "./sync/tabs.js";
import { watchUnsaved } from "./sync/unsaved.js";
import { watchWipes } from "./sync/wipe.js";
import { watchBack } from "./ui/back.js";
import { watchClocks } from "./ui/clocks.js";
import { afterPaint, BOXES, hit, one, root } from "./ui/dom.js";
import { watchOnScreenKeyboard } from "./ui/on-screen-keyboard.js";
import { watchReveal } from "./ui/reveal.js";
import { fallbackTables, onScreen, screen } from "./ui/screen.js";
import { onSheet, watchSheets } from "./ui/sheets.js";
import { sleep } from "./util/async.js";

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
watchListings();
watchIncidents();
watchUnsent();
watchIncidentPlace();
watchClocks();
onView(suggest);
onScreen(() => keepPhrases(one("#lead")));
watchDrills();
performance.mark("shirei-usable");

/** The page carries it, so it has run by the end of the current listener. */
const loadTheRest = () => import("./rest.js");

/** @param {Event} event Any other starts the rest, in time for its listeners to hear that tap or key. */
function isOfTheCall(event) {
  if (!(event instanceof KeyboardEvent)) return hit(event, "#lead [data-tap], .intake, .collapse") !== null;
  return /^(\d|F2)$/.test(event.key) || (hit(event, BOXES) !== null && !/^F\d/.test(event.key));
}

/** Each step is a task of its own, so that a tap never waits behind all of them. */
async function startTheRest() {
  await afterPaint();
  startIncidentData(); // Before the engine, whose download would hold up its small files.
  startEngine(() => currentCall()?.hash ?? screen.pack.hash);
  await sleep(0);
  completePage();
  await sleep(0);
  onScreen(() => {
    keepPhrases(one(".intake"));
    keepPhrases(one("#centre"), LABELS);
  });
  delete root.dataset.firstFrame;
  await afterPaint();
  await inflateAhead("tables");
  await sleep(0);
  fallbackTables();
  await sleep(0);
  if (!currentCall()) onScreen(() => markPainted(fallbackView(fallbackTables(), null, true)));
  onEngineStatus(followEngine);
  followEngine();
  // An action's operating hours can end in mid-call.
  setInterval(() => currentCall() && refresh(currentCall()), RECHECK_HOURS_MS);
  await sleep(0);
  await compileAhead("bundles/rest.js");
  await sleep(0);
  loadTheRest();
}

function followEngine() {
  refresh(currentCall());
  refreshSummaries();
}

withOwnRules(() => {
  // The page comes with the first pack's screen, in the first language.
  if (root.hasAttribute("data-switching")) dispatch({ type: "choose" });
  root.dataset.listening = "yes";
  document.dispatchEvent(new Event("shirei-listening")); // early.js repeats a tap that was made before now.
  resumeDesk();
  for (const type of ["click", "keydown"]) {
    addEventListener(type, (event) => isOfTheCall(event) || loadTheRest(), { capture: true });
  }
  startTheRest();
});
