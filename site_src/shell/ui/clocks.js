// The running clocks. They count by the wall clock, which goes on while the device sleeps.

import { twoDigits } from "../util/time.js";
import { all, setText } from "./dom.js";

export const TICK_MS = 250;

/** @type {Map<string, number>} By when each clock began: how far the wall clock has been set back since. */
const setBack = new Map();
let skew = Date.now() - performance.now();

/** @param {string} since */
export function elapsed(since) {
  const [before, now] = [skew, Date.now()];
  skew = now - performance.now();
  if (before - skew > 1000) for (const [key, lost] of setBack) setBack.set(key, lost + before - skew);
  if (!setBack.has(since)) setBack.set(since, 0);
  return now - Number(since) + (setBack.get(since) ?? 0);
}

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
  const seconds = Math.max(0, Math.floor(elapsed(since ?? "") / 1000));
  setText(clock, since === undefined ? "" : `${twoDigits(Math.floor(seconds / 60))}:${twoDigits(seconds % 60)}`);
}

export function tickClocks() {
  for (const clock of all("[data-since]")) tick(clock);
}

export function watchClocks() {
  setInterval(tickClocks, TICK_MS);
}
