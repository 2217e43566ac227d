// The protocol editor (docs/medical-control.md): opening it, and its buttons. Only open.js is in the first page.

import { onRecorded, onView, realCall } from "../call/session.js";
import { currentTraining, leaveDrill } from "../drill/bar.js";
import { stopRules } from "../rules/client.js";
import { site } from "../site/config.js";
import { deskTakenOver } from "../storage/status.js";
import { composing, input, onEvent, one, press } from "../ui/dom.js";
import { onScreen, screen } from "../ui/screen.js";
import { closeSheet, isOpen, showSheet } from "../ui/sheets.js";
import { memoize } from "../util/async.js";
import { showInAddress } from "./address.js";
import { check } from "./check.js";
import { makeDossier } from "./dossier.js";
import { formValues, paintSwitches } from "./form.js";
import { ensureFrame, paintFrame } from "./frame.js";
import { UNCHANGED } from "./history.js";
import { currentResult, go, inTurn, perform } from "./session.js";
import { editor, readStored, START, storeDraft, storePlace } from "./state.js";
import { startTrial } from "./trial.js";
import { loadWords, word } from "./words.js";

/** @import { EditTarget } from "./open.js" */

const state = {
  /** Whether the sheet was open when the screen's markup was last replaced, as by a change of language. */
  open: false,
  checking: false,
};

const prepared = memoize(async () => {
  await Promise.all([loadWords(), readStored()]);
  watch();
});

/** @param {EditTarget} target */
export async function showEditor(target = {}) {
  const before = realCall();
  await prepared("");
  if (currentTraining()) leaveDrill();
  if (realCall() && realCall() !== before) return; // A call began while the editor was being loaded.
  if (ensureFrame()) new MutationObserver(noteSheet).observe(one("#sheet-editor"), { attributeFilter: ["hidden"] });
  showSheet("editor");
  const { pack, row, card, option } = target;
  const offered = (/** @type {unknown} */ id) => site.packs.some((each) => each.id === id);
  const left = !option && offered(editor.place.pack) ? editor.place.pack : screen.pack.id;
  const to = { ...START, pack: pack && offered(pack) ? pack : left };
  if (!offered(editor.place.pack)) Object.assign(editor, { place: to, typed: null });
  await inTurn(async () => {
    if (row || card || option) await perform({ do: "find", to: { ...to, item: card ?? "" }, row, option });
    else if (to.pack !== editor.place.pack) await go(to);
    else await perform({ do: "draw", focus: editor.place.form && "form" });
    return pack && !offered(pack) && word("no_such_pack", { pack });
  });
}

function noteSheet() {
  state.open = isOpen("editor");
  followAddress();
}

/** A reload in a drill on the draft must not turn that drill into the live screen. */
const followAddress = () => showInAddress(isOpen("editor") || currentTraining()?.draft ? editor.place : null);

function noteTyping() {
  editor.typed = formValues();
  storePlace();
  paintFrame();
}

/** @param {() => void} change To the draft. The open form is given up, since its row may be another now. */
async function changeHistory(change) {
  change();
  storeDraft();
  editor.typed = null;
  await perform({ do: "draw" });
}

/** @type {Record<string, (data: DOMStringMap) => Promise<unknown>>} By a button's `data-editor`. */
const BUTTONS = {
  go: ({ page = editor.place.page, pack = editor.place.pack, item = "", form = "" }) => go({ page, pack, item, form }),
  cancel() {
    editor.typed = null;
    return go({});
  },
  adjust: ({ how = "" }) => perform({ do: "adjust", how }),
  remove: () => perform({ do: "remove" }),
  "take-back": ({ key = "" }) => perform({ do: "take-back", key }),
  discard: () => changeHistory(() => editor.history.push(UNCHANGED)).then(() => word("discarded")),
  undo: () => changeHistory(() => editor.typed || editor.history.step(-1)).then(() => word("undone")),
  redo: () => changeHistory(() => editor.history.step(1)),
  retry: () => perform({ do: "draw" }),
  try: () => go({ page: "try", item: "" }),
  "try-call": ({ item: card = "" }) => startTrial(editor.place.pack, { card }, showEditor),
  "try-list": () => startTrial(editor.place.pack, null, showEditor),
  history: async () => (await go({})) && (await import("../live/main.js")).showRules(),
  dossier: makeDossier,
  async approve() {
    const checked = currentResult();
    if (checked?.proved) await (await import("../live/main.js")).approveDraft(checked.draft, checked);
  },
  async play({ pack = "", list = "", finding, call }) {
    const checked = currentResult()?.changed.find(({ id }) => id === pack);
    const found = checked?.[list === "failures" ? list : "warnings"][Number(finding)];
    return found && startTrial(pack, { case: found.calls[Number(call)].case, words: found.words }, showEditor);
  },
};

function watch() {
  onEvent("click", "[data-editor]", ({ dataset }) => {
    const data = { ...dataset };
    if (data.editor === "stop") stopRules();
    else inTurn(() => BUTTONS[data.editor ?? ""](data));
  });
  onEvent("click", "[data-edit-check]", async () => {
    if (state.checking) return;
    state.checking = true;
    await inTurn(check);
    state.checking = false;
  });
  onEvent("change", "#editor-pack", ({ value }) => inTurn(() => go({ pack: value, item: "" })));
  onEvent("submit", ".editor-form", (_, event) => {
    event.preventDefault();
    noteTyping();
    inTurn(() => go({}));
  });
  // Enter in a box would save the form, and close it half filled.
  onEvent("keydown", ".editor-form input", (_, event) => {
    if (event.key === "Enter" && !composing(event)) event.preventDefault();
  });
  onEvent("input", ".editor-form", noteTyping);
  onEvent("click", ".editor-form .tick", (tick) => {
    press(tick, tick.getAttribute("aria-pressed") !== "true");
    noteTyping();
    inTurn(() => perform({ do: "draw" }));
  });
  onEvent("click", ".editor-form [data-switch]", ({ dataset }) => {
    input("#edit-value").value = dataset.switch ?? "";
    paintSwitches();
    noteTyping();
  });
  onEvent("change", ".editor-form select[data-redraw]", () => inTurn(() => perform({ do: "draw" })));
  onRecorded(({ call }) => call === realCall() && isOpen("editor") && closeSheet());
  onScreen(() => {
    if (!state.open || document.getElementById("sheet-editor")) return;
    state.open = false;
    if (!realCall() && !currentTraining()) showEditor();
  });
  deskTakenOver.on(() => inTurn(() => readStored().then(() => isOpen("editor") && perform({ do: "draw" }))));
  onView(followAddress);
}
