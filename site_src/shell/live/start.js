// The part of the live rules that is in the first page. A desk with no rules of its own waits for none of it.

import { builtPacks, RULES_MARKER, site, wanted } from "../site/config.js";
import { deviceFiles } from "../site/files.js";
import { EDITION, LEDGER, NOT_YET, running, unusable } from "../storage/live-rules.js";
import { deskTakenOver } from "../storage/status.js";
import { readSetting } from "../storage/store.js";
import { sharedTexts, sharedTextsChanged } from "../team/sharing.js";
import { onDo, root, withNotice } from "../ui/dom.js";
import { showScreen } from "../ui/screen.js";
import { deviceStorage } from "../util/web-storage.js";

/** @import { Edition } from "../model/ledger.js" */

const RETRY_MS = 5000;

/**
 * Puts the stored edition in place of the site's own packs and files: all of it, or none. Gives false if the
 * page is then without the rules that it should run.
 */
async function adopt() {
  /** @type {Edition | undefined} */
  const edition = await readSetting(EDITION);
  if (edition?.build !== site.build) return [NOT_YET, running.signature].includes(deviceStorage.get(RULES_MARKER));
  try {
    site.packs = builtPacks.map((pack) => edition.packs.find(({ id }) => id === pack.id) ?? pack);
    deviceFiles.packed = edition.files;
    const { pack, language } = wanted();
    await showScreen(pack, language, () => {});
    Object.assign(running, { signature: edition.signature, draft: edition.draft });
    return true;
  } catch {
    [site.packs, deviceFiles.packed, unusable.signature] = [builtPacks, {}, edition.signature];
    return false;
  }
}

/** @param {() => void} start Called once the rules are settled. Until then the page is hidden, and no key begins a call. */
export async function withOwnRules(start) {
  if (!deviceStorage.get(RULES_MARKER)) return start();
  const waiting = new AbortController();
  addEventListener("keydown", (event) => event.stopPropagation(), { capture: true, signal: waiting.signal });
  if (!(await adopt().catch(() => false))) root.dataset.rules = "behind";
  waiting.abort();
  start();
}

const loadLive = () => import("./main.js");

/** Loads the rest, if this desk has a ledger or is offered one. */
async function look() {
  try {
    const concerned = site.ledger || root.dataset.rules || sharedTexts(LEDGER).length > 0;
    if (concerned || (await readSetting(LEDGER))) (await loadLive()).keepInStep();
  } catch {
    setTimeout(look, RETRY_MS);
  }
}

export function watchLiveRules() {
  onDo("rules", () => withNotice("screen_failed", async () => (await loadLive()).showRules()));
  deskTakenOver.on(look);
  sharedTextsChanged.on(look);
  look();
}
