// Carries a box with `data-keep-typed` through a kill. Its text counts only once a person enters it, with Enter or a
// button, so the next page records nothing by itself: it puts the text back when that box is next shown.
import { boardView } from "../board/view.js";
import { saveSetting } from "../storage/journal.js";
import { hasDesk } from "../storage/status.js";
import { readSetting } from "../storage/store.js";
import { LONG_TIMEOUT_MS } from "../storage/timeout.js";
import { all, composing, onEvent } from "../ui/dom.js";
import { toast } from "../ui/toast.js";

const SETTING = "typing-box";
const BOXES = "[data-keep-typed]";
/** Older text would only confuse whoever has the desk by then. */
const KEEP_MS = 3600000;

const state = { stored: false };

/** @param {HTMLElement} box A desk sheet has the same boxes for every call. */
const keyOf = (box) => `${box.id} ${box.closest("[data-desk-sheet]") ? boardView.subject?.id : ""}`;

/** The text has been entered or given up. It may be personal, and no purge would reach it. */
function discard() {
  if (!state.stored || !hasDesk()) return;
  state.stored = false;
  saveSetting(SETTING, null);
}

/** @param {{key: string, text: string, at: number}} draft */
function putBackWhenShown({ key, text, at }) {
  const look = () => {
    if (Date.now() - at > KEEP_MS) return observer.disconnect();
    const box = all(`.sheet:not([hidden]) ${BOXES}`).find((each) => keyOf(each) === key);
    if (!(box instanceof HTMLInputElement)) return;
    observer.disconnect();
    if (box.value === text || box === document.activeElement) return;
    box.value = text;
    // Leaving the box would have sent both.
    for (const type of ["input", "change"]) box.dispatchEvent(new Event(type, { bubbles: true }));
    toast("typing_restored");
  };
  const observer = new MutationObserver(look);
  observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ["hidden"] });
  look();
}

export async function watchBoxDrafts() {
  onEvent("input", BOXES, (box) => {
    state.stored = true;
    saveSetting(SETTING, { key: keyOf(box), text: box.value, at: Date.now() });
  });
  onEvent("click", "button", discard);
  onEvent("keydown", BOXES, (_box, event) => ["Enter", "Escape"].includes(event.key) && !composing(event) && discard());

  const draft = await readSetting(SETTING, LONG_TIMEOUT_MS).catch(() => null);
  if (typeof draft?.text !== "string" || !Number.isFinite(draft.at)) return;
  state.stored = true;
  putBackWhenShown(draft);
}
