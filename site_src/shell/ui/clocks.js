// The running clocks. Each is an element whose `data-since` is its start time; the engine renders some of them.

import { minutesAndSeconds, Stopwatch } from "../util/stopwatch.js";
import { all, setText } from "./dom.js";

export const TICK_MS = 250;

const stopwatch = new Stopwatch();
const clocks = { skewOf: (/** @type {number} */ _since) => 0 };

/** @param {typeof clocks.skewOf} skewOf How far ahead of this desk's was the clock that a start time was read from. */
export const correctClocks = (skewOf) => Object.assign(clocks, { skewOf });

/** @param {number} since */
export const elapsed = (since) => stopwatch.elapsed(since - clocks.skewOf(since));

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
  setText(clock, since === undefined ? "" : minutesAndSeconds(elapsed(Number(since))));
}

export function tickClocks() {
  for (const clock of all("[data-since]")) tick(clock);
}

export function watchClocks() {
  setInterval(tickClocks, TICK_MS);
}
