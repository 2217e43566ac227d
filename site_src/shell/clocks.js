// The running clocks. They count by the wall clock, which goes on while the device sleeps.
import { all, setText } from "./dom.js";
import { twoDigits } from "./record.js";

const TICK_MS = 250;

/** @param {number} time */
export function timeOfDay(time) {
  const date = new Date(time);
  return [date.getHours(), date.getMinutes(), date.getSeconds()].map(twoDigits).join(":");
}

/**
 * @param {HTMLElement} clock
 * @param {number | null} since Null stops it.
 */
export function runClock(clock, since) {
  if (since === null) delete clock.dataset.since;
  else clock.dataset.since = String(since);
  tick(clock);
}

/** @param {HTMLElement} clock */
function tick(clock) {
  const { since } = clock.dataset;
  const seconds = Math.max(0, Math.floor((Date.now() - Number(since)) / 1000));
  setText(clock, since === undefined ? "" : `${twoDigits(Math.floor(seconds / 60))}:${twoDigits(seconds % 60)}`);
}

export function tickClocks() {
  for (const clock of all("[data-since]")) tick(clock);
}

export function watchClocks() {
  setInterval(tickClocks, TICK_MS);
}
