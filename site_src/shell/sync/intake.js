// Adds other desks' events to this desk's calls, its board and its queue of writes.
//
// All that has to be read or asked comes first. The calls are then changed within one task, so that no tap here falls
// in between, and a tap that was made on several calls there is seen whole.
import { listings, listingsChanged } from "../board/calls.js";
import { cachedCall, findCall, keep } from "../call/cache.js";
import { labels } from "../call/events.js";
import { fillOwnedFields } from "../call/fields.js";
import { currentCall, refresh } from "../call/session.js";
import { ask, engineReady, foreground, loadPack, request } from "../engine/client.js";
import { admit, isForked, unheld } from "../storage/admission.js";
import { callOf, closing, rowOf } from "../storage/call-row.js";
import { query } from "../storage/database.js";
import { StandingEvents, TOPICS } from "../storage/desk-state.js";
import { readDeskLog } from "../storage/desk-store.js";
import { adoptDesk, boardMembers, recordDesk } from "../storage/desk-stream.js";
import { save } from "../storage/journal.js";
import { storePack } from "../storage/packs.js";
import { hasDesk, status } from "../storage/status.js";
import { UNREAD } from "../storage/store.js";
import { withTimeout } from "../storage/timeout.js";
import { byPlace, isDeskEvent } from "../storage/validation.js";
import { reportRefusal } from "../team/presence.js";
import { deskEventsArrived, eventsArrived } from "../team/sharing.js";
import { screen } from "../ui/screen.js";
import { noteArrival } from "./outbox.js";

/** @import { Call, DeskEvent } from "../model/call.js" */
/** @import { CallEvent } from "../model/event.js" */
/** @import { RowView } from "../model/view.js" */
/** @typedef {(CallEvent | DeskEvent)[]} Arrived What has come about one call, or about none. */

/**
 * `early`: its `opened` has yet to come. `overtaken`: it changed here meanwhile. `unread`: the store did not answer.
 * `unjoined`: it is taken, but went on at two desks, and the engine could not be asked what that adds up to.
 * @typedef {"done" | "early" | "overtaken" | "unread" | "unjoined"} Outcome
 */

/**
 * @typedef {object} Change
 * @property {Call | null} held
 * @property {number} count How many events it had when this was worked out.
 * @property {CallEvent[]} events All of them, with those added.
 * @property {CallEvent[]} added
 * @property {DeskEvent[]} desk
 * @property {RowView | null} view
 * @property {boolean} [unjoined]
 */

const ENGINE_MS = 2000;
/** Engines of different versions could answer each other's `merged` events without end. */
const MOST_MERGED_IN_A_ROW = 40;
/** While a backlog is taken in, drawing the board for every few calls would cost more than storing them. */
const BACKLOG_REDRAW_MS = 1000;

const redrawing = { timer: 0 };

/** @param {boolean} atOnce */
function announceListings(atOnce) {
  if (!atOnce) {
    redrawing.timer ||= window.setTimeout(announceListings, BACKLOG_REDRAW_MS, true);
    return;
  }
  clearTimeout(redrawing.timer);
  redrawing.timer = 0;
  listingsChanged.emit();
}

/** @param {string} id */
async function readHeld(id) {
  const desk = query((db) =>
    id === "desk" ? readDeskLog(db.transaction("desk").store) : db.getAllFromIndex("desk", "about", id),
  );
  // A store that does not work must not keep new calls off the board. It will skip what it has, once it is written.
  const giveUp = (/** @type {unknown} */ error) => {
    if (status.health !== "failed") throw error;
    return null;
  };
  const call = id === "desk" ? null : findCall(id).catch(listings.rows.has(id) ? undefined : giveUp);
  const [held, history] = await Promise.all([call, desk.catch(giveUp)]);
  return { held, history: history?.filter(isDeskEvent) ?? [] };
}

/** @param {CallEvent[]} events Whether the page, which reads them in one line, could misread them (docs/team.md). */
const needsJoining = (events) =>
  isForked(events) && !events.slice(-MOST_MERGED_IN_A_ROW).every(({ data }) => Object(data).merged);

/** @param {Change} change It is left as it is if the engine is not running, is slow, or lacks the pack. */
async function consultEngine(change) {
  change.unjoined = needsJoining(change.events);
  if (!engineReady()) return;
  const call = callOf(change.events);
  const ready = Promise.all([loadPack(call.hash), foreground.replied()]);
  const asking = ready.then(() => ask("merge", request(call, screen.language)));
  const reply = await withTimeout(asking, ENGINE_MS).catch(() => null);
  if (!reply) return;
  const more = change.unjoined ? reply.added : [];
  change.unjoined = false;
  change.events = [...change.events, ...more].sort(byPlace);
  change.added = [...change.added, ...more];
  change.view = more.length === reply.added.length ? reply.view : null;
}

/**
 * @param {string} id
 * @param {Arrived} arrived None, for a call that is only to be joined again.
 * @param {boolean} live
 * @returns {Promise<Change | Outcome>}
 */
async function prepare(id, arrived, live) {
  const { held, history } = await readHeld(id);
  const theirs = /** @type {DeskEvent[]} */ (arrived.filter(({ stream }) => stream === "desk"));
  // Who signed in is each device's own.
  const desk = unheld(
    history,
    theirs.filter(({ type }) => TOPICS[type] !== "operator"),
  );
  const own = unheld(
    held?.events ?? [],
    /** @type {CallEvent[]} */ (arrived.filter(({ stream }) => stream === "call")),
  );
  if (desk.changed || own.changed) reportRefusal("changed");
  const isAllFresh = desk.fresh.length + own.fresh.length === arrived.length;
  noteArrival(id, !held && id !== "desk" ? "new" : isAllFresh && id !== "desk" ? "added" : "held", theirs);
  // The page has only the statements that stand, so it is reminded of any withdrawal that came before its statement.
  const ids = new Set(desk.fresh.map((event) => event.id));
  const reminders = history.filter(({ data }) => data.seen?.some((each) => ids.has(each)));
  const events = held?.events ?? [];
  const change = { held, count: events.length, events, added: [], desk: [...reminders, ...desk.fresh], view: null };
  if (id === "desk" || (held && own.fresh.length === 0 && arrived.length > 0)) return change;
  const onBoard = new StandingEvents([...history, ...desk.fresh]).members().length > 0;
  const admitted = admit(events, own.fresh, onBoard, Date.now());
  if (admitted === "early") return admitted;
  if (typeof admitted === "string") {
    reportRefusal(admitted);
    return "done";
  }
  Object.assign(change, admitted);
  const isOnlyShown = own.fresh.length > 0 && own.fresh.every(({ type }) => type === "shown");
  if (!isOnlyShown && (live || needsJoining(change.events))) await consultEngine(change);
  return change;
}

/**
 * @param {Change} change
 * @returns {Call} The same object as before, since a sheet or the screen may hold it.
 */
function extend({ held, count, events, added, view }) {
  const call = held ?? callOf(events);
  const isAppended = events.slice(count).every((event, at) => event === added[at]);
  // A stored view stands for the first so many events.
  const dropsView = held?.rendered && !isAppended && !(engineReady() && held === currentCall());
  call.events = events;
  if (dropsView) call.rendered = null;
  call.row = rowOf(call, view ?? (call.row ? { ...call.row, overridden: call.row.needsReason } : UNREAD));
  const { row } = call;
  save((batch) => {
    batch.events.push(...added);
    batch.rows.set(call.id, row);
    if (!isAppended || closing(call)) batch.views.set(call.id, null);
  });
  keep(call);
  labels.add(call.label);
  storePack(call.hash);
  return call;
}

/**
 * The desk that recorded the events has already put their calls on the board, or taken them off.
 * @param {Call[]} calls
 * @param {Set<Call | null>} held Those of which this desk already had something.
 */
function list(calls, held) {
  // Each desk may have seen its own branch end, while the two together need a unit. The engine removes it if not.
  const members = new Set(boardMembers());
  for (const call of calls.filter((each) => held.has(each) && !members.has(each.id))) {
    if (call.row?.handled && isForked(call.events)) recordDesk("board_added", { about: call.id });
  }
  const [rows, ids] = [calls.flatMap(({ row }) => row ?? []), calls.map(({ id }) => id)];
  listings.load(rows, boardMembers(), ids);
}

/**
 * @param {Change[]} changes
 * @param {boolean} atOnce Whether the board is to be drawn at once.
 */
function apply(changes, atOnce) {
  const desk = changes.flatMap((change) => change.desk);
  const grown = changes.filter(({ added }) => added.length > 0);
  if (desk.length + grown.length === 0) return;
  const shownHere = new Set(grown.map(({ held }) => held?.rendered && held));
  adoptDesk(desk);
  deskEventsArrived.emit(desk);
  const calls = grown.map(extend);
  const changed = calls.filter((call) => JSON.stringify(call.row) !== JSON.stringify(listings.rows.get(call.id)));
  if (desk.length + changed.length > 0) {
    list(changed, new Set(grown.map(({ held }) => held)));
    announceListings(atOnce);
  }
  for (const [at, call] of calls.entries()) {
    const { added } = grown[at];
    if (call === currentCall() || shownHere.has(call) || !(engineReady() || closing(call))) refresh(call);
    if (added.some(({ type }) => type === "noted")) fillOwnedFields(document, call.id);
    eventsArrived.emit(call, added);
  }
}

/**
 * @param {Map<string, Arrived>} arrivals By call.
 * @param {boolean} live Whether to have the engine list the calls first.
 * @param {boolean} isLast No others are waiting.
 * @returns {Promise<Map<string, Outcome>>}
 */
export async function takeIn(arrivals, live, isLast) {
  const prepared = await Promise.all(
    [...arrivals].map(([id, arrived]) => prepare(id, arrived, live).catch(() => /** @type {Outcome} */ ("unread"))),
  );
  /** @type {Change[]} */
  const changes = [];
  /** @type {(id: string, change: Change) => Outcome} */
  const settle = (id, change) => {
    const { held, count, unjoined } = change;
    if (!hasDesk() || (cachedCall(id) ?? null) !== held || (held?.events.length ?? 0) !== count) return "overtaken";
    changes.push(change);
    return unjoined ? "unjoined" : "done";
  };
  const outcomes = new Map(
    [...arrivals.keys()].map((id, at) => [
      id,
      typeof prepared[at] === "string" ? prepared[at] : settle(id, prepared[at]),
    ]),
  );
  apply(changes, isLast);
  return /** @type {Map<string, Outcome>} */ (outcomes);
}
