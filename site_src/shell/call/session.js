// The call on the screen: every input becomes an event, which goes to the store and to the engine at once.

import { engineReady, render } from "../engine/client.js";
import { openingView } from "../fallback/view.js";
import { demonstration, wanted } from "../site/config.js";
import { approvalOfCall } from "../storage/approvals.js";
import { save } from "../storage/journal.js";
import { storePack } from "../storage/packs.js";
import { inOtherTab, status } from "../storage/status.js";
import { readCall, readSetting } from "../storage/store.js";
import { withTimeout } from "../storage/timeout.js";
import { messageOf, notice } from "../ui/dom.js";
import { opening, screen, showScreen } from "../ui/screen.js";
import { uniqueId } from "../util/ids.js";
import { append, closing, eventsOfTap, isDrill, isPaper, latest, newCall, noted, paperTime, rowOf } from "./events.js";
import { flushFields } from "./fields.js";
import { paint, paintRecord } from "./paint.js";
import { foreseen, lookAhead } from "./prerender.js";

/** @import { Call, CallRow, View } from "../types.js" */

const OF_ONE_ASSESSMENT = ["answered", "collapsed", "script_stepped", "script_back"];

/** @type {Call | null} Null until the first input. */
let current = null;
/** @type {View | null} */
let showing = null;
/** @type {Map<string, Call>} The calls of this page that the store may not have whole. */
const inMemory = new Map();
const MOST_IN_MEMORY = 20;
/** A slow device can be busy with the page itself for longer than the store is usually given. */
const RESUME_MS = 20000;
/** @type {((call: Call | null, view: View) => void)[]} */
const listeners = [];

/** @type {((row: CallRow) => void)[]} */
const rowListeners = [];
/** @type {((ids: string[]) => void)[]} */
const storeListeners = [];

export const choice = wanted();

export function currentCall() {
  return current;
}

/** The call on the screen, unless it is a drill. */
export function realCall() {
  return isDrill(current) ? null : current;
}

/** @param {(call: Call | null, view: View) => void} listener Called when any call has a new view. */
export function onView(listener) {
  listeners.push(listener);
}

/** @param {(row: CallRow) => void} listener Called whenever a call is listed anew. */
export function onRow(listener) {
  rowListeners.push(listener);
}

/** @param {(ids: string[]) => void} listener */
export function onRecordsChanged(listener) {
  storeListeners.push(listener);
}

/**
 * Says that these calls were changed directly in the store, as by an import. None may be the one on the screen.
 * @param {string[]} ids
 */
export function recordsChanged(ids) {
  for (const id of ids) inMemory.delete(id);
  for (const listener of storeListeners) listener(ids);
}

/** The call on the screen, which the first input begins. */
export function begun() {
  return current ?? begin(Date.now(), {});
}

/**
 * @param {number} time
 * @param {Record<string, unknown>} more
 */
function begin(time, more) {
  const { id, hash, options } = screen.pack;
  const call = newCall(id, hash, new Date(time));
  const utcOffset = -new Date(time).getTimezoneOffset();
  const data = { pack: id, hash, options, label: call.label, language: screen.language, utcOffset, ...more };
  const event = append(
    call,
    "opened",
    { ...data, ...approvalOfCall(screen.pack), ...(demonstration && { demonstration }) },
    time,
  );
  save((batch) => batch.events.push(event));
  setCurrent(call);
  return call;
}

/**
 * A drill has events of its own stream and nothing else in the store, so no list of calls can show it.
 * @param {typeof screen.pack} pack
 * @param {string} label
 * @param {unknown} drill
 */
export function drillCall({ id, hash, options }, label, drill) {
  /** @type {Call} */
  const call = { id: uniqueId(), label, pack: id, hash, events: [], rendered: null, row: null };
  const utcOffset = -new Date().getTimezoneOffset();
  append(call, "opened", { pack: id, hash, options, label, language: screen.language, utcOffset, drill });
  return call;
}

/** @param {Call} call A drill. No real call may be on the screen. */
export function takeDrill(call) {
  flushFields();
  save((batch) => batch.events.push(...call.events));
  [current, showing] = [call, null];
  paintRecord(call);
  followChoice();
}

export function leaveDrill() {
  if (isDrill(current)) hold();
}

/** Leaves the call on the screen open, and off it. A drill is given up. */
function putAside() {
  flushFields();
  if (isDrill(current)) [current, showing] = [null, null];
  const call = current;
  if (!call) return;
  store(call, "held", {});
  setCurrent(null);
  showing = null;
  refresh(call);
}

/** Takes the call off this screen and records nothing, because another tab has the desk. */
export function leave() {
  [current, showing] = [null, null];
  if (status.health === "ok") inMemory.clear();
  followChoice();
}

/** Puts the call on hold, and shows the first question for the next. */
export function hold() {
  putAside();
  followChoice();
}

/** @param {number} time When it was received. */
export function beginFromPaper(time) {
  putAside();
  begin(time, { paper: true });
  followChoice();
}

/** Holds this patient's triage, and begins another's at the same place. */
export function addPatient() {
  const first = realCall();
  if (!first) return;
  putAside();
  const call = isPaper(first) ? begin(paperTime(first), { paper: true }) : begin(Date.now(), {});
  store(call, "joined", { into: first.id, how: "patient" });
  for (const field of ["place", "place_confirmed", "phone"]) {
    if (noted(first, field)) store(call, "noted", { field, text: noted(first, field) });
  }
  refresh(call);
}

/** @param {Call | null} call */
function setCurrent(call) {
  current = call;
  if (call) remember(call);
  save((batch) => batch.settings.set("current", call?.id ?? null));
}

/** @param {Call} call */
function remember(call) {
  inMemory.delete(call.id);
  inMemory.set(call.id, call);
  if (status.health !== "ok") return;
  for (const id of [...inMemory.keys()].slice(0, -MOST_IN_MEMORY)) inMemory.delete(id);
}

/**
 * @param {string} id
 * @returns {Promise<Call | null>}
 */
export async function findCall(id) {
  if (current?.id === id) return current;
  const call = inMemory.get(id) ?? (await withTimeout(readCall(id)));
  if (call && !inMemory.has(id)) remember(call);
  return inMemory.get(id) ?? null;
}

/**
 * @param {Call} call
 * @param {string} type
 * @param {Record<string, unknown>} data
 */
function store(call, type, data) {
  const event = append(call, type, data, call === current && isPaper(call) ? paperTime(call) : Date.now());
  save((batch) => batch.events.push(event));
}

/**
 * @param {Call} call
 * @param {string} type
 * @param {Record<string, unknown>} data
 */
export function record(call, type, data) {
  if (isDrill(call) && closing(call)) return; // It has been marked. It stays on the screen, so no tap begins a call.
  const assessment = showing?.assessment ?? 0;
  const next = type === "answered" && call === current ? foreseen(call, data) : undefined;
  // They go to disk in one transaction, and to the engine in one request.
  for (const each of eventsOfTap(data)) {
    store(call, type, OF_ONE_ASSESSMENT.includes(type) ? { assessment, ...each } : each);
  }
  if (type === "closed" && call === realCall()) {
    setCurrent(null);
    followChoice();
  }
  refresh(call);
  if (next && engineReady()) paint(next, call);
}

/**
 * Brings a call's view up to date: by the engine if it is there, and from the tables if not.
 * @param {Call | null} call
 */
export async function refresh(call) {
  // The engine is asked first, and works while the rest is done here.
  const rendering = call && engineReady() ? render(call, screen.language) : null;
  if (call) {
    // The row goes to disk with the event, so that no call is stored without being listed.
    const listed = call.row && closing(call) && { ...call.row, overridden: call.row.needsReason };
    keep(call, call.rendered?.view ?? (listed || fallback(call)));
    storePack(call.hash);
    if (call === current) paintRecord(call);
  }
  if (call && rendering) {
    try {
      const rendered = await rendering;
      if (rendered.count < (call.rendered?.count ?? 0) || rendered.language !== screen.language) return;
      call.rendered = rendered;
      if (!isDrill(call)) save((batch) => batch.views.set(call.id, closing(call) ? null : rendered));
      // A view that later input has overtaken would bring back a question already answered. Theirs is on its way.
      if (call.events.slice(rendered.count).some((event) => event.type === "answered")) return;
      present(call, rendered.view);
      if (call === current) lookAhead(call, rendered.view).catch(() => {}); // The tap then waits for the real view.
      return;
    } catch (error) {
      if (engineReady()) return present(call, { ...fallback(call), refused: [messageOf(error)] });
    }
  }
  present(call, fallback(call));
}

/** @param {Call | null} call */
function fallback(call) {
  return openingView(opening(), call, !call || call.hash === screen.pack.hash);
}

/**
 * @param {Call} call
 * @param {Parameters<typeof rowOf>[1]} view
 */
function keep(call, view) {
  if (isDrill(call)) return;
  const row = rowOf(call, view);
  if (JSON.stringify(row) !== JSON.stringify(call.row)) save((batch) => batch.rows.set(call.id, row));
  call.row = row;
  for (const listener of rowListeners) listener(row);
}

/**
 * @param {Call | null} call
 * @param {View} view
 */
function present(call, view) {
  if (call === current) {
    showing = view;
    paint(view, call);
    const recorded = latest(call, (event) => event.type === "shown")?.data;
    if (call && JSON.stringify(recorded) !== JSON.stringify(view.shown)) store(call, "shown", view.shown);
  }
  if (call && (view.listed || !closing(call) || !call.row?.summary)) keep(call, view);
  for (const listener of listeners) listener(call, view);
}

/** Shows the screen for the chosen language, and the call's pack or else the chosen one. */
export async function followChoice() {
  const pack = current?.pack ?? choice.pack;
  const same = pack === screen.pack.id && choice.language === screen.language;
  if (same) refresh(current);
  try {
    await showScreen(pack, choice.language, flushFields);
    notice("screen_failed", null);
  } catch (error) {
    notice("screen_failed", messageOf(error));
  }
  if (same) return;
  // A call that was begun while another pack's screen was on its way keeps its own.
  if (current && current.pack !== pack) followChoice();
  else refresh(current);
}

/**
 * Brings a call to the screen, and reopens it if it was closed. The one that was there stays open.
 * @param {Call} call
 */
export function takeUp(call) {
  if (call === current) return;
  putAside();
  setCurrent(call);
  store(call, closing(call) ? "reopened" : "resumed", {});
  followChoice();
}

/** Goes back to the call that was on the screen when the page was last open. */
export async function resume() {
  try {
    const id = await withTimeout(readSetting("current"), RESUME_MS);
    const call = id && !current ? await findCall(id) : null;
    if (call && !closing(call) && !current && !inOtherTab()) {
      current = call;
      if (call.rendered && call.pack === screen.pack.id) present(call, fallback(call));
      await followChoice();
    }
  } catch {
    // The write below reports a store that does not work.
  }
  save(() => {});
}
