// The bar above a drill, and the button that leaves it. It is in the first page, so that a reload stays in the drill
// and leaving never waits for a file.

import { isDrill } from "../call/events.js";
import { focusLead } from "../call/paint.js";
import { clearSearch } from "../call/search.js";
import { choice, currentCall, dispatch, onView } from "../call/session.js";
import { site } from "../site/config.js";
import { all, hit, onDo } from "../ui/dom.js";
import { fetchScreen } from "../ui/screen.js";
import { closeSheet } from "../ui/sheets.js";
import { tabStorage } from "../util/web-storage.js";

/**
 * @typedef {object} Training
 * @property {import("../model/call.js").Call} call
 * @property {string} trainee
 * @property {string} bar Its HTML, in `language`.
 * @property {string} language
 * @property {boolean} [draft] It runs on rules that are not live.
 * @property {"model" | "case" | "surge" | "surge-model" | "free"} [playing] It is not a call that is marked.
 */

/** In the tab's own storage, so that a reload stays in the drill and a restart opens on the live screen. */
const KEY = "shirei.drill";

/** @type {{training: Training | null}} */
const state = { training: null };

export const currentTraining = () => state.training;

function remember() {
  const { training } = state;
  tabStorage.set(KEY, training && !training.draft && !training.playing ? JSON.stringify(training) : null);
}

/** @param {string} html Empty removes the bar. */
export function showBar(html) {
  document.getElementById("drill-bar")?.remove();
  document.body.insertAdjacentHTML("afterbegin", html);
}

function clearMarks() {
  for (const element of all("[data-reply], [data-played]")) {
    delete element.dataset.reply;
    delete element.dataset.played;
  }
}

/** @param {Training} next */
export function enterDrill(next) {
  if (next.bar !== state.training?.bar) showBar(next.bar);
  clearMarks();
  state.training = next;
  remember();
  dispatch({ type: "start-drill", call: next.call });
}

export function leaveDrill() {
  dispatch({ type: "leave-drill" });
  closeSheet();
  clearSearch();
  focusLead();
}

/** Goes back into the drill that this tab was in. It reads nothing slow, so the live screen never shows first. */
function restore() {
  try {
    /** @type {Training | null} */
    const stored = JSON.parse(tabStorage.get(KEY) ?? "null");
    if (stored && isDrill(stored.call) && site.packs.some((pack) => pack.hash === stored.call.hash)) enterDrill(stored);
  } catch {
    dispatch({ type: "leave-drill" });
  }
}

export function watchBar() {
  onDo("drill-leave", leaveDrill);
  // The board shows real calls, so opening it leaves the drill.
  const opensBoard = (/** @type {Event} */ event) => state.training && hit(event, "[data-sheet=board]");
  document.addEventListener("click", (event) => opensBoard(event) && leaveDrill(), true);
  addEventListener("pagehide", remember);
  onView(() => {
    if (!state.training) return;
    // The live screen is fetched now, so that leaving waits for no file. A failure is reported if it is then needed.
    fetchScreen(choice().pack, choice().language).catch(() => {});
    if (state.training.call !== currentCall()) {
      state.training = null;
      showBar("");
      clearMarks();
    }
    remember();
  });
  restore();
}
