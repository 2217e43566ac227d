// Merges an exported file into this device's records, all or nothing. Python checks and merges, and this writes.

import { listingsLoaded } from "../board/calls.js";
import { currentCall } from "../call/session.js";
import { task } from "../engine/background-worker.js";
import { demonstration, site } from "../site/config.js";
import { callOf, rowOf } from "../storage/call-row.js";
import { Interrupted, interruptLongWork, transact } from "../storage/database.js";
import { deskState } from "../storage/desk-stream.js";
import { journal } from "../storage/journal.js";
import { localText } from "../storage/local-data.js";
import { packText } from "../storage/packs.js";
import { afterImport } from "../storage/retention.js";
import { hasDesk, status } from "../storage/status.js";
import { CALL_STORES, readCall, UNREAD } from "../storage/store.js";
import { TimeoutError, withTimeout } from "../storage/timeout.js";
import { isPersonal } from "../storage/validation.js";
import { withoutArrivals } from "../sync/arrivals-lock.js";
import { reloadCalls } from "../sync/reload.js";
import { messageOf, onDo, onEvent, one } from "../ui/dom.js";
import { say, shortList, showJob } from "../ui/messages.js";
import { chunks, sleep } from "../util/async.js";
import { memberAfter } from "./desk-import.js";
import { currentEvents, mergeDeskEvents, setMembership } from "./desk-merge.js";
import { runMaintenance, withoutMaintenance } from "./maintenance.js";
import { countChanges, deskNews } from "./summaries.js";

/** @import { ImportChange, PackTexts } from "../engine/messages.js" */
/** @import { DeskEvent } from "../model/call.js" */

/**
 * @typedef {object} Plan
 * @property {number} count
 * @property {ImportChange[]} changes
 * @property {DeskEvent[]} membership The file's events of the board.
 * @property {DeskEvent[]} desk Its other desk events.
 * @property {number} exported
 * @property {Record<string, string>} packs
 * @property {string[]} problems
 */

const RETRY_MS = 1000;
const STALLED_MS = 10000;
const EVENTS_AT_ONCE = 50;

/** Work that other desks' last events started here, such as a summary, may interrupt the first tries to write. */
const TRIES_IN_A_ROW = 5;
const SETTLE_MS = 300;

const state = {
  busy: false,
  /** @type {Set<string>} The calls that have got events since the plan read them. */
  changed: new Set(),
};

const deskIsIdle = () => hasDesk() && !currentCall();

function checkIdle() {
  if (!deskIsIdle()) throw new Interrupted();
}

/** @param {ImportChange} change */
const idOf = (change) => change.events[0].call;

/** @param {string[]} ids */
async function readOurs(ids) {
  for (const id of ids) state.changed.delete(id);
  const stored = await withTimeout(Promise.all(ids.map(readCall)), STALLED_MS);
  return stored.map((call) => ({ events: call?.events ?? [], listed: Boolean(call?.row?.summary) }));
}

/**
 * @param {Uint8Array} bytes
 * @returns {Promise<Plan>}
 */
async function planImport(bytes) {
  const opened = await task("import_calls", { step: "open", local: await localText("local"), demonstration }, bytes);
  /** @type {PackTexts} */
  const packs = {};
  for (const hash of opened.hashes) packs[hash] = await packText(hash).catch(() => null);
  /** @type {ImportChange[]} */
  const changes = [];
  /** @type {DeskEvent[]} */
  const membership = [];
  let [ids, done] = [/** @type {string[]} */ ([]), 0];
  do {
    const ours = await readOurs(ids);
    const reply = await task("import_calls", { step: "merge", ours, packs: done + ids.length === 0 ? packs : {} });
    checkIdle();
    changes.push(...reply.changes);
    membership.push(...reply.membership);
    [done, ids] = [done + ids.length, reply.next];
    showJob("import", "working", say("checking", { n: done, total: opened.count }));
  } while (ids.length > 0);
  return { count: opened.count, changes, membership, ...(await task("import_calls", { step: "close" })) };
}

/** @param {Plan} plan Merges again those of its calls that have changed here, as they do in a team. */
async function updatePlan(plan) {
  const earlier = plan.changes.filter((change) => state.changed.has(idOf(change)));
  if (earlier.length === 0) return;
  const hashes = earlier.map(({ events }) => callOf(events).hash);
  const packs = Object.fromEntries(hashes.map((hash) => [hash, plan.packs[hash] ?? null]));
  const [local, ours] = [await localText("local"), await readOurs(earlier.map(idOf))];
  const { changes } = await task("import_calls", { step: "again", local, earlier, ours, packs });
  plan.changes = [...plan.changes.filter((change) => !earlier.includes(change)), ...changes];
}

/**
 * Writes the plan in one transaction, which is interrupted if the desk needs the store.
 * @param {Plan} plan
 * @returns {Promise<DeskEvent[]>} The desk events that were left out as outdated.
 */
async function commit({ changes, membership, desk, exported, packs }) {
  let [progress, written] = [0, 0];
  /** @param {import("../storage/database.js").Stores} stores */
  const work = async (stores) => {
    for (const [hash, text] of Object.entries(packs)) await stores.packs.put(text, hash);
    const { taken, leftOut } = await currentEvents(stores, desk, exported);
    for (const some of chunks([...taken, ...membership], EVENTS_AT_ONCE)) {
      await mergeDeskEvents(stores, some);
      progress++;
    }
    for (const change of changes) {
      const { events, added, restored, view } = change;
      const call = callOf(events);
      const row = rowOf(call, view ?? UNREAD);
      const changedIds = new Set([...added, ...restored]);
      const changed = events.filter((event) => changedIds.has(event.id));
      await Promise.all(changed.map(async (event) => stores.events.put({ device: "", seq: 0, ...event })));
      const [entry] = await Promise.all([stores.custody.get(call.id), stores.views.delete(call.id)]);
      if (change.rendered) await stores.views.put(change.rendered, call.id);
      await stores.calls.put(row);
      await stores.custody.put(afterImport(entry, call.id, events.filter(isPersonal), Date.now()));
      const member = memberAfter(change, row, exported);
      if (member !== null) await setMembership(stores, call.id, member);
      progress++;
      if (++written % 50 === 0) showJob("import", "working", say("writing", { n: written, total: changes.length }));
    }
    return leftOut;
  };
  const writing = transact(CALL_STORES, work, true);
  // It may take long, so it is given up only when it has stopped making progress.
  for (let before = -1; before !== progress; ) {
    before = progress;
    if (await Promise.race([writing.then(() => true), sleep(STALLED_MS)])) return writing;
  }
  interruptLongWork();
  // A transaction that is already being committed cannot be aborted. It is then reported as the success that it is.
  return writing.catch(() => Promise.reject(new TimeoutError()));
}

async function checkSaved() {
  await journal.flushed();
  if (status.health === "failed") throw new Error(say("store_failing"));
}

/** @param {Plan} plan Null, with nothing changed, if the store was needed for something else at every try. */
async function tryToWrite(plan) {
  for (let tries = 0; tries < TRIES_IN_A_ROW; tries++) {
    if (tries > 0) await sleep(SETTLE_MS);
    checkIdle();
    await checkSaved();
    await updatePlan(plan);
    checkIdle();
    if (journal.unsaved().events.length > 0 || plan.changes.some((change) => state.changed.has(idOf(change)))) continue;
    try {
      const [before, leftOut] = [deskState(), await commit(plan)];
      await reloadCalls(plan.changes.map(idOf));
      return { before, leftOut };
    } catch (error) {
      if (!(error instanceof Interrupted)) throw error;
    }
  }
  return null;
}

/**
 * Rejects with Interrupted, having changed nothing, if a call is taken here meanwhile.
 * @param {Uint8Array} bytes
 */
async function tryImport(bytes) {
  await checkSaved();
  showJob("import", "working", say("preparing"));
  const plan = await planImport(bytes);
  let written = null;
  while (!written) written = await withoutArrivals(() => tryToWrite(plan));
  const { before, leftOut } = written;
  await withTimeout(listingsLoaded(), STALLED_MS).catch(() => {}); // The import is done, even if the board is slow.
  const news = deskNews(before, deskState(), leftOut);
  const counts = countChanges(plan.changes, plan.count);
  const labelsOf = (/** @type {ImportChange[]} */ changes) => changes.map((change) => callOf(change.events).label);
  const forked = labelsOf(plan.changes.filter((change) => change.forked));
  const disputed = labelsOf(plan.changes.filter((change) => change.view?.listed?.disputed));
  showJob(
    "import",
    "done",
    say("imported", counts),
    counts.restored > 0 && say("restored", { n: counts.restored }),
    forked.length > 0 && say("forked", { labels: shortList(forked) }),
    disputed.length > 0 && say("disputed", { n: disputed.length, labels: shortList(disputed) }),
    ...news.map(([name, units]) => say(name, { units: shortList(units) })),
    ...plan.problems,
  );
}

/** @param {File} file It waits for any call to end, and starts again if one begins. */
async function importFile(file) {
  if (file.size > site.largestImport) throw new Error(say("too_large", { most: site.largestImport / 1e6 }));
  const bytes = new Uint8Array(await file.arrayBuffer());
  for (;;) {
    try {
      if (deskIsIdle()) return await withoutMaintenance(() => tryImport(bytes));
    } catch (error) {
      if (!(error instanceof Interrupted)) throw error;
    }
    showJob("import", "working", say("after_call"));
    await sleep(RETRY_MS);
  }
}

export function watchImport() {
  journal.written.on(({ batch }) => {
    if (state.busy) for (const { call } of batch.events) state.changed.add(call);
  });
  onDo("import", () => state.busy || one("#import-file").click());
  onEvent("change", "#import-file", async (chooser) => {
    const file = chooser.files?.[0];
    if (!file || state.busy) return;
    state.busy = true;
    showJob("import", "working", say("preparing"));
    try {
      await importFile(file);
    } catch (error) {
      showJob("import", "failed", say("import_failed", { file: file.name }), messageOf(error));
    }
    [chooser.value, state.busy] = ["", false];
    state.changed.clear();
    runMaintenance();
  });
}
