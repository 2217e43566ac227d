// Paints a call's guides: their questions and answers, the count of casualties, and the attempts to ring back.

import { noted } from "../call/events.js";
import { fillFields } from "../call/fields.js";
import { keepPhrases } from "../call/phrases.js";
import { casualtiesOf, detailsOf, standing } from "../model/incident.js";
import { timeOf } from "../storage/call-row.js";
import { all, closestData, create, fillList, fromTemplate, one, setText } from "../ui/dom.js";
import { timeOfDay } from "../util/time.js";
import { paintDetail, setTap } from "./buttons.js";
import { guideMarkup, guidesFailed, hospitalNames } from "./data.js";
import { MOST_CASUALTIES, readCount } from "./state.js";

/** @import { Call } from "../model/call.js" */

/** @param {string[]} guides */
function sections(guides) {
  const markup = guideMarkup();
  if (!markup) return guides.length > 0 && guidesFailed() ? [fromTemplate("#guides-failed")] : [];
  return guides.flatMap((guide) => {
    const found = all("[data-guide]", markup).filter((each) => each.dataset.guide === guide);
    const copies = found.map((each) => document.importNode(each, true));
    for (const copy of copies) keepPhrases(copy);
    return copies;
  });
}

/**
 * @param {HTMLElement} within
 * @param {Call | null} call
 */
export function paintRingNumber(within, call) {
  for (const number of all("[data-ring-number]", within)) setText(number, noted(call, "phone").trim());
}

/**
 * @param {HTMLElement} part
 * @param {Call} call
 */
function paintRingBack(part, { events }) {
  const attempts = standing(events, "called_back").map((event) => ({
    id: event.id,
    reply: event.data.reply ?? "answered",
    time: timeOfDay(timeOf(events, event)),
  }));
  const words = (/** @type {string} */ reply) => all(`[data-ring="${reply}"]`, part)[0]?.textContent ?? reply;
  fillList(one("ol", part), attempts, () =>
    attempts.map(({ time, reply }) => create("li", {}, `${time} ${words(reply)}`)),
  );
  const [last, undo] = [attempts.at(-1), one("[data-ring-undo]", part)];
  undo.toggleAttribute("disabled", !last);
  setTap(undo, "undone", { event: last?.id });
  one("[data-no-answer]", part).hidden = last?.reply !== "no_answer";
}

/**
 * @param {HTMLElement} part
 * @param {Call} call
 */
function paintCounts(part, { events }) {
  const counts = casualtiesOf(events);
  for (const box of /** @type {HTMLInputElement[]} */ (all("input", part))) {
    const count = counts[closestData(box, "casualties") ?? ""] ?? 0;
    const beingTyped = box === document.activeElement && [count, null].includes(readCount(box.value));
    if (!beingTyped) box.value = String(count);
    box.setAttribute("aria-invalid", String(readCount(box.value) === null));
  }
  for (const button of all("[data-by]", part)) {
    const colour = closestData(button, "casualties") ?? "";
    const count = (counts[colour] ?? 0) + Number(button.dataset.by);
    button.toggleAttribute("disabled", count < 0 || count > MOST_CASUALTIES);
    setTap(button, "counted", { colour, count });
  }
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  setText(one("output", part), String(total));
  // Casualties that were counted stay in view until they are counted down.
  for (const clear of all("[data-guide-clear]", part.closest("[data-guide]") ?? part)) clear.hidden = total > 0;
}

/**
 * @param {HTMLElement} host
 * @param {Call | null} call
 * @param {string[]} guides
 */
export function paintGuides(host, call, guides) {
  fillList(host, [call?.id, guides, Boolean(guideMarkup()), guidesFailed()], () => sections(guides));
  if (!call || guides.length === 0) return;
  const details = detailsOf(call.events);
  for (const button of all("[data-guide-answer]", host)) {
    paintDetail(button, details, { name: closestData(button, "asks") ?? "", value: button.dataset.guideAnswer });
  }
  for (const part of all(".ring-back", host)) paintRingBack(part, call);
  for (const part of all(".casualty-counts", host)) paintCounts(part, call);
  if (all("[list]", host).length > 0) {
    const names = hospitalNames();
    fillList(one("#hospital-names"), names, () => names.map((value) => create("option", { value })));
  }
  paintRingNumber(host, call);
  fillFields(host, call);
}
