// The call on the screen. Every input becomes an event, which goes to the store and to the engine at once.
// state.js decides what an action does, and choose-view.js which view is shown. This module carries both out.

import { engineReady, render } from "../engine/client.js";
import { fallbackView } from "../fallback/view.js";
import { OF_ONE_ASSESSMENT } from "../model/call.js";
import { answerId, lastShown, newPositions } from "../model/desks.js";
import { wanted } from "../site/config.js";
import { runsUnder } from "../storage/call-row.js";
import { journal, save, saveSetting } from "../storage/journal.js";
import { storePack } from "../storage/packs.js";
import { inOtherTab } from "../storage/status.js";
import { readSetting } from "../storage/store.js";
import { TimeoutError } from "../storage/timeout.js";
import { markChanged } from "../ui/changes.js";
import { afterPaint, all, messageOf, notice, root } from "../ui/dom.js";
import { fallbackTables, onScreen, screen, showScreen } from "../ui/screen.js";
import { signal } from "../util/signal.js";
import { withDecisions } from "./by-eye.js";
import { cachedCall, clearCache, findCall, keep, pin } from "./cache.js";
import { chooseView, isLatest, provisionalRowView, updatesRow } from "./choose-view.js";
import { append, closing, eventsOfTap, isDrill, rowOf } from "./events.js";
import { fillOwnedFields, flushFields } from "./fields.js";
import { newRealCall } from "./new-call.js";
import { OF_THE_CALL, OF_THE_VIEW, paint, paintRecord } from "./paint.js";
import { timeOfTap } from "./paper-time.js";
import { prerender, prerendered } from "./prerender.js";
import { packToShow, realCallOf, transition } from "./state.js";

/** @import { Call, CallRow } from "../model/call.js" */
/** @import { EventData, EventType } from "../model/event.js" */
/** @import { RowView, View } from "../model/view.js" */
/** @import { Signal } from "../util/signal.js" */
/** @import { EngineReply } from "./choose-view.js" */
/** @import { Action, Command, SessionState } from "./state.js" */

/** While the page loads, a slow device can be busy for longer than the store is usually given. */
const RESUME_MS = 20000;

/** @type {SessionState} Only `apply` replaces it. */
let state = { call: null, assessment: 0, choice: wanted() };

/** What the screen shows, which can be behind the state. guard.js drops the taps that are made on it meanwhile. */
const display = {
  /** @type {Call | null} The call whose view is painted. Null for the first question of the next call. */
  call: null,
  /** Goes up whenever the screen is given to another call. */
  turn: 0,
  /** @type {Promise<void> | null} The reading of a call that has been asked for, and will take the screen. */
  arrival: null,
  /** How many screens are being loaded. */
  loading: 0,
};

/** @typedef {{call: Call, type: EventType, data: any, occurred?: number}} CallWrite */

/** @type {Signal<[CallWrite]>} */
const recorded = signal();
/** @type {Signal<[call: Call | null, view: View]>} */
const viewChanged = signal();
/** @type {Signal<[CallRow]>} */
const rowChanged = signal();

/** @type {Set<string>} The calls that the running engine could not read, as when their pack is missing. */
const unreadable = new Set();

/** @param {string} id */
export const isUnreadable = (id) => unreadable.has(id);
export const currentCall = () => state.call;
export const currentAssessment = () => state.assessment;
/** The call on the screen, unless it is a drill. */
export const realCall = () => realCallOf(state);
/** The pack for the next call, and the language. */
export const choice = () => state.choice;
/** Listens for a new view of any call. */
export const onView = viewChanged.on;
/** Listens for each row that is made of a call. */
export const onRow = rowChanged.on;

/** Listens for each event that the dispatcher records, on any call. */
export const onRecorded = recorded.on;

/** Whether the markup and the fallback's tables are another pack's, and the call's own are on their way. */
const awaitsOwnScreen = () => display.loading > 0 && state.call !== null && state.call.pack !== screen.pack.id;

export const onDisplay = () => ({
  turn: display.turn,
  arriving: display.arrival !== null,
  viewFits: display.call === state.call,
  indexFits: !awaitsOwnScreen(),
});

/** @param {() => void} work It is done at once, unless it has to wait for a call that is being taken up. */
export function afterArrival(work) {
  if (display.arrival) display.arrival.then(() => afterArrival(work));
  else work();
}

/**
 * Puts a call on the screen. If another is asked for while this one is being read, that one stands.
 * @param {string} id
 */
export async function takeUp(id) {
  const held = cachedCall(id);
  if (held) return dispatch({ type: "take-up", call: held });
  flushFields();
  const reading = findCall(id).then((call) => {
    if (call && display.arrival === arrival) dispatch({ type: "take-up", call });
  });
  const end = () => {
    if (display.arrival === arrival) display.arrival = null;
    markStale();
  };
  /** @type {Promise<void>} */
  const arrival = reading.then(end, end);
  display.arrival = arrival;
  markStale();
  return reading;
}

/** The call on the screen, which is begun if there is none. */
export function ensureCall() {
  if (!state.call) apply({ type: "begin" });
  return /** @type {Call} */ (state.call);
}

/**
 * Changes the call on the screen, or the choice of pack or language. Resolves once the right screen is shown.
 * @param {Command} command
 */
export function dispatch(command) {
  flushFields();
  if (command.type !== "choose") display.arrival = null;
  if (!apply(command)) return Promise.resolve();
  if (command.type === "release") clearCache(); // The other tab may change any call.
  return syncScreen();
}

/**
 * Records what the dispatcher did on any call, and updates its view.
 * @template {EventType} T
 * @param {Call} call
 * @param {T} type
 * @param {EventData[T]} data
 */
export function record(call, type, data) {
  if (isDrill(call) && closing(call)) return; // It has been marked.
  const answers = type === "answered" && call === state.call && engineReady();
  const next = answers ? prerendered(call, data) : undefined;
  // Nothing is prerendered before a call has begun, but the engine rendered the fallback's tables for just such a call.
  const isFirst = answers && call.events.length === 1 && call === display.call && runsUnder(call, screen.pack);
  const writes = eventsOfTap(data).map((each) => ({ call, type, data: each }));
  recordAll(writes, Boolean(next) || isFirst);
  const ahead = next ?? (isFirst ? fallback(call) : undefined);
  const view = ahead && !ahead.behind && viewFor(call, { prerendered: ahead });
  if (view) paint(view, call, { ahead: true });
  else if (ahead) paintRecord(call);
}

/**
 * Records events on any calls. They go to disk in one transaction, and to the engine in one request for each call.
 * @param {CallWrite[]} writes
 * @param {boolean} [prerendered] Their view is known, and about to be painted.
 */
export function recordAll(writes, prerendered = false) {
  const { assessment } = state;
  for (const { call, type, data, occurred } of writes) {
    // 急変 can be tapped before its call is painted. It then names no assessment, and counts for the latest.
    const seen = OF_ONE_ASSESSMENT.includes(type) && call === state.call && call === display.call;
    store(call, type, seen ? { assessment, ...data } : data, occurred);
  }
  for (const { call, type } of writes) if (type === "closed" && apply({ type, call })) syncScreen();
  for (const call of new Set(writes.map((write) => write.call))) {
    if (call === cachedCall(call.id)) keep(call);
    unreadable.delete(call.id);
    refresh(call, prerendered);
    if (writes.some(({ type }) => type === "noted")) fillOwnedFields(document, call.id);
  }
  for (const write of writes) recorded.emit(write);
}

/**
 * Brings a call's view and row up to date: by the engine if it is ready, and by the fallback if not.
 * @param {Call | null} call Null for the first question of the next call.
 * @param {boolean} [prerendered] The engine is then asked after the paint, with which it would compete for a core.
 */
export async function refresh(call, prerendered = false) {
  // The engine is asked first, so that it works while the rest is done here.
  const rendering = call && engineReady() ? render(call, screen.language, prerendered && afterPaint()) : null;
  if (call) {
    // The row goes to disk with the event, so that no call is stored without being listed.
    updateRow(call, provisionalRowView(call, fallback));
    if (!isDrill(call)) storePack(call.hash);
    if (call === state.call && !prerendered) paintRecord(call);
  }
  if (!call || !rendering) return present(call, viewFor(call, null));
  try {
    const rendered = await rendering;
    unreadable.delete(call.id);
    if (isLatest(call, rendered, screen.language)) {
      call.rendered = rendered;
      if (!isDrill(call)) save((batch) => batch.views.set(call.id, closing(call) ? null : rendered));
    }
    const view = viewFor(call, { rendered });
    present(call, view);
    if (view && call === state.call) prerender(call, view).catch(() => {}); // The tap then waits for the engine.
  } catch (error) {
    if (engineReady()) unreadable.add(call.id);
    present(call, viewFor(call, { error: messageOf(error) }));
  }
}

/** Goes back to the call that was on the screen when the page was last open. */
export async function resume() {
  const { turn } = display;
  try {
    const { settings } = journal.unsaved();
    const id = settings.has("current") ? settings.get("current") : await readSetting("current", RESUME_MS);
    const call = id && !state.call ? await findCall(id) : null;
    if (call && !inOtherTab() && !display.arrival && apply({ type: "restore", call })) await syncScreen();
  } catch (error) {
    // A store that is only slow is asked again. The write below reports one that does not work.
    if (error instanceof TimeoutError && !state.call && turn === display.turn) resume();
  }
  save(() => {});
}

/**
 * @param {Action} action
 * @returns Whether it applied.
 */
function apply(action) {
  const before = state;
  const { state: after, held, created, events = [], persist } = transition(before, action, newRealCall);
  if (held) store(held, "held", {});
  state = after;
  const { call } = after;
  if (call !== before.call) {
    pin(call);
    // The first input begins the call that the first question was shown for. Any other change is a new turn.
    if (action.type === "begin" && !before.call && !display.call) display.call = call;
    else nextTurn();
  }
  if (created) save((batch) => batch.events.push(...created.events));
  if (call) for (const [type, data] of events) store(call, type, data);
  if (persist) saveSetting("current", realCall()?.id ?? null);
  if (held) refresh(held);
  return after !== before;
}

/**
 * @template {EventType} T
 * @param {Call} call
 * @param {T} type
 * @param {EventData[T]} data
 */
function store(call, type, data, occurred = timeOfTap(call, type, data, call === state.call)) {
  const positions = type !== "caught_up" && newPositions(call.events, journal.deviceId());
  if (positions) store(call, "caught_up", { positions });
  if (type === "corrected") Object(data).event ||= answerId(call.events, Object(data));
  const event = append(call, type, data, occurred);
  save((batch) => batch.events.push(event));
}

function nextTurn() {
  display.turn++;
  markReplaced(OF_THE_CALL);
}

/** @param {string} parts They are now about another call. */
function markReplaced(parts) {
  for (const part of all(parts)) markChanged(part);
  markStale();
}

function markStale() {
  root.toggleAttribute("data-stale", display.arrival !== null || display.call !== state.call);
}

/** @param {Call | null} call */
function fallback(call) {
  return fallbackView(fallbackTables(), call, !call || runsUnder(call, screen.pack));
}

/** @type {(call: Call | null, reply: EngineReply) => View | null} */
function viewFor(call, reply) {
  return chooseView(call, reply, { engineReady: engineReady(), language: screen.language, fallback });
}

/**
 * Makes the call's row, and stores it if it has changed.
 * @param {Call} call
 * @param {RowView} view
 */
export function updateRow(call, view) {
  if (isDrill(call)) return;
  const row = rowOf(call, view);
  if (JSON.stringify(row) !== JSON.stringify(call.row)) save((batch) => batch.rows.set(call.id, row));
  call.row = row;
  rowChanged.emit(row);
}

/**
 * Paints the view if its call is on the screen, and records any change in the result that the dispatcher sees.
 * @param {Call | null} call
 * @param {View | null} chosen
 */
function present(call, chosen) {
  if (!chosen) return;
  const view = call && (!engineReady() || isUnreadable(call.id)) ? withDecisions(chosen, call, fallback) : chosen;
  if (call === state.call && (view.listed || !awaitsOwnScreen())) {
    apply({ type: "shown", assessment: view.assessment });
    const replacesAnother = display.call !== call;
    display.call = call;
    paint(view, call);
    if (replacesAnother) markReplaced(OF_THE_VIEW);
    if (call && JSON.stringify(lastShown(call.events, journal.deviceId())) !== JSON.stringify(view.shown)) {
      store(call, "shown", view.shown);
    }
  }
  if (call && updatesRow(call, view)) updateRow(call, view);
  viewChanged.emit(call, view);
}

/** Asks for the view of the call on the screen. Meanwhile it paints one that is known to be right, if there is one. */
function showCall() {
  const { call } = state;
  refresh(call);
  if (!call || display.call === call) return;
  const [view, { rendered }] = [fallback(call), call];
  const isBlank = call.events.every(({ type }) => ["opened", "joined", "noted"].includes(type));
  if (rendered ? view === rendered.view && rendered.language === screen.language : isBlank) present(call, view);
}

/** New markup shows the first question, whatever call is open. */
export function watchSession() {
  onScreen(() => {
    display.call = null;
    markStale();
  });
}

/** Shows the screen of the pack and language that the state calls for, and the call on it. */
async function syncScreen() {
  const [pack, { language }] = [packToShow(state), state.choice];
  const same = pack === screen.pack.id && language === screen.language;
  if (same) showCall();
  else paintRecord(state.call); // Text that is typed while the screen loads goes to the call that it is seen to.
  display.loading++;
  try {
    await showScreen(pack, language, flushFields);
    notice("screen_failed", null);
  } catch (error) {
    notice("screen_failed", messageOf(error));
  }
  display.loading--;
  if (same) return;
  // A call that was begun while another pack's screen was loading keeps its own pack.
  if (state.call && state.call.pack !== pack) syncScreen();
  else showCall();
}
