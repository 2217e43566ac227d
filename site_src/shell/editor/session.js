// Carries out what the director does: Python changes the draft and renders the page, and this stores and paints them.

import { morph } from "../call/paint.js";
import { prepareCheck } from "../rules/check.js";
import { askRules, Interrupted, unlessStopped } from "../rules/client.js";
import { liveDraft } from "../storage/live-rules.js";
import { all, messageOf, one } from "../ui/dom.js";
import { screen } from "../ui/screen.js";
import { isOpen } from "../ui/sheets.js";
import { serialQueue } from "../util/async.js";
import { showInAddress } from "./address.js";
import { changedValues, fillForm, formValues } from "./form.js";
import { showStatus } from "./frame.js";
import { DraftHistory } from "./history.js";
import { editor, storeDraft, storePlace } from "./state.js";
import { word } from "./words.js";

/** @import { EditorAction, EditorPlace, EditorReply } from "../rules/messages.js" */

const queue = serialQueue();

/** What a result of the one button is about. It is shown only while all of this stays the same. */
export const resultKey = () => JSON.stringify([editor.history.now.draft, liveDraft(), screen.language]);
export const currentResult = () => (editor.result?.about === resultKey() ? editor.result.checked : null);

/**
 * Does one piece of work after another, and says in the bar how it ended.
 * @param {() => Promise<unknown>} work If it gives words, they are shown.
 */
export function inTurn(work) {
  const goOn = unlessStopped();
  return queue(async () => {
    showStatus("busy", word("working"));
    try {
      goOn();
      const words = await work();
      showStatus("idle", typeof words === "string" ? words : "");
    } catch (error) {
      showStatus("failed", error instanceof Interrupted ? word("stopped") : word("failed", { why: messageOf(error) }));
    }
  });
}

/** @param {import("../rules/messages.js").RulesProgress} progress */
const showStarting = ({ stage }) => stage === "start" && showStatus("busy", word("stage_start"));

/**
 * Call it within `inTurn`. Resolves to whether it was done: a form with a mistake stays open, and says what is wrong.
 * @param {EditorAction} action
 */
export async function perform(action) {
  const [{ history, place, typed }, before] = [editor, formValues()];
  const request = { ...history.now, live: liveDraft(), place, typed, action, checked: currentResult() };
  if (!request.checked || ("to" in action && action.to.form)) prepareCheck(request.live);
  const reply = await askRules("editor", request, showStarting);
  const stays = reply.place.form === place.form && reply.place.pack === place.pack;
  const newer = stays && editor.typed !== typed ? changedValues(before, formValues()) : {};
  const version = { draft: reply.draft, base: reply.base };
  if (JSON.stringify(version) !== JSON.stringify(history.now)) {
    if (reply.edited) history.push(version);
    else if (history.now.draft && !version.draft)
      editor.history = new DraftHistory(); // It went live: no undo.
    else history.amend(version);
    storeDraft();
  }
  Object.assign(editor, { place: reply.place, count: reply.count, typed: reply.typed });
  if (document.getElementById("editor-page")) paint(reply, newer, place);
  storePlace();
  return !reply.fault;
}

/**
 * @param {EditorReply} reply
 * @param {Record<string, string>} newer
 * @param {EditorPlace} from
 */
function paint({ html, place, fault, focus }, newer, from) {
  const slot = one("#editor-page");
  if (from.page !== place.page) morph(slot, "");
  morph(slot, html);
  fillForm(newer);
  if (Object.keys(newer).length > 0) editor.typed = formValues();
  if (!isOpen("editor")) return;
  showInAddress(place);
  if (from.page !== place.page || from.item !== place.item) toTop();
  for (const fold of all("details:has([aria-invalid])", slot)) fold.setAttribute("open", "");
  const [target] = focus ? all(focus, slot) : [];
  target?.scrollIntoView({ block: fault ? "center" : target.matches("form") ? "start" : "nearest" });
  target?.focus({ preventScroll: true });
}

function toTop() {
  one("#editor-page").scrollTop = 0;
  one("#sheet-editor h2").scrollIntoView({ block: "nearest" }); // On a phone it is the whole page that scrolls.
}

/**
 * Goes to another place in the editor. What has been typed is saved first.
 * @param {Partial<EditorPlace>} to
 */
export const go = (to) => perform({ do: "save", to: { ...editor.place, form: "", ...to } });
