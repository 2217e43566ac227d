// The call on the screen. Every input becomes an event, which goes to the store and to the engine at once.
// state.js decides what an action does, and choose-view.js which view is shown. This module carries both out.

import { engineReady, render } from "../engine/client.js";
import { fallbackView } from "../fallback/view.js";
import { OF_ONE_ASSESSMENT } from "../model/call.js";
import { answerId, newPositions } from "../model/desks.js";
import { wanted } from "../site/config.js";
import { journal, save, saveSetting } from "../storage/journal.js";
import { storePack } from "../storage/packs.js";
import { inOtherTab } from "../storage/status.js";
import { readSetting } from "../storage/store.js";
import { messageOf, notice } from "../ui/dom.js";
import { fallbackTables, screen, showScreen } from "../ui/screen.js";
import { signal } from "../util/signal.js";
import { cachedCall, clearCache, findCall, keep, pin } from "./cache.js";
import { chooseView, isLatest, provisionalRowView, updatesRow } from "./choose-view.js";
import { append, closing, eventsOfTap, isDrill, latest, rowOf } from "./events.js";
import { fillOwnedFields, flushFields } from "./fields.js";
import { newRealCall } from "./new-call.js";
import { paint, paintRecord } from "./paint.js";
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

/** @type {Signal<[call: Call | null, view: View]>} */
const viewChanged = signal();
/** @type {Signal<[CallRow]>} */
const rowChanged = signal();

/** @type {Set<string>} The calls that the running engine could not read, as when their pack is missing. */
const unreadable = new Set();

/** @param {string} id */
export const isUnreadable = (id) => unreadable.has(id);
export const currentCall = () => state.call;
/** The call on the screen, unless it is a drill. */
export const realCall = () => realCallOf(state);
/** The pack for the next call, and the language. */
export const choice = () => state.choice;
/** Listens for a new view of any call. */
export const onView = viewChanged.on;
/** Listens for each row that is made of a call. */
export const onRow = rowChanged.on;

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
  if (!apply(command)) return Promise.resolve();
  if (command.type === "release") clearCache(); // The other tab may change any call.
  if (command.type === "start-drill") paintRecord(state.call); // It must look like a drill before its screen loads.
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
  const next = type === "answered" && call === state.call ? prerendered(call, data) : undefined;
  recordAll(eventsOfTap(data).map((each) => ({ call, type, data: each })));
  const view = next && viewFor(call, { prerendered: next });
  if (view) paint(view, call);
}

/**
 * Records events on any calls. They go to disk in one transaction, and to the engine in one request for each call.
 * @param {{call: Call, type: EventType, data: any, occurred?: number}[]} writes
 */
export function recordAll(writes) {
  const { assessment } = state;
  for (const { call, type, data, occurred } of writes) {
    store(
      call,
      type,
      OF_ONE_ASSESSMENT.includes(type) && call === state.call ? { assessment, ...data } : data,
      occurred,
    );
  }
  for (const { call, type } of writes) if (type === "closed" && apply({ type, call })) syncScreen();
  for (const call of new Set(writes.map((write) => write.call))) {
    if (call === cachedCall(call.id)) keep(call);
    refresh(call);
    if (writes.some(({ type }) => type === "noted")) fillOwnedFields(document, call.id);
  }
}

/**
 * Brings a call's view and row up to date: by the engine if it is ready, and by the fallback if not.
 * @param {Call | null} call Null for the first question of the next call.
 */
export async function refresh(call) {
  // The engine is asked first, so that it works while the rest is done here.
  const rendering = call && engineReady() ? render(call, screen.language) : null;
  if (call) {
    // The row goes to disk with the event, so that no call is stored without being listed.
    updateRow(call, provisionalRowView(call, fallback));
    storePack(call.hash);
    if (call === state.call) paintRecord(call);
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
  try {
    const id = await readSetting("current", RESUME_MS);
    const call = id && !state.call ? await findCall(id) : null;
    if (call && !inOtherTab() && apply({ type: "restore", call })) {
      if (call.rendered && call.pack === screen.pack.id) present(call, viewFor(call, null));
      await syncScreen();
    }
  } catch {
    // The write below reports a store that does not work.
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
  if (call !== before.call) pin(call);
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

/** @param {Call | null} call */
function fallback(call) {
  return fallbackView(fallbackTables(), call, !call || call.hash === screen.pack.hash);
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
 * @param {View | null} view
 */
function present(call, view) {
  if (!view) return;
  if (call === state.call) {
    apply({ type: "shown", assessment: view.assessment });
    paint(view, call);
    const recorded = latest(call, "shown");
    if (call && JSON.stringify(recorded) !== JSON.stringify(view.shown)) store(call, "shown", view.shown);
  }
  if (call && updatesRow(call, view)) updateRow(call, view);
  viewChanged.emit(call, view);
}

/** Shows the screen of the pack and language that the state calls for, and the call on it. */
async function syncScreen() {
  const [pack, { language }] = [packToShow(state), state.choice];
  const same = pack === screen.pack.id && language === screen.language;
  if (same) refresh(state.call);
  try {
    await showScreen(pack, language, flushFields);
    notice("screen_failed", null);
  } catch (error) {
    notice("screen_failed", messageOf(error));
  }
  if (same) return;
  // A call that was begun while another pack's screen was loading keeps its own pack.
  if (state.call && state.call.pack !== pack) syncScreen();
  else refresh(state.call);
}
