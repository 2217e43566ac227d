// The second tap of a double tap must not land on whatever has taken the place of the first one's button.
// So for a moment the spot that was tapped is covered. A tap anywhere else goes through.
import { create, hit, root } from "../ui/dom.js";
import { fallbackTables } from "../ui/screen.js";

const TARGETS = "button, summary, a";
/** Within these, one question's answers take the place of the last one's, and a quick dispatcher counts on that. */
const SERIES = "#lead, #second";
const NEAR_PX = 40;
/** No finger means to tap twice in this time, and no eye has read what has been there for less. */
const BOUNCE_MS = 300;
/** No question is read and answered in less. */
const NEXT_ANSWER_MS = 500;
/** The slowest double tap. It counts only where something else has come under the finger. */
const DOUBLE_MS = 600;
/** Somebody who sees nothing happen taps again, just as a slow screen changes. */
const WATCH_MS = 2000;

/** @typedef {{x: number, y: number, until: number, watching: AbortController}} Spot `until` is by the clock of events. */

/** @type {{spot: Spot | null}} */
const last = { spot: null };

/**
 * @param {Spot} spot
 * @param {number} time
 * @param {number} duration
 */
function cover(spot, time, duration) {
  spot.until = time + duration;
  const shield = create("div", { className: "shield", onmousedown: (down) => down.preventDefault() });
  Object.assign(shield.style, { left: `${spot.x}px`, top: `${spot.y}px` });
  document.body.append(shield);
  setTimeout(() => shield.remove(), duration);
}

/** @param {Element | null} element An arrest is quick taps on one spot. Tapped by mistake, these err on the safe side. */
function leadsToCpr(element) {
  const button = element?.closest("[data-question] [data-answer]");
  const question = button?.closest("[data-question]")?.getAttribute("data-question") ?? "";
  return Boolean(button) && fallbackTables().towardsCpr[question] === button?.getAttribute("data-answer");
}

/**
 * Covers the spot again as soon as something else is there. It looks only in a frame in which the page has changed.
 * @param {Spot} spot
 * @param {HTMLElement} button
 * @param {number} tapped When.
 */
function watch(spot, button, tapped) {
  const [series, { writes }] = [button.closest(SERIES), button.dataset];
  const { signal } = spot.watching;
  let frame = 0;
  function look() {
    frame = 0;
    if (signal.aborted) return;
    const under = document.elementsFromPoint(spot.x, spot.y).find((each) => !each.matches(".shield")) ?? null;
    const same = button.contains(under) && button.dataset.writes === writes;
    const now = new Event("").timeStamp;
    if (!same && !series?.contains(under)) {
      spot.watching.abort();
      return cover(spot, now, Math.min(DOUBLE_MS, Math.max(BOUNCE_MS, tapped + DOUBLE_MS - now)));
    }
    const read = tapped + NEXT_ANSWER_MS;
    if (!same && Math.max(now, spot.until + 1) < read && !leadsToCpr(under)) cover(spot, now, read - now);
  }
  function lookSoon() {
    if (!frame) frame = requestAnimationFrame(look);
  }
  const changes = new MutationObserver(lookSoon);
  changes.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  for (const type of ["scroll", "resize"]) addEventListener(type, lookSoon, { capture: true, signal });
  signal.addEventListener("abort", () => changes.disconnect());
  setTimeout(() => spot.watching.abort(), WATCH_MS);
  lookSoon();
}

/** @param {MouseEvent} event */
function onClick(event) {
  const [target, { clientX: x, clientY: y, timeStamp }] = [hit(event, `${TARGETS}, .shield`), event];
  if (event.detail === 0 || !target) return;
  const { spot } = last;
  // On a busy device the second tap can be delivered after the cover has gone, so its time stamp is checked too.
  const early = spot && Math.hypot(x - spot.x, y - spot.y) < NEAR_PX && timeStamp < spot.until;
  if (early || target.matches(".shield")) {
    event.preventDefault();
    return event.stopImmediatePropagation();
  }
  last.spot = { x, y, until: 0, watching: new AbortController() };
  cover(last.spot, timeStamp, BOUNCE_MS);
  watch(last.spot, target, timeStamp);
}

export function watchDoubleTaps() {
  document.addEventListener("click", onClick, { capture: true });
  // What changes once the next finger is down is for guard.js to judge.
  const stopWatching = (/** @type {Event} */ event) => {
    if (last.spot && !hit(event, ".shield")) last.spot.watching.abort();
  };
  document.addEventListener("pointerdown", stopWatching, { capture: true, passive: true });
}
