// Warns, between calls, of one that has ended with nothing sent. The engine draws the warning if it is running.

import { isDrill, noted } from "../call/events.js";
import { morph } from "../call/paint.js";
import { currentCall, onRecorded, onView } from "../call/session.js";
import { engineReady, onEngineStatus } from "../engine/client.js";
import { demonstration } from "../site/config.js";
import { all, closestData, create, fromTemplate, hit, onDo, one, setData, setText } from "../ui/dom.js";
import { screen } from "../ui/screen.js";
import { deviceStorage } from "../util/web-storage.js";
import { listings } from "./calls.js";
import { seemsUnsent } from "./unsent-rule.js";

/** @import { Call } from "../model/call.js" */
/** @import { View } from "../model/view.js" */

/** Earlier ones are left to the board. */
const MOST_CALLS = 20;

/** Their ids are kept there, so that the warning outlasts a restart. */
const ENDED = demonstration ? "shirei.ended demo" : "shirei.ended";
const endedBefore = deviceStorage.get(ENDED)?.split(" ") ?? [];

/** @type {Map<string, Call | null>} The calls ended on this screen, the latest last. Null if before a restart. */
const ended = new Map(endedBefore.map((id) => [id, null]));
/** @type {WeakMap<Call, View>} */
const lastViews = new WeakMap();

/** The call that the warning showed when it was last tapped. It stays there, so a second tap cannot hit another. */
export const tapped = { call: "" };

/** The calls that the engine is to warn of, if need be. None while a call is on the screen. */
export const endedCalls = () => (currentCall() ? [] : [...ended.keys()]);

/** @param {View} view The ticks of its result that stand for sending an ambulance: that action, and the first. */
function sendingItems(view) {
  const { content } = create("template", { innerHTML: view.parts.result });
  const buttons = [...all("[data-item=ambulance]", content), ...all("[data-item]", content).slice(0, 1)];
  return buttons.map((button) => ({ item: button.dataset.item ?? "", label: one("b", button).textContent ?? "" }));
}

/**
 * Says what the call's last event did, and offers nothing but to take it back or to go on.
 * @param {HTMLElement} warning
 * @param {Call} call
 */
function settle(warning, call) {
  const last = call.events.findLast(({ type }) => type === "finished" || type === "ticked");
  const [heading, undo] = [one("h3", warning), one("[data-unsent-undo]", warning)];
  const chosen = last?.type === "finished" ? `[data-unsent-why="${last.data.why}"]` : "[data-slot=item]";
  setText(heading, (heading.dataset.recorded ?? "").replace("{what}", all(chosen, warning)[0]?.textContent ?? ""));
  for (const button of all("button", warning)) button.toggleAttribute("disabled", !button.closest(".last"));
  if (last?.type === "ticked") setData(undo, { tap: "ticked", with: JSON.stringify({ ...last.data, done: false }) });
  else setData(undo, { tap: "undone", with: JSON.stringify({ event: last?.id }) });
  warning.removeAttribute("data-unsent");
  warning.setAttribute("data-settled", "");
}

/** @returns {string} The warning about the latest call that needs one. */
function withoutEngine() {
  for (const [id, call] of [...ended].reverse()) {
    if (ended.has(tapped.call) && id !== tapped.call) continue;
    const view = call && lastViews.get(call);
    const ticks = view ? sendingItems(view) : [];
    const [[first], items] = [ticks, ticks.map(({ item }) => item)];
    if (!call || !view || !first) continue;
    const unsent = seemsUnsent(call, view.tone, items, listings.rows);
    if (!unsent && id !== tapped.call) continue;
    const warning = one("[data-unsent]", fromTemplate("#unsent-frame"));
    warning.dataset.of = id;
    setText(one("[data-slot=brief]", warning), view.brief[screen.language]);
    setText(one("[data-slot=place]", warning), [noted(call, "place"), call.label].filter(Boolean).join(" · "));
    setText(one("[data-slot=item]", warning), first.label);
    one("[data-unsent-tick]", warning).dataset.with = JSON.stringify({ item: first.item, done: true });
    if (!unsent) settle(warning, call);
    return warning.outerHTML;
  }
  return "";
}

function paint() {
  if (currentCall()) morph(one("#unsent"), "");
  else if (!engineReady()) morph(one("#unsent"), withoutEngine());
}

/** Lets the warning go on to the next call that needs one. */
export function releaseWarning() {
  tapped.call = "";
  paint();
}

export function watchUnsent() {
  // On the box itself, so that it runs before the tap is recorded.
  one("#unsent").addEventListener("click", (event) => {
    const button = hit(event, "[data-writes], [data-tap]");
    if (button) tapped.call = closestData(button, "of") ?? "";
  });
  onDo("unsent-next", releaseWarning);
  onRecorded(({ call, type }) => {
    if (type !== "closed" || isDrill(call)) return;
    ended.delete(call.id);
    ended.set(call.id, call);
    for (const id of [...ended.keys()].slice(0, -MOST_CALLS)) ended.delete(id);
    deviceStorage.set(ENDED, [...ended.keys()].join(" "));
    releaseWarning();
    // On a phone the page scrolls, and the warning stands under the next call's first question.
    if (!currentCall()) one(".banners").scrollIntoView();
  });
  onView((call, view) => {
    if (call) lastViews.set(call, view);
    paint();
  });
  onEngineStatus(paint);
}
