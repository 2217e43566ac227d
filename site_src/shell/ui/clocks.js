// The running clocks. Each is an element whose `data-since` is its start time; the engine renders some of them.

import { minutesAndSeconds, Stopwatch } from "../util/stopwatch.js";
import { all, setText } from "./dom.js";

export const TICK_MS = 250;

export const stopwatch = new Stopwatch();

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
  setText(clock, since === undefined ? "" : minutesAndSeconds(stopwatch.elapsed(Number(since))));
}

export function tickClocks() {
  for (const clock of all("[data-since]")) tick(clock);
}

export function watchClocks() {
  setInterval(tickClocks, TICK_MS);
}
