// What the editor holds, and keeps through a restart: the draft, the page that is open, and what is typed in its form.

import { expectNoOwnRules, expectOwnRules } from "../live/marker.js";
import { EDITOR_DRAFT } from "../storage/editor-draft.js";
import { saveSetting } from "../storage/journal.js";
import { readSetting } from "../storage/store.js";
import { LONG_TIMEOUT_MS } from "../storage/timeout.js";
import { DraftHistory } from "./history.js";

/** @import { Checked, EditorPlace } from "../rules/messages.js" */

const PLACE = "editor-place";

/** @type {EditorPlace} */
export const START = { pack: "", page: "cards", item: "", form: "" };

export const editor = {
  history: new DraftHistory(),
  place: START,
  /** @type {Record<string, string> | null} The open form's fields, once one of them has been changed. */
  typed: null,
  /** How many changes the draft has. */
  count: 0,
  /** @type {{about: string, checked: Checked & {desk: string}} | null} What the one button last found, and for which rules. */
  result: null,
};

export function storeDraft() {
  saveSetting(EDITOR_DRAFT, { ...editor.history });
  if (editor.history.now.draft) expectOwnRules();
  else expectNoOwnRules();
}

export const storePlace = () => saveSetting(PLACE, { place: editor.place, typed: editor.typed });

/** Rejects if the store cannot be read, so that a draft which may be there is not overwritten. */
export async function readStored() {
  const [history, left] = await Promise.all([EDITOR_DRAFT, PLACE].map((name) => readSetting(name, LONG_TIMEOUT_MS)));
  const whole = Object.keys(START).every((key) => typeof left?.place?.[key] === "string");
  editor.history = new DraftHistory(history);
  if (editor.history.now.draft) expectOwnRules();
  editor.place = whole ? left.place : START;
  editor.typed = whole ? (left.typed ?? null) : null;
}
