// What is checked at the start of a shift. Each check tests the thing itself, not its status light.

import { describeApproval } from "../approval/main.js";
import { ask, engineReady, loadPack, restartEngine } from "../engine/client.js";
import { protectionAdvice } from "../history/protection.js";
import { stayAwake } from "../settings/device.js";
import { site } from "../site/config.js";
import { fileText } from "../site/files.js";
import { journal, saveSetting } from "../storage/journal.js";
import { localText } from "../storage/local-data.js";
import { currentLoss } from "../storage/loss.js";
import { rereadPacks } from "../storage/packs.js";
import { countUnexported, readRows, readSetting } from "../storage/store.js";
import { withTimeout } from "../storage/timeout.js";
import { one, root } from "../ui/dom.js";
import { say } from "../ui/messages.js";
import { screen } from "../ui/screen.js";
import { askWorker, hasWorker, offered } from "../updates/offline.js";
import { uniqueId } from "../util/ids.js";
import { dateAndTime } from "../util/time.js";

/** @typedef {["good" | "caution" | "bad" | "ask", string]} Verdict With `ask`, only a person can tell. */

const VERIFY_MS = 120000;
const MIN_FREE_MB = 50;
const CLOCK_SLACK_MS = 60000;

/** @type {{files: Promise<unknown>}} The check of the files, which repairs those that it can. */
const running = { files: Promise.resolve() };

/** @type {Record<string, () => Promise<Verdict>>} */
export const CHECKS = {
  async offline() {
    if (site.singleFile) return ["good", say("ready_single_file")];
    if (!hasWorker()) return ["bad", say("ready_insecure")];
    const verifying = withTimeout(askWorker("verify"), VERIFY_MS);
    running.files = verifying.catch(() => {});
    const { ready, problem } = await verifying;
    return ready ? ["good", say("ready_verified")] : ["bad", say("ready_not_verified", { cause: problem })];
  },

  async storage() {
    const token = uniqueId();
    saveSetting("readiness", token);
    await journal.flushed();
    if ((await readSetting("readiness")) !== token) return ["bad", say("ready_not_writable")];
    if (currentLoss()) return ["caution", say("ready_loss")];
    const { quota = Infinity, usage = 0 } = (await navigator.storage?.estimate?.()) ?? {};
    const free = Math.floor((quota - usage) / 1e6);
    return free < MIN_FREE_MB ? ["caution", say("ready_little_room", { free })] : ["good", say("ready_writable")];
  },

  async persistent() {
    const kept = await navigator.storage?.persisted?.();
    return kept ? ["good", say("ready_persistent")] : ["caution", protectionAdvice()];
  },

  async engine() {
    if (!engineReady()) {
      await running.files;
      rereadPacks();
      await restartEngine();
    }
    if (!engineReady()) return ["bad", say("ready_no_engine")];
    const { id, hash } = screen.pack;
    /** @type {{case: {name: string}}[]} */
    const cases = JSON.parse(await fileText(`self-test/${id}.json`));
    await loadPack(hash);
    // One at a time, so that a tap never waits for more than one.
    for (const each of cases) {
      if (!(await ask("self_test", hash, each))) return ["bad", say("ready_engine_wrong", { name: each.case.name })];
    }
    return ["good", say("ready_engine", { n: cases.length })];
  },

  async sound() {
    return ["ask", say("ready_sound")];
  },

  async clock() {
    const [last] = (await withTimeout(readRows(1))).sort((a, b) => b.opened - a.opened);
    const [now, zone] = [dateAndTime(Date.now()), Intl.DateTimeFormat().resolvedOptions().timeZone ?? ""];
    if (!last || last.opened < Date.now() + CLOCK_SLACK_MS) return ["ask", say("ready_clock", { now, zone })];
    return ["caution", say("ready_clock_behind", { now, last: dateAndTime(last.opened) })];
  },

  async awake() {
    return (await stayAwake()) ? ["good", say("ready_awake")] : ["caution", say("ready_not_awake")];
  },

  async version() {
    const waiting = offered.update;
    return [waiting ? "caution" : "good", say(waiting ? "ready_update" : "ready_version", { version: site.version })];
  },

  async approval() {
    if (root.dataset.rules) return ["caution", one("#rules-banner span").textContent ?? ""];
    const { status, long } = describeApproval();
    return [status === "approved" ? "good" : "caution", long];
  },

  async local() {
    const [local, aeds] = await Promise.all([localText("local"), localText("aed")]);
    const { units = [], hospitals = [] } = JSON.parse(local ?? "{}");
    const words = say(aeds ? "ready_local" : "ready_local_no_aeds", { units: units.length, n: hospitals.length });
    return [aeds && units.length > 0 && hospitals.length > 0 ? "good" : "caution", words];
  },

  async exported() {
    const [n, last] = await Promise.all([countUnexported(), readSetting("exported")]);
    const words = say(last ? "ready_exported" : "ready_never_exported", { n, last: dateAndTime(last ?? 0) });
    return [n > 0 ? "caution" : "good", words];
  },
};
