// Sends each action on the screen for local data to Python, one at a time, and stores and paints the reply.
import { morph } from "../call/paint.js";
import { task } from "../engine/background-worker.js";
import { keepDays } from "../history/purge.js";
import { describeNewDays } from "../history/purge-preview.js";
import { demonstration } from "../site/config.js";
import { cachedFileText } from "../site/files.js";
import { readApprovals } from "../storage/approvals.js";
import { hqFileSaved } from "../storage/live-rules.js";
import { BUILT_IN, localChanged, localUnusable, PARTS, readSource, SOURCE, writeLocal } from "../storage/local-data.js";
import { inOtherTab } from "../storage/status.js";
import { readSetting } from "../storage/store.js";
import { all, messageOf, notice, one, showLine } from "../ui/dom.js";
import { printPage } from "../ui/print.js";
import { saveFile } from "../ui/save-file.js";
import { screen } from "../ui/screen.js";
import { isOpen } from "../ui/sheets.js";
import { serialQueue } from "../util/async.js";
import { isoDate } from "../util/time.js";
import { fillChooser } from "./columns.js";
import { INTERPRETER, typedInterpreter } from "./identity.js";
import { describeOffered, sharedLedger, storeOffered } from "./signed.js";
import { drafts, fillForms, forgetDrafts, localView, readDrafts, setDraft } from "./state.js";

/** @import { LocalAction, LocalReply } from "../engine/messages.js" */
/** @import { Part } from "../storage/local-data.js" */

/** @type {Record<string, Part[]>} The long lists are read only for the pages that need them. */
const LISTS_NEEDED = { landmarks: ["places"], lists: PARTS, file: PARTS };

const inTurn = serialQueue();
const state = {
  /** @type {Map<string, unknown> | null} The settings as they were before the last change. */
  undo: null,
  /** @type {Set<Part>} The parts that were found unusable, and have not been written since. */
  unusable: new Set(),
};

/** @param {string} name */
function showStatus(name, detail = "") {
  showLine(one("#local-status"), name, detail);
  one("#local-status").dataset.status = name;
  one("[data-local=undo]").hidden = !state.undo || name === "busy";
}

/**
 * @param {() => Promise<string>} work Gives what the status line is to say. A change of the days to keep adds what
 *   it would erase.
 * @returns {Promise<boolean>} Whether it succeeded.
 */
function withStatus(work) {
  return inTurn(async () => {
    try {
      showStatus("busy");
      const days = await keepDays();
      const name = await work();
      if (days === (await keepDays())) showStatus(name);
      else showStatus(name === "undone" ? "days_undone" : name, ` ${await describeNewDays()}`);
      return true;
    } catch (error) {
      state.undo = null;
      showStatus("failed", messageOf(error));
      return false;
    }
  });
}

/** @param {unknown} error */
export const showFailure = (error) => withStatus(() => Promise.reject(error));

/**
 * @param {LocalAction} action
 * @param {Uint8Array} [bytes]
 */
async function askPython(action, bytes) {
  await readDrafts();
  const shown = { ...localView, drafts: drafts.keys(localView.page) };
  const lists = [shown.page, action.page].flatMap((page) => LISTS_NEEDED[page] ?? []);
  const parts = PARTS.filter((part) => part === "local" || lists.includes(part));
  const [built, interpreter, ...sources] = await Promise.all([
    cachedFileText("local/site.json"),
    typedInterpreter(),
    ...parts.map(readSource),
  ]);
  const asked = {
    action,
    looking: { ...shown, own: parts.filter((_, at) => sources[at].own), builtIn: BUILT_IN },
    sources: Object.fromEntries(parts.map((part, at) => [part, sources[at].text])),
    today: isoDate(Date.now()),
    built,
    approvals: action.page === "file" ? await readApprovals() : [],
    ledger: action.do === "save-file" ? await sharedLedger() : null,
    layouts: action.kind ? await readSetting("local:layouts") : null,
    pack: screen.pack.id,
    interpreter,
    demonstration,
  };
  return task("local", asked, bytes);
}

/** The HQ file, as it would be saved now. */
export const hqFileText = () => inTurn(async () => (await askPython({ do: "save-file", page: "file" })).file ?? "");

/** @returns {Promise<LocalReply>} Empty if it fails, since the change before it has been made all the same. */
const renderAfterChange = () => askPython({ do: "draw", page: localView.page }).catch(() => ({}));

/** @param {string} html */
function paint(html) {
  morph(one("#local"), html);
  fillForms();
  fillChooser();
  const [query] = all("#local-query");
  if (query instanceof HTMLInputElement && query !== document.activeElement) query.value = localView.query;
}

/** @param {[string, string | null][]} texts By the name of a part or of its source. */
function asSettings(texts) {
  const settings = new Map(texts.map(([name, text]) => [`local:${name}`, text]));
  // An interpreter's number that was typed in mid-call has now gone into the local data, or is replaced by it.
  return settings.has("local:local") ? settings.set(INTERPRETER, null) : settings;
}

/**
 * Closes the form that an action came from, unless more was typed in it meanwhile.
 * @param {LocalAction} action
 * @returns {boolean} Whether it was closed.
 */
function closeForm({ page, key = "", values }) {
  const draft = drafts.get(page, key);
  if (draft && values && Object.keys(draft).some((name) => draft[name] !== values[name])) return false;
  setDraft(page, key, null);
  if (key && localView.editing === key) localView.editing = null;
  return true;
}

/**
 * @param {LocalAction} action
 * @param {Uint8Array} [bytes] The chosen file.
 */
export function perform(action, bytes) {
  return withStatus(async () => {
    let reply = await askPython(action, bytes);
    const settings = asSettings(Object.entries(reply.write ?? {}));
    const [{ offered }, taken] = [reply, action.do === "take-file"];
    const lines = offered && !taken ? await describeOffered(offered) : [];
    if (offered && taken) state.undo = await storeOffered(offered, settings);
    else state.undo = settings.size > 0 ? await writeLocal(settings) : null;
    const accepted = ["save", "remove", "restore"].includes(action.do) && !reply.fault;
    if (accepted && !closeForm(action)) reply = await renderAfterChange();
    if (reply.html) paint(reply.html);
    for (const place of all("#local-rules")) place.replaceChildren(...lines);
    // If a call has taken the screen meanwhile, no dialog may open over it.
    if (reply.print && isOpen("local")) printPage(reply.print);
    if (reply.file && isOpen("local")) {
      const stem = demonstration ? "shirei-hq-demo" : "shirei-hq";
      // It may wait for a tap, which no other action must wait behind.
      saveFile(stem, "json", new Blob([reply.file], { type: "application/json" }), "local").then((saved) => {
        if (saved) hqFileSaved.emit();
        return inTurn(() => showStatus(saved ? "exported" : "not_exported"));
      }, showFailure);
      return "";
    }
    return state.undo || accepted ? "saved" : "";
  });
}

/** @param {string} part Goes back to what the site has built in, or to nothing. */
export function revert(part) {
  return withStatus(async () => {
    state.undo = await writeLocal(asSettings([part, part + SOURCE].map((name) => [name, null])));
    paint((await renderAfterChange()).html ?? "");
    return "saved";
  });
}

export function undo() {
  return withStatus(async () => {
    if (state.undo) await writeLocal(state.undo);
    state.undo = null;
    paint((await renderAfterChange()).html ?? "");
    return "undone";
  });
}

/** The other tab may have changed the data and the drafts, so no form, draft or Undo from before may be saved over them. */
export function forgetEdits() {
  state.undo = null;
  forgetDrafts();
  morph(one("#local"), "");
  showStatus("");
}

/** A part that cannot be used is rebuilt from its source. That is also how it is brought to a new format. */
export function watchRepairs() {
  localUnusable.on((part) => {
    if (state.unusable.has(part)) return;
    state.unusable.add(part);
    inTurn(async () => {
      const { write: rebuilt = {} } = await askPython({ do: "remake", page: "file", key: part });
      if (inOtherTab() || rebuilt[part] === (await readSetting(`local:${part}`))) return;
      await writeLocal(asSettings(Object.entries(rebuilt)));
    }).catch((error) => notice("local_failed", messageOf(error)));
  });
  localChanged.on((part) => state.unusable.delete(part) && state.unusable.size === 0 && notice("local_failed", null));
}
