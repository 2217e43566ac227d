// A tap, a key or typed text acts on the call and the question that it was shown for, or not at all.
// This runs before the listeners that act. 急変 alone always goes through.

import { changedSince, watchChanges } from "../ui/changes.js";
import { closestData, hit } from "../ui/dom.js";
import { toast } from "../ui/toast.js";
import { targetOf } from "./aim.js";
import { OF_THE_CALL, OF_THE_VIEW } from "./paint.js";
import { onDisplay } from "./session.js";

/** What a button does is given by these data attributes, on it or around it. */
const MEANING = "of tap with writes unit-was do about set to question step part-reply calls roster status".split(" ");

/** @typedef {{time: number, button: HTMLElement | null, meaning: string | null, place: string, unseen: boolean}} Press */

/** @type {{press: Press | null}} Where the finger went down, until its click comes. */
const finger = { press: null };

/** @param {HTMLElement | null} button */
function meaningOf(button) {
  if (!button?.isConnected) return null;
  const { turn, viewFits } = onDisplay();
  const call = button.closest(OF_THE_VIEW) ? [turn, viewFits] : button.closest(OF_THE_CALL) && turn;
  return JSON.stringify([call, ...MEANING.map((name) => closestData(button, name))]);
}

/** @param {HTMLElement | null} button */
function placeOf(button) {
  const box = button?.getBoundingClientRect();
  return box ? [box.x, box.y, box.width].map(Math.round).join() : "";
}

/** @param {Element} element Whether it belongs to a call that has left the screen, or is about to. */
function isOutOfDate(element) {
  const { arriving, viewFits, indexFits } = onDisplay();
  if (element.closest(OF_THE_VIEW)) return arriving || !viewFits || (!indexFits && element.closest(".index") !== null);
  return arriving && element.closest(OF_THE_CALL) !== null;
}

/** @param {Event} event */
function stop(event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** @param {Event} event */
function drop(event) {
  stop(event);
  toast("screen_changed");
}

/** @param {PointerEvent} event */
function onPress(event) {
  if (!event.isPrimary) return;
  const [button, time] = [hit(event, "button"), event.timeStamp];
  finger.press = {
    time,
    button,
    meaning: meaningOf(button),
    place: placeOf(button),
    unseen: changedSince(button, time),
  };
}

/** @param {MouseEvent} event */
function onClick(event) {
  const [button, press] = [hit(event, "button"), event.detail > 0 ? finger.press : null];
  if (press) finger.press = null;
  if (button?.matches(".collapse")) return;
  const target = press
    ? targetOf({
        pressed: press.meaning,
        pressedNow: press.button?.getClientRects().length ? meaningOf(press.button) : null,
        moved: placeOf(press.button) !== press.place,
        hit: meaningOf(button),
        pressedUnseen: press.unseen,
        hitUnseen: changedSince(button, press.time),
      })
    : "hit";
  if (target === "pressed") {
    stop(event);
    press?.button?.click();
  } else if (target === "nothing" || (button && isOutOfDate(button))) {
    drop(event);
  }
}

/**
 * Presses a button for a key, unless the key was struck before the button came.
 * @param {HTMLElement | undefined} button
 * @param {KeyboardEvent} event
 */
export function pressFor(button, event) {
  if (button && changedSince(button, event.timeStamp)) toast("screen_changed");
  else button?.click();
}

export function watchGuard() {
  watchChanges(["data-of", "data-with", "data-writes"]);
  document.addEventListener("pointerdown", onPress, { capture: true, passive: true });
  document.addEventListener("click", onClick, { capture: true });
  // Japanese input cannot be cancelled before it is typed, so it is also kept from being noted.
  for (const type of ["beforeinput", "input"]) {
    const onType = (/** @type {Event} */ event) => {
      const box = hit(event, "[data-field]");
      if (box && isOutOfDate(box)) drop(event);
    };
    document.addEventListener(type, onType, { capture: true });
  }
}
