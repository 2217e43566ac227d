// The bar above a drill, with the caller's words and the button that leaves it.

import { closing, isDrill } from "../call/events.js";
import { focusLead, paintRecord } from "../call/paint.js";
import { clearSearch } from "../call/search.js";
import { choice, currentCall, dispatch, onView } from "../call/session.js";
import { engineReady } from "../engine/client.js";
import { site } from "../site/config.js";
import { all, hit, messageOf, notice, onDo, one, setText } from "../ui/dom.js";
import { fetchScreen, screen } from "../ui/screen.js";
import { closeSheet } from "../ui/sheets.js";
import { tabStorage } from "../util/web-storage.js";
import { askDrill } from "./requests.js";

/** @import { Call } from "../model/call.js" */
/** @import { View } from "../model/view.js" */
/** @typedef {{call: Call, trainee: string, bar: string, language: string}} Training */

/** In the tab's own storage, so that a reload stays in the drill and a restart opens on the live screen. */
const KEY = "shirei.drill";

const state = {
  /** @type {Training | null} */
  training: null,
  /** @type {Record<string, string>} What the caller says for each field of the intake. */
  replies: {},
  /** @type {Set<string>} The fields that the trainee has turned to. */
  askedFor: new Set(),
};

export const currentTraining = () => state.training;

const remember = () => tabStorage.set(KEY, state.training && JSON.stringify(state.training));

/** @param {string} html Empty removes the bar. */
function showBar(html) {
  document.getElementById("drill-bar")?.remove();
  document.body.insertAdjacentHTML("afterbegin", html);
  for (const element of all("[data-reply]")) delete element.dataset.reply;
}

/** @param {Training} next */
export function enterDrill(next) {
  [state.training, state.replies] = [next, {}];
  state.askedFor.clear();
  showBar(next.bar);
  remember();
  dispatch({ type: "start-drill", call: next.call });
}

function leave() {
  dispatch({ type: "leave-drill" });
  closeSheet();
  clearSearch();
  focusLead();
}

function showFieldReplies() {
  for (const name of state.askedFor) {
    const field = /** @type {HTMLElement} */ (one(`#${name}`).closest(".field"));
    if (state.replies[name]) field.dataset.reply = state.replies[name];
  }
}

/**
 * @param {Training} training
 * @param {View} view
 */
async function showReplies(training, view) {
  const { call } = training;
  if (training.language !== screen.language) {
    const { language } = screen;
    const { html, label } = await askDrill("bar", call.pack, {});
    [training.language, training.bar, call.label] = [language, html, label];
    if (training === state.training) {
      showBar(html);
      paintRecord(call);
    }
  }
  if (closing(call)) return;
  const said = await askDrill("say", call.pack, { events: call.events });
  if (training !== state.training) return;
  const [lead, second] = view.lead === "script" ? [said.script, said.question] : [said.question, said.script];
  setText(one("#drill-says"), lead);
  setText(one("#drill-opening"), said.opening === lead ? "" : said.opening);
  for (const body of all("#second .prompt-body, #second [data-flags] ul")) body.dataset.reply = second;
  for (const offer of all("#beside .offer")) {
    one(".say, .judge", offer).dataset.reply = said.offers[offer.id.replace("offer-", "")] ?? "";
  }
  state.replies = said.fields;
  showFieldReplies();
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
  onDo("drill-leave", leave);
  // The board shows real calls, so opening it leaves the drill.
  document.addEventListener("click", (event) => state.training && hit(event, "[data-sheet=board]") && leave(), true);
  for (const type of ["focusin", "click"]) {
    document.addEventListener(type, (event) => {
      const field = state.training && hit(event, ".intake .field");
      if (!field) return;
      // A button's reply waits for the click. Shown on focus, it would move the button from under the finger.
      if (type === "click" || hit(event, "[data-field]")) state.askedFor.add(one("[data-field]", field).id);
      showFieldReplies();
    });
  }
  addEventListener("pagehide", remember);
  onView((call, view) => {
    if (!state.training) return;
    // The live screen is fetched now, so that leaving waits for no file. A failure is reported if it is then needed.
    fetchScreen(choice().pack, choice().language).catch(() => {});
    if (state.training.call !== currentCall()) {
      state.training = null;
      showBar("");
    } else if (call === state.training.call && engineReady()) {
      showReplies(state.training, view).catch((error) => engineReady() && notice("desk_failed", messageOf(error)));
    }
    remember();
  });
  restore();
}
