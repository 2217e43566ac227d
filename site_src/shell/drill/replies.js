// The caller's words during a drill: in the bar, and beside each question other than the main one.

import { closing } from "../call/events.js";
import { paintRecord } from "../call/paint.js";
import { onView } from "../call/session.js";
import { engineReady } from "../engine/client.js";
import { all, hit, one, setText } from "../ui/dom.js";
import { screen } from "../ui/screen.js";
import { currentTraining, showBar } from "./bar.js";
import { askDrill, drawingFailed, rulesOf } from "./requests.js";

/** @import { Training } from "./bar.js" */

const state = {
  /** The id of the call that the rest is about. */
  call: "",
  /** @type {Record<string, string>} What the caller says for each field of the intake. */
  replies: {},
  /** The field that the trainee last turned to. Its reply shows until the next question comes. */
  latest: "",
  opening: "",
};

/** @param {Training} training */
function forCall({ call }) {
  if (state.call !== call.id) Object.assign(state, { call: call.id, replies: {}, latest: "" });
}

/** The reply is in the bar, which is always in sight. It is beside its box too, for when a keyboard hides the bar. */
function showFieldReply() {
  const reply = state.replies[state.latest];
  for (const field of all(".intake .field")) {
    if (reply && one("[data-field]", field).id === state.latest) field.dataset.reply = reply;
    else delete field.dataset.reply;
  }
  setText(one("#drill-opening"), reply ?? state.opening);
  one("#drill-opening").toggleAttribute("data-asked", Boolean(reply));
}

/** @param {Training} training Its bar is drawn again if the language has changed. */
export async function translateBar(training) {
  const [{ call, playing = "" }, { language }] = [training, screen];
  if (training.language === language) return;
  const { html, label } = await askDrill("bar", rulesOf(training), { playing });
  [training.language, training.bar, call.label] = [language, html, label];
  if (training !== currentTraining()) return;
  showBar(html);
  paintRecord(call);
}

/**
 * @param {Training} training
 * @param {import("../model/view.js").View} view
 */
async function showReplies(training, view) {
  await translateBar(training);
  if (closing(training.call)) return;
  const said = await askDrill("say", rulesOf(training), { events: training.call.events });
  if (training !== currentTraining()) return;
  forCall(training);
  const [lead, second] = view.lead === "script" ? [said.script, said.question] : [said.question, said.script];
  const says = one("#drill-says");
  if (says.textContent && says.textContent !== lead) state.latest = "";
  setText(says, lead);
  for (const body of all("#second .prompt-body, #second [data-flags] ul")) body.dataset.reply = second;
  for (const offer of all("#beside .offer")) {
    one(".say, .judge", offer).dataset.reply = said.offers[offer.id.replace("offer-", "")] ?? "";
  }
  Object.assign(state, { replies: said.fields, opening: said.opening === lead ? "" : said.opening });
  showFieldReply();
}

export function watchReplies() {
  const taking = () => (currentTraining()?.playing ? null : currentTraining());
  for (const type of ["focusin", "click"]) {
    document.addEventListener(type, (event) => {
      const [training, field] = [taking(), hit(event, ".intake .field")];
      if (!training || !field) return;
      forCall(training);
      state.latest = one("[data-field]", field).id;
      showFieldReply();
    });
  }
  onView((call, view) => {
    const training = taking();
    if (!training || call !== training.call || !engineReady()) return;
    showReplies(training, view).catch(drawingFailed);
  });
}
