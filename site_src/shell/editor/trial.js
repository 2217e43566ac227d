// Puts a draft on the call screen as a drill: for the director to tap through, or playing one of the proof's calls.

import { closing } from "../call/events.js";
import { drillCall } from "../call/new-call.js";
import { focusLead } from "../call/paint.js";
import { clearSearch } from "../call/search.js";
import { currentCall, dispatch, onView, realCall, record, refresh } from "../call/session.js";
import { engineReady } from "../engine/client.js";
import { askRules } from "../rules/client.js";
import { liveDraft } from "../storage/live-rules.js";
import { lendPack } from "../storage/packs.js";
import { create, hit, onEvent, one, setText } from "../ui/dom.js";
import { closeSheet, isOpen } from "../ui/sheets.js";
import { showInAddress } from "./address.js";
import { button } from "./frame.js";
import { editor } from "./state.js";
import { word } from "./words.js";

/** @import { Call } from "../model/call.js" */
/** @import { ExampleCall, Words } from "../rules/messages.js" */
/** @import { Site } from "../site/config.js" */
/** @typedef {{call: ExampleCall, words: Words}} Example A call, and what the proof says of it. */

/** Long enough to read a question. */
const STEP_MS = 1800;

const state = {
  /** @type {{call: Call, pack: Site["packs"][0], example: Example | null, played: number} | null} */
  trial: null,
  timer: 0,
};

export const inTrial = () => state.trial !== null;

/**
 * @param {string} id A pack's.
 * @param {Example | null} example
 * @returns The reason why it cannot start, if there is one.
 */
export async function startTrial(id, example) {
  if (realCall()) return word("trial_in_call");
  if (!engineReady()) return word("trial_no_engine");
  const { text, ...pack } = await askRules("trial", { draft: editor.history.now.draft ?? liveDraft(), pack: id });
  if (realCall() || !isOpen("editor")) return;
  lendPack(pack.hash, text);
  await begin({ ...pack, options: example?.call.options ?? pack.options }, example);
}

/**
 * @param {Site["packs"][0]} pack
 * @param {Example | null} example
 */
async function begin(pack, example) {
  clearTimeout(state.timer);
  const call = drillCall(pack, word("trial_label"), { trial: true });
  state.trial = { call, pack, example, played: 0 };
  closeSheet();
  clearSearch();
  showBar();
  await dispatch({ type: "start-drill", call });
  showInAddress(editor.place); // A reload must not turn a drill into the live screen.
  focusLead();
  if (example) state.timer = window.setTimeout(playNext, STEP_MS);
}

async function playNext() {
  clearTimeout(state.timer);
  const { trial } = state;
  const event = trial?.example?.call.events[trial.played];
  if (!trial || !event || closing(trial.call)) return;
  trial.played++;
  record(trial.call, /** @type {any} */ (event.type), event.data);
  showBar();
  await refresh(trial.call);
  if (trial === state.trial) state.timer = window.setTimeout(playNext, event.type === "noted" ? 0 : STEP_MS);
}

function showBar() {
  if (!state.trial) return;
  const [{ example, played }, { lang }] = [state.trial, document.documentElement];
  if (!document.querySelector("#drill-bar.trial")) {
    document.getElementById("drill-bar")?.remove();
    const label = create("p", { className: "drill-label" }, create("strong", {}), create("small", {}));
    const lines = [create("p", { id: "trial-about" }), create("p", { id: "trial-says", role: "status" })];
    const buttons = [
      ...["again", "back"].map((name) => button("", { "data-trial": name })),
      button("", { "data-do": "drill-leave", "aria-keyshortcuts": "F7" }),
    ];
    const caller = create("div", { className: "drill-caller", tabIndex: 0 }, ...lines);
    document.body.prepend(create("aside", { id: "drill-bar", className: "trial" }, label, caller, ...buttons));
  }
  const [bar, steps] = [one("#drill-bar"), example?.call.events.length ?? 0];
  const outcome = example && (played < steps ? word("trial_playing") : `→ ${example.call.result[lang]}`);
  const words = {
    ".drill-label strong": word("trial_label"),
    ".drill-label small": word("trial_not_real"),
    "#trial-about": example ? example.words[lang] : word("trial_about"),
    "#trial-says": example ? `${example.call.call[lang]} ${outcome}` : "",
    "[data-trial=again]": word("trial_again"),
    "[data-trial=back]": word("trial_back"),
    "[data-do=drill-leave]": word("trial_leave"),
  };
  for (const [selector, text] of Object.entries(words)) setText(one(selector, bar), text);
  bar.setAttribute("aria-label", word("trial_label"));
  bar.dataset.playing = String(played < steps);
}

/** @param {() => unknown} reopen Opens the editor again. */
export function watchTrials(reopen) {
  const leave = () => dispatch({ type: "leave-drill" });
  onEvent("click", "[data-trial=again]", () => state.trial && begin(state.trial.pack, state.trial.example));
  onEvent("click", "[data-trial=back]", () => leave().then(reopen));
  document.addEventListener(
    "click",
    (event) => {
      // The board shows real calls. A tap of the director's own takes the call over from the playing.
      if (state.trial && hit(event, "[data-sheet=board]")) leave();
      else if (state.trial?.example && hit(event, "#app [data-tap]")) {
        state.trial.example = null;
        showBar();
      }
    },
    true,
  );
  onView(() => {
    if (state.trial?.call === currentCall()) return showBar();
    if (!state.trial) return;
    clearTimeout(state.timer);
    state.trial = null;
    document.querySelector("#drill-bar.trial")?.remove();
    if (!isOpen("editor")) showInAddress(null);
  });
}
