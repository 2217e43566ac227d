// Merges an exported file into this device's records, all or nothing. Python checks and merges; this writes.

import { rowOf } from "../call/events.js";
import { currentCall } from "../call/session.js";
import { task } from "../engine/background-worker.js";
import { demonstration, site } from "../site/config.js";
import { callOf } from "../storage/call-row.js";
import { Interrupted, interruptLongWork, transact } from "../storage/database.js";
import { journal } from "../storage/journal.js";
import { localText } from "../storage/local-data.js";
import { packText } from "../storage/packs.js";
import { afterImport } from "../storage/retention.js";
import { hasDesk } from "../storage/status.js";
import { readCall, UNREAD } from "../storage/store.js";
import { withTimeout } from "../storage/timeout.js";
import { isPersonal } from "../storage/validation.js";
import { reread } from "../sync/reload.js";
import { hit, messageOf, onDo, one } from "../ui/dom.js";
import { review, withoutUpkeep } from "./upkeep.js";
import { say, someOf, tell } from "./words.js";

/** @import { ImportChange as Change } from "../engine/messages.js" */

/** @typedef {{count: number, changes: Change[], packs: Record<string, string>, problems: string[]}} Plan */

const QUIET_MS = 1000;
const STALLED_MS = 10000;

let busy = false;

const idle = () => hasDesk() && !currentCall();

/**
 * @param {Uint8Array} bytes
 * @param {() => void} check Throws if the desk has been used since.
 * @returns {Promise<Plan>}
 */
async function plan(bytes, check) {
  const opened = await task("import_calls", { step: "open", local: await localText("local"), demonstration }, bytes);
  /** @type {Record<string, string | null>} */
  const packs = {};
  for (const hash of opened.hashes) packs[hash] = await packText(hash).catch(() => null);
  /** @type {Change[]} */
  const changes = [];
  let [ids, done] = [/** @type {string[]} */ ([]), 0];
  do {
    const stored = await withTimeout(Promise.all(ids.map(readCall)), STALLED_MS);
    const ours = stored.map((call) => ({ events: call?.events ?? [], listed: Boolean(call?.row?.summary) }));
    const reply = await task("import_calls", { step: "merge", ours, packs: done + ids.length === 0 ? packs : {} });
    check();
    changes.push(...reply.changes);
    [done, ids] = [done + ids.length, reply.next];
    tell("import", "working", say("checking", { n: done, total: opened.count }));
  } while (ids.length > 0);
  return { count: opened.count, changes, ...(await task("import_calls", { step: "close" })) };
}

/**
 * One transaction, which gives way if the desk needs the store.
 * @param {Plan} planned
 */
async function commit({ changes, packs }) {
  let progress = 0;
  const names = ["events", "calls", "custody", "views", "packs", "settings"];
  /** @param {import("../storage/database.js").Stores} stores */
  const work = async (stores) => {
    for (const [hash, text] of Object.entries(packs)) await stores.packs.put(text, hash);
    for (const { events, added, restored, view } of changes) {
      const call = callOf(events);
      const written = new Set([...added, ...restored]);
      const fresh = events.filter((event) => written.has(event.id));
      await Promise.all(fresh.map(async (event) => stores.events.put({ device: "", seq: 0, ...event })));
      const [entry] = await Promise.all([stores.custody.get(call.id), stores.views.delete(call.id)]);
      await stores.calls.put(rowOf(call, view ?? UNREAD));
      await stores.custody.put(afterImport(entry, call.id, events.filter(isPersonal), Date.now()));
      if (++progress % 50 === 0) tell("import", "working", say("writing", { n: progress, total: changes.length }));
    }
    const watched = await stores.settings.get("watched");
    const active = changes.filter((change) => change.onBoard).map((change) => change.events[0].call);
    await stores.settings.put([...new Set([...(Array.isArray(watched) ? watched : []), ...active])], "watched");
  };
  const writing = transact(names, work, true);
  // It may take long, so only a store that has stopped moving is given up on.
  for (let before = -1; before !== progress; ) {
    before = progress;
    const late = new Promise((resolve) => setTimeout(resolve, STALLED_MS, "late"));
    if ((await Promise.race([writing, late])) !== "late") return;
  }
  interruptLongWork();
  // If it was already being committed it cannot be abandoned, and what is said must be what happened.
  await writing.catch(() => Promise.reject(new Error("IndexedDB: no answer")));
}

/** @param {Plan} planned */
function outcome({ count, changes, problems }) {
  const fresh = changes.filter(({ events, added }) => added.length === events.length).length;
  const updated = changes.filter(({ added, restored }) => added.length + restored.length > 0).length - fresh;
  const restored = changes.filter((change) => change.restored.length > 0).length;
  const forked = changes.filter((change) => change.forked).map((change) => change.events[0].data.label);
  return [
    say("imported", { fresh, updated, same: count - fresh - updated }),
    ...(restored > 0 ? [say("restored", { n: restored })] : []),
    ...(forked.length > 0 ? [say("forked", { labels: someOf(forked) })] : []),
    ...problems,
  ];
}

/** @param {Uint8Array} bytes */
async function attempt(bytes) {
  await journal.flushed();
  if (journal.unsaved().events.length > 0) throw new Error(say("store_failing"));
  const count = journal.eventCount;
  const check = () => {
    if (!idle() || journal.eventCount !== count) throw new Interrupted();
  };
  tell("import", "working", say("preparing"));
  const planned = await plan(bytes, check);
  await journal.flushed();
  check();
  await commit(planned);
  await reread(planned.changes.map((change) => change.events[0].call));
  tell("import", "done", ...outcome(planned));
}

/** @param {File} file */
async function importFile(file) {
  if (file.size > site.largestImport) throw new Error(say("too_large", { most: site.largestImport / 1e6 }));
  const bytes = new Uint8Array(await file.arrayBuffer());
  for (;;) {
    try {
      if (idle()) return await withoutUpkeep(() => attempt(bytes));
    } catch (error) {
      if (!(error instanceof Interrupted)) throw error;
    }
    tell("import", "working", say("after_call"));
    await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
  }
}

export function watchImport() {
  onDo("import", () => busy || one("#import-file").click());
  document.addEventListener("change", async (event) => {
    const input = /** @type {HTMLInputElement | null} */ (hit(event, "#import-file"));
    const file = input?.files?.[0];
    if (!input || !file || busy) return;
    busy = true;
    tell("import", "working", say("preparing"));
    try {
      await importFile(file);
    } catch (error) {
      tell("import", "failed", say("import_failed", { file: file.name }), messageOf(error));
    }
    [input.value, busy] = ["", false];
    review();
  });
}
