// The bar that stands over a drill, with the caller's words and the way out.

import { closing, isDrill } from "../call/events.js";
import { focusLead, paintRecord } from "../call/paint.js";
import { clearSearch } from "../call/search.js";
import { choice, currentCall, dispatch, onView } from "../call/session.js";
import { engineReady } from "../engine/client.js";
import { site } from "../site/config.js";
import { all, hit, messageOf, notice, onDo, one, setText } from "../ui/dom.js";
import { holdScreen, screen } from "../ui/screen.js";
import { closeSheet } from "../ui/sheets.js";
import { askRoom } from "./room.js";

/** @import { Call } from "../model/call.js" */
/** @import { View } from "../model/view.js" */
/** @typedef {{call: Call, trainee: string, bar: string, language: string}} Training */

/** In the tab's own storage, so that a reload stays in the drill and a restart opens on the live screen. */
const KEY = "shirei.drill";

/** @type {Training | null} */
let training = null;
/** @type {Record<string, string>} What the caller says when each box of the intake is turned to. */
let fields = {};
/** @type {Set<string>} */
const askedFor = new Set();

export const underWay = () => training;

function remember() {
  try {
    if (training) sessionStorage.setItem(KEY, JSON.stringify(training));
    else sessionStorage.removeItem(KEY);
  } catch {
    // A reload then opens on a blank live screen.
  }
}

/** @param {string} html Empty removes the bar. */
function showBar(html) {
  document.getElementById("drill-bar")?.remove();
  document.body.insertAdjacentHTML("afterbegin", html);
  for (const element of all("[data-reply]")) delete element.dataset.reply;
}

/** @param {Training} next */
export function enter(next) {
  [training, fields] = [next, {}];
  askedFor.clear();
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

function showFields() {
  for (const name of askedFor) {
    const field = /** @type {HTMLElement} */ (one(`#${name}`).closest(".field"));
    if (fields[name]) field.dataset.reply = fields[name];
  }
}

/**
 * @param {Training} now
 * @param {View} view
 */
async function speak(now, view) {
  const { call } = now;
  if (now.language !== screen.language) {
    const { language } = screen;
    const { html, label } = await askRoom("bar", call.pack, {});
    [now.language, now.bar, call.label] = [language, html, label];
    if (now === training) {
      showBar(html);
      paintRecord(call);
    }
  }
  if (closing(call)) return;
  const said = await askRoom("say", call.pack, { events: call.events });
  if (now !== training) return;
  const scriptLeads = view.lead === "script";
  setText(one("#drill-says"), scriptLeads ? said.script : said.question);
  setText(one("#drill-opening"), said.opening === one("#drill-says").textContent ? "" : said.opening);
  for (const body of all("#second .prompt-body, #second [data-flags] ul")) {
    body.dataset.reply = scriptLeads ? said.question : said.script;
  }
  for (const offer of all("#beside .offer")) {
    one(".say, .judge", offer).dataset.reply = said.offers[offer.id.replace("offer-", "")] ?? "";
  }
  fields = said.fields;
  showFields();
}

/** Goes back into the drill that this tab was in. It reads nothing slow, so no live screen comes first. */
function restore() {
  try {
    /** @type {Training | null} */
    const kept = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
    if (kept && isDrill(kept.call) && site.packs.some((pack) => pack.hash === kept.call.hash)) enter(kept);
  } catch {
    dispatch({ type: "leave-drill" });
  }
}

export function watchFrame() {
  onDo("drill-leave", leave);
  // The board is real, so it is never seen inside the frame.
  document.addEventListener("click", (event) => training && hit(event, "[data-sheet=board]") && leave(), true);
  for (const type of ["focusin", "click"]) {
    document.addEventListener(type, (event) => {
      const field = training && hit(event, ".intake .field");
      if (!field) return;
      // A button waits for its click: the words would move it from under the finger.
      if (type === "click" || hit(event, "[data-field]")) askedFor.add(one("[data-field]", field).id);
      showFields();
    });
  }
  addEventListener("pagehide", remember);
  onView((call, view) => {
    if (!training) return;
    // So that the way out waits for no file. It is reported if it is still missing when it is needed.
    holdScreen(choice().pack, choice().language).catch(() => {});
    if (training.call !== currentCall()) {
      training = null;
      showBar("");
    } else if (call === training.call && engineReady()) {
      speak(training, view).catch((error) => engineReady() && notice("desk_failed", messageOf(error)));
    }
    remember();
  });
  restore();
}
