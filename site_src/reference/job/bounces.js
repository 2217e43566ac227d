// A jolt can tap twice. The second tap must not act on whatever has come under the finger, even on the next page.
import { hit } from "../../shell/ui/dom.js";
import { tabStorage } from "../../shell/util/web-storage.js";

/** @typedef {{x: number, y: number, at: number}} JobTap */

const BOUNCE_MS = 700;
const NEAR_PX = 40;
const LAST_TAP = "shirei.tap";
const GUARDED = `[data-do=job-next], [data-stamp], [data-outcome], [data-drop-inquiry], [data-reply], [data-pick],
  [data-switch-job], [data-do=job-copy], #hand-back :is(summary, button)`;

/** @type {(tap: JobTap, last: JobTap) => boolean} */
const isBounce = (tap, last) =>
  Math.abs(tap.at - last.at) < BOUNCE_MS && Math.hypot(tap.x - last.x, tap.y - last.y) < NEAR_PX;

export function ignoreBounces() {
  let last = "";
  /** @param {MouseEvent} event */
  const onClick = (event) => {
    if (event.detail === 0) return;
    const tap = { x: event.clientX, y: event.clientY, at: performance.timeOrigin + event.timeStamp };
    const [x, y, at] = (tabStorage.get(LAST_TAP) ?? last).split(" ").map(Number);
    if (hit(event, GUARDED) && isBounce(tap, { x, y, at })) {
      event.preventDefault();
      return event.stopPropagation();
    }
    last = `${tap.x} ${tap.y} ${tap.at}`;
    tabStorage.set(LAST_TAP, last);
  };
  addEventListener("click", onClick, { capture: true });
}
