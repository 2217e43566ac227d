// What is checked at the start of a shift. Each check does the thing itself, and none trusts a lamp.

import { ask, engineReady, loadPack } from "../engine/client.js";
import { dayOf, say } from "../history/words.js";
import { stayAwake } from "../settings/device.js";
import { site } from "../site/config.js";
import { fileText } from "../site/files.js";
import { database } from "../storage/database.js";
import { journal, save } from "../storage/journal.js";
import { localText } from "../storage/local-data.js";
import { readRows, readSetting } from "../storage/store.js";
import { withTimeout } from "../storage/timeout.js";
import { one, root } from "../ui/dom.js";
import { screen } from "../ui/screen.js";
import { askWorker, hasWorker } from "../updates/offline.js";
import { uniqueId } from "../util/ids.js";
import { timeOfDay } from "../util/time.js";

/** @typedef {["good" | "caution" | "bad" | "ask", string]} Verdict With `ask`, only a person can tell. */

const VERIFY_MS = 120000;
const LEAST_FREE_MB = 50;
const CLOCK_SLACK_MS = 60000;

/** @param {number} time */
const dayAndTime = (time) => `${dayOf(time)} ${timeOfDay(time).slice(0, 5)}`;

/** @type {Record<string, () => Promise<Verdict>>} */
export const CHECKS = {
  async offline() {
    if (site.singleFile) return ["good", say("ready_single_file")];
    if (!hasWorker()) return ["bad", say("ready_insecure")];
    const { ready, problem } = await withTimeout(askWorker("verify"), VERIFY_MS);
    return ready ? ["good", say("ready_verified")] : ["bad", say("ready_not_verified", { cause: problem })];
  },

  async storage() {
    const token = uniqueId();
    save((batch) => batch.settings.set("readiness", token));
    await journal.flushed();
    if ((await withTimeout(readSetting("readiness"))) !== token) return ["bad", say("ready_not_writable")];
    const { quota = Infinity, usage = 0 } = (await navigator.storage?.estimate?.()) ?? {};
    const free = Math.floor((quota - usage) / 1e6);
    return free < LEAST_FREE_MB ? ["caution", say("ready_little_room", { free })] : ["good", say("ready_writable")];
  },

  async persistent() {
    const kept = await navigator.storage?.persisted?.();
    return kept ? ["good", say("ready_persistent")] : ["caution", say("ready_not_persistent")];
  },

  async engine() {
    if (!engineReady()) return ["bad", say("ready_no_engine")];
    const { id, hash } = screen.pack;
    /** @type {{case: {name: string}}[]} */
    const trials = JSON.parse(await fileText(`self-test/${id}.json`));
    await loadPack(hash);
    // One at a time, so that a tap never waits for more than one.
    for (const trial of trials) {
      if (!(await ask("self_test", hash, trial))) {
        return ["bad", say("ready_engine_wrong", { name: trial.case.name })];
      }
    }
    return ["good", say("ready_engine", { n: trials.length })];
  },

  async sound() {
    return ["ask", say("ready_sound")];
  },

  async clock() {
    const [last] = (await withTimeout(readRows(1))).sort((a, b) => b.opened - a.opened);
    const [now, zone] = [dayAndTime(Date.now()), Intl.DateTimeFormat().resolvedOptions().timeZone ?? ""];
    if (!last || last.opened < Date.now() + CLOCK_SLACK_MS) return ["ask", say("ready_clock", { now, zone })];
    return ["caution", say("ready_clock_behind", { now, last: dayAndTime(last.opened) })];
  },

  async awake() {
    await stayAwake();
    return root.dataset.awake === "yes" ? ["good", say("ready_awake")] : ["caution", say("ready_not_awake")];
  },

  async version() {
    const waiting = root.dataset.update === "ready";
    return [waiting ? "caution" : "good", say(waiting ? "ready_update" : "ready_version", { version: site.version })];
  },

  async approval() {
    const { dataset, textContent } = one("#sheet-settings [data-approval-long]");
    return [dataset.approvalLong === "approved" ? "good" : "caution", textContent ?? ""];
  },

  async local() {
    const [local, aeds] = await Promise.all([localText("local"), localText("aed")]);
    const { units = [], hospitals = [] } = JSON.parse(local ?? "{}");
    const words = say(aeds ? "ready_local" : "ready_local_no_aeds", { units: units.length, n: hospitals.length });
    return [aeds && units.length > 0 && hospitals.length > 0 ? "good" : "caution", words];
  },

  async exported() {
    const count = database().then((db) => db.countFromIndex("custody", "unexported"));
    const [n, last] = await withTimeout(Promise.all([count, readSetting("exported")]));
    const words = say(last ? "ready_exported" : "ready_never_exported", { n, last: dayAndTime(last ?? 0) });
    return [n > 0 ? "caution" : "good", words];
  },
};
