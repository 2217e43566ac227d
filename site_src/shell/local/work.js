// Sends what is asked on the settings screen to Python, one thing at a time, and stores and paints the reply.
import { morph } from "../call/paint.js";
import { task } from "../engine/background-worker.js";
import { demonstration } from "../site/config.js";
import { cachedFileText } from "../site/files.js";
import { addApprovals, readApprovals } from "../storage/approvals.js";
import { BUILT_IN, PARTS, readSource, SOURCE, writeLocal } from "../storage/local-data.js";
import { inOtherTab } from "../storage/status.js";
import { readSetting } from "../storage/store.js";
import { all, messageOf, notice, one, setText } from "../ui/dom.js";
import { printPage } from "../ui/print.js";
import { saveFile } from "../ui/save-file.js";
import { screen } from "../ui/screen.js";
import { isOpen } from "../ui/sheets.js";
import { twoDigits } from "../util/time.js";
import { INTERPRETER, typedInterpreter } from "./identity.js";
import { draftKeys, draftOf, fillForms, looking, readDrafts, setDraft } from "./state.js";

/** @import { LocalAction as Action, LocalReply as Reply } from "../engine/messages.js" */
/** @import { Part } from "../storage/local-data.js" */

/** @type {Record<string, Part[]>} The long lists are read only by the pages that need them. */
const NEEDS = { landmarks: ["places"], lists: PARTS, file: PARTS };

/** @type {Promise<unknown>} */
let queue = Promise.resolve();
/** @type {Map<string, unknown> | null} The settings as they were before the last change. */
let undoable = null;

/**
 * @param {string} name
 * @param {string} [detail]
 */
function say(name, detail = "") {
  for (const words of all("#local-status [data-says]")) {
    words.hidden = words.dataset.says !== name;
    setText(one("span", words), detail);
  }
  one("#local-status").dataset.status = name;
  one("[data-local=undo]").hidden = !undoable || name === "busy";
}

/**
 * @param {() => Promise<string>} work Gives what the status line is to say.
 * @returns {Promise<boolean>} Whether it was done.
 */
function inTurn(work) {
  const done = queue.then(async () => {
    try {
      say("busy");
      const status = await work();
      say(status);
      return true;
    } catch (error) {
      undoable = null;
      say("failed", messageOf(error));
      return false;
    }
  });
  queue = done;
  return done;
}

/**
 * @param {Action} action
 * @param {Uint8Array} [bytes]
 * @returns {Promise<Reply>}
 */
async function ask(action, bytes) {
  await readDrafts();
  const shown = { ...looking, drafts: draftKeys(looking.page) };
  const parts = [
    .../** @type {Set<Part>} */ (new Set(["local", ...[shown.page, action.page].flatMap((page) => NEEDS[page] ?? [])])),
  ];
  const [built, interpreter, ...sources] = await Promise.all([
    cachedFileText("local/site.json"),
    typedInterpreter(),
    ...parts.map(readSource),
  ]);
  const now = new Date();
  const request = {
    action,
    looking: { ...shown, own: parts.filter((_, at) => sources[at].own), builtIn: BUILT_IN },
    sources: Object.fromEntries(parts.map((part, at) => [part, sources[at].text])),
    today: [now.getFullYear(), now.getMonth() + 1, now.getDate()].map(twoDigits).join("-"),
    built,
    approvals: action.page === "file" ? await readApprovals() : [],
    pack: screen.pack.id,
    interpreter,
    demonstration,
  };
  return task("local", request, bytes);
}

/** @param {string} html */
function paint(html) {
  morph(one("#local"), html);
  fillForms();
  const query = /** @type {HTMLInputElement | undefined} */ (all("#local-query")[0]);
  if (query && query !== document.activeElement) query.value = looking.query;
}

/** @param {[string, string | null][]} texts */
function settingsOf(texts) {
  const settings = new Map(texts.map(([name, text]) => [`local:${name}`, text]));
  // The number that was typed behind 外国語 has gone into the local data, or is replaced with it.
  return settings.has("local:local") ? settings.set(INTERPRETER, null) : settings;
}

/**
 * Closes the form that an action came from. What was typed in it meanwhile stays.
 * @param {Action} action
 * @returns {boolean} Whether anything stays.
 */
function settle({ page, key = "", values }) {
  const draft = draftOf(page, key);
  if (draft && values && Object.keys(draft).some((name) => draft[name] !== values[name])) return true;
  setDraft(page, key, null);
  if (key && looking.editing === key) looking.editing = null;
  return false;
}

/**
 * @param {Action} action
 * @param {Uint8Array} [bytes] The chosen file.
 */
export function act(action, bytes) {
  return inTurn(async () => {
    let reply = await ask(action, bytes);
    const written = Object.entries(reply.write ?? {});
    if (reply.approvals) undoable = await addApprovals(reply.approvals, settingsOf(written));
    else undoable = written.length > 0 ? await writeLocal(settingsOf(written)) : null;
    const settled = ["save", "remove", "restore"].includes(action.do) && !reply.fault;
    if (settled && settle(action)) reply = await ask({ do: "draw", page: looking.page }).catch(() => ({}));
    if (reply.html) paint(reply.html);
    // If a call has taken the screen meanwhile, no dialog may open over it.
    if (reply.print && isOpen("local")) printPage(reply.print);
    if (reply.file && isOpen("local")) {
      const stem = demonstration ? "shirei-hq-demo" : "shirei-hq";
      saveFile(stem, "json", new Blob([reply.file], { type: "application/json" }));
      return "exported";
    }
    return undoable || settled ? "saved" : "";
  });
}

/**
 * @param {() => Promise<unknown>} change
 * @param {string} status
 */
async function changeThenDraw(change, status) {
  await change();
  const { html } = await ask({ do: "draw", page: looking.page }).catch(() => /** @type {Reply} */ ({}));
  paint(html ?? "");
  return status;
}

/** @param {string} part Goes back to what the site has built in, or to nothing. */
export function revert(part) {
  const change = async () => {
    undoable = await writeLocal(settingsOf([part, part + SOURCE].map((name) => [name, null])));
  };
  return inTurn(() => changeThenDraw(change, "saved"));
}

export function undo() {
  const change = async () => {
    if (undoable) await writeLocal(undoable);
    undoable = null;
  };
  return inTurn(() => changeThenDraw(change, "undone"));
}

/** @type {Set<Part>} Those that were found unusable, and have not been written since. */
const broken = new Set();

/** @param {Part} part */
export function mended(part) {
  if (broken.delete(part) && broken.size === 0) notice("local_failed", null);
}

/** @param {Part} part It is made again from its source, which is how it comes to a new format too. */
export function remake(part) {
  if (broken.has(part)) return;
  broken.add(part);
  queue = queue
    .then(async () => {
      const { write = {} } = await ask({ do: "remake", page: "file", key: part });
      if (inOtherTab() || write[part] === (await readSetting(`local:${part}`))) return;
      await writeLocal(settingsOf(Object.entries(write)));
    })
    .catch((error) => notice("local_failed", messageOf(error)));
}

/** @param {unknown} error */
export function fail(error) {
  return inTurn(() => Promise.reject(error));
}
