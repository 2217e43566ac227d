// Puts a view on the screen, touching only what has changed.
import { Idiomorph } from "idiomorph";
import { runsUnder } from "../storage/call-row.js";
import { markChanged } from "../ui/changes.js";
import { runClock } from "../ui/clocks.js";
import { all, BOXES, create, notice, one, press, root, setData, setText } from "../ui/dom.js";
import { repeatLead } from "../ui/on-screen-keyboard.js";
import { focusLead, followLead } from "../ui/reveal.js";
import { screen } from "../ui/screen.js";
import { isOpen } from "../ui/sheets.js";
import { signal } from "../util/signal.js";
import { timeOfDay } from "../util/time.js";
import { countToAgain } from "./ask-again.js";
import { setBeat } from "./beat.js";
import { offerCorrection } from "./cpr-correction.js";
import { closing, isDrill, isPaper, noted, ticksOf } from "./events.js";
import { fillFields, fillOwnedFields } from "./fields.js";
import { restoreParts } from "./parts.js";
import { keepPhrases, LABELS } from "./phrases.js";

/** @import { Call } from "../model/call.js" */
/** @import { View } from "../model/view.js" */

/** The parts that show one call's view, or act on it. css/layout.css dims the same while they are out of date. */
export const OF_THE_VIEW = "#lead, .lower, #offers, #cpr, #result, #override, .tools [data-tap], [data-do=add-patient]";
/** These act on the call that the top bar names, whatever view is painted. */
export const OF_THE_CALL = ".intake, .sheet [data-tap]:not([data-of] *), [data-do=hold]";

/** @type {WeakMap<HTMLElement, string>} The HTML that each element was last given. */
const painted = new WeakMap();
/** @type {WeakMap<HTMLElement, string>} The index that came with the markup, once another has replaced it. */
const ownIndex = new WeakMap();
/** The HTML of the override sheet, which is painted only when that is open. */
const deferred = { overrides: "" };
/** @type {import("../util/signal.js").Signal<[Call | null]>} For what other features paint from the call's events. */
export const recordPainted = signal();
/** @type {WeakMap<HTMLElement, string>} What each part last asked, or where it stood. */
const seenAs = new WeakMap();

/**
 * Notes a change that a finger already on its way must not act on.
 * @param {HTMLElement} part
 * @param {unknown[]} now
 */
function markIfChanged(part, now) {
  if (seenAs.get(part) !== String(now)) markChanged(part);
  seenAs.set(part, String(now));
}

/** @param {HTMLElement} slot */
const askedIn = (slot) =>
  all("[data-question], [data-step]", slot).map(({ dataset }) => dataset.question ?? dataset.step);

function markMoves() {
  for (const slot of all("#lead, #second")) markIfChanged(slot, askedIn(slot));
  const { x, y, width } = one("#index").getBoundingClientRect();
  markIfChanged(one("#index"), [x, y, width]);
}

/**
 * Replaces a question or a step whole, so that a finger already down cannot answer the next one.
 * @param {HTMLElement} slot
 * @param {string} html
 * @returns {boolean} Whether it changed.
 */
function replace(slot, html) {
  if (painted.get(slot) === html) return false;
  painted.set(slot, html);
  slot.innerHTML = html;
  keepPhrases(slot);
  keepPhrases(slot, LABELS);
  return true;
}

/**
 * Updates an element in place, which keeps the focus, typed text and whatever is unfolded.
 * @param {HTMLElement} slot
 * @param {string} html
 */
export function morph(slot, html) {
  if (painted.get(slot) !== html) {
    painted.set(slot, html);
    // With nothing on one side there is nothing to keep, and Idiomorph would only take time.
    if (!html || !slot.hasChildNodes()) slot.innerHTML = html;
    else morphNodes(slot, html);
    keepPhrases(slot, LABELS);
  }
  fillOwnedFields(slot);
}

/**
 * @param {HTMLElement} slot
 * @param {string} html
 */
function morphNodes(slot, html) {
  // Given text, Idiomorph would make a whole document of it each time.
  const parsed = create("template", { innerHTML: html });
  Idiomorph.morph(slot, [...parsed.content.childNodes], {
    morphStyle: "innerHTML",
    // This skips the focused element's contents. That suits a text box, but a pressed button must get its new words.
    ignoreActiveValue: document.activeElement?.matches(BOXES),
    callbacks: {
      beforeAttributeUpdated: (name, node) =>
        !["open", "selected", "readonly"].includes(name) && (name !== "value" || !(node instanceof HTMLInputElement)),
    },
  });
}

/** Notes that new markup already shows this view, so that its buttons are not replaced by identical ones. */
export function markPainted(/** @type {View} */ view) {
  painted.set(one("#lead"), view.parts.question);
  for (const name of ["beside", "trail", "result", "override"]) painted.set(one(`#${name}`), view.parts[name]);
}

/**
 * A call on an older pack, or a drill on a draft, brings its own index. The screen's comes back after it.
 * @param {string | undefined} html
 * @param {Call | null} call
 */
function paintIndex(html, call) {
  const index = one("#index");
  if (html && !ownIndex.has(index)) ownIndex.set(index, index.innerHTML);
  const wanted = html || ((!call || runsUnder(call, screen.pack)) && ownIndex.get(index));
  if (wanted) replace(index, wanted);
}

export { focusLead };

/**
 * @param {View} view
 * @param {Call | null} call
 * @param {{ahead?: boolean}} [how] A view that is ahead of the engine's own leaves the list of answers to that.
 */
export function paint(view, call, { ahead = false } = {}) {
  const { parts } = view;
  const centre = one("#centre");
  const scriptLeads = view.lead === "script";
  const flags = view.phase === "done" && parts.flags;
  const question = flags || parts.question;
  const asks = flags || view.phase === "question" || view.phase === "index";
  const focus = document.activeElement;
  const leadChanged = replace(one("#lead"), scriptLeads ? parts.script : question);
  const secondChanged = replace(one("#second"), scriptLeads ? (asks ? question : "") : parts.script);
  for (const name of ["beside", "result"]) morph(one(`#${name}`), parts[name]);
  // The list waits only between two questions. Otherwise it could move the index after that has been seen.
  const listWaits = ahead && view.phase === "question" && !scriptLeads && painted.get(one("#trail"));
  if (!listWaits) morph(one("#trail"), parts.trail);
  restoreParts(call?.id ?? null);
  keepPhrases(one("#beside"));
  deferred.overrides = parts.override;
  if (isOpen("override")) paintOverrides();
  if (replace(one("#offers"), parts.offers ?? "")) markChanged(one("#offers"));
  paintIndex(parts.index, call);
  setText(one("#age-note"), parts.age);
  setData(centre, { phase: view.phase, lead: view.lead });
  for (const button of all("#index .card")) {
    button.toggleAttribute("data-picked", view.picked.includes(button.dataset.card ?? button.dataset.cardAgain ?? ""));
  }
  const compressions = view.beat || view.since !== null;
  one("#cpr").hidden = !compressions;
  offerCorrection(view.since);
  one("#cpr-return").hidden = scriptLeads && all("#lead .resuscitation").length > 0;
  // A real call that is closed and still on the screen was ended by another desk. Its caller may still be on this line.
  const live = !isPaper(call) && !(call && isDrill(call) && closing(call));
  setBeat(view.beat && live, call && compressions ? call.id : null);
  countToAgain(live ? call : null);
  runClock(one("#call-clock"), call && live ? call.events[0].occurred : null);
  for (const clock of all("#cpr-clock, #cpr-clock-above")) runClock(clock, live ? view.since : null);
  notice("refused", view.refused?.[0] ?? null);
  notice("behind", view.behind ? "" : null);
  notice("earlier", view.earlier?.[screen.language] ?? null);
  setData(one("#call-brief"), { tone: view.tone ?? "" });
  setText(one("#call-brief"), view.tone ? view.brief[screen.language] : "");
  one("#patient").toggleAttribute("data-wanted", view.wantsPatient && !(noted(call, "age") && noted(call, "sex")));
  paintRecord(call);

  // These come last, because each forces the browser to lay the page out.
  if (secondChanged) one("#flow").scrollTop = 0;
  followLead(String([view.assessment, scriptLeads || view.phase, ...askedIn(one("#lead"))]));
  repeatLead();
  const focusLost = focus === document.body || !focus?.isConnected || focus.matches(".card, .collapse");
  if ((leadChanged || secondChanged) && focusLost) one("#lead h2").focus({ preventScroll: true });
  if (leadChanged || secondChanged) markMoves();
}

/** Called only when the sheet is open, because this is the longest part of a view. */
export function paintOverrides() {
  if (deferred.overrides) morph(one("#override"), deferred.overrides);
}

/**
 * Paints what comes straight from the call's events, and so needs no engine.
 * @param {Call | null} call
 */
export function paintRecord(call) {
  setData(root, { call: call ? "open" : "none" });
  if (call && isDrill(call)) root.dataset.drill = closing(call) ? "over" : "on";
  else delete root.dataset.drill;
  setData(root, { place: noted(call, "place_confirmed") ? "confirmed" : "unconfirmed" });
  setText(one("#call-label"), call?.label ?? "");
  setData(root, { paper: isPaper(call) ? "yes" : "no" });
  for (const button of all("[data-close=ambulance], [data-do=hold]")) button.toggleAttribute("disabled", !call);
  const ticks = ticksOf(call);
  for (const button of all("#result [data-item]")) {
    const at = ticks.get(button.dataset.item ?? "") ?? null;
    press(button, at !== null);
    setText(one("time", button), at === null ? "" : timeOfDay(at));
  }
  for (const part of all(".intake, #beside, #result")) fillFields(part, call);
  recordPainted.emit(call);
  paintAlreadySent();
}

/** Says on a tick that its units are out already, on another call. Only the desk's part beside the call knows that. */
export function paintAlreadySent() {
  const already = JSON.parse(all("#dispatch-log [data-already]")[0]?.dataset.already ?? "{}");
  for (const label of all("#standing .tick[data-item] > span")) {
    const words = already[label.parentElement?.dataset.item ?? ""];
    if (words) setData(label, { sent: words });
    else delete label.dataset.sent;
  }
}
