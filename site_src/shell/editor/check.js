// The one button: saves the open form, proves the draft, and shows what it changes.

import { choice } from "../call/session.js";
import { checkDraft } from "../rules/check.js";
import { liveDraft } from "../storage/live-rules.js";
import { showStatus } from "./frame.js";
import { currentResult, go, perform, resultKey } from "./session.js";
import { editor } from "./state.js";
import { word } from "./words.js";

export async function check() {
  if (!(await go({ page: "changes", item: "" }))) return;
  const [{ draft }, about] = [editor.history.now, resultKey()];
  if (!draft) return;
  editor.result = null;
  showStatus("checking", word("stage_compile"), 0);
  const checked = await checkDraft(draft, liveDraft(), ({ stage, done }) =>
    showStatus("checking", word(`stage_${stage}`), done),
  );
  editor.result = { about, checked: { ...checked, desk: choice().pack } };
  await perform({ do: "draw", focus: "[data-proof] .verdict" });
  return currentResult() && word(checked.proved ? "proved" : "not_proved");
}
