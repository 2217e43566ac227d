// Queues what other desks have sent, and has it stored a few calls at a time, the latest first. So a live event
// overtakes a backlog, and a tap here waits for the disk behind one small write at most.
import { listingsLoaded } from "../board/calls.js";
import { engineReady, foreground, onEngineStatus } from "../engine/client.js";
import { byCall } from "../replica/by-call.js";
import { journal } from "../storage/journal.js";
import { hasDesk } from "../storage/status.js";
import { reportRefusal, reportWaiting } from "../team/presence.js";
import { takeTexts } from "../team/sharing.js";
import { host, tell } from "../team/worker.js";
import { arrivalsHeld, inArrivalsTurn } from "./arrivals-lock.js";
import { packStored, takePack } from "./incoming-packs.js";
import { takeIn } from "./intake.js";

/** @import { Arrived } from "./intake.js" */

const CALLS_AT_ONCE = 8;
/** So few calls are listed by the engine before they are shown, which saves the board a second drawing. */
const MOST_LIVE = 4;
const MOST_EARLY_CALLS = 1000;
const RETRY_MS = 1000;
/** An engine that was only busy is asked again after this long. */
const JOIN_AGAIN_MS = 5000;

const state = {
  /** @type {Map<string, Arrived>} By call, in the order of arrival. */
  waiting: new Map(),
  /** @type {Map<string, Arrived>} Events of calls whose `opened` has yet to come. */
  early: new Map(),
  /** @type {Set<string>} Calls that went on at two desks, and that the engine has yet to join. */
  unjoined: new Set(),
  /** How many calls are to be tried again, because the store did not answer. */
  unread: 0,
  draining: false,
};

/** @type {(id: string, events: Arrived) => void} */
function add(id, events) {
  const earlier = [...(state.early.get(id) ?? []), ...(state.waiting.get(id) ?? [])];
  for (const queue of [state.early, state.waiting]) queue.delete(id);
  state.waiting.set(id, [...earlier, ...events]);
}

/** @type {(id: string, events: Arrived) => void} The other calls go on meanwhile. */
function retryLater(id, events) {
  state.unread++;
  setTimeout(() => {
    state.unread--;
    add(id, events);
    drain();
  }, RETRY_MS);
}

async function takeSome() {
  const live = state.waiting.size <= MOST_LIVE;
  const some = new Map([...state.waiting].slice(-CALLS_AT_ONCE));
  for (const id of some.keys()) state.waiting.delete(id);
  const outcomes = await takeIn(some, live, state.waiting.size === 0);
  for (const [id, events] of some) {
    const outcome = outcomes.get(id);
    if (outcome === "overtaken" || (outcome === "early" && state.waiting.has(id))) add(id, events);
    else if (outcome === "unread") retryLater(id, events);
    else if (outcome === "unjoined") state.unjoined.add(id);
    else if (outcome === "early" && state.early.size < MOST_EARLY_CALLS) state.early.set(id, events);
    else if (outcome === "early") reportRefusal("limit");
  }
  if (!live) await Promise.all([journal.flushed(), foreground.replied()]);
}

async function drain() {
  if (state.draining) return;
  state.draining = true;
  try {
    while (state.waiting.size > 0 && hasDesk()) {
      if (state.waiting.size > MOST_LIVE) reportWaiting(state.waiting.size + state.unread);
      await listingsLoaded();
      await inArrivalsTurn(takeSome);
    }
    state.waiting.clear(); // The tab that now has the desk gets it all afresh.
  } finally {
    state.draining = false;
    reportWaiting(state.waiting.size + state.unread);
  }
}

function joinAgain() {
  if (!engineReady() || state.unjoined.size === 0) return;
  for (const id of state.unjoined) add(id, []);
  state.unjoined.clear();
  drain();
}

export function watchInbox() {
  host.arrived = ({ events = [], packs = [], texts = [] }) => {
    for (const [id, some] of byCall(events)) add(id, some);
    if (arrivalsHeld()) reportWaiting(state.waiting.size + state.unread);
    drain();
    for (const pack of packs) takePack(pack);
    takeTexts(texts);
  };
  onEngineStatus(joinAgain);
  packStored.on(joinAgain);
  setInterval(joinAgain, JOIN_AGAIN_MS);
  journal.written.on(({ wiped }) => wiped && tell("readAgain"));
}
